import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

export const NELSON_OPPEN: Lesson = {
  id: "nelson-oppen",
  title: "Nelson–Oppen",
  summary: "Combine two theory solvers by letting them tell each other equalities.",
  pages: [
    {
      title: "Two theories in one formula",
      start: {
        input: lines("x, y : Real", "f : Real → Real", "x ≤ y", "y ≤ x", "f(x) − f(y) ≥ 1"),
        strategy: "propagate",
      },
      view: { tab: "nelson-oppen", move: 0 },
      text: [
        "The literal $f(x) − f(y) ≥ 1$ mixes two theories. Simplex knows nothing of $f$, and congruence closure nothing of $−$ or $≥$.",
        "Must we write a new solver for every mixture? Nelson and Oppen showed how the two that we have can work together.",
      ],
    },
    {
      title: "Give each its own part",
      view: { tab: "nelson-oppen", move: 3 },
      text: [
        "First we name the foreign terms: $v₁$ for $f(x)$, and $v₂$ for $f(y)$. Now each literal belongs to one theory. This is purification, and its result is our $N$.",
        "$x$, $y$, $v₁$ and $v₂$ occur in both parts. These shared constants are all that the solvers can talk about.",
      ],
    },
    {
      title: "Each is content",
      steps: 5,
      text: [
        "Each solver finds a model of its own part. That is not enough: the two models must agree on which shared constants are equal.",
        "So a solver that can deduce such an equality must tell the other. T-Propagate may add it, though it is not in $N$. Look for one that arithmetic can find alone.",
      ],
      task: { kind: "step", rule: "TheoryPropagate" },
    },
    {
      title: "The reply",
      steps: 1,
      text: [
        "On its own, arithmetic finds just one: $x = y$, from $x ≤ y$ and $y ≤ x$. Congruence closure cannot read the inequalities, but it can read this.",
        "It merges the two classes, and finds that it has news for arithmetic in return.",
      ],
      task: { kind: "step", rule: "TheoryPropagate" },
    },
    {
      title: "The contradiction",
      steps: 1,
      view: { tab: "nelson-oppen", move: 7 },
      text: [
        "By congruence $f(x) = f(y)$, so $v₁ = v₂$. Arithmetic cannot square that with $v₁ − v₂ ≥ 1$: the formula is unsatisfiable.",
        "That is the whole method. Pass equalities until one solver objects, or until neither has a new one. There are only so many pairs, so it ends.",
      ],
    },
    {
      title: "When equalities are not enough",
      start: {
        input: lines("x, y : Int", "y ≤ x", "x ≤ y + 1", "f(x) ≠ f(y)", "f(x) ≠ f(y + 1)"),
        strategy: "propagate",
      },
      steps: 5,
      view: { tab: "nelson-oppen", move: 4 },
      text: [
        "Over the integers, $x$ is here $y$ or $y + 1$, and both are refuted by $f$. But arithmetic can deduce neither equality alone. It stays silent, and the method wrongly says “sat”.",
        "A theory is convex if, whenever it entails a choice of equalities, it entails one of them. Real arithmetic and EUF are convex. Integer arithmetic is not.",
      ],
    },
    {
      title: "Split, then",
      steps: 1,
      view: { tab: "theory" },
      text: [
        "We know the cure: a split, here C6. The search tries its cases until the solvers agree on an arrangement: which shared constants are equal, and which differ.",
        "One condition remains. Each theory must be stably infinite: what has a model has an infinite one. Then the two cannot quarrel over how many values there are.",
      ],
    },
    {
      title: "Exercise",
      start: {
        input: lines("a, b, c : Real", "g : Real → Real", "a + b = c", "b = 0", "g(a) > g(c)"),
        strategy: "propagate",
      },
      steps: 5,
      text: [
        "The formula was $a + b = c$, $b = 0$ and $g(a) > g(c)$. It is purified, and on the trail. Pass equalities until one theory objects, and add its lemma by T-Learn.",
      ],
      task: { kind: "finish" },
    },
  ],
};
