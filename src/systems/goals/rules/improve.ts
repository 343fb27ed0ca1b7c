import type { Condition } from "../../../kernel/condition.ts";
import type { Calculus, State } from "../../../kernel/state.ts";
import type { ModelEvidence, StepWith } from "../../../kernel/step.ts";
import { atomOf, type Clause, type Literal } from "../../../logic/clause.ts";
import type { OptimumGoal } from "../../../logic/goal.ts";
import { isComparison, type Linear, linearOf } from "../../../logic/linear.ts";
import { evaluate } from "../../../logic/model.ts";
import {
  isInteger,
  isNumeral,
  type Numeral,
  ONE,
  printRational,
  type Rational,
  rationalOf,
  signOf,
  ZERO,
} from "../../../logic/number.ts";
import { say } from "../../../logic/phrase.ts";
import { polyhedronAround } from "../../../logic/polyhedron.ts";
import { INT, subtermsOf, type Term } from "../../../logic/term.ts";
import { excluding, isModelOf, termsBehind } from "./exclusion.ts";

/** What a bound claims of the objective t: a model has the value, models come as near as one likes, or t has no limit. */
export type BoundClaim =
  { readonly kind: "attained" | "unattained"; readonly value: Rational } | { readonly kind: "unbounded" };

/** Nieuwenhuis and Oliveras, SAT 2006: a model strengthens the bound, so `fail` proves the last value optimal. */
export const improve = excluding("M ‖ N ⟹ ∅ ‖ N, B", "bound", (state, step) => {
  const bound = boundIn(state.calculus, step.clause);
  const [better, asGood] = goalOf(state.calculus).direction === "maximize" ? ">≥" : "<≤";
  const form: Condition = {
    schema: `$B$ is $t ${better} v$, $t ${asGood} v$ or $⊥$, for the objective $t$`,
    holds: !!bound,
    detail: () => say`${{ clause: step.clause }} is ${bound ? "such a" : "no such"} bound`,
  };
  return bound ? [form, isReached(state, step, bound)] : [form];
});

export const goalOf = ({ problem }: Calculus): OptimumGoal => problem?.goal as OptimumGoal;

/** The factor that makes the objective one to maximise. */
export const senseOf = ({ direction }: OptimumGoal): Rational => (direction === "maximize" ? ONE : ONE.neg());

/** When maximising, t > v says that v is attained, t ≥ v that it is approached, and ⊥ that nothing is better. */
export function boundIn(calculus: Calculus, clause: Clause): BoundClaim | undefined {
  if (clause.length === 0) return { kind: "unbounded" };
  const atom = calculus.problem?.atoms.get(atomOf(clause[0]));
  if (clause.length > 1 || !atom || !isComparison(atom) || atom.op === "=") return undefined;
  const goal = goalOf(calculus);
  const holds = clause[0] > 0;
  const [larger, smaller] = atom.op.startsWith(">") === holds ? atom.args : atom.args.toReversed();
  const rest = linearOf([goal.term, senseOf(goal)], [larger, ONE.neg()], [smaller, ONE]);
  if (rest.coefficients.size > 0) return undefined;
  const kind = atom.op.endsWith("=") === holds ? "unattained" : "attained";
  return { kind, value: rest.constant.mul(senseOf(goal)) };
}

/**
 * M without the atoms that only splits and lemmas have. If M ⊨ N, each model of these literals is one of the
 * essential clauses, and so of N. Splits would otherwise hide that an integer objective is unbounded.
 */
export function essentialLiterals({ trail, clauses }: State): Literal[] {
  const essential = clauses.members().filter((member) => clauses.isEssential(member));
  const atoms = new Set(essential.flatMap(({ clause }) => clause.map(atomOf)));
  return trail.literals().filter((literal) => atoms.has(atomOf(literal)));
}

function isReached(state: State, { witness }: StepWith<"clause">, bound: BoundClaim): Condition {
  const holds = !!witness && shows(state, witness, bound);
  const value = bound.kind === "unbounded" ? "" : printRational(bound.value);
  const [schema, yes, no] = {
    attained: ["some model of $M$ has $t = v$", `one has ${value}`, `none has ${value}`],
    unattained: ["models of $M$ approach $t = v$", `they approach ${value}`, `none approach ${value}`],
    unbounded: ["models of $M$ improve $t$ without limit", "they do so along a ray", "they have a limit"],
  }[bound.kind];
  return { schema, holds, detail: () => [holds ? yes : no], needsEvidence: true };
}

/** A direction leads from the model through its polyhedron: along a ray, or to a point on its border. */
function shows(state: State, { model, direction }: ModelEvidence, bound: BoundClaim): boolean {
  const { calculus } = state;
  const goal = goalOf(calculus);
  const literals = essentialLiterals(state);
  if (!isModelOf(calculus, model, literals, [goal.term])) return false;
  const roots = [...termsBehind(calculus, literals), goal.term];
  const terms = subtermsOf(roots);
  const values = evaluate(terms, model);
  const start = ({ id }: Term): Rational => rationalOf(values[id] as Numeral);
  if (bound.kind === "attained") return start(goal.term).equals(bound.value);

  if (!direction || ![...direction.values()].every(isNumeral)) return false;
  const change = ({ id }: Term): Rational => rationalOf(direction.get(id) ?? "0");
  const total = ({ coefficients }: Linear, at: (term: Term) => Rational): Rational =>
    [...coefficients].reduce((sum, [term, factor]) => sum.add(factor.mul(at(term))), ZERO);
  const isRay = bound.kind === "unbounded";
  const keepsIntegers = terms.every(
    (term) => term.sort !== INT || (isRay ? isInteger(change(term)) : signOf(change(term)) === 0),
  );
  const staysInside = polyhedronAround(model, roots).constraints.every(({ sum, relation }) => {
    const end = total(sum, change).add(isRay ? ZERO : total(sum, start).add(sum.constant));
    return relation === "=" ? signOf(end) === 0 : signOf(end) <= 0;
  });
  const rise = total(linearOf([goal.term, ONE]), change);
  const improves = signOf(rise.mul(senseOf(goal))) > 0;
  return (
    keepsIntegers && staysInside && improves && (isRay || start(goal.term).add(rise).equals(bound.value))
  );
}
