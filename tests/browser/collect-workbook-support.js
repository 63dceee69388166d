// Writes small xlsx files.
import { zip } from "./collect-support.js";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const xml = (text) => text.replace(/[&<"\r\u{10000}-\u{10ffff}]/gu, (sign) => `&#${sign.codePointAt(0)};`);
const relation = (id, type, target, more = "") =>
  `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${xml(target)}" ${more}/>`;

/** A cell is text, written inline as Moodle does; `{ title, link }`; or `{ attributes, content }` in XML. */
function cell(value, address) {
  if (value.content) return `<c r="${address}" ${value.attributes ?? ""}>${value.content}</c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${xml(value.title ?? value)}</t></is></c>`;
}

function sheetParts(rows, name) {
  const addressed = rows.map((cells, y) => cells.map((value, x) => [value, `${"ABCDEFGHIJKL"[x]}${y + 1}`]));
  const data = addressed.map((cells, y) => `<row r="${y + 1}">${cells.map((one) => cell(...one)).join("")}</row>`);
  const titled = addressed.flat().filter(([value]) => value.title);
  // Excel keeps what follows the # of an address apart from the rest.
  const links = titled.map(([{ link }, address]) => {
    const [target, location] = link.split("#");
    return {
      element: `<hyperlink ref="${address}" r:id="${address}" ${location ? `location="${xml(location)}"` : ""}/>`,
      target: relation(address, "hyperlink", target, 'TargetMode="External"'),
    };
  });
  return {
    [`xl/worksheets/${name}.xml`]: `<worksheet xmlns:r="${RELATIONS}"><sheetData>${data.join("")}</sheetData>
      <hyperlinks>${links.map(({ element }) => element).join("")}</hyperlinks></worksheet>`,
    [`xl/worksheets/_rels/${name}.xml.rels`]: `<Relationships>${links.map(({ target }) => target).join("")}</Relationships>`,
  };
}

/** Each sheet is `{ name, rows, state }`, and one with no rows is a chart. `parts` adds files, or replaces them. */
export function workbookOf(sheets, { properties = "", parts = {} } = {}) {
  const listed = sheets.map(({ name, state = "visible" }) => `<sheet name="${name}" state="${state}" r:id="${name}"/>`);
  const relations = sheets.map(({ name, rows }) => {
    const type = rows ? "worksheet" : "chartsheet";
    return relation(name, type, `${type}s/${name}.xml`);
  });
  const contents = sheets.map(({ name, rows }) =>
    rows ? sheetParts(rows, name) : { [`xl/chartsheets/${name}.xml`]: "<chartsheet/>" },
  );
  return zip(
    {
      "[Content_Types].xml": "<Types/>",
      "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><workbookPr ${properties}/><sheets>${listed.join("")}</sheets></workbook>`,
      "xl/_rels/workbook.xml.rels": `<Relationships>${relations.join("")}
        ${relation("styles", "styles", "styles.xml")}${relation("strings", "sharedStrings", "/xl/sharedStrings.xml")}
        </Relationships>`,
      ...Object.assign({}, ...contents),
      ...parts,
    },
    "class.xlsx",
  );
}

export const workbook = (rows, options) => workbookOf([{ name: "Class", rows }], options);
