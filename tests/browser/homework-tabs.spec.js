// Two tabs of Teach each keep what was typed in them.
import { add, box, expectItems } from "./homework-page.js";
import { expect, press, test } from "./support.js";

async function newTab(context, site) {
  const tab = await context.newPage();
  await tab.goto(`${site.url}teach.html`);
  await expect(box(tab)).toBeVisible();
  return tab;
}

test("each tab keeps its own text and rule over a reload", async ({ context, site, errors: _ }) => {
  const [first, second, idle] = [await newTab(context, site), await newTab(context, site), await newTab(context, site)];
  await first.getByLabel("Rule").selectOption("Grid");
  await box(first).fill("10\n01");
  await box(second).fill("111");
  for (const [tab, text] of [
    [first, "10\n01"],
    [second, "111"],
    [idle, ""],
  ]) {
    await tab.reload();
    await expect(box(tab)).toHaveValue(text);
  }
  await press(first, "Add");
  await expectItems(first, ["10/01"]);
});

test("a closed tab's text waits for a new tab, until it has been added", async ({ context, site, errors: _ }) => {
  const [first, second] = [await newTab(context, site), await newTab(context, site)];
  await box(second).fill("1");
  await box(first).fill("101");
  await first.close();
  await press(second, "Add");
  const third = await newTab(context, site);
  await expect(box(third)).toHaveValue("101");
  await add(third, "101");
  await expect(box(await newTab(context, site))).toHaveValue("");
});

test("a tab's record of format 4 opens whole", async ({ page, open }) => {
  const record = '{"version":1,"typed":"110","rule":{"mode":"circle","gaps":"close"}}';
  await page.addInitScript((record) => sessionStorage.setItem("coin-removal:teach:box", record), record);
  await open("teach.html");
  await press(page, "Add");
  await expectItems(page, ["110:circle:close"]);
});
