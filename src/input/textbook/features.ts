import { refuse } from "../source.ts";
import type { Syntax } from "./syntax.ts";

const ARRAY_ARITIES = new Map(Object.entries({ read: 2, select: 2, write: 3, store: 3 }));

/** Refuses the first use of an array, which would otherwise pass for an uninterpreted function. */
export function refuseArrays(nodes: readonly Syntax[]): void {
  const uses = nodes.filter(
    ({ kind, text, parts }) =>
      kind === "name" && parts.length > 1 && ARRAY_ARITIES.get(text) === parts.length,
  );
  if (uses.length > 0)
    refuse(
      uses.reduce((first, use) => (use.start < first.start ? use : first)),
      "arrays",
    );
}
