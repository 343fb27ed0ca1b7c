import { cached } from "../../../logic/cached.ts";
import { atomOf, type Literal } from "../../../logic/clause.ts";
import { constraintOf, isComparison } from "../../../logic/linear.ts";
import { printTerm, subscript } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import {
  type Frame,
  type Pivot,
  type SimplexTrace,
  type TracedBound,
  type TracedSum,
  traceSimplex,
} from "../trace.ts";
import type { Multiple } from "./notation.ts";

type Atoms = Pick<Problem, "atoms">;

/** A trace copies the tableau at every step, so only a small one can be made between two key presses. */
const WHOLE = { literals: 40, cells: 160 };
const FOLDED = { literals: 6, variables: 16 };
/** A lemma is traced whole up to this size, beyond which pivoting would hold up the page. */
const USED = { literals: 40, variables: 40 };

/** The simplex just before a pivot, or at its end. */
export interface PivotStage {
  readonly frame: Frame;
  readonly pivot: Pivot | undefined;
  /** The literals asserted so far. */
  readonly literals: readonly Literal[];
  /** The frames so far, this one last. */
  readonly frames: readonly Frame[];
  /** The bounds in force, and one that was refused because it clashes with them. */
  readonly bounds: readonly TracedBound[];
}

export interface TracedTrail {
  readonly trace: SimplexTrace;
  /** By variable. */
  readonly names: readonly string[];
  readonly stages: readonly PivotStage[];
  /** How many of the trail's comparisons were traced, and how many it has. */
  readonly traced: number;
  readonly total: number;
}

export const variablesOf = cached((atom: Term): readonly Term[] => [
  ...constraintOf(atom).sum.coefficients.keys(),
]);

/** `focus` holds the literals that matter most, should the trail be too long to trace. */
export function tracedTrailOf(
  problem: Atoms,
  trail: readonly Literal[],
  focus: readonly Literal[],
  openness = 1,
): TracedTrail {
  const comparisons = new Map<Literal, readonly Term[]>();
  for (const literal of trail) {
    const atom = problem.atoms.get(atomOf(literal));
    if (atom && isComparison(atom)) comparisons.set(literal, variablesOf(atom));
  }
  const cells = comparisons.size * new Set([...comparisons.values()].flat()).size;
  const fits = comparisons.size <= WHOLE.literals * openness && cells <= WHOLE.cells * openness ** 2;
  const literals = fits ? [...comparisons.keys()] : folded(problem, comparisons, focus, openness);
  const trace = traceSimplex(problem, literals);
  return {
    trace,
    names: namesOf(trace),
    stages: stagesOf(trace),
    traced: literals.length,
    total: comparisons.size,
  };
}

/** The focus, or else the newest literal, and then the newest that share a variable with those. */
function folded(
  problem: Atoms,
  comparisons: ReadonlyMap<Literal, readonly Term[]>,
  focus: readonly Literal[],
  openness: number,
): Literal[] {
  const kept = new Set<Literal>();
  let variables = new Set<Term>();
  const keep = (literal: Literal, most: typeof FOLDED): void => {
    const own = comparisons.get(literal);
    if (!own || kept.size >= most.literals * openness) return;
    const together = new Set([...variables, ...own]);
    if (together.size > most.variables * openness) return;
    kept.add(literal);
    variables = together;
  };
  for (const literal of focus) keep(literal, USED);
  for (const [literal, own] of [...comparisons].reverse()) {
    // A disequality sets no bound, so its row would be idle.
    if (literal < 0 && problem.atoms.get(-literal)?.op === "=") continue;
    if (variables.size === 0 || own.some((term) => variables.has(term))) keep(literal, FOLDED);
  }
  return [...comparisons.keys()].filter((literal) => kept.has(literal));
}

/** Slacks are s₁, s₂, …, with primes if the problem has such names itself. */
function namesOf({ variables }: SimplexTrace): string[] {
  const own = variables.flatMap(({ term }) => (term ? [printTerm(term)] : []));
  const isTaken = (stem: string): boolean => own.some((name) => name.replace(/_?[\d₀-₉]+$/, "") === stem);
  let stem = "s";
  while (isTaken(stem)) stem += "′";
  return variables.map((_, i) => own[i] ?? stem + subscript(i - own.length + 1));
}

function stagesOf({ start, steps, conflict }: SimplexTrace): PivotStage[] {
  const stages: PivotStage[] = [];
  const frames = [start];
  const literals: Literal[] = [];
  const close = (pivot: Pivot | undefined, clashing: readonly TracedBound[]): void => {
    const frame = frames[frames.length - 1];
    const others = frame.bounds.filter((bound) => !clashing.some((each) => samePlace(each, bound)));
    stages.push({
      frame,
      pivot,
      literals: [...literals],
      frames: [...frames],
      bounds: [...others, ...clashing],
    });
  };
  for (const step of steps) {
    if (step.kind === "pivot") close(step, []);
    else literals.push(step.literal);
    frames.push(step.after);
  }
  close(undefined, conflict?.bounds ?? []);
  return stages;
}

export const samePlace = (a: TracedBound, b: TracedBound): boolean =>
  a.variable === b.variable && a.side === b.side;

export const multiplesIn = ({ names }: TracedTrail, sum: TracedSum): Multiple[] =>
  sum.map(({ variable, coefficient }) => ({ column: variable, coefficient, name: names[variable] }));

/** The bound that a basic variable breaks, or that was refused. */
export function violatedAt(
  { trace: { conflict } }: TracedTrail,
  { pivot }: PivotStage,
): TracedBound | undefined {
  if (pivot || !conflict) return pivot?.violated;
  return conflict.bounds.find(({ variable, literal }) =>
    conflict.row ? variable === conflict.row.basic : literal === conflict.literal,
  );
}
