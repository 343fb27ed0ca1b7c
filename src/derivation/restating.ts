import { apply } from "../kernel/reducer.ts";
import { effectsOf } from "../kernel/rule.ts";
import { initialState, type State } from "../kernel/state.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import { sameClause } from "../logic/clause.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import { elaborate } from "../search/elaborate.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { RULE_NAMES } from "../systems/abstract-dpll/rules/index.ts";
import { calculusOf, familyOf, ruleTitle, SYSTEMS } from "../systems/systems.ts";
import { abstractSteps } from "./abstract-steps.ts";
import type { Derivation } from "./derivation.ts";
import { describeIllegal, replay } from "./replay.ts";
import { StepHistory } from "./step-history.ts";

/** A line in a new system that grows as the steps of an old line are restated. */
export class Restatement {
  private constructor(
    private readonly fresh: Derivation,
    readonly line: StepHistory,
    /** The same run in Abstract DPLL, as the engine would have made it. Only another family's translation reads it. */
    private readonly source: StepHistory,
    /** For each position of the old line that is reached: the lengths of these two. */
    private readonly lengths: (readonly [line: number, source: number])[],
  ) {}

  static from(fresh: Derivation): Restatement {
    const abstract = calculusOf("extended", { ...fresh.line.calculus, backjumpWhen: "any-time" });
    const calculus = { ...abstract, definition: { ...abstract.definition, rules: RULE_NAMES } };
    const source = StepHistory.from(initialState(fresh.problem.clauses, calculus));
    return new Restatement(fresh, fresh.line, source, [[0, 0]]);
  }

  /** How many of the old steps are restated. */
  get reached(): number {
    return this.lengths.length - 1;
  }

  positionFor(old: number): number {
    return this.lengths[Math.min(old, this.reached)][0];
  }

  /** Precondition: the old position is reached. */
  fork(old: number): Restatement {
    const [line, source] = this.lengths[old];
    return new Restatement(
      this.fresh,
      this.line.fork(line),
      this.source.fork(source),
      this.lengths.slice(0, old + 1),
    );
  }

  /** Restates the old line's next step, or says why that cannot be done. Then this restatement is over. */
  *extend(old: StepHistory): ProofTask<Phrase | undefined> {
    const { line, source, reached: index } = this;
    const { problem, system } = this.fresh;
    const step = old.steps[index];
    const { definition, theory } = line.calculus;
    const name = { number: index + 1, title: ruleTitle(old.calculus, step.rule) };
    const isSameFamily = old.calculus.definition.family === definition.family;

    if (isSameFamily && definition.rules.includes(step.rule)) {
      const illegal = yield* replay(problem, line, [{ ...step, evidence: undefined } as Step]);
      if (illegal) return describeIllegal({ ...illegal, ...name }, !!theory);
    } else {
      const lack = say`step ${name.number} (${name.title}) has no counterpart in ${SYSTEMS[system].title}`;
      const { translation } = familyOf(system);
      const base = translation ? source : line;
      const steps = abstractSteps(old, index, base.stateAt(base.length));
      if (!steps) return lack;
      // A Learn step that follows tells whether the run learns from this conflict.
      const learns = !!(effectsOf(old, step).addsClause ?? effectsOf(old, old.steps[index + 1]).addsClause);
      for (const bare of steps) {
        const before = base.stateAt(base.length);
        const { step: full } = yield* elaborate(problem, before, bare as Step);
        if (base.append(full) || (translation && !this.translate(full, before, learns))) return lack;
      }
    }
    this.lengths.push([line.length, source.length]);
    return undefined;
  }

  /** Appends the steps that stand for the source's last, if they are legal and have its outcome. */
  private translate(step: Step, before: State, learns: boolean): boolean {
    const { line, source } = this;
    const { system, settings } = this.fresh;
    let state = line.stateAt(line.length);
    if (state.failedOn) return true;
    const steps = familyOf(system).translation?.stepsFor(state, step, before, { settings, learns }) ?? [];
    for (const own of steps) {
      const outcome = apply(state, own);
      if (outcome.refusal) return false;
      state = outcome.state;
    }
    if (!hasOutcome(state, step, source.stateAt(source.length))) return false;
    for (const own of steps) line.append(own as Step);
    return true;
  }
}

/** A system may force another backjump clause than the step's, and that would be another run. */
function hasOutcome(state: State, { literal, clause, level }: AnyStep, wanted: State): boolean {
  if (wanted.failedOn || state.failedOn) return !!state.failedOn;
  if (SYSTEMS[state.calculus.system].hasTrail === false) return true;
  if (state.trail.level !== wanted.trail.level || (literal && !state.trail.isTrue(literal))) return false;
  return level === undefined || sameClause(state.trail.last?.reason?.clause ?? [], clause ?? []);
}
