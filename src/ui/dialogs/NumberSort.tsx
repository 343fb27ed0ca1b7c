import type { ReactNode } from "react";
import { withNumberSort } from "../../input/number-sort.ts";
import type { Input } from "../../input/read.ts";
import { INT, isNumeric, symbolsOf } from "../../logic/term.ts";
import { update } from "../session/store.ts";

/** Says what the numbers of a textbook formula range over, and switches that. */
export function NumberSort({ text, input }: { readonly text: string; readonly input: Input }): ReactNode {
  if (input.format !== "textbook") return null;
  const sorts = new Set(
    symbolsOf(input.terms)
      .map(({ range }) => range)
      .filter(isNumeric),
  );
  if (sorts.size === 0) return null;
  const allIntegers = sorts.size === 1 && sorts.has(INT);
  const declared = allIntegers ? "integers" : sorts.size === 1 ? "reals" : "integers and reals";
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
