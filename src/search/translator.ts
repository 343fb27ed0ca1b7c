import { ruleOf } from "../kernel/rule.ts";
import { initialState, type State, variantsOf } from "../kernel/state.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import { Trail } from "../kernel/trail.ts";
import type { Problem } from "../logic/problem.ts";
import type { EngineTranslation } from "../systems/family.ts";
import { engineSystemOf, type SystemName } from "../systems/listing.ts";
import { calculusOf, familyOf } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import type { Settings } from "./settings.ts";
import { type Snapshot, snapshotOf } from "./snapshot.ts";

/**
 * Stands between the engine and a system with a family of its own. It follows both states by the rules'
 * effects alone: the reducer judges each step when it joins a history.
 */
export class Translator {
  /** Where the engine starts. */
  readonly from: Snapshot;
  /** The engine has nothing to add: the steps that were to lead to it have ended the run, or found no way on. */
  readonly isOver: boolean;
  private state: State;
  private source: State;

  /** Emits at once the steps that lead to a state from which the engine can go on. */
  constructor(
    private readonly translation: EngineTranslation,
    { problem, from }: { problem: Problem; from: Snapshot },
    private readonly context: { readonly settings: Settings; readonly learns: boolean },
    private readonly emit: (step: AnyStep) => void,
  ) {
    const { settings } = context;
    const restore = (snapshot: Snapshot, system: SystemName): State => {
      const calculus = calculusOf(system, { theory: theoryOf(problem), problem, ...variantsOf(settings) });
      const start = initialState(snapshot.clauses, calculus);
      let trail = Trail.empty;
      for (const { literal, rule, reason } of snapshot.trail)
        trail = trail.push(literal, rule, reason && { kind: "resolution", clause: reason, premises: [] });
      return { ...start, trail, own: snapshot.own ?? start.own };
    };
    const first = restore(from, from.system);
    this.state = first;
    for (const step of translation.before?.(first, settings) ?? []) this.take(step);
    while (!this.state.failedOn) {
      const step = translation.resume?.(this.state, context);
      if (!step) break;
      this.take(step);
    }
    this.isOver = !!this.state.failedOn || familyOf(from.system).isSettled?.(this.state) === false;
    const system = engineSystemOf(from.system);
    this.from = {
      ...(this.state === first ? from : snapshotOf(this.state)),
      system,
      own: undefined,
      keepsLevelZero: translation.restartKeepsLevelZero,
    };
    this.source = restore(this.from, system);
  }

  translate(step: Step): void {
    if (this.isOver || this.state.failedOn) return;
    for (const own of this.translation.stepsFor(this.state, step, this.source, this.context)) this.take(own);
    this.source = ruleOf(this.source, step).effect(this.source, step);
  }

  /** The engine has found a model. */
  finish(): void {
    for (const step of this.translation.after?.(this.state, this.context.settings) ?? []) this.take(step);
  }

  private take(step: AnyStep): void {
    this.state = ruleOf(this.state, step).effect(this.state, step);
    this.emit(step);
  }
}
