import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { encodedAsSet } from "../../src/derivation/reencode.ts";
import { LECTURE_ENCODINGS } from "../../src/encoding/lectures/step.ts";
import { exportedPicture } from "../../src/export/export.ts";
import "../../src/exercises/registry.ts";
import { judgeAnswer } from "../../src/exercises/tutor.ts";
import { printClause } from "../../src/logic/print.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { encodingPicture, stepBy } from "../../src/teaching/encoding/picture.ts";
import { workedEncodingsOf } from "../../src/teaching/encoding/worked.ts";
import { times } from "../support/random.ts";

const KIT = "(x ∧ ¬y) ∨ z ∨ (x ∧ ¬w)";
const ROOM = { width: 700, height: 425 };
const done = (task) => runTask(task, (question) => prove(question.problem, question));
const from = (text, encoding, view = {}) => ({
  ...derivationFrom(text, { set: { encoding } }).derivation,
  view,
});

const partsIn = (block, part) =>
  block.part === part ? [block] : (block.items ?? block.marks ?? []).flatMap((item) => partsIn(item, part));
const clausesShown = (shown) =>
  partsIn(encodingPicture(shown, ROOM), "clause").map(({ text }) => text.formula);
const clausesOf = ({ problem }) => problem.clauses.map((clause) => printClause(problem, clause));

test("each step adds the clauses of one name", () => {
  const counts = [];
  let shown = from(KIT, "tseitin");
  for (let next = stepBy(shown, 1); next; next = stepBy(shown, 1)) {
    shown = { ...shown, view: next.set };
    counts.push(clausesShown(shown).length);
  }
  expect(counts).toEqual([3, 6, 9, 12, 13]);
});

test.each(LECTURE_ENCODINGS)("%s ends with the clauses of the derivation, and exports", (encoding) => {
  const shown = from(`${KIT}, x ∨ y, t1 ↔ ¬(a = b → y)`, encoding, { encodingStep: 99 });
  const clauses = clausesOf(shown);
  if (encoding === "distribution") expect(clausesShown(shown)).toEqual(expect.arrayContaining(clauses));
  else expect(clausesShown(shown)).toEqual(clauses);
  for (const format of ["svg", "tikz"]) {
    const { lines } = exportedPicture(shown, encodingPicture(shown, ROOM), { format });
    expect([...lines].join("\n")).toContain("Greenbaum");
  }
});

test("the sizes are those of docs/encodings.md", () => {
  const worked = workedEncodingsOf(from(KIT, "compact").source);
  const manual = readFileSync(new URL("../../docs/encodings.md", import.meta.url), "utf8");
  for (const name of ["compact", ...LECTURE_ENCODINGS]) {
    const { newAtoms, clauses } = worked.sizeOf(name);
    expect(manual).toMatch(new RegExp(`^\\| \`${name}\`.*\\| ${newAtoms} +\\| ${clauses} +\\|$`, "m"));
  }
});

test("a large formula shows the subformula of its step, and why distribution is refused", () => {
  const text = times(40, (i) => `(a${i} ∧ b${i})`).join(" ∨ ");
  const nodes = partsIn(encodingPicture(from(text, "tseitin", { encodingStep: 35 }), ROOM), "subformula");
  expect(nodes.filter(({ current }) => current).map(({ title }) => title)).toEqual(["a34 ∧ b34"]);
  expect(
    JSON.stringify(encodingPicture(from(text, "compact", { encoding: "distribution" }), ROOM)),
  ).toContain("limit of 10,000");
});

const frozen = (name) =>
  done(readDocument(readFileSync(new URL(`../frozen/v1.1/${name}.json`, import.meta.url), "utf8")));

test("a stored encoding opens, with its steps and its view", () => {
  const { derivation, illegal } = frozen("encoding");
  expect(illegal).toBeUndefined();
  expect(derivation.line.length).toBe(3);
  expect(derivation.source).toMatchObject({
    compound: true,
    encoding: { cnf: "plaisted-greenbaum", bySpelling: true },
  });
  expect(encodedAsSet(derivation).problem).toBe(derivation.problem);
  expect(clausesShown(derivation)).toEqual(["y ≥ 1", "¬t₁ ∨ y < 1", "¬t₁ ∨ x < 0"]);
});

test("a stored exercise opens, with its answer", () => {
  const { derivation } = frozen("exercise-encode");
  expect(done(judgeAnswer(derivation, derivation.exercise.answer)).verdict).toBe("correct");
});
