import { type Condition, entailed } from "../../../kernel/condition.ts";
import { type DefiningLemma, definitionsIn, mentions } from "../../../kernel/definitions.ts";
import { fromClauses, proofFrom } from "../../../kernel/evidence.ts";
import type { Rule } from "../../../kernel/rule.ts";
import { moveTo, type State } from "../../../kernel/state.ts";
import type { StepWith } from "../../../kernel/step.ts";
import { atomOf } from "../../../logic/clause.ts";
import { termsOf } from "../../../logic/goal.ts";
import { listed, listedLiterals, type Phrase, say } from "../../../logic/phrase.ts";
import { subtermsOf } from "../../../logic/term.ts";
import { pureLiteralsKept } from "./pure-kept.ts";

/** Splitting on demand (Barrett et al. 2006, Def. 4): as Learn, but the clause may bring new atoms and fresh constants. */
export const extendedLearn: Rule<"clause"> = {
  transition: "M ‖ N ⟹ M ‖ N, C",
  theoryName: "Extended T-Learn",
  fields: { clause: "any", asked: true },
  does: { addsClause: true, addsAtoms: true, byTheory: true },
  entailedBy: "clauses",
  conditions: (state, step) => {
    const defined = definedBy(state, step);
    const schema = defined.length > 0 ? "$N ⊨_T ∃k. C$, for the fresh constants $k$" : "$N ⊨_T C$";
    return [
      atomsAreAllowed(state, step),
      ...(defined.length > 0 ? [constantsAreFresh(state, defined)] : []),
      entailed(schema, { ...fromClauses(state), mayDefine: true }, step),
      ...pureLiteralsKept(state.trail, step.clause),
    ];
  },
  effect: (state, step) => {
    const { clause, evidence } = step;
    const proof = proofFrom(evidence, clause, fromClauses(state));
    // The rest of N does not entail a lemma that defines a constant.
    const essential = definedBy(state, step).length > 0;
    const clauses = state.clauses.add(clause, proof, { split: true, essential });
    return moveTo(state, state.trail, clauses, proof.kind === "theory");
  },
};

/** The defining lemmas of the evidence whose constants stay in the clause. */
export function definedBy(
  { calculus }: State,
  { clause, evidence = [] }: StepWith<"clause">,
): DefiningLemma[] {
  if (!calculus.theory?.checkDefinition) return [];
  return (definitionsIn(evidence, calculus) ?? []).filter((definition) => mentions(clause, definition));
}

function atomsAreAllowed({ calculus, clauses, trail }: State, { clause }: StepWith<"clause">): Condition {
  const added = [...new Set(clause.map(atomOf))].filter(
    (atom) => !clauses.hasAtomOf(atom) && !trail.entryOf(atom),
  );
  const stranger = added.find((atom) => !calculus.theory?.atoms.includes(atom));
  const detail = (): Phrase => {
    if (stranger) return say`${{ literal: stranger }} is new, and is no atom of the theory`;
    if (added.length === 0) return say`none is new`;
    return say`${listedLiterals(added)} ${added.length > 1 ? "are" : "is"} new`;
  };
  return { schema: "each atom of $C$ occurs in $N$ or $M$, or is the theory’s", holds: !stranger, detail };
}

function constantsAreFresh(
  { calculus, clauses, trail }: State,
  defined: readonly DefiningLemma[],
): Condition {
  // Defining what a goal counts or optimises would lose models.
  const goal = calculus.problem?.goal;
  const sought = subtermsOf(goal ? termsOf(goal) : []);
  const used = defined
    .flatMap(({ atoms, constants }) => atoms.map((atom) => ({ atom, constants })))
    .find(
      ({ atom, constants }) =>
        clauses.hasAtomOf(atom) ||
        trail.entryOf(atom) ||
        (goal?.kind === "models" && goal.atoms.includes(atom)) ||
        constants.some((constant) => sought.includes(constant)),
    )?.atom;
  const names = defined.flatMap(({ constants }) => constants.map(({ name }) => ({ math: name })));
  return {
    schema: "its fresh constants occur nowhere in $N$ or $M$",
    holds: !used,
    detail: () =>
      used
        ? say`${{ literal: used }} is there already`
        : say`${listed(names)} ${names.length > 1 ? "are" : "is"} fresh`,
  };
}
