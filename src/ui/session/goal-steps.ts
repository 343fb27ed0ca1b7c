// Comes only for a derivation that goes on from its models.
import { apply } from "../../kernel/reducer.ts";
import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import { goalStepAt } from "../../models/steps.ts";
import { Searcher } from "../workers/search.ts";
import type { PlannedRun } from "./state.ts";

/** Its questions are about copies of the problem, which would displace the planning worker's own. */
const searcher = new Searcher();

function after(state: State, step: Step): State {
  const outcome = apply(state, step);
  if (outcome.refusal) throw new Error(`the reducer refused the planned ${step.rule} step`);
  return outcome.state;
}

/** Where the plan ends at a model: the goal's step, and the state from which the engine then goes on. */
export async function stepBeyond(run: PlannedRun): Promise<{ step: Step; state: State } | undefined> {
  const { problem, line, plan } = run;
  const end = plan.steps.reduce(after, line.stateAt(line.length));
  searcher.interrupt();
  run.interrupt = () => searcher.interrupt();
  const step = await searcher.runTask(goalStepAt(problem, end));
  return step && { step, state: after(end, step) };
}
