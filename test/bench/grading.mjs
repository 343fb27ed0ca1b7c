import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { csvParse } from "d3";
import { strToU8, zipSync } from "fflate";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { handInLink } from "../../src/homework/sheet/hand-in.ts";
import { writeSheet } from "../../src/homework/sheet/sheet.ts";
import { generatorOf } from "../../src/teaching/compare/generators.ts";
import { handInOf, sheetOf } from "../support/class.ts";
import { measure } from "./measure.mjs";

const CLASS_SIZE = 300;
const TARGET = 10;
const SHEET_TARGET = 20;

/** `check` takes one file a run, so it is timed on a sample. */
const SAMPLE = 20;

const KINDS = [
  { name: "colouring", size: 12 },
  { name: "diamonds", size: 3 },
  { name: "job-shop", size: 4 },
];

/** Each student starts with other decisions. Of every ten, one stops early, one errs and one file is cut short. */
function submissionOf(formula, student) {
  const { derivation } = derivationFrom(formula);
  const atoms = [...new Set(derivation.problem.clauses.flat().map(Math.abs))];
  const decide = [1, 7, 31].map((stride) => atoms[(student * stride + stride) % atoms.length]);
  const text = writeDocument(runOn({ ...derivation, settings: { ...derivation.settings, decide } }));
  const document = JSON.parse(text);
  const { steps } = document;
  const withSteps = (others) => JSON.stringify({ ...document, steps: others });
  if (student % 10 === 7) return { text: withSteps(steps.slice(0, 2)), expected: "yes,no" };
  if (student % 10 === 8) return { text: withSteps([...steps, steps[0]]), expected: "no,no" };
  if (student % 10 === 9) return { text: text.slice(0, text.length >> 1), expected: "no,no" };
  return { text, expected: "yes,yes", length: steps.length };
}

/** A Moodle zip of links, each on the student's own variants. One student in ten leaves the last task out. */
function gradeSheet(command, scratch) {
  const sheet = sheetOf(["finish", "finish", "learn", "explain", "uips"], 2);
  const done = Array.from({ length: CLASS_SIZE }, (_, student) => (student % 10 === 7 ? 4 : 5));
  const entries = done.map((tasks, i) => [
    `Student ${i}_${1000 + i}_assignsubmission_onlinetext/onlinetext.html`,
    strToU8(
      `<html><body><p>https://example.org/${handInLink(handInOf(sheet, `s${i}`, tasks))}</p></body></html>`,
    ),
  ]);
  const files = [join(scratch, "sheet.json"), join(scratch, "class.zip")];
  writeFileSync(files[0], writeSheet(sheet));
  writeFileSync(files[1], zipSync(Object.fromEntries(entries)));
  const { seconds, stdout } = measure([process.execPath, command, "grade", ...files, "--csv"], 120);
  const scores = new Map(csvParse(stdout).map(({ student, score }) => [student, Number(score)]));
  const isRight = done.every((tasks, i) => scores.get(`Student ${i}`) === 2 * tasks);
  const outcome = !isRight ? "wrong" : seconds < SHEET_TARGET ? "met" : "missed";
  console.log(
    `a sheet of 5 tasks, from Moodle's zip: ${seconds.toFixed(2)} s of CPU time (target ${SHEET_TARGET} s: ${outcome})`,
  );
  return isRight;
}

/** Grades a class for each kind of problem. Returns whether every row was as expected. */
export function runGrading(command, scratch) {
  console.log(`\ngrade on ${CLASS_SIZE} submissions, with Node's start-up`);
  const sheetIsRight = gradeSheet(command, scratch);
  const outcomes = KINDS.map(({ name, size }) => {
    const write = (file, text) => {
      writeFileSync(join(scratch, file), text);
      return join(scratch, file);
    };
    const formula = generatorOf(name).text(size, 1);
    const exercise = write("exercise.json", writeDocument(derivationFrom(formula).derivation));
    const submissions = Array.from({ length: CLASS_SIZE }, (_, student) => submissionOf(formula, student));
    const files = submissions.map(({ text }, student) => write(`student-${student}.json`, text));

    const { seconds, stdout } = measure(
      [process.execPath, command, "grade", exercise, ...files, "--csv"],
      120,
    );
    const isRight = files.every((file, i) => stdout.includes(`\n${file},${submissions[i].expected},`));
    const checks = files
      .slice(0, SAMPLE)
      .map((file) => measure([process.execPath, command, "check", file], 120));
    const peer = checks.reduce((sum, check) => sum + check.seconds, 0);
    const lengths = submissions.flatMap(({ length }) => length ?? []);
    const outcome = !isRight ? "wrong" : seconds < TARGET ? "met" : "missed";
    console.log(
      `${name} ${size}, ${Math.min(...lengths)} to ${Math.max(...lengths)} steps: ${seconds.toFixed(2)} s ` +
        `(target ${TARGET} s: ${outcome}); check, once a file, on ${SAMPLE} of them: ${peer.toFixed(2)} s`,
    );
    return isRight;
  });
  return sheetIsRight && outcomes.every(Boolean);
}
