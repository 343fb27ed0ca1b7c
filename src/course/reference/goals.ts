import { OPTIMISATION } from "../gallery/sources.ts";
import type { Ungrouped } from "./entry.ts";

/** The rules of a derivation that goes on from its models. */
export const GOAL_RULES: readonly Ungrouped[] = [
  {
    id: "Block",
    rule: "Block",
    title: "Block",
    text: [
      "Applies at a model, in a derivation that seeks all models. It adds a blocking clause, which is false in just that model, and empties the trail. Where $M$ leaves a counted atom open, the clause picks one value for it, so each step counts one model.",
      "$N$ does not entail the clause, so Forget cannot simply remove it, and a later $fail$ says that there are no more models. No exercise has this rule.",
    ],
    example: "If $p$ and $q$ are counted, the model with $p$ and $¬q$ is blocked by $¬p ∨ q$.",
    see: ["Improve", "model", "Fail", "Forget"],
  },
  {
    id: "Improve",
    rule: "Improve",
    title: "Improve",
    text: [
      "Applies at a model, in a derivation that maximises or minimises a term $t$. When maximising, if some model of $M$ has $t = v$, it adds the bound $t > v$ and empties the trail. A later $fail$ proves that $v$ is the maximum.",
      "If models of $M$ only approach $v$, the bound is $t ≥ v$. If they improve without limit, it is the empty clause. The strategy takes the best bound that $M$ allows, case splits aside. No exercise has this rule.",
    ],
    example: "When maximising $x$ with $x ≤ 3$ on the trail, add $x > 3$.",
    see: ["Block", "model", "Fail"],
    credit: OPTIMISATION,
  },
];
