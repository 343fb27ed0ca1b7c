import { membersOf } from "../../analysis/clause-status.ts";
import type { ClauseSet, Member } from "../../kernel/clause-set.ts";
import { nameOf } from "../../kernel/condition.ts";
import { atomOf, type Clause, isTautology } from "../../logic/clause.ts";
import { listed, type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import type { NarratedScene, Narration, RuleWording } from "../family.ts";
import { MAX_CLAUSES, nextElimination } from "./davis-putnam.ts";
import { subsumerOf } from "./rules/resolvent.ts";
import { newResolventIn } from "./saturation.ts";
import type { ModelRecord } from "./state.ts";

/** The members of one set that the other lacks. */
function onlyIn(clauses: ClauseSet, other: ClauseSet): Member[] {
  const known = new Set(membersOf(other));
  return membersOf(clauses).filter((member) => !known.has(member));
}

const namesOf = (clauses: ClauseSet, members: readonly Member[]): Phrase =>
  listed(members.map((member) => clauses.nameOf(member)));

function whyRedundant(clauses: ClauseSet, clause: Clause): Phrase {
  const subsumer = subsumerOf(membersOf(clauses), clauses.findNewest(clause) as Member);
  return isTautology(clause) || !subsumer ? say`a tautology` : say`subsumed by ${clauses.nameOf(subsumer)}`;
}

const resolve: RuleWording<"literal" | "premises" | "clause", ModelRecord> = {
  tone: "cut",
  narrate({ literal, premises: [first, second], clause }, { state: { clauses }, before }) {
    const remark = before().clauses.find(clause)
      ? say` The set has it already, as ${nameOf(clauses, clause)}.`
      : isTautology(clause)
        ? say` That is a tautology, so it is of no use.`
        : [];
    return say`${nameOf(clauses, first)} has ${{ literal }} and ${nameOf(clauses, second)} has ${{ literal: -literal }}. Their other literals make the resolvent ${{ clause }}.${remark}`;
  },
  comment: ({ literal, premises: [first, second], clause }, { shown }) =>
    say`${shown(first)} and ${shown(second)} on ${{ literal: atomOf(literal) }}: ${{ clause }}`,
  action: ({ literal }, title) => say`${title} on ${{ literal: atomOf(literal) }}`,
};

const eliminate: RuleWording<"literal", ModelRecord> = {
  tone: "decision",
  narrate({ literal }, { state: { clauses }, before }) {
    const earlier = before().clauses;
    const [gone, added] = [onlyIn(earlier, clauses), onlyIn(clauses, earlier)];
    const names = namesOf(earlier, gone);
    const pure = [literal, -literal].find((each) => !earlier.occurs(-each));
    if (pure)
      return say`${{ literal: pure }} is pure, so there is nothing to resolve, and ${names} ${gone.length === 1 ? "goes" : "go"}.`;
    const atom = { literal: atomOf(literal) };
    if (added.length === 0)
      return say`The clauses with ${atom} go: ${names}. Each resolvent on it is a tautology, or is there already.`;
    const resolvents = listed(
      added.map(({ clause }) => ({ clause })),
      4,
    );
    return say`${names} give way to their ${added.length === 1 ? "resolvent" : "resolvents"} on ${atom}: ${resolvents}.`;
  },
  comment: ({ literal }, { before, after }) =>
    say`${{ literal: atomOf(literal) }}: ${namesOf(before.clauses, onlyIn(before.clauses, after.clauses))} out, ${count(onlyIn(after.clauses, before.clauses).length, "resolvent")} in`,
};

const deleteClause: RuleWording<"clause", ModelRecord> = {
  tone: "plain",
  narrate: ({ clause }, { before }) =>
    say`${{ clause }} is ${whyRedundant(before().clauses, clause)}, so the set has the same models without it.`,
  comment: ({ clause }, { before: { clauses }, shown }) =>
    say`${shown(clause, clauses.findNewest(clause))} is ${whyRedundant(clauses, clause)}`,
  action: ({ clause }, title, { clauses }) => {
    const member = clauses.findNewest(clause);
    return say`${title} ${member ? clauses.nameOf(member) : { clause }}`;
  },
};

export const WORDING = { Resolve: resolve, Eliminate: eliminate, Delete: deleteClause };

export function narrate({ state, last, next }: NarratedScene<ModelRecord>, told: Narration): Narration {
  const { clauses, failedOn, calculus } = state;
  const happened = last ? told : { ...told, text: say`$N$ has ${count(clauses.size, "clause")}.` };
  const followedBy = (text: Phrase, tone = happened.tone): Narration => ({
    ...happened,
    tone,
    text: say`${happened.text} ${text}`,
  });
  if (failedOn)
    return followedBy(say`No assignment makes the empty clause true, so there is no model.`, "conflict");
  if (!newResolventIn(clauses)) {
    const reason = clauses.size === 0 ? "No clause is left" : "Resolution can add nothing new";
    return calculus.theory
      ? followedBy(say`${reason}. But resolution knows no theory, so this gives no verdict.`)
      : followedBy(say`${reason}, so the input is satisfiable.`, "done");
  }
  if (!next && nextElimination(clauses)?.isWithinLimit === false)
    return followedBy(
      say`Any elimination could leave more than ${MAX_CLAUSES} clauses, so the strategy takes none. You still may.`,
    );
  return last
    ? happened
    : followedBy(say`If they have no model, resolution can derive the empty clause $⊥$.`);
}
