import { SIGNATURES } from "../../theories/signatures.ts";

/** Each sign, with the names that complete to it after a backslash. */
export const SYMBOLS: readonly (readonly [sign: string, ...names: string[]])[] = [
  ["¬", "not", "neg", "lnot"],
  ["∨", "or", "vee", "lor"],
  ["∧", "and", "wedge", "land"],
  ["→", "implies", "to", "rightarrow"],
  ["↔", "iff", "leftrightarrow"],
  ["≠", "ne", "neq"],
  ["≤", "le", "leq"],
  ["≥", "ge", "geq"],
  ...SIGNATURES.flatMap(({ palette }) => palette ?? []),
  ["⊕", "xor", "oplus"],
  ["⊥", "false", "bot"],
  ["⊤", "true", "top"],
];

/** So many of them get a button. */
export const BUTTONS = 10;
