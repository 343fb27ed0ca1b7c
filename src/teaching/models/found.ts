// The models that a derivation has excluded so far, in words.
import type { Setup } from "../../derivation/derivation.ts";
import { ownNumber } from "../../encoding/numbering.ts";
import { restoreModel } from "../../encoding/restore.ts";
import { rootsOf } from "../../input/input.ts";
import type { Exclusion } from "../../kernel/clause-set.ts";
import type { State } from "../../kernel/state.ts";
import { atomOf } from "../../logic/clause.ts";
import type { Model } from "../../logic/model.ts";
import { listed, type Part, type Phrase } from "../../logic/phrase.ts";
import { subtermsOf } from "../../logic/term.ts";
import { inputOf } from "../evaluation.ts";
import { constantsAmong, valuesIn } from "./words.ts";

const MAX_VALUES = 60;

/** Oldest first. */
export function exclusionsIn({ clauses }: State): Exclusion[] {
  const all: Exclusion[] = [];
  for (let each = clauses.exclusion; each; each = each.earlier) all.push(each);
  return all.reverse();
}

/** Gives the values of an excluded model: those that are counted, or else those of the input's constants. */
export function modelDescriber({
  problem,
  source,
}: Pick<Setup, "problem" | "source">): (exclusion: Exclusion) => Phrase {
  const { goal } = problem;
  const input = inputOf({ source });
  const check = input?.checks[source?.check ?? 0];
  const isCounted = goal?.kind === "models" && !input?.isLowered;
  const written = constantsAmong(subtermsOf(check ? rootsOf(check) : problem.atoms.values()));
  // A document keeps no table for an atom that is its own number.
  const constants = isCounted ? goal.constants : written.filter((term) => !ownNumber(term));
  const atoms = new Set(isCounted ? goal.atoms : []);
  const restored = (model: Model): Model => (check ? restoreModel(check, {}, problem, model) : model);
  return ({ model, clause }) => {
    const parts: Part[] = [
      ...valuesIn(isCounted ? model : restored(model), constants).map((math) => ({ math })),
      ...clause.filter((literal) => atoms.has(atomOf(literal))).map((literal) => ({ literal: -literal })),
    ];
    return listed(parts, MAX_VALUES);
  };
}
