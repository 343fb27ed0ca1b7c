import { encode } from "../../src/encoding/encode.ts";
import { readInput } from "../../src/input/read.ts";
import { apply } from "../../src/kernel/reducer.ts";
import { initialState, type State, type Variants } from "../../src/kernel/state.ts";
import type { Step } from "../../src/kernel/step.ts";
import { type Clause, type Literal, sortedByAtom } from "../../src/logic/clause.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { type Problem, propositionalProblem } from "../../src/logic/problem.ts";
import { elaborate } from "../../src/search/elaborate.ts";
import { type ProofTask, runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { Run } from "../../src/search/run.ts";
import { type Settings, TEACHING } from "../../src/search/settings.ts";
import { snapshotOf } from "../../src/search/snapshot.ts";
import type { StrategyName } from "../../src/search/strategies.ts";
import { calculusOf, type SystemName } from "../../src/systems/systems.ts";
import { theoryOf } from "../../src/theories/registry.ts";

export const problemFrom = (text: string) => encode(readInput(text));

export const answered = <Result>(inquiry: ProofTask<Result>) =>
  runTask(inquiry, (question) => prove(question.problem, question));

export const decide = (literal: Literal): Step => ({ rule: "Decide", literal });

/** The literal that is propagated comes first. */
export const unit = (...clause: Literal[]): Step => ({ rule: "UnitPropagate", literal: clause[0], clause });

export const theoryUnit = (...clause: Literal[]): Step => ({
  rule: "TheoryPropagate",
  literal: clause[0],
  clause,
});

export const jump = (level: number, ...clause: Literal[]): Step => ({
  rule: "Backjump",
  literal: clause[0],
  clause,
  level,
});

export const learn = (...clause: Literal[]): Step => ({ rule: "Learn", clause });
export const split = (...clause: Literal[]): Step => ({ rule: "ExtendedLearn", clause });
export const forget = (...clause: Literal[]): Step => ({ rule: "Forget", clause });
export const fail = (...clause: Literal[]): Step => ({ rule: "Fail", clause });

export const sorted = (clause: Clause) => sortedByAtom(clause);

/** A state with its problem, for taking steps as a person does. Immutable. */
export class Paper {
  constructor(
    readonly problem: Problem,
    readonly state: State,
  ) {}

  static of(given: string | Clause[] | Problem, system: SystemName, variants: Partial<Variants> = {}) {
    const problem =
      typeof given === "string"
        ? problemFrom(given)
        : Array.isArray(given)
          ? propositionalProblem(given)
          : given;
    const { pureIn = "all", backjumpWhen = "conflict" } = variants;
    const calculus = { ...variants, system, theory: theoryOf(problem), problem, pureIn, backjumpWhen };
    return new Paper(problem, initialState(problem.clauses, calculusOf(calculus.system, calculus)));
  }

  /** "1ᵈ 2 ¬3" */
  get trail() {
    return this.state.trail
      .entries()
      .map(({ literal, rule }) => `${literal}${rule === "Decide" ? "ᵈ" : ""}`.replace("-", "¬"))
      .join(" ");
  }

  get clauses() {
    return this.state.clauses.members().map((member) => member.clause);
  }

  elaborate(step: Step) {
    return answered(elaborate(this.problem, this.state, step));
  }

  /** The schema of the condition that the step fails, without its `$` marks. */
  refusal(step: Step) {
    return apply(this.state, this.elaborate(step).step).refusal?.schema.replaceAll("$", "");
  }

  /** Finds the evidence for each step. Throws if one is refused. */
  take(...steps: Step[]) {
    return steps.reduce<Paper>((paper, step) => paper.accept([paper.elaborate(step).step]), this);
  }

  /** Takes steps that bring their own evidence. Throws if one is refused. */
  accept(steps: readonly Step[], before?: (state: State, step: Step) => void) {
    let { state } = this as Paper;
    for (const step of steps) {
      before?.(state, step);
      const outcome = apply(state, step);
      if (outcome.refusal) {
        const why = printPhrase(this.problem, outcome.refusal.detail());
        throw new Error(`${JSON.stringify(step)} fails ${outcome.refusal.schema}: ${why}`);
      }
      state = outcome.state;
    }
    return new Paper(this.problem, state);
  }

  run(strategy: StrategyName, settings: Settings = TEACHING) {
    return new Run(this.problem, strategy, settings, snapshotOf(this.state));
  }

  /** Lets a strategy go on to the end, with every step judged by the reducer. */
  finish(strategy: StrategyName, settings = TEACHING, before?: (state: State, step: Step) => void) {
    const run = this.run(strategy, settings);
    const steps = run.take(2_000_000);
    const { verdict, statistics } = run.engine;
    return { steps, verdict, statistics, end: this.accept(steps, before) };
  }
}
