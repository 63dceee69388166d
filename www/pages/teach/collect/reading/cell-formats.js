// Shows a workbook's numbers and dates as the spreadsheet did.
import { format, getFormatDateInfo } from "numfmt";
import { walkXml } from "./xml.js";

const GENERAL = "General";
const DATE = "yyyy-mm-dd";
/** Old Macs counted days from 1904, and not from 1900. */
const DAYS_TO_1904 = 1462;

/**
 * The formats that a workbook names by number alone (ECMA-376, part 1, 18.8.30). Numbers 14 and 22 follow the
 * settings of the computer that shows them, so here they have the form that every country reads alike.
 * @type {Record<string, string>}
 */
const BUILT_IN = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: DATE,
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: `${DATE} h:mm`,
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mmss.0",
  48: "##0.0E+0",
};

/** These differ between East Asian countries, and nearly all are dates. @param {number} id */
const isRegionalDate = (id) => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

/**
 * The format of each style that a cell can name.
 * @param {Uint8Array | undefined} styles
 */
export async function readFormats(styles) {
  /** @type {Map<string | undefined, string | undefined>} */
  const custom = new Map();
  /** @type {string[]} */
  const formats = [];
  await walkXml(styles, {
    open: {
      numFmt({ numFmtId, formatCode }, parent) {
        if (parent === "numFmts") custom.set(numFmtId, formatCode);
      },
      xf({ numFmtId = "0" }, parent) {
        if (parent !== "cellXfs") return;
        formats.push(custom.get(numFmtId) ?? BUILT_IN[numFmtId] ?? (isRegionalDate(Number(numFmtId)) ? DATE : GENERAL));
      },
    },
  });
  return formats;
}

/** As against a time of day, a duration or a number. @param {string} pattern */
function isCalendarDate(pattern) {
  const { year, month, day } = getFormatDateInfo(pattern);
  return year || month || day;
}

/**
 * @param {string} stored The number as the file has it.
 * @param {string | undefined} pattern
 * @param {boolean} from1904
 */
export function showNumber(stored, pattern = GENERAL, from1904 = false) {
  const number = Number(stored);
  if (stored === "" || !Number.isFinite(number)) return stored;
  // A long whole number is an ID. A spreadsheet would round it for display, and two students would look alike.
  if (/^(general|0|@)$/i.test(pattern) && Number.isInteger(number)) {
    return /^\d+$/.test(stored) ? stored : String(number);
  }
  try {
    return format(pattern, from1904 && isCalendarDate(pattern) ? number + DAYS_TO_1904 : number).trim();
  } catch {
    // The pattern is one that the library does not know.
    return stored;
  }
}
