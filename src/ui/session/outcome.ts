import { useEffect } from "react";
import { create } from "zustand";
import type { State } from "../../calculus/state.ts";
import { allTrue } from "../../calculus/status.ts";
import { judgeTrail } from "../../search/elaborate.ts";
import type { Witness } from "../../search/solve.ts";
import { Searcher } from "../workers/search.ts";
import { report } from "./notices.ts";
import { useScene } from "./store.ts";

/** Whether the derivation is finished at the state on screen. */
export type Outcome =
  | { readonly kind: "open" | "asking" | "inconsistent" | "unsat" }
  | { readonly kind: "sat"; readonly witness: Witness };

const searcher = new Searcher();

const useJudgement = create<{ state?: State; outcome: Outcome }>(() => ({ outcome: { kind: "asking" } }));

/** M ⊨ N is not enough: the theory must agree, and that may take a search over the atoms left undefined. */
export function useOutcome(): Outcome {
  const { problem, state, survey, advice } = useScene();
  const judgement = useJudgement();
  const mustAsk = !state.failedOn && allTrue(survey) && !advice?.lemma;

  useEffect(() => {
    if (!mustAsk || useJudgement.getState().state === state) return;
    useJudgement.setState({ state, outcome: { kind: "asking" } });
    searcher.interrupt();
    searcher.pursue(judgeTrail(problem, state)).then(({ counterModel: witness }) => {
      useJudgement.setState({
        state,
        outcome: witness ? { kind: "sat", witness } : { kind: "inconsistent" },
      });
    }, report);
  }, [mustAsk, problem, state]);

  if (state.failedOn) return { kind: "unsat" };
  if (!mustAsk) return { kind: allTrue(survey) ? "inconsistent" : "open" };
  return judgement.state === state ? judgement.outcome : { kind: "asking" };
}
