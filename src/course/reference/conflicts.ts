import type { Ungrouped } from "./entry.ts";

export const CONFLICTS: readonly Ungrouped[] = [
  {
    id: "reason",
    title: "Reason",
    text: [
      "The clause that forced a literal onto the trail. It holds that literal, and its others were false already. It is the unit clause of a UnitPropagate, the backjump clause of a Backjump, or the lemma of a T-Propagate, so it need not be in $N$. A decision has no reason.",
    ],
    example: "If $p$ makes $¬p ∨ q$ unit, that clause is the reason of $q$.",
    see: ["implication-graph", "resolution", "explanation"],
    lesson: "uips",
  },
  {
    id: "implication-graph",
    title: "Implication graph",
    text: [
      "A node for each literal of the trail, and an edge to it from each literal that made its reason unit. No edge leads to a decision.",
      "At a conflict, the literals that make the clause false point to one more node, $⊥$. The part of the graph that leads to $⊥$ is the conflict graph.",
    ],
    example: "If $¬p ∨ ¬q ∨ r$ forces $r$, edges lead from $p$ and from $q$ to $r$.",
    see: ["reason", "cut", "uip"],
    lesson: "uips",
  },
  {
    id: "cut",
    title: "Cut",
    text: [
      "A division of the conflict graph, with $⊥$ on one side and all decisions on the other. The literals whose edges cross to the side of $⊥$ suffice for the conflict, so $N$ entails the clause of their opposites.",
      "If just one of them is at their highest level, that is a backjump clause. In integer arithmetic, “cut” means a cutting plane instead.",
    ],
    example: "If the edges from $p$ and $¬q$ cross the cut, its clause is $¬p ∨ q$.",
    see: ["implication-graph", "resolution", "backjump-clause", "cutting-plane"],
    lesson: "uips",
  },
  {
    id: "resolution",
    title: "Resolution",
    text: [
      "From $C ∨ l$ and $D ∨ ¬l$, conclude their resolvent $C ∨ D$. The two entail it, since one of $l$ and $¬l$ is false. Only one pair may be dropped at a time.",
      "Conflict analysis starts from the false clause, and resolves it with reasons, newest literal first. Each step moves the cut past one node.",
    ],
    example: "Resolving $¬p ∨ q$ with $¬q ∨ r$, on $q$, gives $¬p ∨ r$.",
    see: ["reason", "cut", "first-uip", "refutation", "Resolve"],
    lesson: "resolution",
  },
  {
    id: "conflict-clause",
    title: "Conflict clause",
    text: [
      "A part of the state, in systems that make each resolution of the analysis a step. During the search there is none. It starts as a false clause, and ends as the clause to learn and jump by. All along, $N$ entails it and $M$ makes it false.",
    ],
    example: "It may start as $¬t ∨ ¬u$, and become $¬s$ once $t$ and $u$ are traced back to $s$.",
    see: ["Conflict", "Explain", "backjump-clause"],
    lesson: "conflict-rules",
  },
  {
    id: "tautology",
    title: "Tautology",
    text: [
      "A clause that holds both a literal and its negation. Every assignment makes it true, so it rules nothing out. Two clauses that clash on more than one atom have only tautologies as resolvents.",
    ],
    example: "The clause $p ∨ q ∨ ¬q$ is one.",
    see: ["Resolve", "Delete"],
    lesson: "resolution",
  },
  {
    id: "subsumption",
    title: "Subsumption",
    text: [
      "A clause subsumes another if all its literals are in the other. It then entails the other, which can be deleted with no change to the models. The empty clause subsumes every clause.",
    ],
    example: "The clause $p ∨ q$ subsumes $p ∨ q ∨ ¬r$.",
    see: ["Delete", "entailment"],
  },
  {
    id: "uip",
    title: "UIP",
    text: [
      "A unique implication point is a literal of the conflict’s level that lies on every path from that level’s decision to $⊥$. The decision itself is one. They are counted from the conflict: 1UIP, 2UIP and so on.",
      "Each gives a backjump clause. After a late propagation, no path may start at the decision; resolution still ends with one literal of that level.",
    ],
    example:
      "The decision $p$ forces $q$, which forces $r$ and $s$, and those two clash. The UIPs are $q$ and $p$.",
    see: ["first-uip", "implication-graph", "backjump-clause"],
    lesson: "uips",
  },
  {
    id: "first-uip",
    title: "1UIP",
    text: [
      "The UIP nearest to the conflict. To find it, resolve the false clause with reasons, newest literal first, and stop as soon as only one literal of the conflict’s level is left. The result is the 1UIP clause.",
      "No later UIP allows a longer jump. The 1UIP may be the decision, but often is not.",
    ],
    example:
      "If $¬r ∨ ¬s$ is false, with the reasons $¬q ∨ r$ and $¬q ∨ s$, then $q$ is the 1UIP and its clause is $¬q$.",
    see: ["uip", "resolution", "asserting", "minimisation"],
    lesson: "uips",
  },
  {
    id: "backjump-clause",
    title: "Backjump clause",
    text: [
      "The clause $C′ ∨ l′$ that justifies a Backjump. $N$ entails it, and it is unit at an earlier level: the trail up to there makes $C′$ false and leaves $l′$ undefined.",
      "The lowest such level is the highest among the literals of $C′$, or 0 if there are none. Solvers jump there. One conflict can have many backjump clauses.",
    ],
    example: "With $p$ at level 1 and $r$ at level 3, $¬p ∨ ¬r$ allows a jump to level 1 or 2.",
    see: ["Backjump", "asserting", "first-uip", "learned-clause"],
    lesson: "backjumping",
  },
  {
    id: "asserting",
    title: "Asserting clause",
    text: [
      "A false clause with exactly one literal at its highest level. Once that level is undone, the clause is unit, and forces this literal: the asserted literal.",
      "The asserted literal is no decision. It joins the level that the jump returns to, with the clause as its reason.",
    ],
    example: "With $p$ at level 1, and $q$ and $r$ at level 2, $¬p ∨ ¬r$ is asserting and $¬q ∨ ¬r$ is not.",
    see: ["backjump-clause", "Backjump", "level"],
    lesson: "backjumping",
  },
  {
    id: "learned-clause",
    title: "Learned clause",
    text: [
      "A clause that Learn has added to $N$, usually the backjump clause of a conflict. It says nothing new, but lets UnitPropagate prevent that conflict from coming again.",
      "Learning at every conflict is conflict-driven clause learning, or CDCL.",
    ],
    example: "Once $¬p ∨ ¬q$ is learned, $p$ forces $¬q$, and $q$ forces $¬p$.",
    see: ["Learn", "Forget", "backjump-clause", "lbd"],
    lesson: "learning",
  },
  {
    id: "minimisation",
    title: "Minimising a clause",
    text: [
      "A literal can be dropped from a backjump clause if the causes of its opposite are covered by the rest of the clause, directly or through their own reasons. This is more resolution, of a kind that only shortens the clause. A shorter clause becomes unit sooner.",
    ],
    example: "If the reason of $q$ is $¬p ∨ q$, then $¬p ∨ ¬q ∨ r$ shrinks to $¬p ∨ r$.",
    see: ["first-uip", "resolution"],
  },
  {
    id: "refutation",
    title: "Refutation",
    text: [
      "A proof that clauses are unsatisfiable: resolution steps that lead from them, and from theory lemmas, to the empty clause $⊥$.",
      "The input clauses that it uses are an unsat core. They are unsatisfiable by themselves, though fewer may do.",
    ],
    example: "$p$ and $¬p ∨ q$ give $q$, which with $¬q$ gives $⊥$.",
    see: ["resolution", "Fail", "satisfiable"],
  },
];
