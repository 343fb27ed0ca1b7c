import type { Objective } from "../input/input.ts";
import { linearOf } from "../logic/linear.ts";
import type { Model } from "../logic/model.ts";
import { type Numeral, numeralOf, ONE, type Rational } from "../logic/number.ts";
import { polyhedronAround } from "../logic/polyhedron.ts";
import { INT, type Term } from "../logic/term.ts";
import { maximise, type Supremum } from "../theories/simplex/maximise.ts";
import { compared, numberIn, type Questions } from "./questions.ts";

/** `undetermined`: an earlier objective has no best model, so there are none to choose among. */
export type Optimum =
  | { readonly kind: "attained" | "unattained"; readonly value: Numeral }
  | { readonly kind: "unbounded" }
  | { readonly kind: "undetermined" };

/** One search: the bound on the objective that it had, and the objective's value in the model, if there was one. */
export interface Round {
  readonly bound?: Numeral;
  readonly isStrict: boolean;
  readonly reached?: Numeral;
}

export interface Optimised {
  /** For each objective that was optimised. */
  readonly rounds: readonly (readonly Round[])[];
  /** One for each objective. */
  readonly optima: readonly Optimum[];
  /** It has every optimum that is attained. */
  readonly model: Model;
  /** What holds in just those models. */
  readonly bounds: readonly Term[];
}

/** Asks for a model in which the goal meets this bound. */
interface Demand {
  readonly relation: ">" | ">=";
  readonly value: Rational;
}

/** Most searches end within this many models, and guessing costs refutations. */
const ROUNDS_BEFORE_GUESSING = 3;

/** Lexicographic: each objective is optimised among the models that are best for those before it. */
export function optimise(questions: Questions, objectives: readonly Objective[], first: Model): Optimised {
  const { table } = questions;
  const optima: Optimum[] = [];
  const bounds: Term[] = [];
  const rounds: Round[][] = [];
  let model = first;
  for (const { term, direction } of objectives) {
    if (optima.some(({ kind }) => kind !== "attained")) {
      optima.push({ kind: "undetermined" });
      continue;
    }
    const goal = direction === "maximize" ? term : table.build("-", [term]);
    const signed = (value: Rational): Numeral => numeralOf(goal === term ? value : value.neg());
    const own: Round[] = [{ isStrict: false, reached: signed(numberIn(model, goal)) }];
    rounds.push(own);
    const reaching = ({ relation, value }: Demand): Model | undefined => {
      const next = questions.modelWith([...bounds, compared(table, goal, relation, value)]);
      own.push({
        bound: signed(value),
        isStrict: relation === ">",
        reached: next && signed(numberIn(next, goal)),
      });
      return next;
    };
    const search = supremumOf([...questions.assertions, ...bounds], goal, model);
    let round = search.next();
    while (!round.done) round = search.next(reaching(round.value));
    const found = round.value;
    model = found.model;
    if (!found.supremum) {
      optima.push({ kind: "unbounded" });
      continue;
    }
    const { value, isAttained } = found.supremum;
    optima.push({
      kind: isAttained ? "attained" : "unattained",
      value: signed(value),
    });
    if (!isAttained) continue;
    const best = numberIn(model, goal).equals(value) ? model : reaching({ relation: ">=", value });
    if (!best) throw new Error("no model has the optimum that was found");
    model = best;
    bounds.push(compared(table, goal, ">=", value));
  }
  return { rounds, optima, model, bounds };
}

/**
 * Each model strengthens the bound, and a refutation proves the last (Nieuwenhuis and Oliveras, SAT 2006). Over
 * the reals that alone need not end, so the simplex first carries each bound as far as the model's polyhedron allows.
 */
export function* supremumOf(
  formulas: readonly Term[],
  goal: Term,
  first: Model,
): Generator<Demand, { model: Model; supremum?: Supremum }, Model | undefined> {
  const sum = linearOf([goal, ONE]);
  const start = numberIn(first, goal);
  /** No model reaches this. */
  let ceiling: Rational | undefined;
  let model = first;
  for (let round = 1; ; round++) {
    const { constraints, integers } = polyhedronAround(model, [...formulas, goal]);
    // A rational polyhedron with a whole point is unbounded over the integers just if it is over the reals.
    const relaxed = maximise(sum, constraints);
    if (!relaxed) return { model };
    const supremum =
      integers.length > 0 ? (maximise(sum, constraints.concat(integers)) as Supremum) : relaxed;
    const { value, isAttained } = supremum;
    let better: Model | undefined;
    // Doubling and halving keep the rounds few where each model gains little. A whole guess keeps its numbers short.
    const guess = (ceiling ? value.add(ceiling).div(2) : value.mul(2).sub(start)).floor();
    if (round > ROUNDS_BEFORE_GUESSING && guess.gt(value)) {
      better = yield { relation: ">=", value: guess };
      if (!better) ceiling = guess;
    }
    const isTight = goal.sort === INT && ceiling?.equals(value.add(ONE));
    if (!isTight) better ??= yield { relation: isAttained ? ">" : ">=", value };
    if (!better) return { model, supremum };
    model = better;
  }
}
