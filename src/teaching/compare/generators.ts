import { pairs, randomInt, randomLcg, range, shuffler, sum } from "d3";
import { scramble } from "../../logic/clause.ts";

/** A family of problems that grow with one number. */
export interface Generator {
  readonly id: string;
  readonly title: string;
  /** One sentence: what the problem asks. */
  readonly summary: string;
  /** What the size counts, in the plural. */
  readonly unit: string;
  /** `usual` is large enough to tell strategies apart, and small enough for most of them to finish. */
  readonly sizes: { readonly least: number; readonly usual: number; readonly most: number };
  /** Whether the seed makes a difference. */
  readonly random: boolean;
  /** In textbook notation or DIMACS. The same size and seed always give the same text. */
  readonly text: (size: number, seed: number) => string;
}

/** About half of the problems are satisfiable at this ratio, and there they are hardest. */
const CLAUSES_PER_ATOM = 4.26;

/** With many more, a small graph can hardly ever be coloured. */
const EDGES_PER_NODE = 2.1;

const MACHINES = 3;

const COLOURS = ["red", "green", "blue"];

/** Neighbouring seeds would otherwise start with nearly the same numbers. */
const sourceOf = (seed: number): (() => number) => randomLcg((scramble(seed + 1) >>> 0) / 2 ** 32);

const pairsOf = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((first, index) => items.slice(index + 1).map((second): [Item, Item] => [first, second]));

const lines = (rows: readonly string[]): string => `${rows.join("\n")}\n`;

function threeSat(atomCount: number, seed: number): string {
  const source = sourceOf(seed);
  const anyAtom = randomInt.source(source)(1, atomCount + 1);
  const clauses = range(Math.round(CLAUSES_PER_ATOM * atomCount)).map(() => {
    const atoms = new Set<number>();
    while (atoms.size < 3) atoms.add(anyAtom());
    return `${[...atoms].map((atom) => (source() < 0.5 ? atom : -atom)).join(" ")} 0`;
  });
  return lines([`p cnf ${atomCount} ${clauses.length}`, ...clauses]);
}

function pigeonhole(holeCount: number): string {
  const [pigeons, holes] = [range(1, holeCount + 2), range(1, holeCount + 1)];
  const sits = (pigeon: number, hole: number): string => `p${pigeon}h${hole}`;
  return lines([
    ...pigeons.map((pigeon) => holes.map((hole) => sits(pigeon, hole)).join(" ∨ ")),
    ...holes.flatMap((hole) =>
      pairsOf(pigeons).map(([one, other]) => `¬${sits(one, hole)} ∨ ¬${sits(other, hole)}`),
    ),
  ]);
}

/** A node may get several colours, since any one of them will then do. */
function colouring(nodeCount: number, seed: number): string {
  const nodes = range(1, nodeCount + 1);
  const edges = shuffler(sourceOf(seed))(pairsOf(nodes))
    .slice(0, Math.round(EDGES_PER_NODE * nodeCount))
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return lines([
    ...nodes.map((node) => COLOURS.map((colour) => `${colour}${node}`).join(" ∨ ")),
    ...edges.flatMap(([from, to]) => COLOURS.map((colour) => `¬${colour}${from} ∨ ¬${colour}${to}`)),
  ]);
}

/** Each of the 2ⁿ paths from the first x to the last contradicts the disequality in its own way. */
function diamonds(diamondCount: number): string {
  const through = (middle: string, i: number): string =>
    `(x${i} = ${middle}${i} ∧ ${middle}${i} = x${i + 1})`;
  return lines([
    ...range(diamondCount).map((i) => `${through("y", i)} ∨ ${through("z", i)}`),
    `x0 ≠ x${diamondCount}`,
  ]);
}

/** j2m3 is the time at which job 2 starts on machine 3. */
function jobShop(jobCount: number, seed: number): string {
  const source = sourceOf(seed);
  const anyDuration = randomInt.source(source)(1, 10);
  const jobs = range(1, jobCount + 1).map((job) =>
    shuffler(source)(range(1, MACHINES + 1)).map((machine) => ({
      name: `j${job}m${machine}`,
      machine,
      duration: anyDuration(),
    })),
  );
  type Task = (typeof jobs)[number][number];
  const tasks = jobs.flat();
  const queues = range(1, MACHINES + 1).map((machine) => tasks.filter((task) => task.machine === machine));
  const deadline = Math.max(...[...jobs, ...queues].map((group) => sum(group, (task) => task.duration)));
  const before = (first: Task, second: Task): string => `${second.name} − ${first.name} ≥ ${first.duration}`;
  return lines([
    `${tasks.map(({ name }) => name).join(", ")} : Int`,
    ...jobs.flatMap((job) => [
      `${job[0].name} ≥ 0`,
      ...pairs(job, before),
      `${job[MACHINES - 1].name} ≤ ${deadline - job[MACHINES - 1].duration}`,
    ]),
    ...queues.flatMap(pairsOf).map(([one, other]) => `${before(one, other)} ∨ ${before(other, one)}`),
  ]);
}

const TABLE = [
  {
    id: "3-sat",
    title: "Random 3-SAT",
    summary: `Clauses of three random literals, ${CLAUSES_PER_ATOM} for each atom. About half are satisfiable.`,
    unit: "atoms",
    sizes: { least: 5, usual: 50, most: 300 },
    random: true,
    text: threeSat,
  },
  {
    id: "pigeonhole",
    title: "Pigeonhole",
    summary: "One pigeon more than there are holes, and no two in one hole. Never satisfiable.",
    unit: "holes",
    sizes: { least: 1, usual: 6, most: 12 },
    random: false,
    text: pigeonhole,
  },
  {
    id: "colouring",
    title: "Graph colouring",
    summary: `Three colours for a random graph with ${EDGES_PER_NODE} edges a node, so that neighbours differ.`,
    unit: "nodes",
    sizes: { least: 4, usual: 40, most: 400 },
    random: true,
    text: colouring,
  },
  {
    id: "diamonds",
    title: "Equality diamonds",
    summary: "A chain of equalities with two ways through each link, whose ends differ. Never satisfiable.",
    unit: "diamonds",
    sizes: { least: 1, usual: 6, most: 100 },
    random: false,
    text: diamonds,
  },
  {
    id: "job-shop",
    title: "Job shop",
    summary: `Each job visits ${MACHINES} machines in its own order. Can all be done in the time that the busiest machine or the longest job needs?`,
    unit: "jobs",
    sizes: { least: 2, usual: 5, most: 15 },
    random: true,
    text: jobShop,
  },
] as const satisfies readonly Generator[];

export type GeneratorId = (typeof TABLE)[number]["id"];

export const GENERATORS: readonly (Generator & { readonly id: GeneratorId })[] = TABLE;

export const generatorOf = (id: GeneratorId): Generator =>
  GENERATORS.find((generator) => generator.id === id) as Generator;
