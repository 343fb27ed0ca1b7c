import type { Example } from "./example.ts";
import { BARRETT_TINELLI, lines, OWN } from "./sources.ts";

export const ARITHMETIC: readonly Omit<Example, "group">[] = [
  {
    id: "hbmc-idl",
    title: "A negative cycle",
    point: "Over the integers $z − x > 2$ is x − z ≤ −3, and three edges close a cycle of weight −2.",
    credit: `${BARRETT_TINELLI}, Example 4`,
    input: lines("x, y, z, w : Int", "x − y = 5", "z − y ≥ 2", "z − x > 2", "w − x = 2", "z − w < 0"),
    strategy: "propagate",
  },
  {
    id: "cacm-jobshop",
    title: "Three jobs on two machines",
    point: "Each decision orders two tasks, and shortest paths then rule out other orders.",
    credit: "“Satisfiability Modulo Theories: Introduction and Applications”, CACM, 2011, Figure 1",
    input: lines(
      "t11, t12, t21, t22, t31, t32 : Int",
      "t11 ≥ 0, t12 − t11 ≥ 2, t12 ≤ 7",
      "t21 ≥ 0, t22 − t21 ≥ 3, t22 ≤ 7",
      "t31 ≥ 0, t32 − t31 ≥ 2, t32 ≤ 5",
      "t11 − t21 ≥ 3 ∨ t21 − t11 ≥ 2",
      "t11 − t31 ≥ 2 ∨ t31 − t11 ≥ 2",
      "t21 − t31 ≥ 2 ∨ t31 − t21 ≥ 3",
      "t12 − t22 ≥ 1 ∨ t22 − t12 ≥ 1",
      "t12 − t32 ≥ 3 ∨ t32 − t12 ≥ 1",
      "t22 − t32 ≥ 3 ∨ t32 − t22 ≥ 1",
    ),
    strategy: "propagate",
  },
  {
    id: "disequality-split",
    title: "Splitting a disequality",
    point:
      "Any two of x, y and z can differ, so the theory has to ask for cases to see that all three cannot.",
    credit: OWN,
    input: lines("x, y, z : Int", "0 ≤ x ≤ 1", "0 ≤ y ≤ 1", "0 ≤ z ≤ 1", "x ≠ y", "y ≠ z", "x ≠ z"),
    strategy: "propagate",
  },
  {
    id: "milan-simplex",
    title: "Simplex finds a conflict",
    point:
      "Pivots lead to a row that no value within the bounds can satisfy: the four atoms add up to 0 ≤ −1.",
    credit: "Bruttomesso, SMT course, Milan, 2011, lecture 6",
    input: lines("x1, x2, x3, x4 : Real", "x1 − x2 ≤ 8", "x2 − x3 ≤ −1", "x3 − x4 ≤ 2", "x4 − x1 ≤ −10"),
    strategy: "propagate",
    solver: "simplex",
  },
  {
    id: "branch-and-bound",
    title: "Branch and bound",
    point: "The triangle holds real points but no integer one. Each split shuts out the fraction at hand.",
    credit: OWN,
    input: lines("x, y : Int", "3x + 4y ≥ 4", "3x − 2y ≤ 2", "5y − x ≤ 2"),
    strategy: "propagate",
  },
  {
    id: "gcd-test",
    title: "No integers on a line",
    point:
      "Branching alone would follow $3x + 6y = 1$ for ever, but 3 divides the left side and not the right.",
    credit: OWN,
    input: lines("x, y : Int", "3x + 6y = 1"),
    strategy: "propagate",
  },
];
