import { lines } from "../gallery/sources.ts";
import type { Lesson } from "./lesson.ts";

const start = {
  input: lines("a = b ∨ a = d", "f(a) ≠ f(b) ∨ b = c", "a ≠ c ∨ p", "a ≠ c ∨ ¬p"),
  strategy: "propagate",
} as const;

export const THEORY_PROPAGATION: Lesson = {
  id: "theory-propagation",
  title: "Theory propagation",
  summary: "Let the theory say what follows, before the search guesses wrongly.",
  pages: [
    {
      title: "A foolish guess",
      start,
      steps: [
        { rule: "Decide", literal: "a = b" },
        { rule: "Decide", literal: "f(a) ≠ f(b)" },
      ],
      view: { tab: "theory" },
      text: [
        "After $a = b$ no clause was unit, so the search guessed again. The theory objects at once, and to recover we must add a lemma, by T-Learn, and jump.",
        "That is a waste. The solver had the classes all along, and could have spoken before the guess.",
      ],
    },
    {
      title: "Let the theory speak first",
      start,
      steps: [{ rule: "Decide", literal: "a = b" }],
      text: [
        "Take that guess back. If the trail entails a literal in the theory, written $M ⊨_T l$, then T-Propagate may add it as an implied literal.",
        "Endlessly many literals follow from $a = b$. The rule allows only those whose atom occurs in $N$, since no other can help a clause.",
      ],
      task: { kind: "step", rule: "TheoryPropagate" },
    },
    {
      title: "Taking turns",
      steps: [
        { rule: "TheoryPropagate", literal: "f(a) = f(b)", clause: "a ≠ b ∨ f(a) = f(b)" },
        { rule: "UnitPropagate", literal: "b = c", clause: "C2" },
      ],
      text: [
        "The theory gave $f(a) = f(b)$. That made C2 unit, which gave $b = c$.",
        "The two kinds of propagation feed each other. No clause is unit now, but the theory has a new equation to work with.",
      ],
      task: { kind: "step", rule: "TheoryPropagate" },
    },
    {
      title: "A missing reason",
      steps: [
        { rule: "TheoryPropagate", literal: "a = c", clause: "a ≠ b ∨ b ≠ c ∨ a = c" },
        { rule: "UnitPropagate", literal: "p", clause: "C3" },
      ],
      text: [
        "The theory gave $a = c$, C3 gave $p$, and C4 is false. To work back from a conflict we need reasons, but no clause of $N$ forced $a = c$.",
        "So we ask the solver for an explanation: literals of the trail from which it follows in the theory.",
      ],
      task: { kind: "explain", literal: "a = c" },
    },
    {
      title: "A lemma as a reason",
      view: { tab: "graph", stage: 2 },
      text: [
        "$a = b$ and $b = c$ explain $a = c$. As a clause, that is the lemma $a ≠ b ∨ b ≠ c ∨ a = c$.",
        "It is not in $N$, yet it serves as a reason like any other. Its arrows are marked T, and here resolution has moved the cut past $a = c$ with it.",
      ],
    },
    {
      title: "Causes come first",
      view: { tab: "graph" },
      text: [
        "Most propagated literals never take part in a conflict, so solvers explain them only when asked. By then the trail has grown.",
        "An explanation must use only literals older than the one it explains. A newer one may itself depend on that literal, and resolution would then go round in a circle.",
      ],
    },
    {
      title: "Exercise",
      start: { input: lines("x = y", "u = v", "y = z", "g(x) ≠ g(z) ∨ x = z"), strategy: "propagate" },
      steps: [
        { rule: "UnitPropagate", literal: "x = y", clause: "C1" },
        { rule: "UnitPropagate", literal: "u = v", clause: "C2" },
        { rule: "UnitPropagate", literal: "y = z", clause: "C3" },
        { rule: "TheoryPropagate", literal: "g(x) = g(z)", clause: "x ≠ y ∨ y ≠ z ∨ g(x) = g(z)" },
        { rule: "UnitPropagate", literal: "x = z", clause: "C4" },
      ],
      text: ["You are the theory solver, and the search asks about a literal that you gave it a while ago."],
      task: { kind: "explain", literal: "g(x) = g(z)" },
    },
  ],
};
