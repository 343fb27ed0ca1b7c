import type { AnyStep, Step } from "../kernel/step.ts";
import type { Problem } from "../logic/problem.ts";
import { requireTrue } from "../logic/valuation.ts";
import { theoryOf } from "../theories/registry.ts";
import { Engine } from "./engine/engine.ts";
import type { Recording } from "./engine/recorder.ts";
import type { Settings } from "./settings.ts";
import type { Snapshot } from "./snapshot.ts";
import { STRATEGIES, type StrategyName } from "./strategies.ts";
import type { Translator } from "./translator.ts";

/** A strategy at work from some state, handing out its steps on request. For a theory or a further family, see `Run`. */
export class RecordedRun {
  readonly engine: Engine;
  private steps: Step[] = [];
  private readonly translator: Translator | undefined;

  /** Precondition: the strategy `fits` the snapshot's system, and there is no `objectionTo` it. */
  constructor(
    protected readonly problem: Problem,
    strategy: StrategyName,
    settings: Settings,
    from: Snapshot,
    proveByCases?: Recording["proveByCases"],
    translatorFor?: (emit: (step: AnyStep) => void) => Translator | undefined,
  ) {
    const emit = (step: AnyStep): number => this.steps.push(step as Step);
    const translator = translatorFor?.(emit);
    this.translator = translator;
    this.engine = new Engine({
      problem,
      theory: theoryOf(problem),
      strategy: STRATEGIES[strategy],
      settings,
      from: translator?.from ?? from,
      recording: { emit: translator ? (step) => translator.translate(step) : emit, proveByCases },
    });
  }

  /** No step follows those that are found. A person may have led the run to a state where it is stuck. */
  get isOver(): boolean {
    return !!this.translator?.isOver || this.engine.verdict !== undefined;
  }

  /** About this many more steps, and at least one. None once the run is over. `isEnough` can make them fewer. */
  take(amount: number, isEnough?: () => boolean): Step[] {
    while (!this.isOver && this.steps.length < amount && !(this.steps.length > 0 && isEnough?.()))
      if (this.engine.run(1) === "sat") this.translator?.finish();
    const { steps } = this;
    this.steps = [];
    return steps;
  }

  /** Throws unless the trail leads to a model. Precondition: the engine's verdict is `sat`. */
  confirmModel(): void {
    requireTrue(this.problem.clauses, this.engine.space.assignment.literals());
  }
}
