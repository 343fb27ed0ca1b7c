import type { Ungrouped } from "./entry.ts";

export const STATES: readonly Ungrouped[] = [
  {
    id: "literal",
    title: "Literal",
    text: [
      "An atom is a statement that is true or false, such as $p$ or $x ≤ 3$. A literal is an atom or its negation.",
      "A literal is true in $M$ if it is on the trail, false if its opposite is, and undefined otherwise. So a negated literal can be true.",
    ],
    example: "On the trail $¬p$, the literal $¬p$ is true, $p$ is false and $q$ is undefined.",
    see: ["clause", "trail"],
    lesson: "states",
  },
  {
    id: "clause",
    title: "Clause",
    text: [
      "Literals joined by “or”. A clause is true in $M$ if one of its literals is, and false if all are: $M ⊨ ¬C$. The order of the literals does not matter. The empty clause, $⊥$, is always false.",
      "The clause set $N$ asks for all its clauses at once: it is a formula in conjunctive normal form, or CNF.",
    ],
    example: "$p ∨ ¬q$ is true on the trail $¬q$, and false on the trail $¬p$, $q$.",
    see: ["literal", "unit", "conflict", "tseitin"],
    lesson: "states",
  },
  {
    id: "state",
    title: "State",
    text: [
      "Where the search stands: either $fail$, or a pair $M ‖ N$ of a trail and a clause set. The first state has the empty trail. Each rule says how one state may lead to the next, and under which conditions.",
    ],
    example: "UnitPropagate leads from $∅ ‖ p, ¬p ∨ q$ to $p ‖ p, ¬p ∨ q$.",
    see: ["trail", "clause", "derivation"],
    lesson: "states",
  },
  {
    id: "trail",
    title: "Trail",
    text: [
      "The sequence $M$ of literals that the search takes to be true, oldest first. Some are marked as decisions. No atom occurs twice, and atoms that are missing have no value yet.",
      "The trail grows at its end, and is cut back from its end.",
    ],
    example: "The trail $p$, $¬q$ makes $p$ true and $q$ false, and says nothing of $r$.",
    see: ["literal", "decision", "level", "state"],
    lesson: "states",
  },
  {
    id: "decision",
    title: "Decision",
    text: [
      "A literal that Decide has put on the trail as a guess, written $lᵈ$. It has no reason, and its opposite has yet to be considered.",
      "No other rule makes a decision. In particular, the literal that Backtrack or Backjump adds is none.",
    ],
    example: "If the guess $p$ fails and Backtrack puts $¬p$ in its place, the trail has one decision fewer.",
    see: ["Decide", "level", "asserting"],
    lesson: "states",
  },
  {
    id: "level",
    title: "Decision level",
    text: [
      "The decisions divide the trail into levels. Level 0 is all before the first decision. Level $k$ is decision number $k$, with the literals after it up to the next decision.",
      "To jump to level $k$ is to keep levels 0 to $k$ whole, and to undo the rest.",
    ],
    example:
      "On the trail $p$, $q$, $r$, where only $q$ is a decision, $p$ is at level 0, and $q$ and $r$ are at level 1.",
    see: ["decision", "trail", "Backjump"],
    lesson: "backjumping",
  },
  {
    id: "unit",
    title: "Unit clause",
    text: [
      "A clause is unit in $M$ if one of its literals is undefined and all the others are false. That literal is then forced.",
      "A clause with a true literal is never unit. A clause of a single literal is unit as long as that is undefined, even on the empty trail.",
    ],
    example: "$¬p ∨ q$ is unit on the trail $p$, but not on the trail $¬p$.",
    see: ["UnitPropagate", "reason", "watched-literal"],
    lesson: "states",
  },
  {
    id: "conflict",
    title: "Conflict",
    text: [
      "A state in which $M$ makes every literal of some clause of $N$ false. No longer trail can repair that clause.",
      "If the trail has a decision, Backjump or Backtrack undoes one. If it has none, Fail applies.",
    ],
    example: "The trail $p$, $q$ is in conflict with $¬p ∨ ¬q$.",
    see: ["Backjump", "Backtrack", "Fail", "implication-graph", "t-consistent"],
    lesson: "states",
  },
  {
    id: "model",
    title: "Model",
    text: [
      "A trail that makes some literal of every clause true: $M ⊨ N$. Atoms that it leaves undefined may take either value.",
      "With a theory this is only a propositional model, and the theory has yet to agree.",
    ],
    example: "The trail $q$ is a model of $p ∨ q$ and $¬p ∨ q$, whatever $p$ is.",
    see: ["satisfiable", "t-model", "abstraction"],
    lesson: "states",
  },
  {
    id: "satisfiable",
    title: "Satisfiable",
    text: [
      "Clauses are satisfiable, or sat, if they have a model, and unsatisfiable, or unsat, if they have none. With a theory, it must be a T-model.",
      "The question is called SAT for propositional clauses. With a theory it is SMT: satisfiability modulo theories.",
    ],
    example: "$p ∨ q$ and $¬p$ are satisfiable together. With $¬q$ as well, they are not.",
    see: ["model", "t-model", "Fail", "refutation"],
    lesson: "states",
  },
  {
    id: "entailment",
    title: "Entailment",
    text: [
      "$N$ entails $C$, written $N ⊨ C$, if every model of $N$ makes $C$ true. Put otherwise, $N$ is unsatisfiable together with the negation of $C$. This does not depend on the trail.",
      "With a theory, only models that obey the theory count, so more is entailed. The sign then has the subscript T.",
    ],
    example: "$p ∨ q$ and $¬q$ entail $p$. In arithmetic, $x < 0$ entails $x < 1$.",
    see: ["counter-model", "resolution", "Learn"],
    lesson: "backjumping",
  },
  {
    id: "counter-model",
    title: "Counter-model",
    text: [
      "Values that make all the premises of a claim true and its conclusion false. A single one shows that an entailment does not hold. When you give a clause that does not follow, the page finds a counter-model for you to check.",
    ],
    example: "$p ∨ q$ does not entail $p$: make $p$ false and $q$ true.",
    see: ["entailment", "model"],
  },
  {
    id: "derivation",
    title: "Derivation",
    text: [
      "A sequence of states from $∅ ‖ N$, each reached from the one before by a rule. It is finished at $fail$, or where $M ⊨ N$ and $M$ is T-consistent.",
      "One formula has many derivations, but all that finish give the same verdict.",
    ],
    example: "For the clauses $p$ and $¬p$, UnitPropagate and then Fail is a finished derivation.",
    see: ["state", "system", "strategy", "termination"],
    lesson: "states",
  },
  {
    id: "system",
    title: "System",
    text: [
      "The set of rules that may be applied. The classical system has Backtrack and PureLiteral. The basic one has Backjump instead, and the learning one adds Learn, Forget and Restart. The very lazy, lazy, full and extended systems add rules for a theory.",
    ],
    example: "A Learn step is illegal in the basic system, even if its clause is entailed.",
    see: ["strategy", "derivation", "Backtrack", "PureLiteral"],
  },
  {
    id: "strategy",
    title: "Strategy",
    text: [
      "Often several steps are legal. A strategy picks one: which rule comes first, which literal to decide, which clause to learn. It affects the length of a derivation, but never its verdict.",
      "So a step can be legal, and still not what the strategy does.",
    ],
    example: "CDCL propagates every unit clause before it decides, though the rules allow deciding first.",
    see: ["system", "termination", "activity"],
    lesson: "learning",
  },
];
