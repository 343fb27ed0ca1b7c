import type { Analysis } from "../../analysis/analysis.ts";
import { CONFLICT, conflictGraph } from "../../analysis/graph.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { State } from "../../kernel/state.ts";
import { clauseOf, type Literal, sameClause } from "../../logic/clause.ts";
import { listedLiterals, type Part, type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import type { Feedback } from "../feedback.ts";
import { MAX_CHOICES } from "../form.ts";
import { analysesOf, objectionToAnalysis } from "../judging/cuts.ts";
import { decisionAt } from "../judging/words.ts";
import type { ExerciseKind } from "../kind.ts";
import { type LiteralsAnswer, literalsAnswer, pickAmong } from "../literals-answer.ts";
import { shareOfTicks } from "../marks/marks.ts";
import { correct, known, type Situation, wrong } from "../situation.ts";
import { findUips } from "./generate.ts";

const conflictsIn = (state: State): Analysis[] => analysesOf(state).filter(({ level }) => level > 0);

const uipsOf = ({ uips }: Analysis): Literal[] => uips.map(({ literal }) => literal);

/** The nodes of every conflict graph, in the order of the trail. */
function nodesToPick({ state }: Situation): Literal[] {
  const graphs = conflictsIn(state).map(({ conflict }) => conflictGraph(state.trail, conflict));
  return state.trail.literals().filter((literal) => graphs.some(({ causes }) => causes.has(literal)));
}

/** A shortest path from the decision of the conflict's level to ⊥ that avoids a node. */
function pathAround(
  { trail }: State,
  { conflict, level }: Analysis,
  avoided: Literal,
): Literal[] | undefined {
  const { causes } = conflictGraph(trail, conflict);
  const paths = new Map([[CONFLICT, [CONFLICT]]]);
  for (const [node, path] of paths) {
    for (const cause of causes.get(node) ?? [])
      if (cause !== avoided && !paths.has(cause)) paths.set(cause, [cause, ...path]);
  }
  return paths.get(trail.decisionOf(level).literal);
}

/** After a late propagation, the nodes on every path need not be those at which resolution can stop. */
function hasUsualUips(state: State, analysis: Analysis): boolean {
  const { nodes } = conflictGraph(state.trail, analysis.conflict);
  const literals = nodes.map(({ literal }) => literal);
  const unavoidable = literals.filter((literal) => !pathAround(state, analysis, literal));
  return (
    literals.includes(state.trail.decisionOf(analysis.level).literal) &&
    sameClause(unavoidable, uipsOf(analysis))
  );
}

function listOf(analysis: Analysis): Phrase {
  const [first, ...others] = uipsOf(analysis);
  return others.length === 0
    ? say`The decision ${{ literal: first }} is the only UIP.`
    : say`The UIPs are ${listedLiterals([first, ...others])}. The nearest to the conflict, ${{ literal: first }}, is the 1UIP.`;
}

export const uips: ExerciseKind<object, LiteralsAnswer> = {
  title: "Find the UIPs",
  taskFields: {},
  ...literalsAnswer,
  display: {},
  variants: () => [{ task: {} }],
  generator: { levels: ["A small graph", "More paths", "A long last level"], draw: findUips },
  work: {
    by: "form",
    share(situation, { literals = [] }) {
      const choices = nodesToPick(situation);
      const shares = conflictsIn(situation.state).map((it) => shareOfTicks(choices, uipsOf(it), literals));
      return known(Math.max(...shares));
    },
    form: (situation, entered) => ({
      legend: say`Tick every UIP, here or in the graph`,
      picture: "conflict-graph",
      ...pickAmong(nodesToPick(situation), entered),
    }),
  },

  wording: () => say`A clause is false. Pick every unique implication point (UIP) of the conflict.`,

  objection(situation) {
    const { state } = situation;
    const objection = objectionToAnalysis(state);
    if (objection) return objection;
    if (nodesToPick(situation).length > MAX_CHOICES) return "The conflict graph is too large to show.";
    return conflictsIn(state).every((analysis) => hasUsualUips(state, analysis))
      ? undefined
      : "A literal was propagated late, so this conflict has no UIPs in the usual sense.";
  },

  judge({ state }, answer) {
    const picked = clauseOf(answer.literals ?? []);
    const distance = (analysis: Analysis): number =>
      analysis.uips.length - 2 * uipsOf(analysis).filter((uip) => picked.includes(uip)).length;
    const [nearest] = conflictsIn(state).toSorted((a, b) => distance(a) - distance(b));
    return known(judgeAgainst(state, nearest, picked));
  },

  solution: ({ state }) => known({ answer: { literals: uipsOf(conflictsIn(state)[0]) } }),

  hints({ state }) {
    const [analysis] = conflictsIn(state);
    return known([
      say`${nameOf(state.clauses, analysis.conflict)} is false. Follow the paths from ${decisionAt(state, analysis.level)} to the conflict.`,
      say`A UIP is a literal that lies on every one of those paths, and the decision counts. Look for ${count(analysis.uips.length, "UIP")}.`,
      listOf(analysis),
    ]);
  },
};

function judgeAgainst(state: State, analysis: Analysis, picked: readonly Literal[]): Feedback {
  const { trail, clauses } = state;
  const [found, decision] = [uipsOf(analysis), decisionAt(state, analysis.level)];
  const literal = picked.find((each) => !found.includes(each));
  if (literal) {
    if (!trail.isTrue(literal))
      return wrong(say`${{ literal }} is not on the trail, and a UIP is a literal of $M$.`);
    const level = trail.entryOf(literal)?.level ?? 0;
    const aside =
      level === analysis.level
        ? []
        : say` It is of level ${level}, and the conflict is at level ${analysis.level}.`;
    const path = (pathAround(state, analysis, literal) ?? []).flatMap((node): Part[] =>
      node === CONFLICT ? [{ math: "⊥" }] : [{ literal: node }, " → "],
    );
    return wrong(
      say`${{ literal }} is no UIP: the path ${path} reaches the conflict in ${nameOf(clauses, analysis.conflict)} without it.${aside}`,
    );
  }
  const missed = found.find((each) => !picked.includes(each));
  if (!missed) return correct(listOf(analysis));
  return wrong(
    missed === found.at(-1)
      ? say`A UIP is missing. Every path starts at ${decision}, so the decision is always a UIP.`
      : say`A UIP is missing: every path from ${decision} to the conflict passes through ${{ literal: missed }}.`,
  );
}
