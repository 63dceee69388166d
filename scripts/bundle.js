// Bundles www/widget and the wasm into pkg/coin-puzzle.js and pkg/coin-puzzle.mjs, with their licences.
import { readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { gzipAsync as zopfli } from "@gfx/zopfli";
import { build } from "esbuild";
import { builtStyles, TARGET } from "./floor.js";
import { briefNotice, crates, fullNotices, packages } from "./licences.js";

/** @type {import("esbuild").Plugin} */
const stylesAsText = {
  name: "styles-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await builtStyles(path), loader: "text" }));
  },
};

/** @satisfies {import("esbuild").BuildOptions} */
const WIDGET = {
  entryPoints: ["www/widget/main.js"],
  // lit-html's build for Node is the same in a browser, and also loads where there is no document.
  platform: "node",
  bundle: true,
  write: false,
  metafile: true,
  plugins: [stylesAsText],
};
const widget = await build({
  ...WIDGET,
  format: "iife",
  minify: true,
  globalName: "api",
  legalComments: "none",
  target: TARGET,
});
const [{ exports }] = Object.values((await build({ ...WIDGET, format: "esm" })).metafile.outputs);

// The bundle is served under any charset, and is written into the script element of a downloaded
// page. So it must be ASCII, with nothing that an HTML parser would act on. All that is replaced
// here stands in strings, templates and patterns, where an escape means the same.
const code = widget.outputFiles[0].text
  .replace(/^"use strict";/, "")
  .replace(/[\u0080-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`)
  .replace(/<(?=\/?script|!--)/gi, "\\x3c");

// A server's gzip would do poorly on the base64 of plain wasm, but brings that of gzipped wasm back to its own size.
// Zopfli writes ordinary gzip, about 5% shorter than zlib's best.
const packed = await zopfli(await readFile("pkg/wasm/optimised.wasm"), { numiterations: 5 });
const wasm = `const PACKED_WASM="${Buffer.from(packed).toString("base64")}";`;

// The notice is inside the function, so that a page written from the function's source has it too.
const components = [...packages(Object.values(widget.metafile.outputs)), ...crates()];
const bundle = `function coinPuzzleBundle(SCRIPT_URL){"use strict";${wasm}${code}\n${briefNotice(components)}\nreturn api}`;

const classic = `if(!globalThis.CoinPuzzle?.ready)globalThis.CoinPuzzle=(${bundle})(globalThis.document?.currentScript?.src??"");\n`;
await writeFile("pkg/coin-puzzle.js", classic);
await writeFile("pkg/coin-puzzle.mjs", `export const { ${exports.join(", ")} } = (${bundle})(import.meta.url);\n`);
await writeFile(
  "pkg/licences.txt",
  `Coin Removal\n\n${await readFile("LICENSE", "utf8")}\nIt includes the following.\n\n${fullNotices(components)}`,
);
// Not on stdout, where `npm pack` names its file.
console.error(`coin-puzzle.js: ${gzipSync(classic).length} bytes gzipped, of which wasm ${packed.length}`);
