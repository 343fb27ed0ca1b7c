import type { AddedClauses, Encoding } from "../encoding/options.ts";
import { InputError } from "../input/error.ts";
import type { Condition } from "../kernel/condition.ts";
import { effectsOf } from "../kernel/rule.ts";
import { initialState, variantsOf } from "../kernel/state.ts";
import type { AnyStep, Step } from "../kernel/step.ts";
import { type Literal, sameClause } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { type Settings, TEACHING } from "../search/settings.ts";
import { defaultStrategy, type StrategyName, strategyFor, systemFor } from "../search/strategies.ts";
import { objectionToSystem } from "../systems/listing.ts";
import { calculusOf, type SystemName } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import type { Exercise } from "./exercise.ts";
import type { Notes } from "./notes.ts";
import { numberedAsSet } from "./numbering.ts";
import { StepHistory } from "./step-history.ts";

/** The text that the problem was read from, and which of its `check-sat` commands, from 0. */
export interface ProblemSource {
  readonly text: string;
  readonly check?: number;
  /** How the text became the clauses, unless by default. */
  readonly encoding?: Encoding;
  /** The text is not already clauses. */
  readonly compound?: boolean;
  readonly added?: readonly AddedClauses[];
}

/** What the page has open. */
export interface View {
  readonly tab?: string;
  /** The number of the false clause that is analysed, where there are several. */
  readonly conflict?: number;
  /** How many resolutions of the conflict analysis are shown. */
  readonly stage?: number;
  /** The conflict side of the user's own cut, without ⊥. */
  readonly cut?: readonly Literal[];
  /** What the Nelson–Oppen tab runs, unless it is the problem itself. */
  readonly demonstration?: string;
  /** How many moves of the Nelson–Oppen procedure are made. */
  readonly move?: number;
  /** The encoding that the Encoding tab shows, and how many of its steps. */
  readonly encoding?: string;
  readonly encodingStep?: number;
}

export interface Setup {
  readonly problem: Problem;
  readonly system: SystemName;
  readonly strategy: StrategyName;
  readonly settings: Settings;
  readonly title?: string;
  readonly source?: ProblemSource;
  /** Those chosen for presenting and embedding. */
  readonly panels?: readonly string[];
}

/** What grading said of a student's work. */
export interface Review {
  readonly whose: string;
  readonly score: string;
  readonly verdict: string;
}

/** All that a document holds. */
export interface Derivation extends Setup {
  /** Set while a lecturer looks at a hand-in. This alone is never stored. */
  readonly review?: Review;
  readonly line: StepHistory;
  /** The futures that were left behind. */
  readonly branches: readonly StepHistory[];
  /** How many steps of the line are taken. */
  readonly position: number;
  readonly view: View;
  readonly notes?: Notes;
  readonly exercise?: Exercise;
  /** The page of a lesson that this state belongs to, from 0. */
  readonly lesson?: { readonly id: string; readonly page: number };
}

/** ∅ ‖ N. A strategy brings its system, and a system its strategy. */
export function startDerivation(given: Pick<Setup, "problem"> & Partial<Setup>): Derivation {
  const { title, source, panels, settings = TEACHING } = given;
  const problem = numberedAsSet(given.problem, settings);
  const theory = theoryOf(problem);
  const strategy =
    given.strategy ?? (given.system ? strategyFor(given.system, !!theory) : defaultStrategy(!!theory));
  const system = given.system ?? systemFor(strategy, theory);
  const objection = objectionToSystem(system, theory);
  if (objection) throw new InputError(objection);
  const titles = settings.profile?.rules;
  const line = StepHistory.from(
    initialState(problem.clauses, calculusOf(system, { theory, problem, titles, ...variantsOf(settings) })),
  );
  return {
    problem,
    system,
    strategy,
    settings,
    title,
    source,
    panels,
    line,
    branches: [],
    position: 0,
    view: {},
  };
}

export function sameStep(a: AnyStep, b: AnyStep): boolean {
  return (
    a.rule === b.rule &&
    a.literal === b.literal &&
    a.level === b.level &&
    sameClause(a.clause ?? [], b.clause ?? []) &&
    (a.premises ?? []).every((premise, i) => sameClause(premise, b.premises?.[i] ?? []))
  );
}

/** Makes a branch the current line. An exercise is about its given steps, so it ends on a line without them. */
export function switchTo(derivation: Derivation, line: StepHistory, position: number): Derivation {
  const branches = [derivation.line, ...derivation.branches].filter((other) => other !== line);
  const { exercise } = derivation;
  const isLeft = exercise && line.sharedWith(derivation.line) < exercise.from;
  return { ...derivation, line, branches, position, exercise: isLeft ? undefined : exercise };
}

/** Takes a step at the current position. A different future is kept as a branch, a known one is followed. */
export function take(
  derivation: Derivation,
  step: Step,
): { derivation: Derivation } | { refusal: Condition } {
  const { line, branches, position } = derivation;
  const known = [line, ...branches].find(
    (other) =>
      other.length > position && line.sharedWith(other) >= position && sameStep(other.steps[position], step),
  );
  if (known) return { derivation: switchTo(derivation, known, position + 1) };

  const target = position === line.length ? line : line.fork(position);
  const refusal = target.append(step);
  return refusal ? { refusal } : { derivation: switchTo(derivation, target, position + 1) };
}

/** The settings for a strategy that goes on from the end of the line, and of any steps ahead: first decisions are used only once. */
export function settingsToResume({ settings, line }: Derivation, ahead: readonly Step[] = []): Settings {
  let decide = settings.decide;
  for (let i = 0; i < line.length + ahead.length && decide.length > 0; i++) {
    const step = line.steps[i] ?? ahead[i - line.length];
    if (!("literal" in step) || effectsOf(line, step).addsLiteral !== "decision") continue;
    const place = decide.indexOf(step.literal);
    decide = place < 0 ? [] : decide.slice(place + 1);
  }
  return { ...settings, decide };
}
