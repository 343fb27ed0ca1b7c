import type { Step } from "../../kernel/step.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { BIT_VECTORS } from "./bit-vectors.ts";
import { COLLECTIONS, COMBINATION } from "./combination.ts";
import { ENCODINGS, OTHER_SYSTEMS } from "./courses.ts";
import type { Example } from "./example.ts";
import { FIRST_EXAMPLE } from "./first-example.ts";
import { GOALS } from "./goals.ts";
import {
  ABSTRACT_DPLL,
  BARRETT_TINELLI,
  CMU,
  JACM,
  lines,
  NIEUWENHUIS_OLIVERAS_2005,
  UPC,
} from "./sources.ts";

type Entry = Omit<Example, "group">;

const SKIPPED_LEVEL = { input: lines("¬1 ∨ 2", "¬3 ∨ 4", "¬5 ∨ ¬6", "6 ∨ ¬5 ∨ ¬2"), decide: "1, 3, 5" };

const PROPOSITIONAL: readonly Entry[] = [
  FIRST_EXAMPLE,
  {
    id: "ad-2",
    title: "Decide and propagate",
    point: "Two decisions and three unit clauses give a model, with no conflict on the way.",
    credit: `${ABSTRACT_DPLL}, Example 2`,
    input: lines("1 ∨ ¬3", "¬1 ∨ ¬4 ∨ 5 ∨ 2", "¬1 ∨ ¬2"),
    strategy: "backjump",
    decide: "3, 4",
  },
  {
    id: "jacm-2.2",
    title: "Classical backtracking",
    point: "At the conflict the last decision is flipped, and $¬1$ is no longer a decision.",
    credit: `${JACM}, Example 2.2; ${NIEUWENHUIS_OLIVERAS_2005}, Example 2`,
    input: lines("¬1 ∨ ¬2", "2 ∨ 3", "¬1 ∨ ¬3 ∨ 4", "2 ∨ ¬3 ∨ ¬4", "1 ∨ 4"),
    strategy: "dpll",
    decide: "1, ¬3",
  },
  {
    id: "jacm-2.3",
    title: "Jumping over a level",
    point: "The decision $3$ has no part in the conflict, so the jump undoes it as well.",
    credit: `${JACM}, Example 2.3; ${ABSTRACT_DPLL}, Example 3; ${NIEUWENHUIS_OLIVERAS_2005}, Example 4`,
    ...SKIPPED_LEVEL,
    strategy: "cdcl",
  },
  {
    id: "ad-11",
    title: "Learning the decisions",
    point: "Resolving past the 1UIP clause $¬2 ∨ ¬5$ leaves only decisions: $¬1 ∨ ¬5$ is learned.",
    credit: `${ABSTRACT_DPLL}, Examples 3 and 11`,
    ...SKIPPED_LEVEL,
    strategy: "cdcl",
    settings: { scheme: "decisions" },
  },
  {
    id: "upc-three-uips",
    title: "Three UIPs",
    point: "Each of $¬10$, $¬2$ and $11$ gives a backjump clause, and the first gives the longest jump.",
    credit: `${UPC}, slides on CDCL, 3–15`,
    input: lines(
      "¬11 ∨ 6 ∨ ¬12",
      "¬11 ∨ 13 ∨ 16",
      "12 ∨ ¬16 ∨ ¬2",
      "2 ∨ ¬4 ∨ 20 ∨ ¬10",
      "10 ∨ ¬8 ∨ 1",
      "10 ∨ 3",
      "¬3 ∨ 26",
      "10 ∨ ¬5",
      "¬1 ∨ ¬3 ∨ 5 ∨ 17 ∨ 18",
      "¬3 ∨ ¬19 ∨ ¬18",
      "21 ∨ ¬6",
      "21 ∨ ¬17",
      "¬22 ∨ ¬13",
      "13 ∨ 8",
      "¬4 ∨ 19",
      "20 ∨ 23",
      "¬20 ∨ 24",
      "25",
    ),
    strategy: "cdcl",
    decide: "¬21, 22, 4, ¬20, 11",
  },
  {
    id: "upc-minimize",
    title: "Minimising a learned clause",
    point: "$3$ follows from $1$ alone, so $¬3$ can be dropped from the 1UIP clause $¬1 ∨ ¬3 ∨ 4$.",
    credit: `${UPC}, slides on CDCL, 18`,
    input: lines("¬1 ∨ 2", "¬1 ∨ 6", "¬2 ∨ ¬6 ∨ 3", "¬1 ∨ 4 ∨ 5", "¬3 ∨ 4 ∨ ¬5"),
    strategy: "cdcl",
    settings: { minimise: "yes" },
    decide: "1, ¬4",
  },
  {
    id: "unit-learned-unsat",
    title: "A learned unit, then Fail",
    point: "The unit clause $¬3$ jumps to level 0, where the next conflict is final.",
    credit:
      "Chukharev, Formal Methods course (github.com/Lipen/formal-methods-course), “Worked CDCL Example”",
    input: lines("1 ∨ 2", "¬1 ∨ 3", "¬2 ∨ 3", "¬3 ∨ 4", "¬3 ∨ ¬4"),
    strategy: "cdcl",
    decide: "¬1",
  },
];

const THREE_CLAUSES = lines("g(a) = c", "f(g(a)) ≠ f(c) ∨ g(a) = d", "c ≠ d");

/** Its atoms are 1: a = b, 2: g(a) = g(b), 3: h(a) = h(c), 4: p, 5: c = b and 6: f(a) = f(b). */
const TWO_EXPLANATIONS = lines(
  "a = b ∨ g(a) ≠ g(b)",
  "h(a) = h(c) ∨ p",
  "g(a) = g(b) ∨ ¬p",
  "c = b",
  "f(a) ≠ f(b)",
);

/** The trail of TWO_EXPLANATIONS up to its conflict, with this lemma as the reason for a ≠ b. */
const explainedBy = (lemma: readonly number[]): Step[] => [
  { rule: "UnitPropagate", literal: 5, clause: [5] },
  { rule: "UnitPropagate", literal: -6, clause: [-6] },
  { rule: "Decide", literal: -3 },
  { rule: "TheoryPropagate", literal: -1, clause: lemma },
  { rule: "UnitPropagate", literal: -2, clause: [1, -2] },
  { rule: "UnitPropagate", literal: 4, clause: [3, 4] },
];

const EQUALITY: readonly Entry[] = [
  {
    id: "upc-t-propagate",
    title: "Theory propagation",
    point: "Congruence and transitivity supply two literals, and no decision is needed.",
    credit: `${UPC}, “Introduction to SMT”, 2011, slide 14; ${CMU}, Example 4 and section 3.3`,
    input: THREE_CLAUSES,
    strategy: "exhaustive",
  },
  {
    id: "cmu-4",
    title: "Blocking whole models",
    point: "The theory rejects three propositional models, one at a time, before the clauses fail.",
    credit: `${CMU}, Example 4`,
    input: THREE_CLAUSES,
    strategy: "naive-lazy",
    decide: "f(g(a)) ≠ f(c), g(a) = d, f(g(a)) = f(c), f(g(a)) ≠ f(c)",
  },
  {
    id: "barrett-t-learn",
    title: "Learning theory lemmas",
    point: "The first lemma has no literal at the current level, so the jump starts from a lower one.",
    credit: "Barrett, “SMT Solvers: Theory and Practice”, summer school, 2008, slide 98",
    input: lines("g(a) = c", "f(g(a)) ≠ f(c) ∨ g(a) = d", "c ≠ d ∨ g(a) ≠ d"),
    strategy: "propagate",
    steps: [
      { rule: "UnitPropagate", literal: 1, clause: [1] },
      { rule: "Decide", literal: -2 },
      { rule: "Decide", literal: -4 },
    ],
  },
  {
    id: "jacm-3.1",
    title: "Explaining a theory conflict",
    point: "Three equalities force $a = g(b)$, so the lemma negates all four literals.",
    credit: `${JACM}, Example 3.1; ${NIEUWENHUIS_OLIVERAS_2005}, Example 13`,
    input: lines("b = c", "f(b) = c", "a ≠ g(b)", "g(f(c)) = a"),
    strategy: "naive-lazy",
    settings: { blocking: "explanation" },
  },
  {
    id: "jacm-5.1",
    title: "A theory edge in the conflict graph",
    point: "The reason for $a ≠ b$ is a theory lemma, and analysis resolves with it like any clause.",
    credit: `${JACM}, Example 5.1`,
    input: TWO_EXPLANATIONS,
    strategy: "propagate",
    steps: explainedBy([3, -5, -1]),
  },
  {
    id: "jacm-5.1-too-old",
    title: "An explanation that is too old",
    point:
      "Explained by $f(a) ≠ f(b)$, $a ≠ b$ does not depend on its level’s decision, yet resolution ends.",
    credit: `${JACM}, Example 5.1`,
    input: TWO_EXPLANATIONS,
    strategy: "propagate",
    steps: explainedBy([6, -1]),
  },
  {
    id: "hbmc-congruence",
    title: "Congruence closure",
    point: "Two equalities pull a, f(a), f(f(a)) and f(f(f(a))) into one class, and g follows.",
    credit: `${BARRETT_TINELLI}, Example 1`,
    input: lines("f(f(a)) = a", "f(f(f(a))) = a", "g(a) ≠ g(f(a))"),
    strategy: "propagate",
  },
  {
    id: "rwth-tool-euf-sat",
    title: "A model from the classes",
    point: "Nothing joins f(x1) and f(x5), so each class becomes one element of a model.",
    credit: "The README of github.com/paultristanwagner/satisfiability-checking, a tool for an RWTH lecture",
    input: lines("x1 = x2", "x2 = x3", "x4 = x5", "f(x1) ≠ f(x5)"),
    strategy: "propagate",
  },
];

/** The worked examples. The page opens on the first. */
export const GALLERY: readonly Example[] = [
  ...PROPOSITIONAL.map((entry) => ({ ...entry, group: "Propositional" })),
  ...OTHER_SYSTEMS.map((entry) => ({ ...entry, group: "Other rule systems" })),
  ...ENCODINGS.map((entry) => ({ ...entry, group: "From formula to clauses" })),
  ...EQUALITY.map((entry) => ({ ...entry, group: "Equality (EUF)" })),
  ...ARITHMETIC.map((entry) => ({ ...entry, group: "Arithmetic" })),
  ...COLLECTIONS.map((entry) => ({ ...entry, group: "Arrays and sets" })),
  ...BIT_VECTORS.map((entry) => ({ ...entry, group: "Bit-vectors" })),
  ...COMBINATION.map((entry) => ({ ...entry, group: "Combined theories" })),
  ...GOALS.map((entry) => ({ ...entry, group: "Beyond the first model" })),
];
