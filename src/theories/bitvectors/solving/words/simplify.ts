import { stopIfAsked } from "../../../../logic/stop.ts";
import type { WordBuilder } from "./builder.ts";
import { solveEquations, type WordDefinitions } from "./equations.ts";
import type { WordNode } from "./node.ts";
import { expandReads } from "./reads.ts";
import { withoutUnconstrained } from "./unconstrained.ts";

const MAX_ROUNDS = 8;

export interface SimplifiedWords {
  /** Satisfiable just if the given ones are. */
  readonly assertions: readonly WordNode[];
  readonly definitions: WordDefinitions;
}

export function simplifyWords(w: WordBuilder, given: readonly WordNode[]): SimplifiedWords {
  const definitions: WordDefinitions = new Map();
  let assertions = inRounds(w, given, definitions);
  const expanded = expandReads(w, assertions);
  if (expanded.some((word, i) => word !== assertions[i])) assertions = inRounds(w, expanded, definitions);
  return { assertions, definitions };
}

function inRounds(
  w: WordBuilder,
  given: readonly WordNode[],
  definitions: WordDefinitions,
): readonly WordNode[] {
  let assertions = given;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    stopIfAsked();
    const before = new Set(assertions);
    assertions = withoutUnconstrained(w, solveEquations(w, assertions, definitions), definitions);
    if (assertions.every((word) => before.has(word))) break;
  }
  return assertions;
}
