// The course's notation where there can be no markup: in tooltips and menus.
import type { Clause, Literal } from "../logic/clause.ts";
import type { Speller } from "./typeset.ts";

const MAX_LITERAL_LENGTH = 400;

export const withOverline = (text: string): string => text.replace(/./gu, "$&\u0305");

export function plainLiteral(speller: Speller, literal: Literal, maxLength = MAX_LITERAL_LENGTH): string {
  const { text, overlined } = speller.literal(literal, maxLength);
  return overlined ? withOverline(text) : text;
}

/** A longer clause ends in an ellipsis after `atMost` literals. */
export function plainClause(speller: Speller, clause: Clause, atMost = 60): string {
  const literals = clause.slice(0, atMost).map((literal) => plainLiteral(speller, literal));
  if (clause.length > atMost) literals.push("…");
  return speller.clausesAsSets ? `{${literals.join(", ")}}` : literals.join(" ∨ ") || "⊥";
}
