// Finds Block and Improve steps, and the models that are their evidence. The reducer judges them.
import type { State } from "../kernel/state.ts";
import type { AnyStep, ModelEvidence, Step } from "../kernel/step.ts";
import { type Clause, type Literal, negateAll } from "../logic/clause.ts";
import type { ModelsGoal } from "../logic/goal.ts";
import { copyOf, growthOf } from "../logic/growth.ts";
import { type Constraint, type Linear, linearOf } from "../logic/linear.ts";
import { evaluate, type Model } from "../logic/model.ts";
import { numeralOf, ONE, type Rational, ratio, ZERO } from "../logic/number.ts";
import { polyhedronAround } from "../logic/polyhedron.ts";
import { type Problem, propositionalProblem } from "../logic/problem.ts";
import { INT, REAL, type Relation, type Term, type TermTable } from "../logic/term.ts";
import { witnessFrom } from "../logic/witness.ts";
import { conclusionOf } from "../search/conclusion.ts";
import { registerWitnessFinder } from "../search/elaborate.ts";
import { ask, type ProofTask } from "../search/proof-task.ts";
import { maySplit } from "../search/strategies.ts";
import { termsBehind } from "../systems/goals/rules/exclusion.ts";
import {
  type BoundClaim,
  boundIn,
  essentialLiterals,
  goalOf,
  senseOf,
} from "../systems/goals/rules/improve.ts";
import { hasGoal } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import { termFor } from "./enumerate.ts";
import { supremumOf } from "./optimise.ts";
import { compared, numberIn } from "./questions.ts";

/** The step with which the goal goes on from this state, if that is a model. The problem gains the step's atoms. */
export function* goalStepAt(problem: Problem, state: State): ProofTask<Step | undefined> {
  if (!hasGoal(state.calculus)) return undefined;
  const conclusion = yield* conclusionOf(problem, state);
  if (conclusion.kind !== "sat") return undefined;
  const { model } = conclusion.witness;
  const step =
    problem.goal?.kind === "models"
      ? blockStep(problem, problem.goal, state, model)
      : yield* improveStep(problem, state, model);
  return step as Step;
}

function blockStep(
  problem: Problem,
  { atoms, constants }: ModelsGoal,
  { trail }: State,
  model: Model,
): AnyStep {
  const values = evaluate(problem.terms, model);
  const differs = atoms.map((atom) => {
    const term = problem.atoms.get(atom);
    return (term ? values[term.id] : trail.isTrue(atom)) ? -atom : atom;
  });
  const others = constants.flatMap((constant) => {
    const { table, atomFor } = growthOf(problem);
    const sides = [constant, termFor(table, values[constant.id], constant.sort)];
    // A solver that never splits cannot take a disequality.
    if (maySplit(problem)) return [-atomFor(table.build("=", sides))];
    return [atomFor(table.build("<", sides)), atomFor(table.build(">", sides))];
  });
  return { rule: "Block", clause: [...others, ...differs], witness: { model } };
}

/** A model of the literals and of further atoms, which the problem does not gain. */
function* modelOf(
  given: Problem,
  literals: readonly Literal[],
  further?: (table: TermTable) => Term[],
): ProofTask<Model | undefined> {
  if (!further && !theoryOf(given)) return witnessFrom(given, literals).model;
  const problem = further ? copyOf(given) : given;
  const added = further?.(growthOf(problem).table).map(growthOf(problem).atomFor) ?? [];
  const goal = negateAll([...new Set([...literals, ...added])]);
  return (yield* ask({ problem, premises: [], goal, skipsEvidence: true })).counterModel?.model;
}

const MIRRORED = { ">": "<", ">=": "<=", "<": ">", "<=": ">=" } as const;

/** The objective compared with a value. The relation is the one for maximising. */
function objectiveIs({ calculus }: State, table: TermTable, relation: Relation, value: Rational): Term {
  const { term, direction } = goalOf(calculus);
  return compared(table, term, direction === "maximize" ? relation : MIRRORED[relation], value);
}

/** The best that the models of M can do, or those among them that stay short of a limit. */
function* bestFrom(
  problem: Problem,
  state: State,
  first: Model,
  limit?: Rational,
): ProofTask<{ bound: BoundClaim; model: Model }> {
  const goal = goalOf(state.calculus);
  const literals = essentialLiterals(state);
  const { table } = growthOf(copyOf(problem));
  const gain = goal.direction === "maximize" ? goal.term : table.build("-", [goal.term]);
  const short = (into: TermTable): Term[] => (limit ? [objectiveIs(state, into, "<", limit)] : []);
  const search = supremumOf([...termsBehind(state.calculus, literals), ...short(table)], gain, first);
  let round = search.next();
  while (!round.done) {
    const { relation, value } = round.value;
    const better = (into: TermTable): Term[] => [
      ...short(into),
      objectiveIs(state, into, relation, value.mul(senseOf(goal))),
    ];
    round = search.next(yield* modelOf(problem, literals, better));
  }
  const { model, supremum } = round.value;
  if (!supremum) return { model, bound: { kind: "unbounded" } };
  const kind = supremum.isAttained ? "attained" : "unattained";
  return { model, bound: { kind, value: supremum.value.mul(senseOf(goal)) } };
}

/** Over the reals, bounds from arbitrary models need not end. The best bound leaves no model of M. */
function* improveStep(problem: Problem, state: State, first: Model): ProofTask<AnyStep> {
  const { bound, model } = yield* bestFrom(problem, state, first);
  const witness = yield* evidenceFor(problem, state, bound, model);
  if (bound.kind === "unbounded") return { rule: "Improve", clause: [], witness };
  const { table, atomFor } = growthOf(problem);
  const better = objectiveIs(state, table, bound.kind === "attained" ? ">" : ">=", bound.value);
  return { rule: "Improve", clause: [atomFor(better)], witness };
}

/** Unless the value is attained, `best` is a model whose polyhedron has the bound. */
function* evidenceFor(
  problem: Problem,
  state: State,
  bound: BoundClaim,
  best?: Model,
): ProofTask<ModelEvidence | undefined> {
  const goal = goalOf(state.calculus);
  const literals = essentialLiterals(state);
  if (bound.kind === "attained") {
    const exactly = (table: TermTable): Term[] =>
      (["<=", ">="] as const).map((relation) => objectiveIs(state, table, relation, bound.value));
    const isAtHand = best && numberIn(best, goal.term).equals(bound.value);
    const model = isAtHand ? best : yield* modelOf(problem, literals, exactly);
    return model && { model };
  }
  if (!best) return undefined;
  const { constraints, integers } = polyhedronAround(best, [
    ...termsBehind(state.calculus, literals),
    goal.term,
  ]);
  const isRay = bound.kind === "unbounded";
  const atStart = ({ coefficients, constant }: Linear): Rational =>
    [...coefficients].reduce((sum, [term, factor]) => sum.add(factor.mul(numberIn(best, term))), constant);
  const onChanges = (isRay ? constraints : constraints.concat(integers)).map(
    ({ sum, relation }): Constraint => ({
      sum: { ...sum, constant: isRay ? ZERO : atStart(sum) },
      relation: relation === "=" ? "=" : "<=",
    }),
  );
  const rise = isRay ? senseOf(goal) : bound.value.sub(numberIn(best, goal.term));
  const rises: Constraint = { sum: { ...linearOf([goal.term, ONE]), constant: rise.neg() }, relation: "=" };
  const changes = yield* solutionOf([rises, ...onChanges]);
  if (!changes) return undefined;
  // Stretched like this, a ray keeps the integers whole.
  let stretch = ONE;
  if (isRay) for (const change of changes.values()) stretch = stretch.mul(ratio(change.mul(stretch).d));
  return {
    model: best,
    direction: new Map([...changes].map(([id, it]) => [id, numeralOf(it.mul(stretch))])),
  };
}

/** A real value for each variable, by the id of its term. */
function* solutionOf(constraints: readonly Constraint[]): ProofTask<Map<number, Rational> | undefined> {
  const blank: Problem = { ...propositionalProblem([]), solver: "simplex" };
  const variables = new Map<number, Term>();
  const model = yield* modelOf(blank, [], (table) =>
    constraints.flatMap(({ sum, relation }) => {
      const summands = [...sum.coefficients].map(([{ id }, factor]) => {
        variables.set(id, table.apply(`x${id}`, [], REAL));
        return table.build("*", [table.number(numeralOf(factor), REAL), variables.get(id) as Term]);
      });
      if (summands.length === 0) return [];
      const left = summands.length > 1 ? table.build("+", summands) : summands[0];
      const relations = relation === "=" ? (["<=", ">="] as const) : [relation];
      return relations.map((each) => compared(table, left, each, sum.constant.neg()));
    }),
  );
  return model && new Map([...variables].map(([id, variable]) => [id, numberIn(model, variable)]));
}

/** The evidence for a clause that a person or a document gives. */
function* witnessFor(problem: Problem, state: State, clause: Clause): ProofTask<ModelEvidence | undefined> {
  if (problem.goal?.kind === "models") {
    const model = yield* modelOf(problem, [...state.trail.literals(), ...negateAll(clause)]);
    return model && { model };
  }
  const bound = boundIn(state.calculus, clause) as BoundClaim;
  const limit = bound.kind === "unbounded" ? undefined : bound.value;
  // No solver takes an integer term compared with a fraction, and no model has such a value.
  if (limit && limit.d !== 1n && goalOf(state.calculus).term.sort === INT) return undefined;
  if (bound.kind === "attained") return yield* evidenceFor(problem, state, bound);
  const short = limit && ((table: TermTable): Term[] => [objectiveIs(state, table, "<", limit)]);
  const first = yield* modelOf(problem, essentialLiterals(state), short);
  const best = first && (yield* bestFrom(problem, state, first, limit));
  return best && (yield* evidenceFor(problem, state, bound, best.model));
}

registerWitnessFinder(witnessFor);
