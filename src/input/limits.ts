/** Bytes of a file, after unpacking, and characters of a text. */
export const MAX_SIZE = 32_000_000;

export const MAX_ATOM = 4_000_000;

/** Brackets in textbook notation and SMT-LIB sorts, which are read by recursion. Terms have no limit. */
export const MAX_DEPTH = 500;

/** Terms that `define-fun`, `define-sort` and `distinct` may add to what is written. */
export const MAX_EXPANSION = 2_000_000;

export const MAX_WARNINGS = 50;

export const printLimit = (limit: number): string => limit.toLocaleString("en");

export const ATOM_LIMIT_MESSAGE = `Atom numbers are limited to ${printLimit(MAX_ATOM)}.`;

export const SIZE_LIMIT_MESSAGE = `The input is larger than the limit of ${MAX_SIZE / 1e6} MB.`;
