import type { Step } from "../calculus/step.ts";
import type { Atom, Clause } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { subtermsOf } from "../logic/term.ts";
import { theoryOf } from "../theories/registry.ts";
import { Engine } from "./engine/engine.ts";
import type { Recording } from "./engine/recorder.ts";
import { prove } from "./prove.ts";
import type { Settings } from "./settings.ts";
import type { Snapshot } from "./snapshot.ts";
import { STRATEGIES, type StrategyName } from "./strategies.ts";

/** A strategy at work from some state, handing out its steps on request. */
export class Run {
  readonly engine: Engine;
  private steps: Step[] = [];

  /** Precondition: the strategy `fits` the snapshot's system, and there is no `objectionTo` it. */
  constructor(problem: Problem, strategy: StrategyName, settings: Settings, from: Snapshot) {
    const recording: Recording = {
      emit: (step) => this.steps.push(step),
      proveByCases: (goal: Clause) => {
        const answer = prove(problem, { premises: [], goal });
        return answer.counterModel ? undefined : answer;
      },
      splitAtoms: STRATEGIES[strategy].theory?.propagation === "exhaustive" ? argumentAtomsOf(problem) : [],
    };
    const theory = theoryOf(problem);
    this.engine = new Engine({ problem, theory, strategy: STRATEGIES[strategy], settings, from, recording });
  }

  /** About this many more steps, and at least one. None once the run is over. */
  take(amount: number): Step[] {
    while (this.steps.length < amount && !this.engine.run(1));
    const { steps } = this;
    this.steps = [];
    return steps;
  }
}

function argumentAtomsOf({ atoms }: Problem): Atom[] {
  const below = new Set(subtermsOf([...atoms.values()].flatMap((term) => term.args)));
  return [...atoms].flatMap(([atom, term]) => (below.has(term) ? [atom] : []));
}
