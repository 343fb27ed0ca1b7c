import { atomOf, type Literal } from "../../logic/clause.ts";
import { isComparison } from "../../logic/linear.ts";
import type { Numeral } from "../../logic/number.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { type Bound, UPPER } from "./bounds.ts";
import { Comparisons } from "./comparison.ts";
import type { Delta } from "./delta.ts";
import { toNumeral } from "./exact.ts";
import { type Infeasibility, Simplex } from "./simplex.ts";
import type { Variable } from "./sum.ts";
import { type Row, slopeOf } from "./tableau.ts";
import { boundsFor, Variables } from "./variables.ts";

/** real + delta·δ */
export interface TracedValue {
  readonly real: Numeral;
  readonly delta: Numeral;
}

/** Σ coefficient·variable, in order of variable. A variable is an index into `SimplexTrace.variables`. */
export type TracedSum = readonly { readonly variable: Variable; readonly coefficient: Numeral }[];

export interface TracedVariable {
  /** Undefined for a slack. */
  readonly term: Term | undefined;
  /** In the variables of terms. */
  readonly definition: TracedSum;
  readonly isInteger: boolean;
}

export interface TracedBound {
  readonly variable: Variable;
  readonly side: "lower" | "upper";
  /** Already rounded, for an integer variable. */
  readonly value: TracedValue;
  readonly literal: Literal;
}

export interface TracedRow {
  readonly basic: Variable;
  readonly sum: TracedSum;
}

export interface Frame {
  /** A row keeps its place through pivots. */
  readonly rows: readonly TracedRow[];
  /** By variable. */
  readonly values: readonly TracedValue[];
  /** The tightest bounds in force. */
  readonly bounds: readonly TracedBound[];
}

/** A literal's bounds are set. A non-basic variable that breaks one moves onto it. */
export interface Assertion {
  readonly kind: "assert";
  readonly literal: Literal;
  /** None for a disequality, or an atom whose value does not depend on the variables. */
  readonly bounds: readonly TracedBound[];
  readonly after: Frame;
}

export interface Pivot {
  readonly kind: "pivot";
  readonly leaving: Variable;
  readonly entering: Variable;
  /** The bound that the leaving variable broke, and now sits on. */
  readonly violated: TracedBound;
  /** Bland's rule takes the first of the variables out of bounds, and the first suitable one of its row. */
  readonly outOfBounds: readonly Variable[];
  readonly suitable: readonly Variable[];
  readonly after: Frame;
}

export interface TracedConflict {
  /** The literal that was asserted last. */
  readonly literal: Literal;
  /** The row without a suitable variable. Undefined if two bounds of one variable clash. */
  readonly row: TracedRow | undefined;
  /** They contradict each other. None if the literal is false by itself. */
  readonly bounds: readonly TracedBound[];
}

export interface SimplexTrace {
  /** The terms by id, then the slacks in order of their first literal. This is the order of Bland's rule. */
  readonly variables: readonly TracedVariable[];
  readonly start: Frame;
  readonly steps: readonly (Assertion | Pivot)[];
  /** Undefined if the bounds have a solution over the reals. Integrality and disequalities are not looked at. */
  readonly conflict: TracedConflict | undefined;
}

/** Runs the simplex on the literals that are comparisons, and writes down every step. */
export function traceSimplex({ atoms }: Pick<Problem, "atoms">, literals: readonly Literal[]): SimplexTrace {
  const simplex = new Simplex();
  const variables = new Variables(simplex);
  const comparisons = new Comparisons();
  const read = literals.flatMap((literal) => {
    const atom = atoms.get(atomOf(literal));
    return atom && isComparison(atom) ? [{ literal, comparison: comparisons.of(atom) }] : [];
  });
  variables.addTermsOf(read.map(({ comparison }) => comparison));
  const meanings = read.map(({ literal, comparison }) => variables.meaningOf(atomOf(literal), comparison));

  const tracer = new Tracer(simplex);
  const start = tracer.frame();
  let conflict: TracedConflict | undefined;
  for (const [i, { literal }] of read.entries()) {
    conflict = tracer.assert(literal, boundsFor(meanings[i], literal));
    if (meanings[i].truth === literal < 0) conflict = { literal, row: undefined, bounds: [] };
    conflict ??= tracer.repair(literal);
    if (conflict) break;
  }
  const traced = variables.sums.map((sum, variable) => ({
    term: variables.terms[variable],
    definition: [...sum].map(([each, coefficient]) => ({
      variable: each,
      coefficient: toNumeral(coefficient),
    })),
    isInteger: variables.isInteger[variable],
  }));
  return { variables: traced, start, steps: tracer.steps, conflict };
}

class Tracer {
  readonly steps: (Assertion | Pivot)[] = [];
  private readonly rows: readonly Row[];

  constructor(private readonly simplex: Simplex) {
    this.rows = simplex.tableau.rowOf.filter((row) => row !== undefined);
  }

  frame(): Frame {
    const { values, bounds } = this.simplex;
    return {
      rows: this.rows.map(tracedRow),
      values: values.map(tracedValue),
      bounds: bounds.trail.filter((each) => bounds.on(each.side, each.variable) === each).map(tracedBound),
    };
  }

  assert(literal: Literal, bounds: readonly Bound[]): TracedConflict | undefined {
    const { simplex } = this;
    const holds = bounds.every((bound) => simplex.assert(bound));
    this.steps.push({ kind: "assert", literal, bounds: bounds.map(tracedBound), after: this.frame() });
    return holds ? undefined : tracedConflict(literal, undefined, simplex.infeasibility);
  }

  repair(literal: Literal): TracedConflict | undefined {
    const { simplex } = this;
    for (;;) {
      const broken = simplex.values.flatMap(
        (value, variable) => simplex.bounds.violatedBy(value, variable) ?? [],
      );
      if (broken.length === 0) return undefined;
      const [violated] = broken;
      // Only a basic variable can break a bound.
      const row = simplex.tableau.rowOf[violated.variable] as Row;
      const suitable = simplex.suitable(row, violated);
      if (suitable.length === 0) return tracedConflict(literal, row, simplex.infeasibilityOf(row, violated));
      const [entering] = suitable;
      simplex.pivotAndUpdate(row, entering, violated.value);
      this.steps.push({
        kind: "pivot",
        leaving: violated.variable,
        entering,
        violated: tracedBound(violated),
        outOfBounds: broken.map(({ variable }) => variable),
        suitable,
        after: this.frame(),
      });
    }
  }
}

const tracedValue = ({ real, delta }: Delta): TracedValue => ({
  real: toNumeral(real),
  delta: toNumeral(delta),
});

const tracedBound = ({ variable, side, value, literal }: Bound): TracedBound => ({
  variable,
  side: side === UPPER ? "upper" : "lower",
  value: tracedValue(value),
  literal,
});

const tracedRow = (row: Row): TracedRow => ({
  basic: row.basic,
  sum: row.variables
    .filter((variable) => variable !== row.basic)
    .map((variable) => ({ variable, coefficient: toNumeral(slopeOf(row, variable)) })),
});

const tracedConflict = (
  literal: Literal,
  row: Row | undefined,
  infeasibility: Infeasibility,
): TracedConflict => ({
  literal,
  row: row && tracedRow(row),
  bounds: infeasibility.map(({ bound }) => tracedBound(bound)),
});
