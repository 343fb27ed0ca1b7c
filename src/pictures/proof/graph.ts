// The clauses of a resolution state and those that they come from, as far as a picture can hold them.
import { membersOf } from "../../analysis/clause-status.ts";
import type { Member } from "../../kernel/clause-set.ts";
import { linesOf, type Proof } from "../../kernel/proof.ts";
import type { State } from "../../kernel/state.ts";
import { type Atom, atomOf, type Clause } from "../../logic/clause.ts";
import { pivotOf } from "./pivot.ts";

export const WHOLE_UP_TO = 45;
/** A part of a large graph is dense, so it gets fewer nodes. */
const MAX_IN_PART = 25;

export interface ProofNode {
  readonly proof: Proof;
  readonly clause: Clause;
  /** Absent once the clause has left the set. */
  readonly member?: Member;
  readonly name?: string;
  /** Earlier nodes, by index. */
  readonly premises: readonly number[];
  readonly pivot?: Atom;
  /** It has premises that are not shown. */
  readonly isFolded: boolean;
  /** The set is refuted without it. */
  readonly isUnused: boolean;
  /** It is drawn as having left the set. */
  readonly isRemoved: boolean;
}

export interface ProofGraph {
  /** Premises first. */
  readonly nodes: readonly ProofNode[];
  /** The index of the focus, or else of the clause that was derived last. */
  readonly newest?: number;
  /** Some clauses are not shown. */
  readonly isPartial: boolean;
}

export const premisesOf = (proof: Proof): readonly Proof[] =>
  proof.kind === "resolution" ? proof.premises : [];

/** Each root with what it rests on, nearest first, until the picture is full. Premises come in pairs. */
function unfold(roots: readonly Proof[], limit: number): { shown: Set<Proof>; unfolded: Set<Proof> } {
  const [shown, unfolded] = [new Set<Proof>(), new Set<Proof>()];
  for (const root of roots) {
    if (shown.size >= limit) break;
    const queue = shown.has(root) ? [] : [root];
    shown.add(root);
    for (const proof of queue) {
      const added = premisesOf(proof).filter((premise) => !shown.has(premise));
      if (shown.size + added.length > limit) continue;
      unfolded.add(proof);
      for (const premise of added) shown.add(premise);
      queue.push(...added);
    }
  }
  return { shown, unfolded };
}

/** A large graph shows how the newest clauses came about. With a `focus` it shows only how that one did. */
export function proofGraphOf({ clauses, failedOn }: State, focus?: Proof): ProofGraph {
  const members = membersOf(clauses);
  const [given, derived] = [members.filter((it) => !it.learned), members.filter((it) => it.learned)];
  const proofs = [...(failedOn ? [failedOn] : []), ...derived.reverse(), ...given].map(({ proof }) => proof);
  const roots = focus ? [focus] : proofs;
  // Two more than fit leave room for a pair, so a graph that is too large shows itself by its size.
  const whole = unfold(roots, WHOLE_UP_TO + 2);
  const { shown, unfolded } = whole.shown.size <= WHOLE_UP_TO ? whole : unfold(roots, MAX_IN_PART);
  const memberOf = new Map(members.filter(({ proof }) => shown.has(proof)).map((it) => [it.proof, it]));
  const used = failedOn && new Set(linesOf(failedOn.proof));

  const indices = new Map<Proof, number>();
  const nodes: ProofNode[] = [];
  const idOf = (proof: Proof): number | undefined =>
    proof.kind === "input" ? proof.id : memberOf.get(proof)?.id;
  const add = (proof: Proof): number => {
    const known = indices.get(proof);
    if (known !== undefined) return known;
    const [first, second] = premisesOf(proof);
    const premises = unfolded.has(proof) ? premisesOf(proof).map(add) : [];
    const id = idOf(proof);
    indices.set(proof, nodes.length);
    nodes.push({
      proof,
      clause: proof.clause,
      member: memberOf.get(proof),
      name: id === undefined ? undefined : clauses.nameOf({ id }),
      premises,
      pivot: second && atomOf(pivotOf(first.clause, second.clause, proof.clause) ?? 0),
      isFolded: !unfolded.has(proof) && !!first,
      isRemoved: !memberOf.has(proof),
      isUnused: !!used && !used.has(proof),
    });
    return nodes.length - 1;
  };
  const named = [...shown].filter((proof) => idOf(proof) !== undefined);
  for (const proof of [...named.sort((a, b) => (idOf(a) ?? 0) - (idOf(b) ?? 0)), ...shown]) add(proof);
  const newest = focus ?? derived[0]?.proof;
  return {
    nodes,
    newest: indices.get(failedOn && !focus ? failedOn.proof : newest),
    isPartial: nodes.some(({ isFolded }) => isFolded) || memberOf.size < members.length,
  };
}
