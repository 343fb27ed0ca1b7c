import { kindOf } from "../../exercises/registry.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { digest } from "./chance.ts";
import type { TaskWork } from "./hand-in.ts";
import { inverseOf, renamedClause, renamedStep, renamedText } from "./renaming.ts";
import type { TaskVariant } from "./variant.ts";

export type Worked = Pick<TaskWork, "steps" | "answer">;

/** Without what means nothing: the order of fields, and of the literals or terms in a list. Notes go too. */
function canonical(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value))
    return value.every((item) => typeof item !== "object") ? [...value].sort() : value.map(canonical);
  const fields = Object.entries(value).filter(([name, item]) => name !== "note" && item !== undefined);
  return fields.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, item]) => [name, canonical(item)]);
}

export const fingerprintOf = (task: unknown, { steps, answer }: Worked): string =>
  digest([task, canonical(steps), canonical(answer)]);

/** The work as it would be on the variant's base. Precondition: it could be read. */
export function withoutRenaming({ document, renaming }: TaskVariant, { steps, answer }: Worked): Worked {
  const back = inverseOf(renaming);
  const renumbered =
    answer && kindOf(document.exercise).renumber(answer, (clause) => renamedClause(back, clause));
  const named = (_: string, value: unknown): unknown =>
    typeof value === "string" ? renamedText(back, value) : value;
  return {
    steps: steps.map((step) => renamedStep(back, step as AnyStep)),
    answer: renumbered && JSON.parse(JSON.stringify(renumbered), named),
  };
}
