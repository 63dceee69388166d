// Bundles the site's scripts and sheets, each with the notices of the packages in it.
import { build } from "esbuild";
import { TARGET } from "../floor.js";
import { briefNotice, packages } from "../licences.js";

export class Bundler {
  /** @type {import("esbuild").Metafile["outputs"][string][]} */
  #outputs = [];

  /**
   * @param {string} path
   * @param {Record<string, unknown>} [constants] Values for global names in the source.
   * @returns {Promise<string>}
   */
  async bundle(path, constants = {}) {
    const { outputFiles, metafile } = await build({
      entryPoints: [path],
      bundle: true,
      minify: true,
      legalComments: "none",
      target: TARGET,
      define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
      metafile: true,
      write: false,
    });
    const outputs = Object.values(metafile.outputs);
    this.#outputs.push(...outputs);
    const included = packages(outputs);
    const notice = included.length > 0 ? `${briefNotice(included)}\n` : "";
    return outputFiles[0].text + notice;
  }

  /** The packages in everything bundled so far. */
  get packages() {
    return packages(this.#outputs);
  }
}
