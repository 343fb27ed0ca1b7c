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
  ["∈", "in"],
  ["∪", "union", "cup"],
  ["∩", "inter", "cap"],
  ["⊆", "subseteq"],
  ["∖", "minus", "setminus"],
  ["∅", "empty", "emptyset"],
  ["∉", "notin"],
  ["⊕", "xor", "oplus"],
  ["⊥", "false", "bot"],
  ["⊤", "true", "top"],
];

/** So many of them get a button. */
export const BUTTONS = 10;
