import { followOf } from "../../derivation/exercise.ts";
import { atomOf, clauseOf, type Literal, negateAll } from "../../logic/clause.ts";
import { printRational, type Rational, signOf, ZERO } from "../../logic/number.ts";
import { listed, listedLiterals, type Part, type Phrase, say } from "../../logic/phrase.ts";
import { count, printTerm } from "../../logic/print.ts";
import { DifferenceAtoms } from "../../theories/difference/atoms.ts";
import {
  assertedBy,
  type DifferenceBound,
  type DifferenceVariable,
} from "../../theories/difference/bounds.ts";
import { certify } from "../../theories/difference/certify.ts";
import type { Feedback } from "../feedback.ts";
import { MAX_CHOICES } from "../form.ts";
import type { ExerciseKind } from "../kind.ts";
import { type LiteralsAnswer, literalsAnswer, pickAmong } from "../literals-answer.ts";
import { shareOfTicks } from "../marks/marks.ts";
import { correct, known, type Situation, wrong } from "../situation.ts";
import { findCycle } from "./generate.ts";

/** An equality can be walked either way, and every combination is tried. */
const MAX_EQUALITIES = 12;

type Edges = readonly DifferenceBound[];

/** Two for an equality, one for an inequality, and none for any other literal. */
function edgesOf(atoms: DifferenceAtoms, literal: Literal): Edges {
  const bounds = atoms.boundsOf(atomOf(literal));
  return bounds ? assertedBy(bounds, literal > 0).map((place) => bounds[place]) : [];
}

function edgesToPick({ problem, state }: Situation): Literal[] {
  const atoms = new DifferenceAtoms(problem);
  return state.trail.literals().filter((literal) => edgesOf(atoms, literal).length > 0);
}

/** The literals of a negative cycle among these, in its order. Precondition: each gives an edge. */
function cycleAmong({ problem }: Situation, literals: readonly Literal[]): readonly Literal[] | undefined {
  const cycle = certify(new DifferenceAtoms(problem), negateAll(literals))?.cycles[0];
  return cycle && clauseOf(cycle.map(({ literal }) => literal));
}

const weightOf = (edges: Edges): Rational => edges.reduce((sum, { weight }) => sum.add(weight), ZERO);

const isStrict = (edges: Edges): boolean => edges.some((edge) => edge.isStrict);

const isNegative = (edges: Edges): boolean => signOf(weightOf(edges)) < (isStrict(edges) ? 1 : 0);

/** The nodes that more edges enter than leave, or fewer. */
function looseEnds(edges: Edges): DifferenceVariable[] {
  const balance = new Map<DifferenceVariable, number>();
  for (const { minuend, subtrahend } of edges) {
    balance.set(minuend, (balance.get(minuend) ?? 0) + 1);
    balance.set(subtrahend, (balance.get(subtrahend) ?? 0) - 1);
  }
  return [...balance].flatMap(([node, excess]) => (excess === 0 ? [] : [node]));
}

/** Precondition: there is an edge, and no loose end. */
function isConnected(edges: Edges): boolean {
  const reached = new Set([edges[0].minuend]);
  for (const node of reached)
    for (const edge of edges) if (edge.minuend === node) reached.add(edge.subtrahend);
  return edges.every(({ minuend }) => reached.has(minuend));
}

/** Each way to take one edge for each literal. Over the integers, 2x − 2y = 1 is a negative cycle by itself. */
function readingsOf(choices: readonly Edges[]): Edges[] {
  return choices.reduce<Edges[]>(
    (readings, edges) => {
      const ways =
        edges.length > 1 && isNegative(edges) && choices.length === 1 ? [edges] : edges.map((edge) => [edge]);
      return readings.flatMap((reading) => ways.map((way) => [...reading, ...way]));
    },
    [[]],
  );
}

function sumOf(edges: Edges): Part {
  const terms = edges.map(({ weight }, i) =>
    i === 0 ? printRational(weight) : `${signOf(weight) < 0 ? "−" : "+"} ${printRational(weight.abs())}`,
  );
  const total = printRational(weightOf(edges));
  return { math: edges.length > 1 ? `${terms.join(" ")} = ${total}` : total };
}

const nodeOf = (variable: DifferenceVariable): Part => ({ math: variable ? printTerm(variable) : "0" });

function judgeEdges(situation: Situation, picked: readonly Literal[]): Feedback {
  const atoms = new DifferenceAtoms(situation.problem);
  if (picked.length === 0) return wrong(say`Pick the literals whose edges form the cycle.`);
  for (const literal of picked) {
    if (!situation.state.trail.isTrue(literal)) return wrong(say`${{ literal }} is not on the trail.`);
    if (edgesOf(atoms, literal).length === 0)
      return wrong(say`${{ literal }} is no bound, so it gives no edge.`);
  }

  const readings = readingsOf(picked.map((literal) => edgesOf(atoms, literal)));
  const closed = readings.filter((edges) => looseEnds(edges).length === 0 && isConnected(edges));
  const negative = closed.find(isNegative);
  const within = cycleAmong(situation, picked);
  // Several cycles that touch are one closed path, and all the edges together may be one.
  const hasSpare = !!within && within.length < picked.length;
  if (negative && !(hasSpare && followOf(situation.derivation.exercise) !== "rules")) {
    const absurdity = `0 ${isStrict(negative) ? "<" : "≤"} ${printRational(weightOf(negative))}`;
    return correct(
      say`The cycle has weight ${sumOf(negative)}. Added up, its bounds say ${{ math: absurdity }}, which is false.`,
    );
  }
  if (within) {
    const spare = picked.filter((literal) => !within.includes(literal));
    return wrong(
      say`Close: there is a negative cycle among these edges, but it does not use ${listedLiterals(spare)}.`,
      { mistake: "needless-literal" },
    );
  }
  if (closed.length > 0) {
    const [lightest] = closed.toSorted((a, b) => weightOf(a).compare(weightOf(b)));
    const aside = signOf(weightOf(lightest)) === 0 ? ", and no bound on it is strict" : "";
    return wrong(
      say`That is a cycle, but its weight is ${sumOf(lightest)}, which is not negative${aside}. These bounds can hold together.`,
    );
  }
  const [ends] = readings.map(looseEnds).toSorted((a, b) => a.length - b.length);
  return wrong(
    ends.length > 0
      ? say`These edges do not close up: at ${listed(ends.map(nodeOf))}, those that enter and those that leave do not pair off. Mind their directions.`
      : say`These edges form separate cycles, and none of them is negative.`,
  );
}

const someCycle = (situation: Situation): readonly Literal[] =>
  cycleAmong(situation, edgesToPick(situation)) ?? [];

function readingRule({ derivation }: Situation): Phrase {
  const direction = derivation.settings.edges === "minuend-first" ? say`$x$ to $y$` : say`$y$ to $x$`;
  return say`Write each literal of $M$ as $x − y ≤ k$, and draw it as an edge from ${direction} of weight $k$.`;
}

export const cycle: ExerciseKind<object, LiteralsAnswer> = {
  title: "Find the negative cycle",
  taskFields: {},
  ...literalsAnswer,
  display: { hidesConflict: true, solvedView: { tab: "theory" } },
  variants: () => [{ task: {} }],
  generator: { levels: ["Four variables", "More cycles", "Negated atoms"], draw: findCycle },
  work: {
    by: "form",
    share(situation, { literals = [] }) {
      const choices = edgesToPick(situation);
      const within = cycleAmong(
        situation,
        choices.filter((literal) => literals.includes(literal)),
      );
      return known(shareOfTicks(choices, within ?? someCycle(situation), literals));
    },
    form: (situation, entered) => ({
      legend: say`Tick the edges of the cycle, here or in the graph`,
      picture: "constraint-graph",
      ...pickAmong(edgesToPick(situation), entered),
    }),
  },

  wording: () =>
    say`The bounds on $M$ contradict each other. Pick the literals whose edges form a negative cycle.`,

  objection(situation) {
    const literals = edgesToPick(situation);
    const equalities = literals.filter((literal) => situation.problem.atoms.get(literal)?.op === "=");
    if (literals.length === 0) return "There is no difference constraint on the trail.";
    if (literals.length > MAX_CHOICES || equalities.length > MAX_EQUALITIES)
      return "The constraint graph is too large to show.";
    return cycleAmong(situation, literals) ? undefined : "The bounds on the trail form no negative cycle.";
  },

  judge: (situation, { literals = [] }) => known(judgeEdges(situation, clauseOf(literals))),

  solution: (situation) => known({ answer: { literals: someCycle(situation) } }),

  hints(situation) {
    const literals = someCycle(situation);
    const all = literals.map((literal) => ({ literal }));
    return known([
      readingRule(situation),
      say`Look for a closed path whose weights add up to less than 0, or to 0 with a strict bound. One has ${count(literals.length, "literal")} and uses ${all[0]}.`,
      say`Pick ${listed(all, all.length)}.`,
    ]);
  },
};
