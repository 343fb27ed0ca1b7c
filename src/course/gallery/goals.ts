import type { Example } from "./example.ts";
import { lines, OPTIMISATION } from "./sources.ts";

export const GOALS: readonly Omit<Example, "group">[] = [
  {
    id: "all-models",
    title: "All models",
    point:
      "At each model Block adds a clause that rules out just that one, so $fail$ means that none is left.",
    credit: "Made for Backjump",
    input: lines("p ∨ q ∨ r", "¬p ∨ ¬q", "¬q ∨ r"),
    strategy: "cdcl",
    goal: "models",
  },
  {
    id: "optimum",
    title: "Proving an optimum",
    point: "Each model strengthens the bound on the objective, and the last refutation proves the optimum.",
    credit: `Made for Backjump; the method is that of ${OPTIMISATION}`,
    input: lines("x, y : Real", "maximize 3x + 2y", "x ≥ 0", "y ≥ 0", "x + y ≤ 6", "x ≤ 1 ∨ y ≤ 1", "x ≤ 5"),
    strategy: "propagate",
    goal: "optimum",
  },
];
