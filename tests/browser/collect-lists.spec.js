// Collect without its page: pasted lists, and the links in them.
import { escaped, FORMS, L, M, marksIn, marksOf, N, resultsOf, rosterOf } from "./collect-support.js";
import { expect, test } from "./support.js";

for (const [name, [text, marks]] of Object.entries({
  "links alone": [`${L}\r\n\r\n${L}`, ["No name (line 1): 3", "No name (line 3): 3"]],
  "two links on a line with no name": [`${L} ${M}`, ["No name (line 1): 3", "No name (line 1): 2"]],
  "names, however they are set off": [
    `Ada L: ${L}\nLee, Bo - <${M}>\n${N} (Cy)\nDi,${L}\n${M},Ed`,
    ["Ada L: 3", "Lee, Bo: 2", "Cy: 1", "Di: 3", "Ed: 2"],
  ],
  "surnames first, under a greeting": [
    `Hello, all\nLee, Bo: ${L}\nLee, Cy: ${M}`,
    ["Hello, all: -", "Lee, Bo: 3", "Lee, Cy: 2"],
  ],
  "an anchor with a shortened copy": [`Ada <a href="${escaped(L)}">${L.slice(0, -12)}…</a>`, ["Ada: 3"]],
  "an anchor with a whole copy": [`Ada <a href="${escaped(L)}">${L}</a>`, ["Ada: 3"]],
  "a link cut short, above a whole one": [`Ada ${L.slice(0, 90)}\nBo ${M}`, ["Ada: -", "Bo: 2"]],
})) {
  test(`a list that needs no question: ${name}`, async () => expect(await marksOf(text)).toEqual(marks));
}

const ABOVE = { side: "above" };
const BELOW = { side: "below" };
const WITH_GROUPS = `Student A\nGroup 1\n${L}\nStudent B\nGroup 1\n${M}`;

for (const [name, [text, names, marks]] of Object.entries({
  above: [`Ada:\n${L}\n\nBo\n${M}\nCy`, ABOVE, ["Ada: 3", "Bo: 2", "Cy: -"]],
  "above indented links": [`Ada\n\t${L}\nBo\n\t${M}`, ABOVE, ["Ada: 3", "Bo: 2"]],
  below: [`${L}\nAda\n${M}\nBo`, BELOW, ["Ada: 3", "Bo: 2"]],
  "below, under a title": [`Week 3\n${L}\nAda\n${M}\nBo`, BELOW, ["Week 3: -", "Ada: 3", "Bo: 2"]],
  "above a group": [WITH_GROUPS, ABOVE, ["Student A, Group 1: 3", "Student B, Group 1: 2"]],
  "on the second line above": [WITH_GROUPS, { ...ABOVE, distance: 2 }, ["Student A: 3", "Student B: 2"]],
  "above, after a student with no link": [`Ada\nBo\n${M}`, { ...ABOVE, distance: 1 }, ["Ada: -", "Bo: 2"]],
  "above, with one link too many": [`Ada\n${L}\nBo\n${M}\n${N}`, ABOVE, ["Ada: 3", "Bo: 2", "No name (line 5): 1"]],
  "above, but for one on its own line": [`Ada\n${L}\nCy\nBo ${M}`, ABOVE, ["Ada: 3", "Cy: -", "Bo: 2"]],
  nowhere: [`Week 3\n${L}`, { side: "beside" }, ["Week 3: -", "No name (line 2): 3"]],
  "between two links on one line": [
    `Ada ${N} Bo ${L}`,
    { side: "beside" },
    ["Ada Bo: -", "No name (line 1): 1", "No name (line 1): 3"],
  ],
})) {
  test(`a list has no marks until the lecturer says that its names are ${name}`, async () => {
    const roster = await rosterOf(text);
    expect([roster.asksForNames, roster.people]).toEqual([true, undefined]);
    roster.chooseNames(names);
    expect(marksIn(roster)).toEqual(marks);
  });
}

test("a label before every link is not taken for one student", async () => {
  const roster = await rosterOf(`Ada\nLink: ${L}\nBo\nLink: ${M}`);
  expect(roster.asksToJoin).toBe(true);
  roster.chooseNames(ABOVE);
  expect(marksIn(roster)).toEqual(["Ada: 3", "Bo: 2"]);
});

for (const [form, [three, two]] of Object.entries(FORMS)) {
  test.describe(`a link ${form}`, () => {
    const bare = two.slice(two.indexOf("?"));
    const beginnings = Array.from(three.slice(8), (_, i) => three.slice(0, 8 + i));

    test("gets no mark if it is cut, and is never joined to another student's line", async () => {
      const others = ["https://other.example/notes", "https://other.example/", "https://other.example/?v=1"];
      const seconds = [`Bo ${bare}`, `Bo:${bare}`, `Bo ${two}`, `Bo:${bare.slice(1)}`, `Bo embed.html${bare}`];
      for (const text of [...others, ...beginnings].flatMap((first) => seconds.map((one) => `Ada ${first}\n${one}`))) {
        const { students } = resultsOf(await rosterOf(text));
        const marks = students.map(({ names, work }) => `${names[0].slice(0, 2)} ${work?.score}`);
        expect(marks, text).toEqual(["Ad undefined", "Bo 2"]);
      }
    });

    test("gets no mark if it is cut in a cell or in HTML", async () => {
      for (const cut of beginnings) {
        const text = `Name\tLink\nAda\t${cut}\nBo\t<a href="${escaped(cut)}">here</a>\nCy\t<p>${escaped(two)}</p>`;
        expect(await marksOf(text), text).toEqual(["Ada: -", "Bo: -", "Cy: 2"]);
      }
    });

    test("is whole again if it is wrapped at any place", async () => {
      for (const start of beginnings) {
        const text = `Ada ${start}\n> ${three.slice(start.length)}\nBo ${two}`;
        expect(await marksOf(text), text).toEqual(["Ada: 3", "Bo: 2"]);
      }
    });

    test("is whole again if it is wrapped over many lines", async () => {
      for (let width = 7; width < 30; width++) {
        const query = three.indexOf("?") + 1;
        const lines = three.slice(query).match(new RegExp(`.{1,${width}}`, "g"));
        const text = `Ada ${three.slice(0, query)}${lines.join("\n")}\nBo ${two}`;
        expect(await marksOf(text), text).toEqual(["Ada: 3", "Bo: 2"]);
      }
    });

    test("gets its mark behind a gateway, and in quoted-printable mail", async () => {
      const printable = three.replaceAll("=", "=3D");
      const softBreaks = Array.from(
        printable.slice(60),
        (_, i) => `${printable.slice(0, 60 + i)}=\n${printable.slice(60 + i)}`,
      );
      const wrapped = [
        `https://filter.example/?url=${encodeURIComponent(three)}&data=05`,
        `https://urldefense.example/v2/url?u=${encodeURIComponent(three).replaceAll("%2F", "_").replaceAll("%", "-")}&d=Dw&c=x`,
        `https://urldefense.example/v3/__${three.replace(/[~%]/g, "*")}__;fn4!!Ab!cd$`,
        ...softBreaks.filter((link) => !/=3?=\n/.test(link)),
      ];
      for (const link of wrapped) expect(await marksOf(`Ada ${link}\nBo ${two}`), link).toEqual(["Ada: 3", "Bo: 2"]);
    });
  });
}
