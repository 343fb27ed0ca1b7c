import { IDENTITY, OVERFLOW } from "../gallery/bit-vectors.ts";
import type { Lesson } from "./lesson.ts";

const view = { tab: "circuit" };

export const BIT_BLASTING: Lesson = {
  id: "bit-blasting",
  title: "Bit-blasting",
  summary: "Turn machine words into atoms, and their arithmetic into a circuit.",
  pages: [
    {
      title: "A word is its bits",
      start: { input: OVERFLOW, strategy: "cdcl" },
      view,
      text: [
        "A bit-vector is a word of fixed width. Here $x$ and $y$ have 3 bits, so they count from 0 to 7, and 7 + 1 is 0 again. Can their sum be less than $x$?",
        "Each bit becomes an atom. $x₀$ is the lowest bit of $x$, and $x₂$ the highest.",
      ],
    },
    {
      title: "An operator is a circuit",
      view,
      text: [
        "The sum is an adder, which works as on paper. Its lowest bit is $x₀ ⊕ y₀$, true if just one of the two is, and it carries $x₀ ∧ y₀$. The comparison is a circuit too.",
        "Tseitin's encoding gives each gate an atom and a few clauses. No theory solver is needed.",
      ],
    },
    {
      title: "The trail fills it in",
      steps: 5,
      view,
      text: [
        "A decision sets one wire. Unit propagation then works the gates: forwards from their inputs, and backwards from an output that is known.",
        "Press Run to end. The model sets every bit, and the Circuit tab reads it as words: a sum that overflows.",
      ],
    },
    {
      title: "Your turn",
      start: { input: "x, y : BitVec(2)\nx + y = 1\nx = 3", strategy: "cdcl" },
      text: [
        "Now the words have two bits, and the clauses say that $x$ = 3 and $x$ + $y$ = 1. What is $y$? Begin with a unit clause, and propagate its literal.",
      ],
      task: { kind: "step", rule: "UnitPropagate" },
    },
    {
      title: "Proving an identity",
      start: { input: IDENTITY, strategy: "cdcl" },
      view,
      text: [
        "To prove two terms equal, assert that they differ and refute that. Here they are $x & (x − 1)$ and $x − (x & −x)$, where & is “and”, bit by bit. Both clear the lowest 1 of $x$. Press Run to end.",
        "The proof holds for this width only. An adder grows in step with the width and a multiplier with its square, so wide products are hard.",
      ],
    },
    {
      title: "Exercise",
      start: { input: "x : BitVec(2)\nx + 1 < x", strategy: "cdcl" },
      text: [
        "Which word $x$ of two bits gets smaller when 1 is added? The circuit of $x + 1 < x$ simplifies to these clauses, and their model spells the answer.",
      ],
      task: { kind: "finish" },
    },
  ],
};
