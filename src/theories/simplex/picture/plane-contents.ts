import type { State } from "../../../kernel/state.ts";
import type { Literal } from "../../../logic/clause.ts";
import { rationalOf } from "../../../logic/number.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import { present } from "../../../pictures/style.ts";
import type { Frame, TracedValue } from "../trace.ts";
import { axesOf, type Border, bordersOf, type Split, splitOf } from "./borders.ts";
import { type ExactPoint, samePoint } from "./geometry.ts";
import { printValue } from "./notation.ts";
import type { PlaneContents } from "./plane-layout.ts";
import type { PivotStage, TracedTrail } from "./view-model.ts";

export interface Space {
  readonly problem: Pick<Problem, "atoms">;
  readonly axes: readonly Term[];
  readonly splits: readonly Split[];
}

const MAX_SPLITS = 4;

/** Undefined if the problem has too many variables to draw. */
export function spaceOf(problem: Problem, { clauses }: State): Space | undefined {
  const axes = axesOf(problem);
  if (!axes) return undefined;
  const lemmas = clauses.members().filter(({ proof }) => proof.kind !== "input");
  const splits = lemmas.map(({ clause }) => splitOf(problem, axes, clause));
  return { problem, axes, splits: present(splits).slice(-MAX_SPLITS) };
}

const ORIGIN: TracedValue = { real: "0", delta: "0" };

const coincide = (one: Border, other: Border): boolean =>
  one.sign === other.sign && one.a.equals(other.a) && one.b.equals(other.b) && one.c.equals(other.c);

/** Over the integers x < 1 repeats x ≤ 0. The first stays, since it is the one that set the bound. */
const distinct = (borders: readonly Border[]): Border[] =>
  borders.filter((border, index) => borders.findIndex((other) => coincide(border, other)) === index);

export function stageContents(
  { problem, axes, splits }: Space,
  { trace, stages, traced, total }: TracedTrail,
  stage: PivotStage,
): PlaneContents {
  const valuesIn = ({ values }: Frame): TracedValue[] =>
    axes.map((axis) => values[trace.variables.findIndex(({ term }) => term === axis)] ?? ORIGIN);
  // δ is smaller than any pixel.
  const pointIn = (frame: Frame): ExactPoint => {
    const [x, y = ORIGIN] = valuesIn(frame);
    return [rationalOf(x.real), rationalOf(y.real)];
  };
  const end = stages[stages.length - 1];
  const values = valuesIn(stage.frame).map(printValue);
  return {
    axes,
    splits,
    borders: distinct(bordersOf(problem, axes, stage.literals)),
    path: stage.frames.map(pointIn).filter((point, i, all) => i === 0 || !samePoint(point, all[i - 1])),
    next: stage.pivot && pointIn(stage.pivot.after),
    omitted: total - traced,
    pointText: axes.length === 1 ? values[0] : `(${values.join(", ")})`,
    extent: { borders: bordersOf(problem, axes, end.literals), points: end.frames.map(pointIn) },
  };
}

/** The literals that a certificate refutes. */
export function lemmaContents({ problem, axes, splits }: Space, literals: readonly Literal[]): PlaneContents {
  const borders = bordersOf(problem, axes, literals);
  return {
    axes,
    splits,
    borders,
    path: [],
    next: undefined,
    pointText: "",
    omitted: 0,
    extent: { borders, points: [] },
  };
}
