import { useEffect } from "react";
import { create } from "zustand";
import { allTrue } from "../../analysis/clause-status.ts";
import type { State } from "../../kernel/state.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Conclusion } from "../../search/conclusion.ts";
import { isUnsettled, splitsOnDemand } from "../../teaching/splitting.ts";
import { Searcher } from "../workers/search.ts";
import { report } from "./notices.ts";
import { useScene, useSession, wasStoppedHere } from "./store.ts";

/** Whether the derivation is finished at the state on screen. */
export type ShownOutcome = Conclusion | { readonly kind: "asking" | "unknown" };

const searcher = new Searcher();

const useJudgement = create<{ state?: State; outcome: ShownOutcome }>(() => ({
  outcome: { kind: "asking" },
}));

/** Evaluating a model takes terms and numbers, which the first screen does without. */
async function judge(problem: Problem, state: State): Promise<void> {
  const { conclusionOf } = await import("../../search/conclusion.ts");
  if (useJudgement.getState().state !== state) return;
  useJudgement.setState({ state, outcome: await searcher.runTask(conclusionOf(problem, state)) });
}

/** M ⊨ N is not enough: the theory must agree, and that may take a search over the atoms left undefined. */
export function useOutcome(): ShownOutcome {
  const scene = useScene();
  const { problem, state, survey, advice, next } = scene;
  const judgement = useJudgement();
  const stopped = useSession(wasStoppedHere);
  const planning = useSession(({ plan }) => !next && !plan.complete);
  const isCandidate = !state.failedOn && !scene.task && allTrue(survey) && !advice?.lemma;
  // Where splits are steps, the strategy's own search has to ask for them first.
  const maySplitYet = isUnsettled(scene) || (splitsOnDemand(scene) && planning);
  const mustAsk = isCandidate && !maySplitYet && !stopped;

  useEffect(() => {
    const known = useJudgement.getState();
    if (!mustAsk && known.state && known.outcome.kind === "asking") {
      useJudgement.setState({ state: undefined });
      searcher.interrupt();
    }
    if (!mustAsk || known.state === state) return;
    useJudgement.setState({ state, outcome: { kind: "asking" } });
    searcher.interrupt();
    judge(problem, state).catch(report);
  }, [mustAsk, problem, state]);

  if (state.failedOn) return { kind: "unsat" };
  if (scene.task) return { kind: "open" };
  const judged = judgement.state === state && judgement.outcome.kind !== "asking" && !maySplitYet;
  if (judged) return judgement.outcome;
  if (stopped) return { kind: "unknown" };
  if (!isCandidate) return { kind: allTrue(survey) ? "inconsistent" : "open" };
  return { kind: isUnsettled(scene) ? "open" : "asking" };
}
