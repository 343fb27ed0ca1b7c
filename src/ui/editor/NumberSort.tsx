import type { ReactNode } from "react";
import { withNumberSort } from "../../input/number-sort.ts";
import { INT, type Sort } from "../../logic/term.ts";
import { update } from "../session/store.ts";

/** Says what the numbers of a textbook formula range over, and switches that. */
export function NumberSort({
  text,
  sorts,
}: {
  readonly text: string;
  readonly sorts: readonly Sort[];
}): ReactNode {
  if (sorts.length === 0) return null;
  const allIntegers = sorts.length === 1 && sorts[0] === INT;
  const declared = allIntegers ? "integers" : sorts.length === 1 ? "reals" : "integers and reals";
  return (
    <p className="hint">
      The unknowns are {declared}.{" "}
      <button
        type="button"
        onClick={() => update({ draft: withNumberSort(text, allIntegers ? "Real" : "Int") })}
      >
        {allIntegers ? "Use reals" : "Use integers"}
      </button>
    </p>
  );
}
