// Opens a zip, within the limits on what Collect reads.
import { unzipSync } from "fflate";
import { grouped } from "../../../../widget/ui/words.js";
import { decodeName } from "./alphabets.js";

/** @typedef {{ files: number, bytes: number }} Total Of all that has been unpacked in one reading. */

const MOST_BYTES = 32_000_000;
const MOST_FILES = 20_000;

export const DAMAGED = "This is damaged, or has a password. Download it again, or save a copy without one.";

/** @param {number} size */
export function checkSize(size) {
  if (size > MOST_BYTES) throw new Error(`This is over ${MOST_BYTES / 1e6} MB. Split it, or export fewer columns.`);
}

/** @param {Uint8Array} bytes */
export const isZip = (bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;

/**
 * @param {Uint8Array} bytes
 * @param {import("fflate").UnzipOptions} options
 */
function unzip(bytes, options) {
  try {
    return unzipSync(bytes, options);
  } catch (cause) {
    throw new Error(DAMAGED, { cause });
  }
}

export class Zip {
  /** @type {import("fflate").UnzipFileInfo[]} */
  #entries = [];
  #bytes;
  #alphabet;
  #guessed = false;

  /**
   * @param {Uint8Array} bytes
   * @param {string} [alphabet] For names that are not Unicode.
   */
  constructor(bytes, alphabet) {
    this.#bytes = bytes;
    this.#alphabet = alphabet;
    const list = (/** @type {import("fflate").UnzipFileInfo} */ entry) => {
      this.#entries.push(entry);
      return false;
    };
    unzip(bytes, { filenameDecoder: this.#decodeName, filter: list });
    if (new Set(this.names).size < this.#entries.length) throw new Error("This holds two files of one name.");
  }

  get names() {
    return this.#entries.map(({ name }) => name);
  }

  /** Whether a name was read in an alphabet that may be the wrong one. */
  get guessed() {
    return this.#guessed;
  }

  /** Workbooks and documents are zips too. */
  get isDocument() {
    return this.names.some((name) => name === "[Content_Types].xml" || name === "mimetype");
  }

  /**
   * Some of the files, by name. If they come to too much, they are refused before any is unpacked.
   * @param {(name: string) => boolean} isWanted
   * @param {Total} total
   */
  unpack(isWanted, total) {
    total.files += this.#entries.length;
    for (const { name, size, originalSize } of this.#entries) {
      if (isWanted(name)) total.bytes += Math.max(size, originalSize);
    }
    if (total.files > MOST_FILES) throw new Error(`This holds over ${grouped(MOST_FILES)} files. Split it.`);
    if (total.bytes > MOST_BYTES) throw new Error(`This unpacks to over ${MOST_BYTES / 1e6} MB. Split it.`);
    return unzip(this.#bytes, { filenameDecoder: this.#decodeName, filter: ({ name }) => isWanted(name) });
  }

  /** @param {Uint8Array} bytes */
  #decodeName = (bytes) => {
    const { name, guessed } = decodeName(bytes, this.#alphabet);
    this.#guessed ||= guessed;
    return name;
  };
}
