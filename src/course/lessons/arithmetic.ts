import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

export const ARITHMETIC: Lesson = {
  id: "arithmetic",
  title: "Difference logic and simplex",
  summary: "Refute inequalities by adding them up: along a cycle, or with weights.",
  pages: [
    {
      title: "Inequalities as a map",
      start: {
        input: lines("x, y, z, w : Int", "x − y ≤ 2", "y − z ≤ −3", "w − y ≤ 1", "z − w ≤ 4", "z − x ≤ 0"),
        strategy: "online",
      },
      steps: 2,
      view: { tab: "theory" },
      text: [
        "Read $x − y ≤ 2$ as “$x$ starts at most 2 hours after $y$”. Atoms of this shape make up difference logic. We draw this one as an edge from $x$ to $y$, of weight 2.",
        "Along a path, inequalities add up. In the sum of these two, $y$ cancels, and $x − z ≤ −1$ is left.",
      ],
    },
    {
      title: "Round trips",
      steps: 2,
      view: { tab: "theory" },
      text: [
        "Two more edges close a cycle, from $y$ by $z$ and $w$ back to $y$. Round a cycle all variables cancel, and the sum is $0 ≤ −3 + 4 + 1$.",
        "That is true, so this cycle does no harm. The numbers under the names are a solution of all four inequalities.",
      ],
    },
    {
      title: "One edge too many",
      steps: 1,
      text: [
        "If the weights of a cycle add up to less than zero, its inequalities claim that 0 is below 0. Such a negative cycle is the only way for these edges to have no solution.",
        "The fifth literal has just closed one.",
      ],
      task: { kind: "cycle" },
    },
    {
      title: "The cycle is the lemma",
      view: { tab: "theory" },
      text: [
        "From $x$ by $y$ and $z$ back to $x$, the weights are 2, −3 and 0. The sum says $0 ≤ −1$.",
        "So the lemma is “not all three”. The two edges at $w$ have no part in it.",
      ],
    },
    {
      title: "Beyond differences",
      start: { input: lines("x, y : Real", "x ≤ 1", "x + 2y ≥ 5", "y − x ≤ 3", "y ≤ 1"), strategy: "online" },
      steps: 2,
      view: { tab: "theory" },
      text: [
        "$x + 2y ≥ 5$ is no edge. For such atoms there is simplex. It gives each sum a name, here $s₁$, so that every literal is a bound on one variable.",
        "The equations for these names are the tableau. Simplex also keeps a point, which starts at zero and moves when a bound is broken. The picture shows its path.",
      ],
    },
    {
      title: "Pivoting",
      view: { tab: "theory" },
      text: [
        "To raise $s₁$ to 5, simplex solves its equation for a variable that has room to move. This swap of roles is a pivot.",
        "It tried $x$, which overshot $x ≤ 1$, and then $y$. After two pivots, the point $(1, 2)$ keeps both bounds. Press “Undo pivot” twice to see how it began.",
      ],
    },
    {
      title: "No room to move",
      steps: 2,
      text: [
        "Two more literals have come, and simplex is stuck: one variable breaks its bound, and the others in its equation cannot move to help.",
        "As with a cycle, some of the literals add up to nonsense. But now you may first multiply each by a number.",
      ],
      task: { kind: "explain" },
    },
    {
      title: "A weighted sum",
      view: { tab: "theory" },
      text: [
        "Take $x ≤ 1$ once and $y ≤ 1$ twice: $x + 2y$ is at most 3, yet must be at least 5. Simplex reads these factors from the equation where it is stuck.",
        "Farkas’ lemma says that inequalities without a real solution always have such a sum. In a negative cycle, every factor is 1.",
      ],
    },
    {
      title: "Exercise",
      start: {
        input: lines(
          "a, b, c, d : Int",
          "a − b ≤ 3",
          "b − c ≤ −2",
          "c − a ≤ 1",
          "c − d ≤ −1",
          "d − b ≤ 4",
          "d − a ≤ −1",
        ),
        strategy: "online",
      },
      steps: 6,
      text: ["Back to differences. This graph has several cycles, and only one of them is negative."],
      task: { kind: "cycle" },
    },
  ],
};
