import { enumerationOf } from "../logic/enumeration.ts";
import { definitionOf, indexSortOf } from "../logic/sort.ts";
import { BOOL, isNumeric, type Sort, type Term, type TermTable } from "../logic/term.ts";
import { SINGLETON, UNION, WRITE } from "../theories/signatures.ts";
import { refuse, type SourceSpan } from "./source.ts";

/** A union of singletons. Precondition: there is a member, and all have one sort. */
export const listedSet = (table: TermTable, members: readonly Term[]): Term =>
  members
    .map((member) =>
      table.withArgs({ ...member, op: SINGLETON, name: SINGLETON, sort: `(Set ${member.sort})` }, [member]),
    )
    .reduce((left, right) => table.build(UNION, [left, right]));

/**
 * The solver's `const` relies on an index that no write has touched, so it is for numbers only, and for words, which
 * never reach that solver. Where the indexes can be listed, each is written to. Of other sorts the size is unknown,
 * and the verdict can depend on it.
 */
export function constantArray(table: TermTable, at: SourceSpan, sort: Sort, held: Term): Term {
  const indexSort = indexSortOf(sort);
  if (isNumeric(indexSort) || definitionOf(indexSort)?.size)
    return table.withArgs({ ...held, op: "const", name: "const", sort }, [held]);
  const indexes =
    indexSort === BOOL
      ? [table.build("false"), table.build("true")]
      : (enumerationOf(indexSort)?.constructors.map((name) => table.apply(name, [], indexSort)) ??
        refuse(at, "constant-arrays"));
  // Nothing of this array is left after the writes. SMT-LIB keeps names with @ for the solver.
  const blanks = table.terms.filter(({ op, name }) => op === "apply" && name.startsWith("@blank"));
  const numbers = blanks.map(({ name }) => Number(name.slice("@blank".length)) || 0);
  const blank =
    blanks.find((each) => each.sort === sort) ??
    table.apply(`@blank${Math.max(0, ...numbers) + 1}`, [], sort);
  return indexes.reduce((array, index) => table.build(WRITE, [array, index, held]), blank);
}
