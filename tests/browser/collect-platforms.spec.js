// Collect without its page: tables in the shapes that platforms export, with every choice left as it is preselected.
import { BLANK, csv, escaped, L, M, marksIn, N, OTHER_SET, resultsOf, rosterOf } from "./collect-support.js";
import { workbook } from "./collect-workbook-support.js";
import { expect, test } from "./support.js";

const WHEN = "4 March 2026 10:05";
const headings = (text) => text.split(",");

/** `joins` has the numbers of the rows, from 0, that the lecturer is asked to join. */
const TABLES = {
  "Moodle's quiz responses, with a worse attempt and one for another set": {
    heads: headings("Last name,First name,Email address,ID number,State,Started on,Time taken,Question 1,Response 1"),
    rows: [
      ["A", "Student", "12345678@example.edu", "0071234", "Finished", WHEN, "8 secs", `Do ${BLANK}`, `Done:\r\n${L}`],
      ["B", "Student", "mar92@example.edu", "s1002", "Finished", WHEN, "9 secs", `Do ${BLANK}`, M],
      ["A", "Student", "12345678@example.edu", "0071234", "In progress", WHEN, "1 min", `Do ${BLANK}`, N],
      ["B", "Student", "mar92@example.edu", "s1002", "Finished", WHEN, "7 secs", `Do ${BLANK}`, OTHER_SET],
    ],
    joins: ["0 2", "1 3"],
    marks: ["A, Student, 12345678@example.edu: 3", "B, Student, mar92@example.edu: 2"],
  },
  "Spanish headings, and a first student who handed in nothing": {
    heads: ["Apellido(s)", "Nombre", "Número de ID", "Comenzado el", "Calificación/3,00", "Respuesta 1"],
    rows: [
      ["A", "Alumna", "41", WHEN, "-", "-"],
      ["B", "Alumno", "42", WHEN, "Sin calificar", L],
    ],
    marks: ["A, Alumna: -", "B, Alumno: 3"],
  },
  "a form in French": {
    heads: headings("Horodateur,Adresse e-mail,Votre nom,Votre prénom,Votre lien"),
    rows: [[WHEN, "a@example.edu", "A", "Étudiante", L]],
    marks: ["a@example.edu, A, Étudiante: 3"],
  },
  "a form in Japanese, with the name after the link": {
    heads: ["タイムスタンプ", "組", "リンク", "氏名"],
    rows: [
      [WHEN, "一組", L, "学生甲"],
      [WHEN, "一組", M, "学生乙"],
    ],
    marks: ["学生甲: 3", "学生乙: 2"],
  },
  "a form that numbers its responses": {
    heads: headings("ID,Start time,Email,Name,Paste your link"),
    rows: [
      ["1", WHEN, "b@example.edu", "Student B", M],
      ["2", WHEN, "a@example.edu", "Student A", N],
      ["3", WHEN, "b@example.edu", "Student B", L],
    ],
    joins: ["0 2"],
    marks: ["b@example.edu, Student B: 3", "a@example.edu, Student A: 1"],
  },
  "an anonymous form that asks for a name": {
    heads: headings("ID,Start time,Email,Name,What is your name?,Link"),
    rows: [
      ["1", WHEN, "anonymous", "", "Student B", M],
      ["2", WHEN, "anonymous", "", "Student A", N],
      ["3", WHEN, "anonymous", "", "student b ", L],
    ],
    joins: ["0 2"],
    marks: ["student b: 3", "Student A: 1"],
  },
  "a form with no names at all": {
    heads: headings("ID,Start time,Email,Link"),
    rows: [
      ["1", WHEN, "anonymous", M],
      ["2", WHEN, "anonymous", N],
    ],
    marks: ["1: 2", "2: 1"],
  },
  "two attempts with a date and no time": {
    heads: headings("Name,Email,ID,Submitted,Link"),
    rows: [
      ["Student A", "a@example.edu", "1001", "2026-03-04", N],
      ["Student B", "b@example.edu", "1002", "2026-03-05", M],
      ["Student B", "b@example.edu", "1002", "2026-03-16", L],
    ],
    joins: ["1 2"],
    marks: ["Student A, a@example.edu: 1", "Student B, b@example.edu: 3"],
  },
  "Blackboard's row for each question": {
    heads: headings("Username,Last Name,First Name,Question ID,Question,Answer,Possible Points"),
    rows: Object.entries({ a: L, b: M }).flatMap(([who, link]) => [
      [`s${who}`, who, "Student", "Question ID 1", "Why?", "<p>Parity</p>", "1"],
      [`s${who}`, who, "Student", "Question ID 2", "Your link", `<p>${escaped(link)}</p>`, "3"],
    ]),
    joins: ["0 1", "2 3"],
    marks: ["sa, a, Student: 3", "sb, b, Student: 2"],
  },
  "Canvas, with the set's link in a heading": {
    heads: ["name", "id", "sis_id", "section", "submitted", `12: Do ${BLANK}\nand paste`, "1.0", "score"],
    rows: [
      ["Student A", "11", "004410", "M 1", WHEN, L, "0.0", "0"],
      ["Student B", "13", "", "M 1", WHEN, N, "0.0", "0"],
    ],
    marks: ["Student A: 3", "Student B: 1"],
  },
  "IDs that look like dates, beside a group": {
    heads: headings("Timestamp,Student ID,Group,Link"),
    rows: [
      [WHEN, "2024-01-0101", "A", L],
      [WHEN, "24/1/0345", "A", M],
    ],
    marks: ["2024-01-0101: 3", "24/1/0345: 2"],
  },
  "a column of comments": {
    heads: headings("Student,Comments,Link"),
    rows: [
      ["Student A", "Hard", N],
      ["Student B", "Fun", M],
      ["Student A", "Second try", L],
    ],
    joins: ["0 2"],
    marks: ["Student A: 3", "Student B: 2"],
  },
  "two columns": {
    heads: headings("Name,Link"),
    rows: [
      ["Student A", "I forgot"],
      ["Student B", M],
    ],
    marks: ["Student A: -", "Student B: 2"],
  },
  "no heading over the link": {
    heads: headings("Name,Email,"),
    rows: [["Student A", "a@example.edu", L]],
    marks: ["Student A, a@example.edu: 3"],
  },
  "another student's link under Notes": {
    heads: headings("Name,Notes,Link"),
    rows: [
      ["Student A", "", L],
      ["Student B", `Compare ${L}`, N],
      ["Student C", `Compare ${L}`, ""],
    ],
    marks: ["Student A: 3", "Student B: 1", "Student C: -"],
  },
  "a question that shows a perfect link as its example": {
    heads: headings("Name,Question,Response"),
    rows: [
      ["Student A", `Such as ${L}`, N],
      ["Student B", `Such as ${L}`, M],
    ],
    marks: ["Student A: 1", "Student B: 2"],
  },
  "a gateway's link that ends in a digit, before a number": {
    heads: headings("Name,Link,Week"),
    rows: [["Student A", `https://filter.example/?url=${encodeURIComponent(L)}&reserved=0`, "5"]],
    marks: ["Student A: 3"],
  },
};

for (const [name, { heads, rows, joins = [], marks }] of Object.entries(TABLES)) {
  test(`a table: ${name}`, async () => {
    const titled = [["Week 3"], [], heads, ...rows];
    const texts = [",", ";", "\t"].map((delimiter) => csv(titled, delimiter));
    for (const input of [...texts, csv([heads, ...rows]), [workbook(titled)]]) {
      const roster = await rosterOf(input);
      const { matches, entries } = roster.table;
      expect(matches.map((match) => match.entries.map((one) => entries.indexOf(one)).join(" "))).toEqual(joins);
      if (joins.length > 0) roster.joinTicked();
      expect(marksIn(roster)).toEqual(marks);

      const [first, ...back] = resultsOf(roster).output;
      const added = ["Score", "Out of", "Percentage", "Board 1", "Board 2", "Board 3", "Notes"];
      const prefix = heads.includes("score") || heads.includes("Notes") ? "Coin Removal: " : "";
      expect(first).toEqual([...heads, ...added.map((head) => prefix + head)]);
      expect(back.map((cells) => cells[heads.length] || "-")).toEqual(marks.map((mark) => mark.at(-1)));
      for (const cells of back) expect(rows).toContainEqual(cells.slice(0, heads.length));
    }
  });
}
