// Course notes and slides, built from the manual's own text.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { api, coin, expect, expectFaces, html, take, verdict } from "../browser/support.js";
import { recipe } from "../manual.js";
import { BUNDLE, clear, test, typeShortcuts } from "./support.js";

const EDITOR = '<div><coin-puzzle show="controls"></coin-puzzle></div>';
const TIKZ = api.figure({ coins: "01110" }, "tikz");
/** The figure's labels, as a PDF's text without its spaces. */
const LABELS = "T1H2H3H4T5";

const widgets = (page) => [0, 1].map((index) => page.locator("coin-puzzle").nth(index));
const textOf = (folder, pdf) => folder.run(`pdftotext -raw ${pdf} -`).replace(/\s/g, "");

test("MkDocs Material", async ({ page, context, site, open, folder }) => {
  const [config, notes] = recipe("MkDocs");
  folder.write({
    // The theme would otherwise fetch its fonts.
    "mkdocs.yml": `${config.replace("material\n", "material\n  font: false\n")}use_directory_urls: false\n`,
    "docs/index.md": `${notes}\n${EDITOR}`,
    "docs/next.md": "# Next",
    "docs/coin-puzzle.js": BUNDLE,
  });
  folder.run("mkdocs build --quiet");
  await context.route(`${site.url}notes/**`, (route) =>
    route.fulfill({ path: join(folder.root, "site", route.request().url().split("/notes/")[1]) }),
  );
  await open("notes/index.html");
  const [board, editor] = widgets(page);
  await clear(board);
  await typeShortcuts(editor);
  await page.keyboard.press("n");
  await expect(page).toHaveURL(/next\.html$/);
});

test("mdBook", async ({ page, open, folder }) => {
  folder.write({
    "book.toml": recipe("mdBook")[0],
    "src/SUMMARY.md": "- [Parity](parity.md)\n- [Next](next.md)\n",
    "src/parity.md": `${recipe("MkDocs")[1]}\n${EDITOR}`,
    "src/next.md": "# Next",
    "coin-puzzle.js": BUNDLE,
  });
  folder.run("mdbook build");
  await page.emulateMedia({ colorScheme: "dark" });
  await open(folder.url("book/parity.html"));
  const [board, editor] = widgets(page);
  await expect(board.locator("[part=widget]")).toHaveCSS("color-scheme", "dark");
  await clear(board);
  await typeShortcuts(editor);
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/next\.html$/);
});

test("Sphinx gives the widget and the figure, from MyST and from reStructuredText", async ({ page, open, folder }) => {
  const [config, myst, rest] = recipe("Sphinx");
  folder.write({
    "conf.py": `project = "notes"\n${config}`,
    "index.md": "# Notes\n\n```{toctree}\nmyst\nrest\n```\n",
    "myst.md": `# MyST\n\n${myst}\n${EDITOR}`,
    "rest.rst": `reST\n====\n\n${rest}\n.. raw:: html\n\n   ${EDITOR}`,
    "board.tex": TIKZ,
    "_static/coin-puzzle.js": BUNDLE,
  });
  folder.run(`for format in html latex; do sphinx-build -M $format . _build --quiet --fail-on-warning; done
    cd _build/latex && pdflatex -halt-on-error -interaction=nonstopmode notes.tex`);
  expect(textOf(folder, "_build/latex/notes.pdf")).toMatch(new RegExp(`MYST${LABELS}.*REST${LABELS}`));
  for (const name of ["myst", "rest"]) {
    await open(folder.url(`_build/html/${name}.html`));
    const [board, editor] = widgets(page);
    await clear(board);
    await typeShortcuts(editor);
    await expect(page.locator("body")).not.toContainText("tikz");
  }
});

test("pandoc gives the widget and the figure", async ({ page, open, folder }) => {
  const [notes, commands] = recipe("pandoc");
  folder.write({ "notes.md": notes, "board.tex": TIKZ, "coin-puzzle.js": BUNDLE });
  folder.run(`${commands}rm coin-puzzle.js`);
  expect(textOf(folder, "notes.pdf")).toContain(LABELS);
  await open(folder.url("notes.html"));
  await clear(page.locator("coin-puzzle"));
  await expect(page.locator("body")).not.toContainText("tikz");
});

test("a pasted tag plays in pandoc's HTML, and leaves its fallback elsewhere", async ({ page, open, site, folder }) => {
  const quiz = api.writeLink("?boards=1...0~11101:close~10/01&activity=quiz&mode=line");
  const published = "https://example.org/~jo/_coins_/";
  folder.write({
    "board.md": api.snippet("?coins=01110&activity=play&mode=line", "tag", { site: site.url }),
    "quiz.md": api.snippet(quiz, "tag", { site: published }),
  });
  folder.run(`pandoc board.md --standalone -M title=Notes -o board.html
    for format in pdf epub docx; do pandoc quiz.md -M title=Notes -o quiz.$format; done`);
  await open(folder.url("board.html"));
  await clear(page.locator("coin-puzzle"));
  await expect(page.getByText("Coin removal on")).toBeHidden();

  const boards = "1: the line H . . . T. 2: the line H H H T H, where gaps close. 3: the grid H T / T H.";
  for (const format of ["epub", "docx"]) {
    const text = folder.run(`pandoc quiz.${format} --to plain --wrap none`).replaceAll("\u200b", "");
    expect(text).toContain(boards);
    expect(text).toContain(`${published}embed.html${quiz}`);
  }
  expect(textOf(folder, "quiz.pdf")).toContain(boards.replaceAll(" ", ""));
  expect(textOf(folder, "quiz.pdf")).toContain(`${published}embed.html${quiz}`);
});

test("Paged.js keeps every board, and the text after it, on a page", async ({ page, open, folder }) => {
  const tags = ["", 'mode="circle" activity="play"', 'coins="101/010/101"', 'show="verdict,why"'];
  const notes = tags.map(
    (tag) => `<p>${"Some words of the notes. ".repeat(25)}</p><coin-puzzle ${tag}></coin-puzzle><p>After</p>`,
  );
  folder.write({ "notes.html": html(recipe("Paged.js")[0] + notes.join("")), "coin-puzzle.js": BUNDLE });
  cpSync("node_modules/pagedjs/dist/paged.polyfill.js", join(folder.root, "paged.polyfill.js"));
  await open(folder.url("notes.html"));
  const onItsPage = (all) =>
    all.map((one) => {
      const [box, area] = [one, one.closest(".pagedjs_area")].map((element) => element.getBoundingClientRect());
      return box.right <= area.right + 1 && box.bottom <= area.bottom + 1;
    });
  const parts = page.locator(".pagedjs_area").locator("coin-puzzle, p:text-is('After')");
  await expect.poll(() => parts.evaluateAll(onItsPage)).toEqual(Array(8).fill(true));
  await expect(page.locator(".pagedjs_area [part=board]")).toHaveCount(4);
});

test("reveal.js", async ({ page, open, folder }) => {
  const deck = `<link rel="stylesheet" href="reveal/reveal.css"><link rel="stylesheet" href="reveal/theme/black.css">
    <div class="reveal"><div class="slides"><section>First</section>${recipe("reveal.js")[0]}<section>Third</section><section>Fourth</section><section>Last</section></div></div>
    <script src="reveal/reveal.js"></script><script>started = Reveal.initialize({ transition: "none" })</script>`;
  folder.write({ "deck.html": html(deck), "coin-puzzle.js": BUNDLE });
  cpSync("node_modules/reveal.js/dist", join(folder.root, "reveal"), { recursive: true });
  await open(folder.url("deck.html"));
  await page.evaluate("started.then(() => {})");
  const shown = () => page.evaluate("Reveal.getIndices().h");

  await page.keyboard.press("ArrowRight");
  await expect(page.locator("[part=widget]")).toHaveCSS("color-scheme", "dark");
  await expect(verdict(page)).toBeInViewport({ ratio: 1 });
  await take(page, [1]);
  await expect(coin(page, 2)).toBeFocused();
  for (const key of ["ArrowRight", "ArrowLeft", "Space"]) await page.keyboard.press(key);
  await expectFaces(page, "111");
  expect(await shown()).toBe(1);
  await page.keyboard.press("PageDown");
  expect(await shown()).toBe(2);
  // The hidden widget still has the focus, but the keys are the deck's again.
  for (const key of ["ArrowRight", "Space"]) await page.keyboard.press(key);
  expect(await shown()).toBe(4);
  expect(await page.locator("coin-puzzle").evaluate((widget) => widget.puzzle.moves)).toHaveLength(2);
});
