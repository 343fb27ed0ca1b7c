import { expect, test } from "vitest";
import { openFirstExample } from "../../src/course/gallery/first-example.ts";
import { carryOver, isEditOf } from "../../src/derivation/carry-over.ts";
import { take } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { noteAt, withNote } from "../../src/derivation/notes.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { printLiteral } from "../../src/logic/print.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { withoutPause } from "../../src/ui/workers/slices.ts";
import { threeSat } from "../support/generators.ts";
import { forSeeds } from "../support/random.ts";

const answerHere = (inquiry) => runTask(inquiry, (question) => prove(question.problem, question));
const start = (text) => derivationFrom(text).derivation;
const edit = (old, text) => answerHere(carryOver(old, start(text)));
const trailOf = ({ problem, line, position }) =>
  line
    .stateAt(position)
    .trail.literals()
    .map((literal) => printLiteral(problem, literal));

test("steps follow their atoms to new numbers", () => {
  const old = { ...runOn(start("p, ~p | q, ~q | r")), title: "Chain" };
  const { derivation, dropped } = edit(old, "z | r | y, p, ~p | q, ~q | r");
  expect([derivation.title, dropped, trailOf(derivation)]).toEqual(["Chain", [], ["p", "q", "r"]]);
});

test("a step that fails goes, later legal ones stay, and no note is lost", () => {
  let old = runOn(start("p, ~p | q, r"));
  const place = old.line.steps.findIndex((step) => "literal" in step && step.literal === 2) + 1;
  old = { ...withNote({ ...old, position: place }, "why q"), position: 3 };
  const { derivation, dropped, firstDropped, movedNotes } = edit(old, "p, ~p | q | ~r, r");
  expect([dropped, movedNotes, trailOf(derivation)]).toEqual([[place], 1, ["p", "r"]]);
  expect(firstDropped?.refusal).toBeDefined();
  expect(noteAt({ ...derivation, position: place - 1 })).toContain("why q");
});

test.each([
  ["an equation turned round", "a = b, f(a) != f(b) | p, ~p", "c = d | e = c, b = a, f(b) != f(a) | p, ~p"],
  ["the encoding's constants", "(a & b) | (c & d), ~a, ~c", "(x & y) | (y & z), (a & b) | (c & d), ~a, ~c"],
  ["DIMACS", "p cnf 2 3\n1 0 -1 2 0 -2 0", "p cnf 3 4\n3 1 0 1 0 -1 2 0 -2 0"],
  ["DIMACS rewritten as clauses", "p cnf 2 3\n1 0 -1 2 0 -2 0", "p | 1, 1, ~1 | 2, ~2"],
  ["clauses rewritten as DIMACS", "1, ~1 | 2, ~2", "p cnf 3 4\n3 1 0 1 0 -1 2 0 -2 0"],
])("a refutation outlasts a further clause: %s", (_, before, after) => {
  const { derivation, dropped } = edit(runOn(start(before)), after);
  expect(dropped).toEqual([]);
  expect(derivation.line.stateAt(derivation.position).failedOn).toBeDefined();
});

test("the first example, which no reader has read, keeps its steps over an edit", () => {
  const old = runOn(openFirstExample());
  const { derivation, dropped } = edit(old, `${old.source?.text}\n6 | p`);
  expect([dropped, trailOf(derivation)]).toEqual([[], trailOf(old)]);
});

test("a numbered atom is not taken for a named one in its place", () => {
  expect(edit(runOn(start("p cnf 2 2\n1 0 2 0")), "p, q").dropped).toEqual([1, 2]);
});

test("a branch stays unless all its own steps go", () => {
  const taken = take({ ...runOn(start("p | q, r | s")), position: 1 }, { rule: "Decide", literal: 4 });
  const old = "derivation" in taken ? taken.derivation : undefined;
  const { derivation } = edit(old, "s | r, q | p");
  expect(trailOf(derivation)).toEqual(trailOf(old));
  expect(derivation.branches.map((branch) => branch.sharedWith(derivation.line))).toEqual([1]);
  expect(edit(old, "p | s").derivation.branches).toEqual([]);
});

test("whatever an edit keeps is counted, and opens again as legal", () => {
  forSeeds(20, (random) => {
    const clauses = threeSat(random, 10, 5).clauses.map((clause) => `${clause.join(" ")} 0`);
    const dimacs = (rows) => `p cnf 10 ${rows.length}\n${rows.join("\n")}`;
    const old = runOn(start(dimacs(clauses)));
    const { derivation, dropped } = edit(old, dimacs(clauses.slice(5)));
    expect(derivation.line.length + dropped.length).toBe(old.line.length);
    expect(answerHere(readDocument(writeDocument(derivation))).illegal).toBeUndefined();
  });
});

test.each([
  ["p | q", "p | q | r", true],
  ["p | q, ~p | r, s", "s, t, r | ~p", true],
  ["p | q, ~p | r, s", "q | s, ~r, p", false],
])("is %s edited into %s", (before, after, expected) => {
  expect(withoutPause(isEditOf(start(before), start(after)))).toBe(expected);
});
