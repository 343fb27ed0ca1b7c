import type { Lesson } from "./lesson.ts";

export const TSEITIN: Lesson = {
  id: "tseitin",
  title: "Tseitin's encoding",
  summary: "Turn any formula into clauses, with a new atom for each connective.",
  pages: [
    {
      title: "Clauses come first",
      start: {
        input: "(a ∧ b) ∨ (c ∧ d) ∨ (e ∧ f)",
        strategy: "cdcl",
        settings: { encoding: "distribution" },
      },
      view: { tab: "encoding", encodingStep: 2 },
      text: [
        "The rules of DPLL work on clauses, and this formula is not made of clauses. Distributing $∨$ over $∧$, “and”, gives an equivalent one that is.",
        "Each clause picks one atom from each conjunction, so there are 8. With 20 conjunctions there would be over a million.",
      ],
    },
    {
      title: "Name a subformula",
      start: { input: "(a ∧ b) ∨ (c ∧ d) ∨ (e ∧ f)", strategy: "cdcl", settings: { encoding: "tseitin" } },
      view: { tab: "encoding", encodingStep: 1 },
      text: [
        "Tseitin copies nothing. He gives $a ∧ b$ a name, the new atom $t₁$, and states $t₁ ↔ (a ∧ b)$, where $↔$ means “exactly if”.",
        "That takes three clauses. Two say that $t₁$ implies $a$ and $b$. The third says that $a$ and $b$ together imply $t₁$.",
      ],
    },
    {
      title: "From the inside out",
      view: { tab: "encoding", encodingStep: 4 },
      text: [
        "Once the parts of a subformula have names, it is just one connective between two literals. So $t₄ ↔ (t₂ ∨ t₃)$ takes three clauses too.",
        "No definition grows with the depth of the formula. The clauses grow only in step with its length.",
      ],
    },
    {
      title: "Assert the root",
      view: { tab: "encoding", encodingStep: 6 },
      text: [
        "Definitions alone hold for any values of $a$ to $f$. The unit clause $t₅$ says that the whole formula is true.",
        "The 16 clauses are not equivalent to the formula, as they speak of more atoms. But each model of the formula extends to one of them, and each of theirs satisfies the formula. The two are equisatisfiable.",
      ],
    },
    {
      title: "Your turn",
      start: { input: "(p ∨ q) → r", strategy: "cdcl" },
      text: [
        "The arrow $→$ means “implies”. Name $p ∨ q$, then the whole formula, and assert the root. Type one clause a line. Any names will do for the new atoms, such as t1 and t2.",
      ],
      task: { kind: "encode" },
    },
    {
      title: "Half is enough",
      start: { input: "(a ∧ b) ∨ ¬(c ∨ d)", strategy: "cdcl", settings: { encoding: "plaisted-greenbaum" } },
      view: { tab: "encoding", encodingStep: 3 },
      text: [
        "Plaisted and Greenbaum look at polarity. Making $a ∧ b$ true can only help this formula, so $t₁ → (a ∧ b)$ is enough: $t₁$ must not claim too much.",
        "$c ∨ d$ stands under a negation, and needs the other direction. Below $↔$, a subformula needs both.",
      ],
    },
    {
      title: "Exercise",
      start: { input: "(p ∧ ¬q) ∨ ¬(r → s)", strategy: "cdcl" },
      text: [
        "Encode this formula in any of these ways. If your clauses are wrong, you get an assignment that shows it.",
      ],
      task: { kind: "encode" },
    },
  ],
};
