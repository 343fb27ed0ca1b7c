import { copyOf } from "../logic/growth.ts";
import type { Labels, Problem } from "../logic/problem.ts";
import type { Settings } from "../search/settings.ts";

/** Labels that come from the setting `clauseNames`, and so go with it. */
const madeUp = new WeakSet<Labels>();

/** Those that the input gave. */
export const ownLabels = ({ labels }: Problem): Labels | undefined =>
  labels && madeUp.has(labels) ? undefined : labels;

/** The problem with its clauses named as the settings say, unless it has labels of its own. */
export function numberedAsSet(problem: Problem, { clauseNames }: Settings): Problem {
  const fromZero = clauseNames === "c0";
  if (ownLabels(problem) || fromZero === !!problem.labels) return problem;
  if (!fromZero) return { ...copyOf(problem), labels: undefined };
  // The clauses after the last label count on from it.
  const labels = ["c0"];
  madeUp.add(labels);
  return { ...copyOf(problem), labels };
}
