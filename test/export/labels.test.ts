import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { COURSE } from "../../src/course/lessons/course.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { exported } from "../../src/export/export.ts";
import { textLines } from "../../src/export/text.ts";
import { clauseName, tidyLabels } from "../../src/logic/clause-names.ts";
import { aboutProblem } from "../../src/teaching/fixed-text.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { stepFrom } from "../../src/ui/rules/step-draft.ts";
import { answered, problemFrom } from "../support/build.ts";
import { forSeeds, times } from "../support/random.ts";

const SHEET = "ω₁: p ∨ q\nω₂: p ∨ ¬q\nω₃: ¬p ∨ q\nω₄: ¬p ∨ ¬q";
const namesOf = (problem, amount) => times(amount, (i) => clauseName(problem, i + 1)).join(" ");
const opened = (text) => answered(readDocument(text)).derivation;
const solved = (text) => runOn(derivationFrom(text, { strategy: "cdcl" }).derivation, 100);

test.each([
  [["c0", "c1"], "c0 c1 c2 c3"],
  [["ω₈", "ω₉"], "ω₈ ω₉ ω₁₀ ω₁₁"],
  [["c7", null, "c2"], "c7 c8 c2 c9"],
  [["c1", "c1", "c2"], "c1.1 c1.2 c2 c3"],
  [["K01", "goal"], "K01 goal K02 K03"],
  [["A1", "C4", "B"], "A1 C4 B C4′"],
  [["3", "4"], "C3 C4 C5 C6"],
  [["a\nb", " "], "a b C2 C3 C4"],
])("the labels %j give %s", (given, names) => {
  expect(namesOf({ labels: tidyLabels(given) }, 4)).toBe(names);
});

test("no two clauses have one name", () => {
  const pool = [null, "c1", "c2", "c1.1", "c1.2", "c3′", "C3", "C5", "C5′", "5", "c₂", "c02", "A"];
  forSeeds(500, (random) => {
    const labels = tidyLabels(times(random.below(7), () => random.pick(pool)));
    expect(new Set(namesOf({ labels }, 12).split(" ")).size).toBe(12);
  });
});

test("labels follow their formulas through each encoding", () => {
  expect(namesOf(derivationFrom("c1: p ↔ q\nc2: ⊤\nc3: p ∨ (q ∧ r)").derivation.problem, 5)).toBe(
    "c1.1 c1.2 c3 c4 c5",
  );
  for (const options of [
    {},
    { preprocess: true },
    { ackermann: true },
    { strategy: "eager" },
    { abstraction: true },
  ]) {
    const { problem } = derivationFrom("e5: a = b ∨ a = c\ne7: f(a) ≠ f(b)", options).derivation;
    const lengths = Object.fromEntries(
      problem.clauses.map((clause, i) => [clauseName(problem, i + 1), clause.length]),
    );
    expect(lengths).toMatchObject({ e5: 2, e7: 1 });
  }
});

test("a document keeps its labels, and one without them keeps C1, C2, …", () => {
  const frozen = readFileSync(new URL("../frozen/v1.1/labelled.json", import.meta.url), "utf8");
  expect(namesOf(opened(writeDocument(opened(frozen))).problem, 6)).toBe("ω₁ ω₂ ω₅ ω₄ ω₆ ω₇");
  for (const labels of [undefined, 3, [1]])
    expect(namesOf(opened(JSON.stringify({ ...JSON.parse(frozen), labels })).problem, 2)).toBe("C1 C2");
});

test("every export uses the labels, as text", () => {
  const derivation = solved(SHEET);
  const hostile = opened(
    JSON.stringify({ ...JSON.parse(writeDocument(derivation)), labels: ["=<b>$%|\\x", "# a"] }),
  );
  expect([...textLines(derivation)].join("\n")).toMatch(/ω₅ is/);
  for (const [subject, format] of [
    ["derivation", "latex"],
    ["derivation", "markdown"],
    ["trail", "csv"],
    ["proof", "latex"],
    ["proof", "markdown"],
  ]) {
    const text = (it) => [...exported(it, { subject, format }).lines].join("\n");
    expect(text(derivation)).toMatch(/ω[₁-₅]|\\omega/);
    expect(text(derivation)).not.toMatch(/\bC[_\d₁-₉]/);
    if (format === "csv") expect(text(hostile)).not.toContain('"=');
    else expect(text(hostile)).not.toMatch(/\$%\|\\x|^- #/m);
  }
});

test("a clause is typed by its label, unless an atom has that name", () => {
  const typed = (text, rule, clause) =>
    stepFrom(sceneOf(derivationFrom(text).derivation), rule, { clause }).clause;
  for (const name of ["ω₂", " ω2 ", "ω_2"]) expect(typed(SHEET, "Learn", name)).toEqual([1, -2]);
  expect(() => typed(SHEET, "Fail", "ω9")).toThrow("there is no clause ω9");
  expect(() => typed(SHEET, "Fail", "C2")).toThrow("there is no clause C2");
  expect(typed("C1 ∨ q", "Learn", "C1")).toHaveLength(1);
  expect(typed("C1 ∨ q", "Fail", "C1")).toHaveLength(2);
});

test("no blurb or lesson has a negation outside its mathematics", () => {
  const texts = [
    ...GALLERY.map(({ point }) => point),
    ...COURSE.flatMap(({ summary, pages }) => [
      summary,
      ...pages.flatMap(({ title, text }) => [title, ...text]),
    ]),
  ];
  expect(texts.filter((text) => /[¬≠]/.test(text.replace(/\$.*?\$/g, "")))).toEqual([]);
});

test("the literals of a fixed text are the problem's own", () => {
  const phrase = aboutProblem(problemFrom("p ∨ ¬q"), "$¬q$ in $p ∨ ¬q$ of $N$");
  expect(phrase).toEqual([
    { literal: -2 },
    " in ",
    { clause: [1, -2] },
    " of ",
    { math: "N", isSchema: true },
  ]);
});
