/** Bytes of a formula's file, after unpacking, and characters of its text. */
export const MAX_SIZE = 32_000_000;

/** Bytes of a document or a link. Node and Chrome hold no string much longer. */
export const MAX_DOCUMENT_SIZE = 500_000_000;

/** Names, numbers and signs of textbook notation, which takes far more memory than its text. */
export const MAX_TOKENS = 6_000_000;

export const MAX_ATOM = 4_000_000;

/** Brackets in textbook notation and SMT-LIB sorts, which are read by recursion. Terms have no limit. */
export const MAX_DEPTH = 500;

/** Terms that `define-fun`, `define-sort` and `distinct` may add to what is written. */
export const MAX_EXPANSION = 2_000_000;

/** Characters of a textbook name, or of an SMT-LIB sort when it is written out. */
export const MAX_NAME_LENGTH = 10_000;

/** Characters of a number, written or calculated. Reducing a fraction takes quadratic time. */
export const MAX_DIGITS = 100_000;

/** Pairs of arguments in Ackermann's reduction, which is quadratic. */
export const MAX_CONGRUENCES = 200_000;

/** Triangles of the eager encoding, which is cubic. Each gives three clauses. */
export const MAX_TRIANGLES = 500_000;

/** Clauses that distribution, which is exponential, may make of one formula or subformula. */
export const MAX_DISTRIBUTED_CLAUSES = 10_000;

/** Literals that it may write in all, with those of clauses that it drops again. */
export const MAX_DISTRIBUTED_LITERALS = 1_000_000;

export const MAX_WARNINGS = 50;

/** Avoids toLocaleString, whose first call loads the locale data and would slow every start. */
export const printLimit = (limit: number): string => String(limit).replace(/\B(?=(?:\d{3})+$)/g, ",");

export const ATOM_LIMIT_MESSAGE = `Atom numbers are limited to ${printLimit(MAX_ATOM)}.`;

export const SIZE_LIMIT_MESSAGE = `The input is larger than the limit of ${MAX_SIZE / 1e6} MB.`;

export const DOCUMENT_LIMIT_MESSAGE = `The document is larger than the limit of ${MAX_DOCUMENT_SIZE / 1e6} MB.`;
