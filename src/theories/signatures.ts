// The one file of theories/ that the folders before it may import. It is part of the page's first load.
import { ARRAYS } from "./arrays/signature.ts";
import { SETS } from "./sets/signature.ts";

export const SIGNATURES = [ARRAYS, SETS] as const;

export * from "./arithmetic/signature.ts";
// For the readers and the printer, as no notation states how sets are listed and arrays filled.
export { WRITE } from "./arrays/signature.ts";
export { SINGLETON, UNION } from "./sets/signature.ts";
