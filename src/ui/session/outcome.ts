import { useEffect, useMemo } from "react";
import { candidateModel } from "../../analysis/clause-status.ts";
import type { State } from "../../kernel/state.ts";
import type { Problem } from "../../logic/problem.ts";
import { isUnsettled, splitsOnDemand } from "../../teaching/splitting.ts";
import { report } from "./notices.ts";
import type { ShownOutcome } from "./state.ts";
import { session, update, useScene, useSession, wasStoppedHere } from "./store.ts";

export type { ShownOutcome };

/** Evaluating a model takes terms and numbers, which the first screen does without. */
async function judge(problem: Problem, state: State): Promise<void> {
  const { conclusionOf } = await import("../../search/conclusion.ts");
  if (session().judgement?.state !== state) return;
  const outcome = await session().searchers.outcome.runTask(conclusionOf(problem, state));
  update({ judgement: { state, outcome } });
}

/** M ⊨ N is not enough: the theory must agree, and that may take a search over the atoms left undefined. */
export function useOutcome(): ShownOutcome {
  const scene = useScene();
  const { problem, state, classified, theoryStatus, next } = scene;
  const judgement = useSession(({ judgement }) => judgement);
  const stopped = useSession(wasStoppedHere);
  const planning = useSession(({ plan }) => !next && !plan.complete);
  const satisfied = useMemo(() => !!candidateModel(state, classified), [state, classified]);
  const isCandidate = !state.failedOn && !scene.task && satisfied && !theoryStatus?.lemma;
  // Where splits are steps, the strategy's own search has to ask for them first.
  const maySplitYet = isUnsettled(scene) || (splitsOnDemand(scene) && planning);
  const mustAsk = isCandidate && !maySplitYet && !stopped;

  useEffect(() => {
    const { judgement: known, searchers } = session();
    if (!mustAsk && known?.outcome.kind === "asking") {
      update({ judgement: undefined });
      searchers.outcome.interrupt();
    }
    if (!mustAsk || known?.state === state) return;
    update({ judgement: { state, outcome: { kind: "asking" } } });
    searchers.outcome.interrupt();
    judge(problem, state).catch(report);
  }, [mustAsk, problem, state]);

  if (state.failedOn) return { kind: state.clauses.exclusion ? "exhausted" : "unsat" };
  if (scene.task) return { kind: "open" };
  const judged = judgement?.state === state && judgement.outcome.kind !== "asking" && !maySplitYet;
  if (judged) return judgement.outcome;
  if (stopped) return { kind: "unknown" };
  if (!isCandidate) return { kind: satisfied ? "inconsistent" : "open" };
  return { kind: isUnsettled(scene) ? "open" : "asking" };
}
