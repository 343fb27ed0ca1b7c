import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

export const SPLITTING: Lesson = {
  id: "splitting",
  title: "Splitting on demand",
  summary: "When a theory needs to try cases, let it hand them to the search.",
  pages: [
    {
      title: "A solution, but not a whole one",
      start: { input: lines("x, y : Int", "3x − y ≥ 4", "3x + y ≤ 5", "y ≥ 0"), strategy: "propagate" },
      steps: 3,
      view: { tab: "theory" },
      text: [
        "Here $x$ and $y$ must be integers. Every clause is true, and simplex has found a point of the small triangle: $x = 4/3$, $y = 0$.",
        "That is no integer solution, but neither does it show that there is none. The solver cannot say yes, and cannot say no. It has to try cases.",
      ],
    },
    {
      title: "Ask for cases",
      text: [
        "The search is good at cases already, so the solver hands it a split: a lemma that lists them. We want two bounds on $x$, such that every integer meets one, and $4/3$ meets neither.",
        "These atoms are not in $N$, so T-Learn would refuse them. Extended T-Learn allows new atoms.",
      ],
      task: { kind: "step", rule: "ExtendedLearn" },
    },
    {
      title: "Work for the search",
      steps: 1,
      view: { tab: "theory" },
      text: [
        "The solver’s split is $x ≤ 1 ∨ x ≥ 2$, now C4. It cuts out the strip between 1 and 2, and loses no integer. Splitting at a fraction like this is called branch and bound.",
        "C4 is not yet true, so the search has something to do again.",
      ],
    },
    {
      title: "The first case",
      steps: [{ rule: "Decide", literal: "x ≤ 1" }],
      text: [
        "The search guesses $x ≤ 1$, as it would any other literal. Now the solver needs no cases: this trail has no solution, even with fractions.",
      ],
      task: { kind: "explain" },
    },
    {
      title: "The other case",
      steps: [
        { rule: "Learn", clause: "y < 0 ∨ 3x − y < 4 ∨ x > 1" },
        { rule: "Backjump", clause: "C5", literal: "x > 1", level: 0 },
        { rule: "UnitPropagate", literal: "x ≥ 2", clause: "C4" },
      ],
      view: { tab: "theory" },
      text: [
        "With $y ≥ 0$ and $3x − y ≥ 4$, $x$ is at least $4/3$. We have learned that lemma as C5, and jumped back. Then C4 forced the other case, $x ≥ 2$.",
        "It fails too, for $y ≥ 0$ and $3x + y ≤ 5$ keep $x$ below 2.",
      ],
    },
    {
      title: "No search of its own",
      steps: 2,
      text: [
        "One more lemma, and Fail: the triangle holds no integer point. The solver never had to guess or to take a guess back. The search did that, with its jumps and its learning.",
        "This is splitting on demand. It serves other cases too: for $x ≠ y$, the split is $x = y ∨ x < y ∨ x > y$.",
      ],
    },
    {
      title: "Exercise",
      start: { input: lines("u, v : Int", "2u + v ≥ 5", "2u − v ≤ 5", "v ≤ 0"), strategy: "propagate" },
      steps: 3,
      text: [
        "Every clause is true again, and simplex offers $u = 5/2$, $v = 0$. Ask for cases, and follow each to its end. Where a case contradicts the theory, add the lemma by T-Learn.",
      ],
      task: { kind: "finish" },
    },
  ],
};
