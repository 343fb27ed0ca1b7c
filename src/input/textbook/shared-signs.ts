// The operators whose signs the grammar also uses for something else, so that it must know them by name.
import { OPERATORS, type OperatorEntry } from "../../logic/operators.ts";
import { hasSort, sortFrom } from "../../logic/sort.ts";
import type { Sort } from "../../logic/term.ts";
import type { Token } from "./tokens.ts";

/** a[i] and a[i := v]. Square brackets also hold lists and arguments. */
export const INDEXING = "select";
export const UPDATING = "store";

/** x ∈ ℤ and S ⊆ ℤ are declarations, and x ∈ [0, 1] is a pair of bounds. */
export const MEMBERSHIP = "set.member";
export const INCLUSION = "set.subset";

/** A backslash also starts a command of LaTeX. */
export const DIFFERENCE = "set.minus";

/** ∅ is the empty clause too, and braces hold clauses. */
export const EMPTY = "set.empty";

const { signature } = OPERATORS.get(EMPTY) as OperatorEntry;

/** The name of the sort of ∅. */
export const BRACED = signature.sort?.name as string;

export const isBraced = (sort: Sort): boolean => hasSort(signature, sort);

export const bracedSort = (element: Sort): Sort => sortFrom(BRACED, [element]);

export const isMembership = ({ kind }: Token): boolean => kind === MEMBERSHIP || kind === `not ${MEMBERSHIP}`;
