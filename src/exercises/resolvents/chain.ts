// Judges a written chain of resolvents against one false clause.
import { type Analysis, splitByLevel } from "../../analysis/analysis.ts";
import { nameOf } from "../../kernel/condition.ts";
import type { State } from "../../kernel/state.ts";
import { type Clause, clauseOf, isSubset, type Literal, negateAll, without } from "../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import type { Feedback } from "../feedback.ts";
import { correct, departs, wrong } from "../situation.ts";

interface Resolution {
  /** The literal of M that is resolved on. */
  readonly pivot: Literal;
  readonly reason: Clause;
  readonly resolvent: Clause;
}

/** Each way to resolve a false clause with a reason, the newest literal first. */
function resolutionsOf({ trail }: State, clause: Clause): Resolution[] {
  return clause
    .flatMap((literal) => trail.entryOf(literal) ?? [])
    .toSorted((a, b) => b.index - a.index)
    .flatMap(({ literal: pivot, reason }) => {
      if (!reason) return [];
      const resolvent = clauseOf([...without(clause, -pivot), ...without(reason.clause, pivot)]);
      return [{ pivot, reason: reason.clause, resolvent }];
    });
}

/** The literals of `clause` that were not written. Many courses leave out those of level 0. */
const leftOut = ({ trail }: State, written: Clause, clause: Clause): Clause =>
  clause.filter((literal) => !written.includes(literal) && trail.entryOf(literal)?.level !== 0);

const standsFor = (state: State, written: Clause, clause: Clause): boolean =>
  isSubset(written, clause) && leftOut(state, written, clause).length === 0;

/** Precondition: `written` is no resolvent of `previous` with a reason. */
function faultIn(state: State, previous: Clause, written: Clause, place: Phrase): Feedback {
  const options = resolutionsOf(state, previous);
  if (options.length === 0)
    return wrong(say`${place} is one too many: no literal of ${{ clause: previous }} has a reason.`);
  if (options.some(({ resolvent }) => standsFor(state, negateAll(written), resolvent)))
    return wrong(
      say`${place} has the wrong signs. A resolvent is false, so it negates literals of the trail.`,
    );
  for (const { pivot, resolvent } of options) {
    const second = resolutionsOf(state, resolvent).find((next) => standsFor(state, written, next.resolvent));
    if (second)
      return wrong(
        say`${place} resolves on both ${{ literal: pivot }} and ${{ literal: second.pivot }}. Each resolvent takes one literal and its reason, so write the clause between them too.`,
        { mistake: "two-pivots" },
      );
  }

  const distance = ({ resolvent }: Resolution): number =>
    leftOut(state, written, resolvent).length + written.filter((it) => !resolvent.includes(it)).length;
  const [{ pivot, reason, resolvent }] = options.toSorted((a, b) => distance(a) - distance(b));
  const how = say`Resolving ${{ clause: previous }} with ${nameOf(state.clauses, reason)} on ${{ literal: pivot }}`;
  const kept = written.find((literal) => Math.abs(literal) === Math.abs(pivot));
  if (kept)
    return wrong(say`${place} still has ${{ literal: kept }}. ${how} removes that atom from both.`, {
      mistake: "pivot-kept",
    });
  const foreign = written.filter((literal) => !resolvent.includes(literal));
  if (foreign.length > 0)
    return wrong(say`${place} is wrong. ${how} does not give ${listedLiterals(foreign)}.`);
  return wrong(
    say`${place} lacks ${listedLiterals(leftOut(state, written, resolvent))}. ${how} keeps all the other literals of both.`,
    { mistake: "lost-literal" },
  );
}

/** `sound` counts the written clauses before the first fault. Any order that ends in the 1UIP clause will do. */
export function judgeChain(
  state: State,
  { conflict, level, stages, uips: [first] }: Analysis,
  chain: readonly Clause[],
  isNewestFirst = false,
): { readonly feedback: Feedback; readonly sound: number } {
  const goal = stages[first.stage].clause;
  let clause = conflict;
  let reached = 0;
  for (const [index, written] of chain.entries()) {
    // The false clause may head the chain, and a clause may be written again without level 0.
    if (standsFor(state, written, clause)) continue;
    const next = resolutionsOf(state, clause).find(({ resolvent }) => standsFor(state, written, resolvent));
    if (!next)
      return { feedback: faultIn(state, clause, written, say`Resolvent ${index + 1}`), sound: index };
    const [{ pivot }] = resolutionsOf(state, clause);
    if (isNewestFirst && next.pivot !== pivot && !reached) {
      const text = say`Resolvent ${index + 1} is sound, but the strategy resolves on the newest literal, ${{ literal: pivot }}.`;
      return { feedback: departs(text), sound: index };
    }
    clause = next.resolvent;
    if (!reached && standsFor(state, clause, goal)) reached = index + 1;
  }
  const sound = chain.length;
  if (standsFor(state, leftOut(state, [], clause), goal)) {
    const text = say`Only ${{ literal: -first.literal }} is left of level ${level}, so ${{ literal: first.literal }} is the first UIP.`;
    return { feedback: correct(text), sound };
  }
  if (reached) {
    const text = say`Each step is sound, but resolvent ${reached} has just one literal of level ${level} already. Stop there.`;
    return { feedback: departs(text, "past-first-uip"), sound };
  }
  const { newest } = splitByLevel(state.trail, clause);
  const text =
    newest.length > 1 &&
    leftOut(state, [], clause).every((it) =>
      stages.slice(0, first.stage + 1).some((stage) => stage.clause.includes(it)),
    )
      ? say`Sound so far, but ${listedLiterals(newest)} are of level ${level}. Go on until only one literal of that level is left.`
      : say`Each step is sound, but they do not lead to the 1UIP clause. Always resolve on the literal that got its value last.`;
  return { feedback: departs(text), sound };
}

/** Each literal on the way to the 1UIP earns once. After a wrong clause, the next is judged from that. */
export function shareOfChain(
  state: State,
  { conflict, stages, uips: [first] }: Analysis,
  chain: readonly Clause[],
  isNewestFirst: boolean,
): number {
  const due = new Set(stages.slice(1, first.stage + 1).map(({ pivot }) => pivot?.literal));
  let [clause, lines, right] = [conflict, 0, 0];
  for (const written of chain) {
    if (standsFor(state, written, clause)) continue;
    const options = resolutionsOf(state, clause);
    const next = options.find(({ resolvent }) => standsFor(state, written, resolvent));
    if (next && (!isNewestFirst || next === options[0]) && due.delete(next.pivot)) right++;
    lines++;
    clause = next?.resolvent ?? written;
  }
  return right / Math.max(first.stage, lines);
}
