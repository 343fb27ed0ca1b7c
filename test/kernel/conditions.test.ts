import { expect, test } from "vitest";
import { apply, conditionsOf } from "../../src/kernel/reducer.ts";
import type { Step } from "../../src/kernel/step.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { RULE_NAMES } from "../../src/systems/abstract-dpll/rules/index.ts";
import { decide, fail, forget, jump, learn, Paper, split, theoryUnit, unit } from "../support/build.ts";

const CLAUSES = [
  [-1, 2],
  [-3, 4],
  [-5, -6],
  [6, -5, -2],
];
const TO_CONFLICT = [decide(1), unit(2, -1), decide(3), decide(5), unit(-6, -5)];

const start = Paper.of(CLAUSES, "learning");
const midway = start.take(...TO_CONFLICT.slice(0, 4));
const conflict = start.take(...TO_CONFLICT);
const classical = Paper.of(CLAUSES, "classical");
const classicalConflict = classical.take(...TO_CONFLICT);
const loosely = Paper.of(CLAUSES, "classical", { pureIn: "not-yet-true" });
const contradiction = Paper.of([[1], [-1]], "basic").take(unit(1));
const refutable = Paper.of({ ...contradiction.problem, atomCount: 3, clauses: [[], [1]] }, "learning");

const EUF = "a = b ∨ p, f(a) ≠ f(b) ∨ p, p ∨ q";
const [AB, P, FAFB] = [1, 2, 3];
const LEMMA = [-AB, FAFB];
const clashing = (system: "lazy" | "very-lazy") => Paper.of(EUF, system).take(decide(AB), decide(-FAFB));
const full = Paper.of(EUF, "full");
const equal = full.take(decide(AB));
const lazy = (clause: number[]): Step => ({ rule: "LazyTheoryLearn", clause });
const veryLazy = (clause: number[]): Step => ({ rule: "VeryLazyTheoryLearn", clause });
const pure = (literal: number): Step => ({ rule: "PureLiteral", literal });
const backtrack = (literal: number, clause: number[]): Step => ({ rule: "Backtrack", literal, clause });

const REFUSED: [schema: string, paper: Paper, step: Step, detail: string][] = [
  ["C ∨ l ∈ N", midway, unit(4, -1), "4 ∨ ¬1 is not in N"],
  ["C ∨ l ∈ N", midway, { rule: "UnitPropagate", literal: 6, clause: [-3, 4] }, "6 is not in ¬3 ∨ 4"],
  ["M ⊨ ¬C", start, unit(2, -1), "¬1 is undefined, not false"],
  ["l is undefined in M", midway, unit(2, -1), "2 is already true, at level 1"],
  ["l or ¬l occurs in N", start, decide(-7), "7 occurs in no clause"],
  ["l is undefined in M", midway, decide(-3), "¬3 is already false, at level 2"],
  ["C ∈ N", contradiction, fail(), "⊥ is not in N"],
  ["M ⊨ ¬C", contradiction, fail(1), "1 is true, not false"],
  ["no decision in M", conflict, fail(6, -5, -2), "the trail has 1ᵈ, 3ᵈ and 5ᵈ"],
  ["there is no theory", Paper.of(EUF, "classical"), pure(AB), "in the theory"],
  ["l occurs in N", classical, pure(7), "7 is in no clause"],
  ["¬l does not occur in N", classical, pure(2), "¬2 is in C4"],
  ["¬l occurs in no clause that is not yet true", loosely, pure(2), "¬2 is in C4"],
  ["l is undefined in M", classicalConflict, pure(-1), "¬1 is already false"],
  ["C ∈ N", classicalConflict, backtrack(-5, [-1]), "¬1 is not in N"],
  ["M lᵈ M′ ⊨ ¬C", classicalConflict, backtrack(-5, [-1, 2]), "2 is true"],
  ["lᵈ is the last decision", classicalConflict, backtrack(-3, [6, -5, -2]), "the last decision is 5"],
  ["M lᵈ M′ ⊨ ¬C for some C ∈ N", midway, jump(1, -5, -2), "no clause is false"],
  ["a decision lᵈ is undone", conflict, jump(3, -5, -2), "a jump to level 3 undoes none"],
  ["N ⊨_T C′ ∨ l′", conflict, jump(1, -3, -2), "does not follow"],
  ["M ⊨ ¬C′", conflict, jump(0, -5, -2), "¬2 is undefined, not false"],
  ["l′ is undefined in M", conflict, jump(1, 2, -1), "2 is already true"],
  ["its atom is in N or M lᵈ M′", refutable.take(decide(1)), jump(0, 3), "3 occurs in no clause"],
  ["each atom of C occurs in N or M", start, learn(-1, 2, 7), "7 occurs in no clause"],
  ["N ⊨_T C", start, learn(1, 2), "1 ∨ 2 does not follow"],
  ["C is one of the clauses", start, forget(-2, -5), "is not in N"],
  ["N ⊨_T C, for the N that remains", midway, forget(-1, 2), "does not follow"],
  ["M ⊨_T l, by a lemma ⊨_T C ∨ l", full.take(decide(-AB)), theoryUnit(P, AB), "does not follow"],
  ["M ⊨ ¬C", full, theoryUnit(FAFB, -AB), "a ≠ b is undefined"],
  [
    "l or ¬l occurs in N",
    Paper.of({ ...full.problem, clauses: [[AB]] }, "full").take(unit(AB)),
    theoryUnit(FAFB, -AB),
    "f(a) = f(b) occurs in no clause",
  ],
  ["l is undefined in M", equal.take(decide(-FAFB)), theoryUnit(FAFB, -AB), "already false"],
  ["⊨_T C", clashing("lazy"), lazy([-AB]), "a ≠ b does not follow"],
  ["M ⊨ ¬C", Paper.of(EUF, "lazy"), lazy(LEMMA), "undefined, not false"],
  ["C ∉ N", clashing("lazy").take(lazy(LEMMA)), lazy(LEMMA), "as C4"],
  ["M ⊨ N", clashing("very-lazy"), veryLazy(LEMMA), "C3 is not true"],
  ["⊨_T C", clashing("very-lazy").take(decide(P)), veryLazy([-AB]), "does not follow"],
  ["M ⊨ ¬C", Paper.of(EUF, "very-lazy").take(decide(P)), veryLazy(LEMMA), "undefined, not false"],
  [
    "each atom of C occurs in N or M, or is the theory’s",
    Paper.of(EUF, "extended"),
    split(9, -9),
    "9 is new, and is no atom",
  ],
  ["N ⊨_T C", Paper.of(EUF, "extended"), split(AB, FAFB), "does not follow"],
  ["the rule belongs to the system", classical, { rule: "Restart" }, "has no rule Restart"],
  ["the state is M ‖ N", contradiction.take(fail(-1)), decide(1), "no rule applies to fail"],
  ["the step is well formed", start, decide(0), "non-zero integers"],
  ["the step is well formed", start, decide(1.5), "non-zero integers"],
  ["the step is well formed", start, learn(-1, 2, 2), "holds each once"],
  ["the step is well formed", start, learn(0), "non-zero integers"],
  ["the step is well formed", start, learn(Number.NaN, 1.5), "non-zero integers"],
];

test.each(REFUSED)("%#: a step is refused for “%s”", (schema, paper, step, detail) => {
  const { refusal } = apply(paper.state, paper.elaborate(step).step);
  expect(refusal?.schema.replaceAll("$", "")).toBe(schema);
  expect(printPhrase(paper.problem, refusal?.detail() ?? [])).toContain(detail);
});

test("the refusals above cover every condition of every rule", () => {
  const [named, failed] = [new Set<string>(), new Set<string>()];
  for (const [, paper, bare] of REFUSED) {
    const { step } = paper.elaborate(bare);
    for (const { schema } of conditionsOf(paper.state, step)) named.add(`${step.rule}: ${schema}`);
    failed.add(`${step.rule}: ${apply(paper.state, step).refusal?.schema}`);
  }
  expect(failed).toEqual(named);
  expect(new Set(REFUSED.map(([, , step]) => step.rule))).toEqual(new Set(RULE_NAMES));
});

test("the variants allow what the defaults refuse", () => {
  const anyTime = Paper.of(CLAUSES, "basic", { backjumpWhen: "any-time" });
  expect(anyTime.take(...TO_CONFLICT.slice(0, 4), jump(1, -5, -2)).trail).toBe("1ᵈ 2 ¬5");
  expect(loosely.take(decide(-5), pure(2)).trail).toBe("¬5ᵈ 2");
});
