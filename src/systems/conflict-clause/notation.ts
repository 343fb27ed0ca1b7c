import { type Clause, negateAll } from "../../logic/clause.ts";
import type { Phrase } from "../../logic/phrase.ts";
import type { OwnNotation } from "../family.ts";

export const isWrittenAsSet = ({ conflictAs }: OwnNotation): boolean => conflictAs === "literals";

/** C as a false clause or, after Krstić and Goel, as the set of the true literals that clash. */
export function writtenConflict(clause: Clause, notation: OwnNotation): Phrase {
  if (!isWrittenAsSet(notation)) return [{ clause }];
  const literals = negateAll(clause).flatMap((literal) => [{ math: ", " }, { literal }]);
  return [{ math: "{" }, ...literals.slice(1), { math: "}" }];
}
