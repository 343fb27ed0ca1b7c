import type { Term, TermTable } from "../../logic/term.ts";
import { clausify } from "../clausify.ts";
import { distributionSteps } from "./distribution.ts";
import { areClauses } from "./formula.ts";
import { namingSteps } from "./naming.ts";
import type { EncodingStep, LectureEncoding } from "./step.ts";

/** An encoding, step by step. An assertion that is clauses already keeps them. Throws an InputError at a limit. */
export function encodingSteps(
  table: TermTable,
  assertions: readonly Term[],
  encoding: LectureEncoding,
  freshName: (letter: string) => string,
): EncodingStep[] {
  const kept: EncodingStep[] = [];
  const compound = new Map<number, Term>();
  for (const [assertion, root] of assertions.entries()) {
    if (!areClauses([root])) compound.set(assertion, root);
    else {
      const clauses = clausify([root], table.terms.length).map(({ members }) => members);
      kept.push({ kind: "keep", assertion, root, subformula: root, clauses });
    }
  }
  const made =
    encoding === "distribution"
      ? distributionSteps(table, compound)
      : namingSteps(table, compound, encoding, freshName);
  return kept.concat(made).sort((a, b) => a.assertion - b.assertion);
}
