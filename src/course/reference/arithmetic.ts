import type { Ungrouped } from "./entry.ts";

export const ARITHMETIC: readonly Ungrouped[] = [
  {
    id: "difference-logic",
    title: "Difference logic",
    text: [
      "Arithmetic whose atoms have the form $x − y ≤ k$, for a number $k$. Each is an edge of weight $k$ between $x$ and $y$ in the constraint graph, and a path adds its edges up. Courses differ on the direction of the edges.",
      "The negation of this atom is $y − x ≤ −k − 1$ over the integers, and $y − x < −k$ over the reals.",
    ],
    example: "$x − y ≤ 2$ and $y − z ≤ 1$ entail $x − z ≤ 3$.",
    see: ["negative-cycle", "simplex", "split"],
    lesson: "arithmetic",
  },
  {
    id: "negative-cycle",
    title: "Negative cycle",
    text: [
      "A cycle of the constraint graph whose weights add up to less than zero. In the sum of its inequalities all variables cancel, and a false claim is left. Without such a cycle, the edges have a solution.",
      "Over the reals, a cycle of weight zero counts too if one of its edges is strict.",
    ],
    example: "$x − y ≤ 2$ and $y − x ≤ −3$ add up to $0 ≤ −1$.",
    see: ["difference-logic", "farkas", "explanation"],
    lesson: "arithmetic",
  },
  {
    id: "simplex",
    title: "Simplex",
    text: [
      "The solver for linear arithmetic. It names each sum by a variable, so that every literal is a bound, and keeps values that satisfy the naming equations. While a value breaks a bound, it pivots. It ends with a real solution, or at an equation that the bounds make impossible.",
      "A strict bound $x < k$ is taken as $x ≤ k − δ$, for a tiny positive $δ$.",
    ],
    example: "$x + y ≥ 2$ becomes the equation $s = x + y$ and the bound $s ≥ 2$.",
    see: ["tableau", "pivot", "farkas", "branch-and-bound"],
    lesson: "arithmetic",
    credit: "The general simplex of Dutertre and de Moura",
  },
  {
    id: "tableau",
    title: "Tableau",
    text: [
      "The equations of the simplex. Each row gives one basic variable as a sum of multiples of the non-basic ones. At first, the basic variables are the slack variables, which name the sums of the input.",
      "Non-basic variables always keep their bounds. A basic one takes the value of its row, and may break a bound.",
    ],
    example: "In the row $s = x + 2y$, $s$ is basic. With $x = 1$ and $y = 0$, its value is 1.",
    see: ["simplex", "pivot"],
    lesson: "arithmetic",
  },
  {
    id: "pivot",
    title: "Pivot",
    text: [
      "When a basic variable breaks a bound, simplex looks in its row for a variable with room to move the right way. The two swap roles: the row is solved for the second, and the first is set to its bound. The equations keep their solutions.",
      "Bland’s rule always takes the first suitable variables in a fixed order, which prevents endless pivoting.",
    ],
    example: "Pivoting $s$ with $x$ turns $s = x + 2y$ into $x = s − 2y$.",
    see: ["tableau", "simplex", "farkas"],
    lesson: "arithmetic",
  },
  {
    id: "farkas",
    title: "Farkas’ lemma",
    text: [
      "Linear inequalities have no real solution exactly if some sum of them, with positive weights, is a false comparison of numbers. Simplex reads the weights from the row where it is stuck. The literals in this weighted sum explain the conflict.",
    ],
    example: "Twice $x ≤ 1$, added to $−2x ≤ −3$, gives $0 ≤ −1$.",
    see: ["simplex", "certificate", "negative-cycle"],
    lesson: "arithmetic",
  },
  {
    id: "branch-and-bound",
    title: "Branch and bound",
    text: [
      "To solve over the integers, first solve over the reals. If an integer variable gets a fraction, split: it is at most the integer below, or at least the one above. Both cases shut out that fraction, and no integer solution is lost.",
      "On unbounded variables, this alone may go on for ever.",
    ],
    example: "At $x = 5/2$, the split is $x ≤ 2 ∨ x ≥ 3$.",
    see: ["split", "cutting-plane", "simplex"],
    lesson: "splitting",
  },
  {
    id: "cutting-plane",
    title: "Cutting plane",
    text: [
      "An inequality that every integer solution satisfies, but the present fractional one does not. It comes from adding constraints up and rounding, and needs no cases.",
      "The gcd test is its kin: an equation has no integer solution if a common divisor of its coefficients does not divide its constant.",
    ],
    example: "Over the integers, $2x + 2y ≤ 3$ gives $x + y ≤ 1$, and $2x + 2y = 3$ has no solution.",
    see: ["branch-and-bound", "split"],
  },
];
