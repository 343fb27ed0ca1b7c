import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { generatorOf } from "../../src/teaching/compare/generators.ts";
import { measure } from "./measure.mjs";

const CLASS_SIZE = 300;
const TARGET = 10;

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

/** Grades a class for each kind of problem. Returns whether every row was as expected. */
export function runGrading(command, scratch) {
  console.log(`\ngrade on ${CLASS_SIZE} submissions, with Node's start-up`);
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
  return outcomes.every(Boolean);
}
