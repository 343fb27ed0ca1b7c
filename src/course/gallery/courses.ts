import type { Example } from "./example.ts";
import { BLANCHETTE, lines } from "./sources.ts";

const IOWA = "Tinelli, CS:4980, University of Iowa";
const KIT = "Practical SAT Solving, KIT, 2024";

/** Examples from courses whose rules are not those of Abstract DPLL. */
export const OTHER_SYSTEMS: readonly Omit<Example, "group">[] = [
  {
    id: "iowa-cdcl",
    title: "Conflict and Explain",
    point: "Two steps of Explain turn the false clause into $¬1 ∨ ¬2 ∨ ¬5$, which leads back to level 0.",
    credit: `${IOWA}, the lecture on DPLL and CDCL, slide 20`,
    input: lines("1", "¬1 ∨ 2", "¬3 ∨ 4", "¬5 ∨ ¬6", "¬1 ∨ ¬5 ∨ 7", "¬2 ∨ ¬5 ∨ 6 ∨ ¬7"),
    system: "conflict-clause",
    strategy: "backjump",
    decide: "3, 5, 3",
  },
  {
    id: "rwth-skip-resolve",
    title: "Skip and Resolve",
    point: "The trail shrinks with each of three steps of Resolve, until the conflict clause is $A$.",
    credit: `The formula is from an exercise for Satisfiability Checking, RWTH Aachen; the rules are from ${BLANCHETTE}`,
    input: lines("A ∨ ¬B", "C ∨ ¬D ∨ ¬A", "C ∨ D", "B ∨ ¬C ∨ A", "A ∨ ¬D"),
    system: "skip-resolve",
    strategy: "cdcl",
    decide: "¬A",
  },
  {
    id: "iowa-dp",
    title: "Davis–Putnam elimination",
    point: "The atoms go one at a time, and the last leaves the empty clause.",
    credit: `${IOWA}, the lecture on SAT solving, slide 21`,
    input: lines("p1 ∨ p2", "p1 ∨ ¬p2", "¬p1 ∨ p3", "¬p1 ∨ ¬p3"),
    system: "resolution",
    strategy: "cdcl",
    decide: "p2, p1, p3",
  },
];

export const ENCODINGS: readonly Omit<Example, "group">[] = [
  {
    id: "epfl-tseitin",
    title: "Tseitin, then resolution",
    point: "Each connective gets a name, and resolution refutes the clauses that define the names.",
    credit: "Kunčak, CS-550, EPFL, the solutions to Exercises 2",
    input: "¬(((a ∨ ¬b) ∧ ¬(b → c)) → a)",
    system: "resolution",
    strategy: "cdcl",
    settings: { encoding: "tseitin-negations" },
    view: { tab: "encoding" },
  },
  {
    id: "kit-plaisted-greenbaum",
    title: "Plaisted–Greenbaum",
    point: "Every named subformula occurs positively, so one direction of each definition is enough.",
    credit: `${KIT}, lecture 2`,
    input: "(x ∧ ¬y) ∨ z ∨ (x ∧ ¬w)",
    strategy: "cdcl",
    settings: { encoding: "plaisted-greenbaum" },
    view: { tab: "encoding" },
  },
];
