// Finds others' code in what ships, and words its notices: in full for licences.txt, and briefly for a script.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{ name: string, version: string, licence: string, text: string }} Component */

/** The licences whose terms this file knows how to meet. Of a choice, the first here is taken. */
const KNOWN = ["MIT", "BSD-3-Clause", "ISC"];
const COPYRIGHT = /^\s*Copyright (?:\(c\)|©|\d).*$/gim;

const read = (/** @type {string} */ path) => readFileSync(path, "utf8").replaceAll("\r", "").trim();
const squeezed = (/** @type {string} */ text) => text.replace(/\s+/g, " ").trim();
const unique = (/** @type {string[]} */ items) => [...new Set(items)];

/**
 * @param {{ name: string, version: string, license?: string }} manifest
 * @param {string} folder
 * @returns {Component}
 */
export function component({ name, version, license = "" }, folder) {
  const licence = KNOWN.find((known) => license.split(/ OR |\//).includes(known));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const file = files.find((one) => /mit/i.test(one)) ?? files.find((one) => !/apache/i.test(one));
  if (!licence || !file) throw new Error(`${name} (${license}) needs a notice that scripts/licences.js cannot write.`);
  return { name, version, licence, text: read(join(folder, file)) };
}

/** The crates that are linked into the wasm, and the standard library. Macros only run in the compiler. */
export function crates() {
  const cargo = (/** @type {string} */ command) =>
    execFileSync("cargo", [...command.split(" "), "--locked", "--features=bindings"], {
      encoding: "utf8",
      maxBuffer: 1e8,
    });
  const target = "wasm32-unknown-unknown";
  // unicode-ident is in the tree for wasm-bindgen's macros and tool. Nothing in the wasm calls it.
  const tree = cargo(
    `tree --quiet --target=${target} --edges=normal,no-proc-macro --prefix=none --prune=unicode-ident`,
  );
  /** @type {{ name: string, version: string, license: string, source: unknown, manifest_path: string }[]} */
  const packages = JSON.parse(cargo(`metadata --quiet --format-version=1 --filter-platform=${target}`)).packages;
  const linked = packages.filter(({ name, version, source }) => source && tree.includes(`\n${name} v${version}`));
  const text = `Copyright (c) The Rust Project Developers\n\n${terms(read("LICENSE"))}`;
  return [
    { name: "Rust's standard library", version: "", licence: "MIT", text },
    {
      name: "Unicode data in that library",
      version: "",
      licence: "Unicode-3.0",
      text: read("scripts/unicode-licence.txt"),
    },
    ...linked.map((crate) => component(crate, dirname(crate.manifest_path))),
  ];
}

/**
 * The npm packages that have put code into a bundle.
 * @param {import("esbuild").Metafile["outputs"][string][]} outputs
 */
export function packages(outputs) {
  const inputs = outputs.flatMap((output) => Object.entries(output.inputs));
  const folders = inputs.flatMap(([path, { bytesInOutput }]) =>
    bytesInOutput ? (path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []) : [],
  );
  return unique(folders).map((folder) => component(JSON.parse(read(`${folder}/package.json`)), folder));
}

/** A licence without its title and copyright lines. @param {string} text */
const terms = (text) => text.slice(text.search(/Permission is hereby|Permission to use|Redistribution and use/));

/** @param {Component[]} components */
export const fullNotices = (components) =>
  components
    .map(
      ({ name, version, licence, text }) =>
        `${"-".repeat(80)}\n${squeezed(`${name} ${version} (${licence})`)}\n\n${text}\n\n`,
    )
    .join("");

/**
 * A comment for a script that may travel alone: every copyright line, and each licence's terms once.
 * Unicode's terms may stand in the documentation instead, so they are left to licences.txt.
 * @param {Component[]} components
 */
export function briefNotice(components) {
  const own = { licence: "MIT", text: read("LICENSE") };
  const paragraphs = KNOWN.flatMap((licence) => {
    const under = [own, ...components].filter((one) => one.licence === licence);
    if (under.length === 0) return [];
    const copyrights = unique(under.flatMap(({ text }) => text.match(COPYRIGHT) ?? []).map(squeezed));
    return [`${licence}:`, ...copyrights, squeezed(terms(under[0].text))];
  });
  // The comment must be ASCII. Accents can be dropped from a name, but a thorn has to be spelt out.
  const text = paragraphs.join("\n").replaceAll("©", "(c)").replaceAll("Þ", "Th").normalize("NFD");
  return `/*! Coin Removal, with the libraries that licences.txt lists.\n${text.replace(/[^\n -~]/g, "")} */`;
}
