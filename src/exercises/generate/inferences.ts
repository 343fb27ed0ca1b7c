import { pairs, sum } from "d3";
import { type Fact, negated } from "./draft.ts";
import type { SeededRandom } from "./random.ts";

/** A small inference of a theory, with material to hide it in. */
export interface Inference {
  /** They entail the conclusion, and each is needed. */
  readonly premises: readonly Fact[];
  readonly conclusion: Fact;
  /** Two facts that entail it by another way. */
  readonly detour: readonly Fact[];
  /** A random fact over the same symbols. It may happen to matter. */
  readonly otherFact: () => Fact;
  readonly declaration?: string;
}

export const CONSTANTS = ["a", "b", "c", "d", "e"];
export const VARIABLES = ["x", "y", "z", "u", "w"];

export const equation = (left: string, right: string): Fact => {
  // The longer term first, and otherwise by the alphabet, so that the order of an argument does not show.
  const [first, second] = [left, right].sort((a, b) => b.length - a.length || (a < b ? -1 : 1));
  return { holds: `${first} = ${second}`, fails: `${first} ≠ ${second}` };
};

export function difference(from: string, to: string, bound: number): Fact {
  const holds = `${from} − ${to} ≤ ${bound < 0 ? `−${-bound}` : bound}`;
  return { holds, fails: `¬(${holds})` };
}

export const integers = (variables: readonly string[]): string =>
  `${VARIABLES.filter((name) => variables.includes(name)).join(", ")} : Int`;

/** Rewrites a term step by step, at its top or in its argument. The first term then equals the last. */
function equalityArgument(random: SeededRandom, length: number): Inference {
  const unused = random.shuffled(CONSTANTS.slice(0, length + 2));
  const constants = [...unused];
  const fresh = (): string => unused.pop() as string;
  const applied = (argument: string): string => `f(${argument})`;

  let argument: string | undefined = random.happens(0.6) ? fresh() : undefined;
  const first = argument ? applied(argument) : fresh();
  let last = first;
  const premises: Fact[] = [];
  while (premises.length < length) {
    const next = fresh();
    if (argument && random.happens(0.65)) {
      premises.push(equation(argument, next));
      [argument, last] = [next, applied(next)];
    } else {
      argument = !argument && random.happens() ? next : undefined;
      const term = argument ? applied(argument) : next;
      premises.push(equation(last, term));
      last = term;
    }
  }
  const middle = fresh();
  const otherFact = (): Fact => {
    const [one, other] = random.someOf(constants, 2);
    const fact = equation(random.happens(0.4) ? applied(one) : one, other);
    return random.happens(0.7) ? fact : negated(fact);
  };
  const detour = [equation(first, middle), equation(middle, last)];
  return { premises, conclusion: equation(first, last), detour, otherFact };
}

/** A path of bounds, whose sum bounds the difference of its ends. */
function differenceArgument(random: SeededRandom, length: number): Inference {
  const variables = random.shuffled(VARIABLES.slice(0, length + 2));
  const [middle, ...path] = variables;
  const [first, last] = [path[0], path[length]];
  const edges = pairs(path).map(([from, to]) => ({ from, to, bound: random.between(-3, 4) }));
  const total = sum(edges, ({ bound }) => bound) + random.between(0, 1);
  const toMiddle = random.between(-2, 3);
  return {
    premises: edges.map(({ from, to, bound }) => difference(from, to, bound)),
    conclusion: difference(first, last, total),
    detour: [
      difference(first, middle, toMiddle),
      difference(middle, last, total - toMiddle - random.between(0, 1)),
    ],
    otherFact: () => {
      const [from, to] = random.someOf(variables, 2);
      return difference(from, to, random.between(-2, 5));
    },
    declaration: integers(variables),
  };
}

/** Draws arguments with two or three premises, all of one theory. */
export function inferenceSource(random: SeededRandom): (length: number) => Inference {
  const draw = random.happens(0.6) ? equalityArgument : differenceArgument;
  return (length) => draw(random, length);
}
