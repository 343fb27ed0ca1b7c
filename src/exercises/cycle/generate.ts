import { cross, pairs, sum } from "d3";
import { type Candidate, conjunction, type Fact, type Level, negated, realise } from "../generate/draft.ts";
import { difference, integers, VARIABLES } from "../generate/inferences.ts";
import { firstKept, type SeededRandom } from "../generate/random.ts";

/** from − to ≤ weight */
interface Edge {
  readonly from: string;
  readonly to: string;
  weight: number;
}

const SIZES = {
  1: { variables: 4, edges: 5, lengths: [3] },
  2: { variables: 5, edges: 7, lengths: [3, 4, 4] },
  3: { variables: 5, edges: 8, lengths: [3, 4, 4, 5] },
} as const;

const MOST_WEIGHT = 6;

const weightOf = (edges: readonly Edge[]): number => sum(edges, ({ weight }) => weight);

/** Each simple cycle once, from its least variable. */
function cyclesOf(edges: readonly Edge[]): Edge[][] {
  const closing = (path: Edge[]): Edge[][] => {
    const [start, end] = [path[0].from, path[path.length - 1].to];
    if (end === start) return [path];
    if (end < start || path.some(({ from }) => from === end)) return [];
    return edges.filter(({ from }) => from === end).flatMap((edge) => closing([...path, edge]));
  };
  return edges.flatMap((edge) => closing([edge]));
}

function drawFacts(random: SeededRandom, level: Level, length: number): Fact[] | undefined {
  const variables = VARIABLES.slice(0, SIZES[level].variables);
  const edge = ([from, to]: readonly string[]): Edge => ({ from, to, weight: random.between(-4, 5) });
  const tour = random.someOf(variables, length);
  const cycle = pairs([...tour, tour[0]]).map(edge);
  cycle[0].weight -= weightOf(cycle) + (level === 3 ? 1 : random.between(1, 2));
  if (Math.abs(cycle[0].weight) > MOST_WEIGHT) return undefined;

  const isFree = (ends: readonly string[]): boolean =>
    ends[0] < ends[1] && !cycle.some(({ from, to }) => ends.includes(from) && ends.includes(to));
  const free = random.someOf(cross(variables, variables).filter(isFree), SIZES[level].edges - length);
  const others = free.map((ends) => edge(random.shuffled(ends)));
  const edges = [...cycle, ...others];
  const weights = cyclesOf(edges).map(weightOf);
  const decoys = weights.filter((weight) => weight >= 0);
  const isTempting = decoys.length >= Math.min(level, 2) && Math.min(...decoys) <= 2;
  if (weights.length - decoys.length !== 1 || !isTempting) return undefined;

  // The cycle weighs −1, so it is missed by whoever forgets that a negated bound is strict.
  const turned = level === 3 ? [...random.someOf(cycle, random.between(1, 2)), random.oneOf(others)] : [];
  return random.shuffled(edges).map((each) => {
    const { from, to, weight } = each;
    return turned.includes(each) ? negated(difference(to, from, -weight - 1)) : difference(from, to, weight);
  });
}

/** One cycle is negative, and another nearly is. */
export function findCycle(random: SeededRandom, level: Level): Candidate {
  const length = random.oneOf(SIZES[level].lengths);
  const declaration = integers(VARIABLES.slice(0, SIZES[level].variables));
  return firstKept(() => {
    const facts = drawFacts(random, level, length);
    const derivation = facts && realise(conjunction(facts, declaration), "online");
    return derivation && { derivation };
  });
}
