import type { Clause, Literal } from "./clause.ts";
import { printClause, printLiteral } from "./print.ts";
import type { Problem } from "./problem.ts";

export type Part =
  | string
  | {
      readonly math: string;
      /** It is our own, so its N is the clause set and its _T the theory. Elsewhere they are in a user's names. */
      readonly isSchema?: true;
    }
  | { readonly literal: Literal; readonly decision?: boolean }
  | { readonly clause: Clause };

/** A sentence whose literals stay literals, so that the page can typeset them and light them up. */
export type Phrase = readonly Part[];

/** `$…$` in the template marks mathematics. Interpolated strings are never parsed, so they stay text. */
export function say(template: TemplateStringsArray, ...values: (Part | Phrase | number)[]): Phrase {
  return template.flatMap((text, i) => {
    const value = values[i] ?? [];
    return markUp(text).concat(typeof value === "number" ? value.toLocaleString("en") : value);
  });
}

export const hasSchemaLetters = (math: string): boolean => /N|_T/.test(math);

const ownMath = (math: string): Part => (hasSchemaLetters(math) ? { math, isSchema: true } : { math });

export const markUp = (text: string): Part[] =>
  text.split("$").flatMap((piece, i): Part[] => (piece === "" ? [] : [i % 2 ? ownMath(piece) : piece]));

/** "a, b and c", cut short where a long list would drown the sentence. */
export function listed(parts: readonly Part[], atMost = 6): Phrase {
  const shown =
    parts.length > atMost ? [...parts.slice(0, atMost - 1), `${parts.length - atMost + 1} more`] : parts;
  return shown.flatMap((part, i) => (i === 0 ? [part] : [i === shown.length - 1 ? " and " : ", ", part]));
}

export const listedLiterals = (literals: readonly Literal[]): Phrase =>
  listed(literals.map((literal) => ({ literal })));

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Schemas write the theory's subscript as `_T`; without a theory it is left out. */
export const withoutTheory = (schema: string): string => schema.replaceAll("_T", "");

export function printPhrase(problem: Pick<Problem, "atoms">, phrase: Phrase): string {
  const print = (part: Part): string => {
    if (typeof part === "string") return part;
    if ("math" in part) return part.math;
    if ("clause" in part) return printClause(problem, part.clause);
    return printLiteral(problem, part.literal) + (part.decision ? "ᵈ" : "");
  };
  return phrase.map(print).join("");
}
