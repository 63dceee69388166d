// Two students share a browser, and take a quiz through random outages, logins, reloads and new attempts.
// SCORM_SEEDS=100 tries more stories.
import {
  leave,
  lettersIn,
  news,
  passTime,
  reloadFrame,
  reported,
  SCORE,
  STATUS,
  setHidden,
  stopTime,
  test,
} from "./scorm-platform.js";
import { api, expect, press } from "./support.js";

const SET = "?boards=1~11~0~10&activity=quiz&mode=line";
const orders = api.exercises(SET).map((board) => api.solve(board) && [...api.solve(board)]);
const SEEDS = Number(process.env.SCORM_SEEDS ?? 4);
const STEPS = 40;

const percentOf = (letters) => (100 * letters.replace(/[ny]/g, "").length) / orders.length;

/** Park and Miller's generator, in [0, 1). Its first values follow a small seed too closely, so they are dropped. */
function generator(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  for (let i = 0; i < 5; i++) next();
  return next;
}

/** Presses the widget's own buttons from inside the page, which is quicker than real clicks. */
function pressAll(widget, names) {
  return names.reduce(async (before, name) => {
    await before;
    const buttons = [...widget.shadowRoot.querySelectorAll("button")];
    buttons.find((button) => (button.ariaLabel ?? button.textContent).trim().match(name)).click();
    await new Promise((resolve) => setTimeout(resolve));
  }, undefined);
}

/** What truly happened, beside the platform and the page. Each method is one step of a story. */
class Story {
  /** Each student's first answers in their latest attempt, and that attempt's place on the platform. */
  #truth = { a: { letters: "", attempt: 0 }, b: { letters: "", attempt: 0 } };
  #offline = false;
  #isReview = false;

  constructor(platform, page, random) {
    Object.assign(this, { platform, page, random });
  }

  get truth() {
    return this.#truth[this.platform.student];
  }

  get held() {
    return this.platform.attempts[this.truth.attempt] ?? {};
  }

  /** Open edX makes no report of interactions, and a request for each of their values would be slow. */
  get #reportsInteractions() {
    return this.platform.kind === "moodle";
  }

  pick(choices) {
    return choices[Math.floor(this.random() * choices.length)];
  }

  async #open(page = this.page) {
    await this.#setOffline(false);
    // A student whose new attempt never arrived has to ask for it again.
    const newAttempt = this.truth.attempt > 0 && this.truth.attempt === this.platform.attempts.length;
    this.#isReview = this.platform.kind === "moodle" && this.held[STATUS] === "completed";
    this.page = page;
    this.quiz = await this.platform.visit(page, { newAttempt, takesInteractions: this.#reportsInteractions });
    await this.#answerQuestion();
  }

  /** The student tells the truth. */
  async #answerQuestion() {
    if (!(await news(this.quiz).textContent()).includes("Is this a new attempt?")) return;
    await press(this.quiz, this.truth.letters ? "No, send my answers" : "Yes, leave them out");
  }

  async #setOffline(offline) {
    if (offline === this.#offline) return;
    this.#offline = offline;
    if (offline) this.platform.fault = "unreachable";
    await this.page.context().setOffline(offline);
    await this.page
      .frames()
      .at(-1)
      .waitForFunction((offline) => navigator.onLine !== offline, offline);
  }

  async answer() {
    const { truth } = this;
    if (truth.letters.length === orders.length) return this.pick([this.launch, this.newAttempt]).call(this);
    const order = orders[truth.letters.length];
    const right = this.random() < 0.6;
    const yes = Boolean(order) === right;
    const moves = yes && right ? order.map((coin) => `^Coin ${coin},`) : [];
    await this.quiz.locator("coin-puzzle").evaluate(pressAll, [yes ? "^Yes" : "^No", ...moves, "^(Next|See)"]);
    const letter = yes ? "y" : "n";
    truth.letters += right ? letter.toUpperCase() : letter;

    const isKnownFailure = this.#offline || (await this.page.evaluate(() => mock.lastCommit)) === "false";
    expect((await news(this.quiz).textContent()).trim()).toMatch(isKnownFailure ? /^Not sent/ : /^Sent/);
  }

  async outage() {
    await this.#setOffline(false);
    this.platform.fault = this.pick(["busy", "forbidden", "unreachable", "flaky", "flaky"]);
  }

  goOffline() {
    return this.#setOffline(true);
  }

  async recover() {
    await this.#setOffline(false);
    this.platform.fault = "";
  }

  hideOrShow() {
    return setHidden(this.page, this.random() < 0.7);
  }

  wait() {
    return passTime(this.quiz);
  }

  expireLogin() {
    this.platform.expireLogin();
  }

  async launch() {
    if (this.quiz) await leave(this.page);
    await this.#open();
  }

  async logIn(student = this.pick(["a", "a", "b"])) {
    await leave(this.page);
    this.platform.logIn(student);
    await this.#open();
  }

  async reloadFrame() {
    await this.#setOffline(false);
    await reloadFrame(this.page);
    await this.#answerQuestion();
  }

  async secondTab() {
    const { page, quiz } = this;
    const wasReview = this.#isReview;
    await this.#open(await page.context().newPage());
    if (!wasReview && !this.#isReview) await expect(news(quiz)).toContainText("another tab");
    await leave(page);
    await page.close();
  }

  async newAttempt() {
    await leave(this.page);
    if (this.platform.kind === "moodle" && this.held[STATUS] === "completed") {
      this.#expectTrueScore();
      Object.assign(this.truth, { letters: "", attempt: this.truth.attempt + 1 });
    }
    await this.#open();
  }

  async reset() {
    await leave(this.page);
    this.platform.reset();
    Object.assign(this.truth, { letters: "", attempt: 0 });
    await this.#open();
  }

  #expectTrueScore() {
    const { held, truth } = this;
    expect(lettersIn(held)).toBe(truth.letters);
    expect(held[SCORE]).toBe(truth.letters ? String(percentOf(truth.letters)) : undefined);
    expect(held[STATUS]).toBe(truth.letters.length === orders.length ? "completed" : "incomplete");
  }

  /** What must hold after every step. */
  async check() {
    const { held, truth } = this;
    const { text, link } = await this.quiz.locator("coin-puzzle").evaluate((widget) => ({
      text: document.querySelector("#notice, #status:not([hidden])").textContent,
      link: widget.progress,
    }));
    // The quiz has this student's answers of this attempt: none lost, and none from elsewhere.
    const results = api.readLink(link).answers ? api.mark(link).results.filter(({ answer }) => answer) : [];
    const shown = results.map(({ answer, correct }) => (correct ? answer[0].toUpperCase() : answer[0]));
    expect(shown.join("")).toBe(truth.letters);
    // So has the platform, as far as it goes. A stand-in's score may be 0.01 off.
    expect(truth.letters.slice(0, lettersIn(held).length)).toBe(lettersIn(held));
    expect(Number(held[SCORE] ?? 0)).toBeLessThanOrEqual(percentOf(truth.letters) + 0.01);
    // The page claims no more than it knows.
    expect(text).not.toMatch(/recorded|saved|counts/);
    if (/Confirmed|platform has/.test(text) || this.#isReview)
      expect(held[SCORE]).toBe(String(percentOf(truth.letters)));
  }

  /** One launch while all is well must put everything right. */
  async endWell(student) {
    await this.recover();
    await this.logIn(student);
    await this.check();
    this.#expectTrueScore();
    if (this.#reportsInteractions) {
      const results = [...this.truth.letters].map((letter) => ("YN".includes(letter) ? "correct" : "wrong"));
      expect(reported(this.held, "result")).toEqual(results);
    }
  }
}

const WEIGHTS = {
  answer: 14,
  outage: 4,
  goOffline: 1,
  recover: 4,
  hideOrShow: 2,
  wait: 2,
  expireLogin: 1,
  launch: 2,
  logIn: 2,
  reloadFrame: 2,
  secondTab: 1,
  newAttempt: 1,
  reset: 1,
};
const CHOICES = Object.entries(WEIGHTS).flatMap(([step, weight]) => Array(weight).fill(step));

for (let seed = 1; seed <= SEEDS; seed++) {
  const kind = seed % 4 === 0 ? "edx" : "moodle";
  test(`story ${seed}, on ${kind}, ends with the true score`, async ({ page, upload, context }) => {
    const platform = await upload(SET, kind);
    await stopTime(context);
    const luck = generator(seed + 1000);
    platform.faultOfCommit = () => {
      if (platform.fault !== "flaky") return platform.fault;
      return ["", "", "busy", "unreachable"][Math.floor(4 * luck())];
    };
    const story = new Story(platform, page, generator(seed));
    await story.launch();
    const steps = [];
    try {
      while (steps.length < STEPS) {
        steps.push(story.pick(CHOICES));
        await story[steps.at(-1)]();
        await story.check();
      }
      for (const student of ["a", "b"]) await story.endWell(student);
    } catch (error) {
      error.message += `\nAfter: ${steps.join(", ")}`;
      throw error;
    }
  });
}
