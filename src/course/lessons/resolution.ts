import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

const CLAUSES = {
  input: lines("p ∨ q", "p ∨ ¬q", "¬p ∨ r", "¬p ∨ ¬r"),
  strategy: "cdcl",
  system: "resolution",
} as const;

export const RESOLUTION: Lesson = {
  id: "resolution",
  title: "Resolution",
  summary: "Show that clauses have no model, with one rule and no guessing.",
  pages: [
    {
      title: "Two clauses that clash",
      start: CLAUSES,
      text: [
        "Here a state is just a set of clauses. There is no trail, and nothing is guessed.",
        "C1 holds $q$, and C2 holds $¬q$. If $q$ is false, C1 needs $p$. If $q$ is true, C2 needs $p$. So $p$ follows either way.",
      ],
    },
    {
      title: "The resolvent",
      steps: [{ rule: "Resolve", literal: "q", premises: ["C1", "C2"], clause: "p" }],
      text: [
        "That is resolution. Take a clause with a literal and one with its negation. Drop those two, and join all the rest. A literal that comes twice is written once.",
        "The result, here C5, is the resolvent. The two premises entail it, so adding it loses no model. They stay, and can be used again.",
      ],
    },
    {
      title: "The empty clause",
      text: [
        "The resolvent of a literal and its negation has no literal left. This is the empty clause, $⊥$, which nothing makes true. Deriving it is a refutation.",
        "You have $p$. Get $¬p$ from C3 and C4, and then finish.",
      ],
      task: { kind: "refute", rules: ["Resolve"] },
    },
    {
      title: "One literal at a time",
      start: { ...CLAUSES, input: lines("p ∨ q", "¬p ∨ ¬q") },
      steps: [{ rule: "Resolve", literal: "p", premises: ["C1", "C2"], clause: "q ∨ ¬q" }],
      text: [
        "These two clauses clash on both atoms. Dropping both pairs at once would give $⊥$, and that is wrong: $p$ with $¬q$ is a model.",
        "A step drops one pair. The other stays, so the resolvent $q ∨ ¬q$ is a tautology. It is always true, and of no use.",
      ],
    },
    {
      title: "Eliminating an atom",
      start: CLAUSES,
      steps: [{ rule: "Eliminate", literal: "q" }],
      text: [
        "Which pairs should a machine try? Davis and Putnam take one atom at a time. The rule Eliminate adds all resolvents on it, less tautologies, and deletes the clauses that hold it.",
        "Here $q$ is gone. What is left is satisfiable exactly if the old set was.",
      ],
    },
    {
      title: "Until no atom is left",
      steps: [
        { rule: "Eliminate", literal: "r" },
        { rule: "Eliminate", literal: "p" },
      ],
      text: [
        "Eliminating $r$ leaves $p$ and $¬p$, and eliminating $p$ leaves $⊥$. Satisfiable clauses would have left the empty set. So every unsatisfiable set has a refutation.",
        "But each round can square the number of clauses. DPLL guesses instead, and resolves only at a conflict.",
      ],
    },
    {
      title: "Exercise",
      start: { ...CLAUSES, input: lines("a ∨ b", "¬a ∨ ¬b", "a ∨ ¬b", "¬a ∨ c", "b ∨ ¬c") },
      text: ["Aim for short clauses: a unit clause shortens every clause that it is resolved with."],
      task: { kind: "refute", rules: ["Resolve"] },
    },
  ],
};
