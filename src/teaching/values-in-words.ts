import { atomOf, type Literal } from "../logic/clause.ts";
import { listed, type Phrase, say } from "../logic/phrase.ts";

const MOST_NAMED = 20;

function having(value: string, literals: readonly Literal[]): Phrase {
  const atoms = literals.map((literal) => ({ literal: atomOf(literal) }));
  return say`${listed(atoms, MOST_NAMED)} ${atoms.length === 1 ? "is" : "are"} ${value}`;
}

/** A sentence that gives each atom its value, or nothing if there is no atom. */
export function valuesInWords(literals: readonly Literal[]): Phrase {
  const [holding, failing] = [literals.filter((each) => each > 0), literals.filter((each) => each < 0)];
  if (holding.length > 0 && failing.length > 0)
    return say`Suppose that ${having("true", holding)}, and that ${having("false", failing)}.`;
  if (literals.length === 0) return [];
  return say`Suppose that ${having(holding.length > 0 ? "true" : "false", literals)}.`;
}
