import type { AnyStep } from "../../kernel/step.ts";
import { type Clause, sortedByAtom } from "../../logic/clause.ts";
import { ask, type ProofTask } from "../../search/proof-task.ts";
import type { Situation } from "../situation.ts";
import { strongest } from "./next-resolution.ts";

const keyOf = (clause: Clause): string => sortedByAtom(clause).join();

/** The solver completes the refutation. The share is the student's part of the resolutions that it rests on. */
export function* shareOfRefutation({ problem, state, derivation }: Situation): ProofTask<number> {
  const { line, position, exercise } = derivation;
  const answer = yield* ask({ problem, premises: strongest(state), goal: [] });
  const chains = answer.counterModel ? [] : (answer.evidence ?? []);
  const left = chains.reduce((sum, chain) => sum + chain.length - 1, 0);
  const used = new Set(
    chains.flat().flatMap((it) => (typeof it === "object" && "clause" in it ? [keyOf(it.clause)] : [])),
  );
  let right = 0;
  for (let index = position - 1; index >= exercise.from; index--) {
    const { clause, premises }: AnyStep = line.steps[index];
    if (!clause || !premises || line.stateAt(index).clauses.find(clause) || !used.delete(keyOf(clause)))
      continue;
    right++;
    for (const premise of premises) used.add(keyOf(premise));
  }
  return right / (right + Math.max(1, left));
}
