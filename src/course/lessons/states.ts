import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

export const STATES: Lesson = {
  id: "states",
  title: "States and classical DPLL",
  summary: "Guess, follow the consequences, and take back a guess that fails.",
  pages: [
    {
      title: "The puzzle",
      start: { input: lines("¬p ∨ q", "¬q ∨ r", "¬p ∨ ¬r", "p ∨ ¬q", "q ∨ r"), strategy: "dpll" },
      text: [
        "Can we make $p$, $q$ and $r$ true or false so that all five lines, C1 to C5, hold?",
        "Each line is a clause, and $∨$ means “or”: it holds if at least one of its literals is true. A literal is an atom, such as $p$, or its negation $¬p$, “not $p$”. The set of clauses is called $N$.",
      ],
    },
    {
      title: "A guess",
      steps: [{ rule: "Decide", literal: "p" }],
      text: [
        "Nothing is forced yet, so we guess that $p$ is true. The rule for this is Decide, and the guess is a decision. A guessed literal $l$ is marked with a small d: $lᵈ$.",
        "The literals that we take to be true are listed in order on the trail $M$. Trail and clauses together are the state, $M ‖ N$. Each rule leads from one state to the next.",
      ],
    },
    {
      title: "No choice left",
      steps: [{ rule: "UnitPropagate", literal: "q", clause: "C1" }],
      text: [
        "A guess has consequences. With $¬p$ false, only $q$ could still make C1 true. So UnitPropagate has put $q$ on the trail. That is no guess: we had no choice.",
        "A clause is unit if one of its literals has no value yet, and all the others are false. Find another.",
      ],
      task: { kind: "step", rule: "UnitPropagate" },
    },
    {
      title: "A conflict",
      steps: [{ rule: "UnitPropagate", literal: "r", clause: "C2" }],
      text: [
        "C2 and C3 were both unit. We take C2, which forces $r$. Now both literals of C3, $¬p ∨ ¬r$, are false. A false clause is a conflict: no further value can repair it.",
        "Some guess was wrong. Backtrack undoes the last decision with all that followed, and puts its opposite on the trail.",
      ],
      task: { kind: "step", rule: "Backtrack" },
    },
    {
      title: "A model",
      steps: [
        { rule: "Backtrack", literal: "¬p", clause: "C3" },
        { rule: "UnitPropagate", literal: "¬q", clause: "C4" },
        { rule: "UnitPropagate", literal: "r", clause: "C5" },
      ],
      view: { tab: "tree" },
      text: [
        "The tree shows both attempts. $¬p$ is no decision, since $p$ has been tried and has failed. From $¬p$, C4 forces $¬q$, and then C5 forces $r$.",
        "Now every clause has a true literal. We write $M ⊨ N$, and call $M$ a model. Clauses that have a model are satisfiable.",
      ],
    },
    {
      title: "When there is no model",
      start: { input: lines("p", "¬p ∨ q", "¬p ∨ ¬q"), strategy: "dpll" },
      steps: 3,
      view: { tab: "graph" },
      text: [
        "Here are other clauses. C1 forces $p$, C2 forces $q$, and C3 is false.",
        "This time we guessed nothing, so there is nothing to take back. The rule Fail ends the search: the clauses are unsatisfiable. While a decision is on the trail, Fail is not allowed, for the conflict may be that decision’s fault.",
      ],
    },
    {
      title: "A safe choice",
      start: { input: lines("p ∨ q", "¬p ∨ r", "¬q ∨ r", "¬p ∨ ¬q"), strategy: "dpll" },
      text: [
        "One more rule can save a guess. If a literal occurs in the clauses and its opposite never does, making it true cannot hurt any clause.",
        "Such a literal is pure, and PureLiteral puts it on the trail. Its opposite need never be tried.",
      ],
      task: { kind: "step", rule: "PureLiteral" },
    },
    {
      title: "Exercise",
      start: {
        input: lines("a ∨ b", "¬a ∨ c", "¬b ∨ c", "¬c ∨ a", "¬a ∨ ¬c"),
        strategy: "dpll",
      },
      text: [
        "These five rules are classical DPLL, named after Davis, Putnam, Logemann and Loveland. They settle any set of clauses.",
        "A good habit: look for a false clause first, then for a unit one, and guess only if there is neither.",
      ],
      task: { kind: "finish" },
    },
  ],
};
