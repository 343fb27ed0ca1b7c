import { csvParseRows, dsvFormat } from "d3";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gradesAsCsv } from "../../src/export/grades.ts";
import { columnsFor, fillGradebook, readGradebook } from "../../src/homework/gradebooks/gradebook.ts";

const row = (student, ids = {}, more = {}) => ({
  ...{ submission: "work.json", legal: true, finished: false, steps: 3, fault: "", tasks: [], notes: [] },
  ...{ student, ids, score: 2, maxScore: 3, ...more },
});

const fill = (text, rows, column) => fillGradebook(readGradebook(text), rows, column);

const gradesIn = ({ text }, column) =>
  csvParseRows(text)
    .slice(1)
    .map((cells) => cells[column]);

const ENGLISH = `\ufeffIdentifier,"Full name","Email address",Status,Group,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"
"Participant 1","Ada Byron",ada@example.org,Submitted,"Team 1",,10.00,Yes,-,"See me,
please"
"Participant 2","Kim Lee",kim1@example.org,Submitted,"Team 1",,10.00,Yes,-,
"Participant 3","Kim Lee",kim2@example.org,Submitted,"Team 2",4.00,10.00,Yes,-,=kept
`;

test("a worksheet changes only in the grade and the feedback, and a second filling changes nothing", () => {
  const rows = [row("Ada Byron", { moodleParticipant: "1" }, { fault: "<b>&" })];
  const { text } = fill(ENGLISH, rows);
  const expected = csvParseRows(ENGLISH);
  expected[1][5] = "6.67";
  expected[1][9] += "<p>Backjump: 2 of 3<br>&#60;b&#62;&#38;</p>";
  expect(csvParseRows(text)).toEqual(expected);
  expect(fill(text, rows).text).toBe(text);
});

test.each([
  ["Identifiant;Nom complet;Statut;Note;Note maximale;Modifiable;Remise;Modification;Commentaires", ";", 1],
  ["Identificador;Nombre;Estado;Calificación;Máxima;Puede cambiarse;Entrega;Modificación", "", 0],
])("the columns of “%s” are found by their contents", (header, end, comments) => {
  const lines = ["Ada Byron", "Kim Lee"].map(
    (name, i) => `Participant·e${i + 1};${name};Remis;;20,00;Oui;3 mai 2026, 10:15;-${end}`,
  );
  const { text } = fill([header, ...lines].join("\r\n"), [row("Kim Lee", { moodleParticipant: "2" })]);
  const [, ada, kim] = dsvFormat(";").parseRows(text);
  expect(ada.join(";")).toBe(lines[0]);
  expect(kim.slice(3, 8)).toEqual(["13,33", "20,00", "Oui", "3 mai 2026, 10:15", "-"]);
  expect(kim.filter((cell) => cell.includes("Backjump"))).toHaveLength(comments);
});

test.each([
  [
    "a team whose id is a participant's number",
    [row("Team 1", { moodleParticipant: "3" })],
    ["6.67", "6.67", "4.00"],
    0,
  ],
  ["a team that the worksheet lacks", [row("Team 9", { moodleParticipant: "1" })], ["", "", "4.00"], 1],
  [
    "a team member in an old zip",
    [row("Team 1-Kim Lee", { moodleParticipant: "2" })],
    ["", "6.67", "4.00"],
    0,
  ],
  ["a name that two have", [row("Kim Lee")], ["", "", "4.00"], 1],
  ["an address", [row("Kim Lee", { email: "KIM2@example.org" })], ["", "", "6.67"], 0],
  ["a name with another's address", [row("Ada Byron", { email: "kim2@example.org" })], ["", "", "4.00"], 1],
  ["an id alone", [row(undefined, {}, { id: "ada" })], ["6.67", "", "4.00"], 0],
  ["a stranger with a student's id", [row("Max Roe", {}, { id: "ada" })], ["", "", "4.00"], 1],
  [
    "two scores for one student",
    [row("Byron, Ada"), row("Ada Byron", {}, { score: 1 })],
    ["", "", "4.00"],
    1,
  ],
  ["work that cannot be read", [row("Ada Byron", {}, { score: undefined })], ["", "", "4.00"], 1],
])("%s", (_, rows, grades, leftOut) => {
  const filled = fill(ENGLISH, rows);
  expect(gradesIn(filled, 5)).toEqual(grades);
  expect(filled.unmatched).toHaveLength(leftOut);
});

test("an id that the gradebook gives to another student is pointed out", () => {
  const { doubts } = fill(ENGLISH, [row("Ada Byron", { moodleParticipant: "1" }, { id: "kim1" })]);
  expect(doubts).toEqual(["Ada Byron: the id “kim1” belongs to Kim Lee"]);
});

test("no line gets another student's grade, and each grade is filled in or named", () => {
  const student = fc.record({
    name: fc.constantFrom("Ada Byron", "Kim Lee", "Lee Kim", "Jo Lee"),
    numbered: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(student, { minLength: 1, maxLength: 6 }), (students) => {
      const lines = students.map(({ name }, i) => `Participant ${i},${name},Submitted,,10,Yes,-`);
      const rows = students.map(({ name, numbered }, i) =>
        row(name, numbered ? { moodleParticipant: `${i}` } : {}, { score: i, maxScore: 10 }),
      );
      const header =
        "Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed,Last modified (grade)";
      const filled = fill([header, ...lines].join("\n"), rows.toReversed());
      const grades = gradesIn(filled, 3);
      for (const [i, grade] of grades.entries())
        expect(students[i].numbered ? [`${i}`] : ["", `${i}`]).toContain(grade);
      expect(filled.unmatched).toHaveLength(grades.filter((grade) => !grade).length);
    }),
    { seed: 1, numRuns: 200 },
  );
});

const CANVAS = `Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1),Sheet 1 (2),Current Score
,,,,,Manual Posting,,
    Points Possible,,,,,5.00,30.00,(read only)
"Byron, Ada",11,7001,ada,A,4.00,,80
"Lee, Kim",12,7002,kim,A,3.00,EX,60
"Roe, Max",13,7003,max,A,2.00,9.00,40
`;

test("Canvas's file gets one column, and loses the lines without a new grade", () => {
  expect(columnsFor(readGradebook(CANVAS), "sheet 1")).toEqual(["Sheet 1 (2)"]);
  expect(() => fill(CANVAS, [])).toThrow("“Quiz (1)”, “Sheet 1 (2)”");
  const rows = [row("byronada", { canvasUser: "11" }), row("Kim Lee"), row("roemax", { canvasUser: "99" })];
  const { text, unmatched } = fill(CANVAS, rows, "2");
  expect(csvParseRows(text)).toEqual(csvParseRows(CANVAS.replace("4.00,,80", "4.00,20,80")).slice(0, 4));
  expect(unmatched).toEqual([expect.stringMatching(/^roemax: .* 99/), "Lee, Kim: excused in the gradebook"]);
});

test.each([
  ["", "neither"],
  ["name,link\nAda,x", "neither"],
  [`${ENGLISH}Participant 4,Jo`, "row 5 is damaged"],
  [ENGLISH.replace("Maximum Grade", "Scale"), "no maximum grade"],
])("a file that cannot be filled is refused (%#)", (text, message) => {
  expect(() => fill(text, [])).toThrow(message);
});

test("no text of a student's becomes a formula in the CSV", () => {
  const names = ["=1+1", "@a", "-2", "\t=x"];
  const rows = names.map((name) => row(name, {}, { submission: name, fault: "+" }));
  expect(csvParseRows(gradesAsCsv(rows))).toEqual([
    ["submission", "legal", "finished", "steps", "fault", "student", "score", "max_score"],
    ...names.map((name) => [`'${name}`, "yes", "no", "3", "'+", `'${name}`, "2", "3"]),
  ]);
});
