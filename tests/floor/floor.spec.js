// The manual's oldest browsers cannot be installed, so the front end is checked against MDN's record of them.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { builtStyles } from "../../scripts/floor.js";
import { markupFeatures, scriptFeatures } from "./scripts.js";
import { styleFeatures } from "./styles.js";
import { lacking } from "./support.js";

/** Features above the floor that may be used, each with what happens in a browser that lacks it. */
const ENHANCEMENTS = {
  "api.HTMLElement.popover": "Where full screen is refused, Present fills the window, unless the host transforms it",
  "api.HTMLElement.showPopover": "As for popover",
  "api.Navigator.share": "Share offers only to copy the link",
  "css.at-rules.page": "The printer's own margins apply",
  "css.properties.break-after.avoid": "A heading may print at the foot of a page",
  "css.properties.contain-intrinsic-block-size": "Only matters beside content-visibility",
  "css.properties.contain-intrinsic-inline-size": "Only matters beside content-visibility",
  "css.properties.content-visibility": "What is off screen is drawn too",
  "css.properties.forced-color-adjust": "Safari has no forced colours to adjust",
  "css.properties.scrollbar-width": "The scrollbar has its usual width",
  "css.properties.text-wrap": "Lines break as usual",
  "html.elements.script.fetchpriority": "The browser chooses the order of the downloads",
  "html.global_attributes.autocapitalize": "It is for on-screen keyboards, and Safari on iOS has it",
};

const read = (path) => readFileSync(path, "utf8");
const files = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

function expectNone(uses) {
  const faults = uses.filter(([, feature]) => !ENHANCEMENTS[feature]);
  const lines = faults.map(([file, feature]) => `${relative(".", file)}: ${feature} (${lacking(feature).join(", ")})`);
  expect([...new Set(lines)]).toEqual([]);
}

test("the built styles keep to the browser floor", async () => {
  const imported = files("www", ".js").flatMap((file) =>
    [...read(file).matchAll(/^import .*"(.+\.css)";$/gm)].map(([, path]) => join(dirname(file), path)),
  );
  expect(imported).not.toEqual([]);
  const sheets = [
    ...(await Promise.all(imported.map(async (file) => [file, await builtStyles(file)]))),
    ...files("dist", ".css").map((file) => [file, read(file)]),
    ...files("dist", ".html").map((file) => [
      file,
      read(file)
        .match(/(?<=<style>)[^<]*/g)
        ?.join("") ?? "",
    ]),
  ];
  expectNone(sheets.flatMap(([file, css]) => styleFeatures(css).map((feature) => [file, feature])));
});

test("the scripts keep to the browser floor", () => {
  const isOurs = (file) => file.endsWith(".js") && file.startsWith(resolve("www"));
  for (const config of ["tsconfig.json", "www/worker/tsconfig.json"]) expectNone(scriptFeatures(config, isOurs));
});

test("the markup keeps to the browser floor", () => {
  const sources = [...files("www", ".html"), ...files("www", ".js")];
  expectNone(sources.flatMap((file) => markupFeatures(read(file)).map((feature) => [file, feature])));
});

test("styles above the floor are found", () => {
  for (const [css, feature] of [
    ["a:has(b) { color: red }", "selectors.has"],
    ['a::after { content: "x" / "" }', "properties.content.alt_text"],
    ["a { & b { color: red } }", "selectors.nesting"],
    ["a { --ink: light-dark(red, blue) }", "types.color.light-dark"],
    ["a { color: red; color: light-dark(var(--ink), blue) }", "types.color.light-dark"],
    ["a { color: rgb(from red r g b) }", "types.color.rgb.relative_syntax"],
    ["@media print { a { field-sizing: content } }", "properties.field-sizing"],
    ["a { user-select: none }", "properties.user-select"],
    ["a { grid-template-rows: subgrid }", "properties.grid-template-rows.subgrid"],
    ["a { height: 2lh }", "types.length.lh"],
    ["@starting-style { a { opacity: 0 } }", "at-rules.starting-style"],
    ["@media (scripting: none) { a { opacity: 0 } }", "at-rules.media.scripting"],
    ["@supports not (color: red) { a:has(b) { opacity: 0 } }", "selectors.has"],
  ]) {
    expect(styleFeatures(css), css).toEqual([`css.${feature}`]);
  }
});

test("styles at the floor, with a fallback or behind a guard are let through", () => {
  for (const css of [
    "@container (width > 20em) { a:is(b) { height: 100dvh; color: color-mix(in srgb, red, blue) } }",
    'a::after { content: "x"; content: "x" / "" }',
    "a { -webkit-user-select: none; user-select: none }",
    "@supports selector(:has(b)) { a:has(b) { color: red } }",
  ]) {
    expect(styleFeatures(css), css).toEqual([]);
  }
});

test("calls and markup above the floor are found, and their namesakes are not", () => {
  const [config, script] = ["tsconfig.json", "new.js"].map((name) => test.info().outputPath(name));
  writeFileSync(config, JSON.stringify({ compilerOptions: { allowJs: true, lib: ["esnext", "dom"], types: [] } }));
  writeFileSync(
    script,
    `document.body.showPopover(); Object.groupBy([], String); URL.canParse(""); requestIdleCallback(() => {});
    ({ checkVisibility() {} }).checkVisibility(); [1].toSorted(); structuredClone(1);`,
  );
  expect(scriptFeatures(config, (file) => file.endsWith("new.js")).map(([, feature]) => feature)).toEqual([
    "api.HTMLElement.showPopover",
    "javascript.builtins.Object.groupBy",
    "api.URL.canParse_static",
    "api.Window.requestIdleCallback",
  ]);
  expect(markupFeatures('<search><p popover class="popover"><details name="a"><input name="a"><dialog>')).toEqual([
    "html.elements.search",
    "html.global_attributes.popover",
    "html.elements.details.name",
  ]);
});
