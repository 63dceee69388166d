// The SCORM package when commits fail: what the student is told, and how the answers get there in the end.
import { answer, expectSound } from "./homework-support.js";
import {
  DATA,
  leave,
  lettersIn,
  news,
  notice,
  passTime,
  reloadFrame,
  reported,
  SCORE,
  STATUS,
  setHidden,
  status,
  stopTime,
  THREE,
  test,
  three,
} from "./scorm-platform.js";
import { api, expect, press } from "./support.js";

const FULL_MARKS = { [STATUS]: "completed", "cmi.core.exit": "", [SCORE]: "100" };

/** Answers the first board, and then the other two during a fault. */
async function finishDuring(fault, platform, quiz) {
  await answer(quiz, three[0]);
  platform.fault = fault;
  for (const board of three.slice(1)) await answer(quiz, board);
}

for (const [kind, fault, hidden] of [
  ["moodle", "busy", true],
  ["moodle", "forbidden", true],
  ["moodle", "unreachable", false],
  ["edx", "busy", false],
]) {
  test(`a false "true" from ${kind} when ${fault} is put right after a new login`, async ({ page, upload }) => {
    const platform = await upload(THREE, kind);
    const quiz = await platform.visit(page);
    await setHidden(page, hidden);
    await finishDuring(fault, platform, quiz);
    await expect(news(quiz)).toContainText("Sent: 3 out of 3. To confirm that it arrived, open this quiz again");
    await leave(page);
    expect(platform.grade).toBe(33.33);

    platform.fault = "";
    platform.logIn();
    await expect(news(await platform.visit(page))).toContainText("Sent: 3 out of 3.");
    expect(platform.held).toMatchObject(FULL_MARKS);
    await expect(news(await platform.visit(page))).toContainText(/shows a score of 100%|has your score of 3 out of 3/);
  });
}

test("answers that were lost beside a score that arrived are sent again", async ({ page, upload }) => {
  const platform = await upload(THREE, "edx");
  const quiz = await platform.visit(page);
  platform.faultOfCommit = (changes) => (DATA in changes ? "busy" : "");
  for (const board of three) await answer(quiz, board);
  expect([lettersIn(platform.held), platform.grade]).toEqual(["", 100]);
  platform.faultOfCommit = () => "";
  await platform.visit(page);
  expect(lettersIn(platform.held)).toBe("NNN");
});

test("a failure as the quiz opens hides no later one", async ({ page, upload }) => {
  const platform = await upload();
  platform.fault = "unreachable";
  const quiz = await platform.visit(page);
  platform.fault = "";
  await finishDuring("busy", platform, quiz);
  await expect(notice(quiz)).toContainText("Not sent");
});

test("a reload of the frame confirms nothing", async ({ page, upload }) => {
  const platform = await upload();
  const quiz = await platform.visit(page);
  await finishDuring("unreachable", platform, quiz);
  await reloadFrame(page);
  await expect(news(quiz)).toContainText("Sent: 3 out of 3.");
  platform.fault = "";
  await platform.visit(page);
  expect(platform.held).toMatchObject(FULL_MARKS);
});

for (const fault of ["busy", "offline"]) {
  test(`a score survives a platform that is ${fault}, with no click`, async ({ page, upload, context }) => {
    const platform = await upload();
    const quiz = await platform.visit(page);
    await answer(quiz, three[0]);
    platform.fault = fault === "offline" ? "unreachable" : fault;
    await context.setOffline(fault === "offline");
    for (const board of three.slice(1)) await answer(quiz, board);
    await expect(notice(quiz)).toContainText(fault === "offline" ? "Not sent: you are offline." : "Not sent");
    expect(platform.grade).toBe(33.33);
    platform.fault = "";
    await context.setOffline(false);
    await expect(notice(quiz)).toContainText("Sent again, but not confirmed.");
    expect(platform.held).toMatchObject(FULL_MARKS);
    const fields = ["id", "type", "correct_responses.0.pattern", "student_response", "result"];
    expect(fields.map((field) => reported(platform.held, field))).toEqual([
      ["board-1", "board-2", "board-3"],
      ...["true-false", "f", "f", "correct"].map((value) => Array(3).fill(value)),
    ]);
  });
}

test("a score that was lost in silence goes with the next answer, which does not change it", async ({
  page,
  upload,
}) => {
  const platform = await upload();
  const quiz = await platform.visit(page);
  platform.fault = "unreachable";
  await answer(quiz, three[0]);
  platform.fault = "";
  await answer(quiz, three[1], false);
  expect([lettersIn(platform.held), platform.grade]).toEqual(["Ny", 33.33]);
});

test("an expired login is named, tries come to an end, and a new login sends all", async ({
  page,
  upload,
  context,
}) => {
  const platform = await upload();
  await stopTime(context);
  const quiz = await platform.visit(page);
  await answer(quiz, three[0]);
  platform.expireLogin();
  for (const board of three.slice(1)) await answer(quiz, board);
  await expect(notice(quiz)).toContainText("log in again and reopen the quiz");
  for (let tries = 0; tries < 5; tries++) await passTime(quiz);
  expect(await quiz.locator("body").evaluate(() => waiting.size)).toBe(0);

  platform.logIn();
  await press(quiz, "Send again");
  await expect(notice(quiz)).toContainText("Not sent, after 7 tries.");
  await leave(page);
  await platform.visit(page);
  expect(platform.held).toMatchObject(FULL_MARKS);
});

test("a hidden tab does not talk a failure away", async ({ page, upload, context }) => {
  const platform = await upload();
  await stopTime(context);
  const quiz = await platform.visit(page);
  await finishDuring("busy", platform, quiz);
  await setHidden(page, true);
  await passTime(quiz);
  await expect(notice(quiz)).toContainText("Not sent.");
  platform.fault = "";
  await setHidden(page, false);
  expect(platform.held).toMatchObject(FULL_MARKS);
});

test("closing is warned against after a failure, and the warning outlasts it", async ({ page, upload, context }) => {
  const platform = await upload();
  await stopTime(context);
  const quiz = await platform.visit(page);
  await finishDuring("busy", platform, quiz);
  const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
  // Moodle now answers "true" to everything.
  await press(quiz, "Send again");
  await expect(notice(quiz)).toContainText("not confirmed. To be sure, reopen the quiz in this browser, and log in");
  expect(platform.grade).toBe(33.33);
});

test("closing is not warned against when no failure is known", async ({ page, upload }) => {
  await answer(await (await upload()).visit(page), three[0]);
  const dialogs = [];
  page.on("dialog", (dialog) => dialogs.push(dialog.type()) && dialog.accept());
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  expect(dialogs).toEqual([]);
});

for (const viewport of [
  { width: 360, height: 740 },
  { width: 750, height: 342 },
]) {
  test.describe(`${viewport.width} px wide`, () => {
    test.use({ viewport, permissions: ["clipboard-read", "clipboard-write"] });
    test("a failure is in view, in full screen too, with a link to hand in", async ({ page, upload }) => {
      const platform = await upload();
      const quiz = await platform.visit(page);
      await finishDuring("busy", platform, quiz);
      await expect(notice(quiz).getByRole("alert")).toBeInViewport({ ratio: 1 });
      await expect(status(quiz)).toBeHidden();
      await expectSound(page.frames().at(-1));
      await press(quiz, "Present");
      await expect(notice(quiz).getByRole("alert")).toBeInViewport({ ratio: 1 });
      await press(quiz, "Copy link to hand in");
      const link = await page.evaluate(() => navigator.clipboard.readText());
      expect(api.mark(link)).toMatchObject({ score: 3, count: 3 });
    });
  });
}
