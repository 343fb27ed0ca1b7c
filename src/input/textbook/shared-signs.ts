// The operators whose signs the grammar also uses for something else, so that it must know them by their roles.

import { OPERATORS, type OperatorEntry } from "../../logic/operators.ts";
import type { OperatorRole } from "../../logic/signature.ts";
import { hasSort, sortFrom } from "../../logic/sort.ts";
import type { Sort } from "../../logic/term.ts";
import type { Token } from "./token-list.ts";

const operatorFor = (role: OperatorRole): OperatorEntry =>
  [...OPERATORS.values()].find((each) => each.role === role) as OperatorEntry;

/** a[i] and a[i := v]. Square brackets also hold lists and arguments. */
export const INDEXING = operatorFor("indexing").op;
export const UPDATING = operatorFor("updating").op;

/** x ∈ ℤ and S ⊆ ℤ are declarations, and x ∈ [0, 1] is a pair of bounds. */
export const MEMBERSHIP = operatorFor("membership").op;
export const INCLUSION = operatorFor("inclusion").op;

/** A backslash also starts a command of LaTeX. */
export const DIFFERENCE = operatorFor("difference").op;

/** ∅ is the empty clause too, and braces hold clauses. */
export const EMPTY = operatorFor("empty").op;

const { signature } = operatorFor("empty");

/** The name of the sort of ∅. */
export const BRACED = signature.sort?.name as string;

export const isBraced = (sort: Sort): boolean => hasSort(signature, sort);

export const bracedSort = (element: Sort): Sort => sortFrom(BRACED, [element]);

export const isMembership = ({ kind }: Token): boolean => kind === MEMBERSHIP || kind === `not ${MEMBERSHIP}`;
