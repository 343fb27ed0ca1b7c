import type { Step } from "../kernel/step.ts";
import type { Problem } from "../logic/problem.ts";
import { requireModel } from "../logic/witness.ts";
import { familyOf, SYSTEMS } from "../systems/systems.ts";
import type { Recording } from "./engine/recorder.ts";
import { prove } from "./prove.ts";
import { RecordedRun } from "./recorded-run.ts";
import type { Settings } from "./settings.ts";
import type { Snapshot } from "./snapshot.ts";
import { solve } from "./solve.ts";
import { stopIfAsked } from "./stop.ts";
import { STRATEGIES, type StrategyName, settingsIn } from "./strategies.ts";
import { Translator } from "./translator.ts";
import "../systems/all.ts";

const proverFor =
  (problem: Problem): Recording["proveByCases"] =>
  (goal) => {
    const answer = prove(problem, { premises: [], goal });
    return answer.counterModel ? undefined : answer;
  };

/** How a derivation is recorded. */
export const recordingFor = (problem: Problem, emit: Recording["emit"]): Recording => ({
  emit,
  proveByCases: proverFor(problem),
});

/** A recorded run that can prove a theory's lemmas by cases. The problem gains the atoms of its splits. */
export class Run extends RecordedRun {
  private readonly hasOwnModel: boolean;

  constructor(problem: Problem, strategy: StrategyName, settings: Settings, from: Snapshot) {
    const { translation, modelOf } = familyOf(from.system);
    const fixed = { ...settingsIn(from.system, settings), ...SYSTEMS[from.system].fixes };
    const context = { settings: fixed, learns: STRATEGIES[strategy].onConflict === "learn" };
    super(
      problem,
      strategy,
      fixed,
      from,
      proverFor(problem),
      (emit) => translation && new Translator(translation, { problem, from }, context, emit),
    );
    this.hasOwnModel = !!modelOf;
  }

  override take(amount: number, isEnough?: () => boolean): Step[] {
    stopIfAsked();
    return super.take(amount, () => {
      stopIfAsked();
      return isEnough?.() ?? false;
    });
  }

  /** A recorded run may end with cases left open, so the model takes a search of its own. */
  override confirmModel(): void {
    // Clauses may have been eliminated, and then M is no model of the input: the family extends it to one.
    if (this.hasOwnModel) return;
    const clauses = this.engine.space.assignment.literals().map((literal) => [literal]);
    const answer = solve(this.problem, { clauses });
    if (answer.verdict !== "sat") throw new Error("the trail that was found has no model");
    requireModel(this.problem, answer.witness);
  }
}
