import type { RuleName } from "../../kernel/step.ts";
import { ABSTRACT_DPLL, NIEUWENHUIS_OLIVERAS_2005, SPLITTING_ON_DEMAND } from "../gallery/sources.ts";
import type { Ungrouped } from "./entry.ts";

const ABOUT: Readonly<Record<RuleName, Omit<Ungrouped, "id" | "rule">>> = {
  UnitPropagate: {
    title: "UnitPropagate",
    text: [
      "If a clause of $N$ has one undefined literal $l$, and $M$ makes all its others false, then only $l$ can still make it true. So $l$ joins the trail, with that clause as its reason.",
      "A clause that has a true literal forces nothing, however many of its others are false.",
    ],
    example: "With $p$ and $¬q$ on the trail, $¬p ∨ q ∨ r$ gives $r$.",
    see: ["unit", "reason", "Decide"],
    lesson: "states",
    credit: ABSTRACT_DPLL,
  },
  Decide: {
    title: "Decide",
    text: [
      "Guesses a literal $l$ that is undefined in $M$, where $l$ or $¬l$ occurs in $N$. It is marked as a decision, $lᵈ$, and opens a new decision level.",
      "Deciding while a clause is unit or false is legal. Strategies avoid it only because it wastes work.",
    ],
    example: "With an empty trail and the clause $p ∨ q$, each of $p$, $¬p$, $q$ and $¬q$ may be decided.",
    see: ["decision", "level", "activity"],
    lesson: "states",
    credit: ABSTRACT_DPLL,
  },
  Fail: {
    title: "Fail",
    text: [
      "Ends the derivation when $M$ makes a clause of $N$ false and holds no decision. Nothing was guessed, so the clauses are unsatisfiable.",
      "Any decision on the trail forbids Fail, even one that has no part in the conflict. Undo it first, by Backjump or Backtrack.",
    ],
    example: "The clauses $p$ and $¬p$: UnitPropagate gives $p$, and then $¬p$ is false.",
    see: ["conflict", "satisfiable", "refutation"],
    lesson: "states",
    credit: ABSTRACT_DPLL,
  },
  PureLiteral: {
    title: "PureLiteral",
    text: [
      "Adds an undefined literal $l$ that occurs in $N$ while $¬l$ does not. Making it true falsifies no literal of any clause, so if there was a model, there still is one.",
      "But $l$ is not entailed, and has no reason. With a theory the rule is unsound: $x < 0$ and $x > 1$ may both be pure, yet exclude each other.",
    ],
    example: "In $p ∨ q$ and $p ∨ ¬q$, only $p$ is pure.",
    see: ["entailment", "system"],
    lesson: "states",
    credit: NIEUWENHUIS_OLIVERAS_2005,
  },
  Backtrack: {
    title: "Backtrack",
    text: [
      "When $M$ makes a clause of $N$ false, undoes the last decision $lᵈ$ with all that follows it, and adds $¬l$. That is no decision, since the other value has failed already.",
      "It must be the last decision, even if an earlier one is to blame. Backjump lifts this limit.",
    ],
    example:
      "If $p$ and $q$ are decided and $¬p ∨ ¬q$ is false, the trail becomes the decision $p$, then $¬q$.",
    see: ["Backjump", "conflict", "decision"],
    lesson: "states",
    credit: NIEUWENHUIS_OLIVERAS_2005,
  },
  Backjump: {
    title: "Backjump",
    text: [
      "At a conflict, undoes a decision with all that follows it, and adds a literal $l′$. It needs a clause $C′ ∨ l′$ that $N$ entails, where the trail that stays makes $C′$ false and leaves $l′$ undefined. The atom of $l′$ must occur in $N$ or the old trail.",
      "$l′$ is no decision, and the clause does not join $N$. With a theory, the rule is called T-Backjump, and entailment may use the theory.",
    ],
    example:
      "With the decisions $p$, $q$, $r$ and the backjump clause $¬p ∨ ¬r$, keep $p$ and add $¬r$. Keeping $q$ too is legal, but gains less.",
    see: ["backjump-clause", "asserting", "first-uip", "Learn"],
    lesson: "backjumping",
    credit: ABSTRACT_DPLL,
  },
  Learn: {
    title: "Learn",
    text: [
      "Adds a clause that $N$ entails, and whose atoms all occur in $N$ or $M$. The models stay the same, but the new clause can become unit where the old ones do not. Usually it is the backjump clause.",
      "Being true on the present trail is not enough: it must hold in every model. With a theory, the rule is called T-Learn, and may add a theory lemma.",
    ],
    example: "From $¬p ∨ q$ and $¬p ∨ ¬q$, learn $¬p$.",
    see: ["learned-clause", "entailment", "Forget", "lemma"],
    lesson: "learning",
    credit: ABSTRACT_DPLL,
  },
  Forget: {
    title: "Forget",
    text: [
      "Removes a clause that the remaining clauses entail, so the models stay the same. Solvers forget learned clauses that are seldom used, since each one slows propagation. With a theory, the rule is called T-Forget.",
      "What counts is entailment, not origin. An input clause may go if the rest entails it, and a learned clause may then have to stay.",
    ],
    example: "Beside the clause $p$, the clause $p ∨ q$ may be forgotten, but $p$ may not.",
    see: ["Learn", "entailment", "activity", "lbd"],
    lesson: "learning",
    credit: ABSTRACT_DPLL,
  },
  Restart: {
    title: "Restart",
    text: [
      "Empties the trail and keeps $N$, with all its learned clauses. It has no condition. The search escapes from poor early decisions, and chooses again with what it has learned.",
      "Restarting too often can go on for ever, so strategies allow longer and longer runs.",
    ],
    example: "Geometric restarts come after 100 conflicts, then after 150 more, then after 225 more.",
    see: ["Learn", "termination", "phase"],
    lesson: "learning",
    credit: NIEUWENHUIS_OLIVERAS_2005,
  },
  TheoryPropagate: {
    title: "T-Propagate",
    text: [
      "Adds an undefined literal $l$ that follows from the trail in the theory: $M ⊨_T l$. Either $l$ or $¬l$ must occur in $N$; in the extended system, an equality between shared constants will also do. It saves a guess that the theory would only refute later.",
      "The reason of $l$ is a theory lemma, made from its explanation. The clauses play no part in it.",
    ],
    example: "With $a = b$ on the trail and $f(a) = f(b)$ in some clause, add $f(a) = f(b)$.",
    see: ["explanation", "lemma", "UnitPropagate"],
    lesson: "theory-propagation",
    credit: ABSTRACT_DPLL,
  },
  LazyTheoryLearn: {
    title: "LazyTheoryLearn",
    text: [
      "Adds a theory lemma that $M$ makes false and that is not yet in $N$. The trail stays, so the theory’s objection is now an ordinary conflict, for Backjump or Fail.",
      "It need not wait until every clause is true. The lemma must hold by the theory alone, without help from $N$.",
    ],
    example: "With $x < 0$ and $x > 1$ on the trail, add $¬(x < 0) ∨ ¬(x > 1)$.",
    see: ["lemma", "t-consistent", "VeryLazyTheoryLearn", "lazy"],
    lesson: "lazy",
    credit: ABSTRACT_DPLL,
  },
  VeryLazyTheoryLearn: {
    title: "VeryLazyTheoryLearn",
    text: [
      "Applies when $M$ makes every clause true, but contradicts the theory. It adds a theory lemma that $M$ makes false, and empties the trail. The search cannot find that propositional model again.",
      "A lemma that negates the whole trail is legal, but a shorter one blocks more models at once.",
    ],
    example: "If the model holds $a = b$ and $f(a) ≠ f(b)$, add $a ≠ b ∨ f(a) = f(b)$ and start again.",
    see: ["lemma", "abstraction", "LazyTheoryLearn", "lazy"],
    lesson: "lazy",
    credit: ABSTRACT_DPLL,
  },
  ExtendedLearn: {
    title: "Extended T-Learn",
    text: [
      "Like T-Learn, but the clause may have new atoms of the theory. That is how a theory solver hands a case split to the search. $N$ must entail the clause in the theory, for some value of its fresh constants, which occur nowhere in $N$ or $M$.",
      "Until this step, a new atom cannot be decided. To terminate, a solver must draw its new atoms from a finite set.",
    ],
    example: "For an integer $x$, add $x ≤ 2 ∨ x ≥ 3$, though neither atom occurs in $N$.",
    see: ["split", "fresh-constant", "Learn"],
    lesson: "splitting",
    credit: SPLITTING_ON_DEMAND,
  },
};

export const RULE_ENTRIES: readonly Ungrouped[] = (Object.keys(ABOUT) as RuleName[]).map((rule) => ({
  id: rule,
  rule,
  ...ABOUT[rule],
}));
