import { readLink } from "../../derivation/link.ts";
import { looksLikeDocument } from "../../derivation/read-document.ts";

export interface WorkContent {
  /** Equal for works with the same formula, steps and answer, however they were saved. */
  readonly key: string;
  /** It holds an answer, or more steps than its exercise gives. */
  readonly isBegun: boolean;
}

export function contentOf(work: string): WorkContent {
  try {
    const contents = looksLikeDocument(work) ? { document: work } : readLink(work);
    if (!("document" in contents)) return { key: JSON.stringify(contents), isBegun: contents.step > 0 };
    const { clauses, steps = [], exercise } = JSON.parse(contents.document);
    const taken = steps.map(({ rule, literal, clause, level }: Record<string, unknown>) => [
      rule,
      literal,
      Array.isArray(clause) ? clause.toSorted() : clause,
      level,
    ]);
    return {
      key: JSON.stringify([clauses, taken, exercise?.answer]),
      isBegun: steps.length > (exercise?.from ?? 0) || exercise?.answer !== undefined,
    };
  } catch {
    // The grader reports what is wrong with it.
    return { key: work, isBegun: true };
  }
}
