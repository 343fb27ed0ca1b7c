import { ABSTRACT_DPLL } from "../gallery/sources.ts";
import type { Ungrouped } from "./entry.ts";

export const SOLVERS: readonly Ungrouped[] = [
  {
    id: "tseitin",
    title: "Tseitin encoding",
    text: [
      "Turns any formula into clauses, by naming its subformulas with new atoms and adding a few clauses that define each name. The result grows only in proportion to the formula, where multiplying out can grow exponentially. It is satisfiable exactly if the formula is.",
    ],
    example: "The name $t$ for $p ∧ q$ is defined by $¬t ∨ p$, $¬t ∨ q$ and $t ∨ ¬p ∨ ¬q$.",
    see: ["clause", "satisfiable", "plaisted-greenbaum", "distribution", "bit-blasting"],
    lesson: "tseitin",
  },
  {
    id: "plaisted-greenbaum",
    title: "Plaisted–Greenbaum encoding",
    text: [
      "Tseitin’s encoding with only the direction of each definition that is needed. A subformula under an even number of negations has positive polarity, and its name need only imply it. With negative polarity, it need only imply its name. Below an equivalence, both directions stay.",
    ],
    example: "In $(p ∧ q) ∨ r$, the name $t$ for $p ∧ q$ needs only $¬t ∨ p$ and $¬t ∨ q$.",
    see: ["tseitin", "distribution"],
    lesson: "tseitin",
  },
  {
    id: "distribution",
    title: "NNF and distribution",
    text: [
      "Negation normal form, or NNF, has only $∧$, $∨$ and negated atoms. Distributing $∨$ over $∧$ then gives clauses. They are equivalent to the formula and have no new atom, but there may be exponentially many.",
    ],
    example: "The formula $(p ∧ q) ∨ r$ becomes $p ∨ r$ and $q ∨ r$.",
    see: ["tseitin", "clause"],
  },
  {
    id: "ackermann",
    title: "Ackermann’s reduction",
    text: [
      "Removes uninterpreted functions. Each application is replaced by a new constant, and for every two applications of one function a clause says that equal arguments give equal results. With clauses for transitivity as well, EUF becomes purely propositional: the eager approach.",
    ],
    example: "With $u$ for $f(a)$ and $v$ for $f(b)$, add $a ≠ b ∨ u = v$.",
    see: ["euf", "lazy"],
  },
  {
    id: "watched-literal",
    title: "Watched literals",
    text: [
      "A clause with two literals that are not false is neither unit nor false. So the engine watches two in each clause, and looks at the clause only when one of them becomes false. It then seeks another to watch. If there is none, the clause is true, unit or false, as the other watch is true, undefined or false.",
      "A jump needs no change to the watches.",
    ],
    example:
      "If $p ∨ q ∨ r$ watches $p$ and $q$, then $¬r$ costs nothing, while $¬p$ makes it look for a new watch.",
    see: ["unit", "UnitPropagate"],
  },
  {
    id: "activity",
    title: "Activity",
    text: [
      "A score that rises when an atom takes part in a conflict, and fades with time. VSIDS decides the most active undefined atom, which keeps the search on the hard part of the problem. BerkMin looks first in recently learned clauses that are not yet true.",
      "Learned clauses can have an activity too, and the least active are forgotten.",
    ],
    example: "An atom of the last conflict goes before one that took part only in the first.",
    see: ["Decide", "phase", "Forget"],
  },
  {
    id: "phase",
    title: "Phase",
    text: [
      "The value, true or false, that Decide gives to the atom it has chosen. With saved phases, an atom gets the value that it had last. After a jump or a restart, this leads the search back to the partial solutions that it had found.",
    ],
    example: "If $¬p$ was on the trail before a restart, the next decision on $p$ is $¬p$.",
    see: ["Decide", "activity", "Restart"],
  },
  {
    id: "lbd",
    title: "LBD",
    text: [
      "The literal block distance of a learned clause is the number of different decision levels among its literals. A clause with a low LBD ties few decisions together and tends to be used again, so solvers forget those with a high one first.",
    ],
    example: "A clause whose four literals are at the levels 2, 2, 2 and 7 has LBD 2.",
    see: ["learned-clause", "Forget", "level"],
  },
  {
    id: "bit-blasting",
    title: "Bit-blasting",
    text: [
      "A bit-vector is a word of fixed width. Bit-blasting makes each of its bits an atom, and each operation a circuit of gates. The clauses of the gates then go to the search like any others, and no theory solver is needed.",
    ],
    example: "The lowest bit of $x + y$ is true just if the lowest bits of $x$ and $y$ differ.",
    see: ["clause", "UnitPropagate"],
    lesson: "bit-blasting",
  },
  {
    id: "termination",
    title: "Termination",
    text: [
      "Count the literals at each level of the trail. Propagation and Backjump lengthen one level and keep those below, and Decide opens a new one. In dictionary order the counts always rise, and with finitely many atoms that must end.",
      "Learn and Forget make no such progress, and Restart undoes it, so a strategy must ration them.",
    ],
    example: "A jump to level 1 turns the counts 0, 2, 1, 4 into 0, 3.",
    see: ["strategy", "Restart", "level"],
    lesson: "learning",
    credit: ABSTRACT_DPLL,
  },
];
