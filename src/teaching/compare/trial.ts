import { ascending } from "d3";
import { endsConflict, isRestart, rejectsTrail } from "../../analysis/step-kinds.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { Calculus } from "../../kernel/state.ts";
import { withoutNewAtoms } from "../../kernel/vocabulary.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Verdict } from "../../search/engine/engine.ts";
import { Run } from "../../search/run.ts";
import type { Settings } from "../../search/settings.ts";
import { startOf } from "../../search/snapshot.ts";
import { deadline, unlessStopped } from "../../search/stop.ts";
import { maySplit, type StrategyName, systemFor } from "../../search/strategies.ts";
import { calculusOf } from "../../systems/systems.ts";
import { theoryOf } from "../../theories/registry.ts";

export const MEASURES = {
  steps: "Steps",
  decisions: "Decisions",
  conflicts: "Conflicts",
  lemmas: "Lemmas",
  restarts: "Restarts",
  milliseconds: "Time",
} as const;

export type Measure = keyof typeof MEASURES;

export interface Limits {
  readonly steps: number;
  readonly milliseconds: number;
}

export interface Tally extends Readonly<Record<Measure, number>> {
  /** Without a verdict, the counts are only a lower bound on the cost. */
  readonly status: Verdict | "running" | "step-limit" | "time-limit" | "stopped" | "too-large";
}

export const NOTHING_YET: Readonly<Record<Measure, number>> = {
  steps: 0,
  decisions: 0,
  conflicts: 0,
  lemmas: 0,
  restarts: 0,
  milliseconds: 0,
};

const hasVerdict = ({ status }: Tally): boolean => status === "sat" || status === "unsat";

export interface Cost {
  readonly amount: number;
  /** Otherwise it is a lower bound. */
  readonly exact: boolean;
}

const middleOf = (amounts: readonly number[]): number => amounts.toSorted(ascending)[amounts.length >> 1];

/** It is exact if it would stay the same however long the runs that were cut short went on. */
export function medianCost(tallies: readonly Tally[], measure: Measure): Cost {
  const amount = middleOf(tallies.map((tally) => tally[measure]));
  const atMost = middleOf(
    tallies.map((tally) => (hasVerdict(tally) ? tally[measure] : Number.POSITIVE_INFINITY)),
  );
  return { amount, exact: amount === atMost };
}

/** Few enough that the clock is read often, even where steps are slow. */
const BATCH = 64;

/** One strategy on one problem. It counts the very steps that the page would take, and keeps none. */
export class Trial {
  private readonly run: Run;
  private readonly calculus: Calculus;
  private readonly counts = { ...NOTHING_YET };
  private wasRejected = false;

  constructor(
    problem: Problem,
    strategy: StrategyName,
    settings: Settings,
    private readonly limits: Limits,
    private readonly now: () => number,
  ) {
    const start = now();
    // The atoms that one trial's splits bring must not reach the next.
    const theory = theoryOf(problem);
    const own = maySplit(problem) ? withoutNewAtoms(problem) : problem;
    const system = systemFor(strategy, theory);
    this.calculus = calculusOf(system, {
      theory,
      pure: settings.pure,
      pureIn: settings.pureIn,
      backjumpWhen: settings.backjumpWhen,
    });
    this.run = new Run(own, strategy, settings, startOf(problem.clauses, system));
    this.counts.milliseconds = now() - start;
  }

  /** Works for about this long. Precondition: the last tally was `running`. */
  advance(milliseconds: number): Tally {
    const { counts } = this;
    const [start, spent] = [this.now(), counts.milliseconds];
    let status: Tally["status"];
    do {
      status = this.takeBatch();
      counts.milliseconds = spent + this.now() - start;
      if (status === "running" && counts.milliseconds >= this.limits.milliseconds) status = "time-limit";
      // A search by cases need not end, so the steps before it are reported first.
    } while (
      status === "running" &&
      counts.milliseconds - spent < milliseconds &&
      !this.run.engine.casesAreDue
    );
    // The check of the model is no part of the strategy's time, so it has a limit of its own.
    if (
      status === "sat" &&
      !unlessStopped(deadline(this.limits.milliseconds / 1000), () => this.run.confirmModel())
    )
      status = "time-limit";
    return { ...counts, status };
  }

  private takeBatch(): Tally["status"] {
    const { counts, run } = this;
    const context = { calculus: this.calculus };
    for (const step of run.take(BATCH, () => run.engine.casesAreDue)) {
      if (counts.steps === this.limits.steps) return "step-limit";
      counts.steps++;
      const does = effectsOf(context, step);
      if (does.addsLiteral === "decision") counts.decisions++;
      // A strategy's T-Learn of a theory lemma is always against M, and its next step ends that conflict.
      const rejects = rejectsTrail(context, step, () => !does.addsAtoms);
      if (endsConflict(context, step, rejects || this.wasRejected)) counts.conflicts++;
      this.wasRejected = rejects && !isRestart(context, step);
      if (does.addsClause) counts.lemmas++;
      if (isRestart(context, step)) counts.restarts++;
    }
    return run.engine.verdict ?? "running";
  }
}
