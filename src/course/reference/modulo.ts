import { SPLITTING_ON_DEMAND } from "../gallery/sources.ts";
import type { Ungrouped } from "./entry.ts";

export const MODULO: readonly Ungrouped[] = [
  {
    id: "theory",
    title: "Theory",
    text: [
      "A theory $T$ fixes what symbols such as $=$, $+$ and $≤$ mean. Its solver need only tell whether some literals can hold together, and if not, why.",
      "In DPLL(T), the search deals with the clauses and the theory solver with the trail, so one search serves every theory.",
    ],
    example: "In arithmetic, $x < 0$ and $x > 1$ cannot both be true.",
    see: ["t-consistent", "lemma", "euf", "difference-logic", "simplex", "arrays", "sets"],
    lesson: "lazy",
  },
  {
    id: "abstraction",
    title: "Abstraction",
    text: [
      "The clauses with each theory atom taken as a mere letter. This is all that the search sees, and a model of it is a propositional model.",
      "If the abstraction is unsatisfiable, so is the formula. The converse fails: a propositional model may contradict the theory.",
    ],
    example:
      "The clauses $x < 0$ and $x > 1$ become $P₁$ and $P₂$, which have a model. The originals have none.",
    see: ["t-model", "lazy", "theory"],
    lesson: "lazy",
  },
  {
    id: "t-consistent",
    title: "T-consistent",
    text: [
      "A trail is T-consistent if its literals can all hold together in the theory. The clauses play no part in this.",
      "Otherwise it is T-inconsistent, and we have a theory conflict. No clause need be false yet, but some theory lemma is, and learning it makes an ordinary conflict.",
    ],
    example: "$a = b$, $b = c$, $a ≠ c$ is T-inconsistent, though any two of the three are T-consistent.",
    see: ["t-model", "explanation", "lemma"],
    lesson: "lazy",
  },
  {
    id: "t-model",
    title: "T-model",
    text: [
      "A trail that makes every clause true and is T-consistent as well. Only then is the formula satisfiable in the theory, and the solver can give values to its constants and functions.",
      "$M ⊨ N$ alone is not enough: the theory must agree.",
    ],
    example:
      "For $x > 1$ and $x < 0 ∨ x < 3$, the trail $x > 1$, $x < 3$ is a T-model. The trail $x > 1$, $x < 0$ is not.",
    see: ["model", "t-consistent", "abstraction"],
    lesson: "lazy",
  },
  {
    id: "lemma",
    title: "Theory lemma",
    text: [
      "A clause that is true in every model of the theory, whatever $N$ says. Lemmas are how a theory solver speaks to the search.",
      "If some literals cannot hold together, the clause of their opposites is a lemma. The fewer literals it has, the more trails it rules out.",
    ],
    example: "$a ≠ b ∨ f(a) = f(b)$ is a lemma of EUF.",
    see: ["explanation", "certificate", "LazyTheoryLearn", "Learn"],
    lesson: "lazy",
  },
  {
    id: "explanation",
    title: "Explanation",
    text: [
      "For a theory conflict: literals of the trail that cannot hold together. For a literal $l$ that the theory has propagated: literals of the trail that entail it. Their opposites, with $l$ in the second case, form a lemma.",
      "An explanation of $l$ may use only literals older than $l$, or the implication graph could have a cycle. Several explanations may be right.",
    ],
    example: "$a = b$ and $b = c$ explain $a = c$, by the lemma $a ≠ b ∨ b ≠ c ∨ a = c$.",
    see: ["lemma", "reason", "TheoryPropagate"],
    lesson: "theory-propagation",
  },
  {
    id: "certificate",
    title: "Certificate",
    text: [
      "A proof of a theory lemma that can be checked without any search: a chain of equalities, a negative cycle, a weighted sum, or an instance of an axiom. Each lemma on this page has its certificate checked, and the Theory tab draws it.",
    ],
    example: "Adding $x − y ≤ 0$ and $y − x ≤ −1$ gives $0 ≤ −1$, so the two cannot both hold.",
    see: ["lemma", "negative-cycle", "farkas", "congruence-closure"],
  },
  {
    id: "lazy",
    title: "Lazy approach",
    text: [
      "Search on the abstraction, and add theory lemmas only when a trail contradicts the theory. The simplest form checks complete models and starts again. Better ones check partial trails, jump back, and propagate.",
      "The eager approach instead translates all that the theory has to say into clauses, before the search begins.",
    ],
    example: "The lemma $a ≠ b ∨ b ≠ c ∨ a = c$ is added only once a trail makes it false.",
    see: ["abstraction", "VeryLazyTheoryLearn", "LazyTheoryLearn", "ackermann"],
    lesson: "lazy",
  },
  {
    id: "split",
    title: "Splitting on demand",
    text: [
      "Some theory solvers cannot judge a trail without trying cases. Instead of searching by itself, such a solver hands over a split: a lemma that lists the cases, often with new atoms. The search then decides, jumps and learns on them as on any others.",
    ],
    example: "For $x ≠ y$, arithmetic asks for $x = y ∨ x < y ∨ x > y$.",
    see: ["ExtendedLearn", "branch-and-bound", "arrangement", "fresh-constant"],
    lesson: "splitting",
    credit: SPLITTING_ON_DEMAND,
  },
  {
    id: "fresh-constant",
    title: "Fresh constant",
    text: [
      "A constant that occurs nowhere in $N$ or $M$, so a lemma is free to say what it stands for. It names something that must exist, such as an index where two arrays differ.",
      "Such a lemma keeps the clauses satisfiable, but they do not entail it, so it cannot simply be forgotten.",
    ],
    example: "In $a = b ∨ read(a, k) ≠ read(b, k)$, the index $k$ is fresh.",
    see: ["ExtendedLearn", "arrays", "sets"],
    credit: SPLITTING_ON_DEMAND,
  },
];
