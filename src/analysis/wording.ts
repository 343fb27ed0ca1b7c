import type { Literal } from "../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../logic/phrase.ts";

/** Without a full stop. */
export const clash = (literals: readonly Literal[]): Phrase =>
  say`${listedLiterals(literals)} cannot ${literals.length > 1 ? "hold together" : "hold"} in the theory`;

export const ordinalUip = (index: number): string => `${index + 1}UIP`;
