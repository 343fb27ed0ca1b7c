import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

const input = lines("p ∨ q ∨ ¬r", "p ∨ ¬q ∨ r", "¬p ∨ ¬s ∨ t", "¬s ∨ ¬t", "¬p ∨ s ∨ t", "s ∨ ¬t");

export const BACKJUMPING: Lesson = {
  id: "backjumping",
  title: "Backjumping",
  summary: "Find the guesses that are to blame for a conflict, and jump over the others.",
  pages: [
    {
      title: "The same mistake, four times",
      start: { input, strategy: "dpll" },
      steps: 24,
      view: { tab: "tree" },
      text: [
        "Classical DPLL has needed eight conflicts to learn that $p$ was a bad guess. The same failure with $s$ comes four times, once for each way to choose $q$ and $r$. (A triangle in the tree is a folded part.)",
        "Yet $q$ and $r$ have nothing to do with it. Backtrack cannot see that: it always blames the last decision.",
      ],
    },
    {
      title: "Levels",
      start: { input, strategy: "dpll" },
      steps: 4,
      text: [
        "Let us start again, and make the first four guesses.",
        "Each decision opens a decision level, which holds it and the literals forced after it. So $p$ is at level 1, $q$ at 2, $r$ at 3 and $s$ at 4. What comes before any decision is at level 0. The picture writes level 1 as @1.",
      ],
    },
    {
      title: "Who is to blame?",
      steps: 1,
      text: [
        "C3 forces $t$, and C4 is false. The arrows lead from causes to effects: of our guesses, only $p$ and $s$ lead to the conflict, drawn as $⊥$.",
        "So no model has both $p$ and $s$. Put as a clause: every model of $N$ makes $¬p ∨ ¬s$ true. We say that $N$ entails this clause.",
      ],
    },
    {
      title: "The jump",
      start: { input, strategy: "backjump" },
      steps: 5,
      text: [
        "Had $¬p ∨ ¬s$ been among our clauses, it would have become unit long ago, and spared us a bad guess.",
        "Backjump makes up for that. It cuts the trail back to a level where this backjump clause is unit, and adds the literal that it forces. The further back, the more work is saved.",
      ],
      task: { kind: "step", rule: "Backjump" },
    },
    {
      title: "How far?",
      steps: [{ rule: "Backjump", clause: "¬p ∨ ¬s", literal: "¬s", level: 1 }],
      text: [
        "The best jump is to level 1. Level 2 or 3 is legal, but keeps idle guesses. Level 0 is too far: without $p$, the clause forces nothing.",
        "The new literal $¬s$ is called the asserted literal. It is forced, so it is no decision and opens no level. It joins $p$ at level 1.",
      ],
    },
    {
      title: "Once more",
      steps: 1,
      text: [
        "C5 forces $t$, and now C6 is false. Follow the arrows backwards from the conflict, and collect the guesses that you reach.",
        "The clause that says “not all of these” is a backjump clause. It may be very short.",
      ],
      task: { kind: "step", rule: "Backjump" },
    },
    {
      title: "Two conflicts, not eight",
      steps: [{ rule: "Backjump", clause: "¬p", literal: "¬p", level: 0 }],
      view: { tab: "tree" },
      text: [
        "Only $p$ was to blame, so the backjump clause is just $¬p$. A clause of one literal is unit even on an empty trail, so the jump goes to level 0.",
        "We have reached $¬p$ after two conflicts, where Backtrack took eight. With Backjump, we need Backtrack no more.",
      ],
    },
    {
      title: "Exercise",
      start: {
        input: lines("¬a ∨ ¬b ∨ ¬c ∨ d", "¬b ∨ ¬d ∨ e", "¬d ∨ ¬e", "a ∨ c ∨ e"),
        strategy: "backjump",
      },
      steps: [
        { rule: "Decide", literal: "a" },
        { rule: "Decide", literal: "b" },
        { rule: "Decide", literal: "¬c" },
        { rule: "Decide", literal: "d" },
        { rule: "UnitPropagate", literal: "e", clause: "C2" },
      ],
      text: [
        "New clauses, four guesses and a conflict. Find out which guesses are to blame, and jump as far as their clause allows.",
      ],
      task: { kind: "step", rule: "Backjump" },
    },
  ],
};
