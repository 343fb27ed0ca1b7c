// A refutation lemma by lemma. A lemma is a clause that one chain of resolutions derives.
import { linesOf, type Proof } from "../../kernel/proof.ts";
import type { State } from "../../kernel/state.ts";
import { type ProofGraph, type ProofNode, premisesOf, WHOLE_UP_TO } from "./graph.ts";
import { resolventsOf } from "./lines.ts";

/** Of a longer chain, the beginning is folded like a lemma. */
const MAX_CHAIN = 30;

export interface Refutation {
  readonly conclusion: Proof;
  readonly inputs: readonly Proof[];
  readonly theoryLemmas: readonly Proof[];
  /** Without the conclusion. */
  readonly lemmas: readonly Proof[];
  /** As in the clause list, or else L1, L2, …. */
  readonly names: ReadonlyMap<Proof, string>;
  readonly users: ReadonlyMap<Proof, readonly Proof[]>;
}

export function refutationFrom({ clauses }: State, conclusion: Proof): Refutation {
  const proofs = linesOf(conclusion);
  const names = new Map<Proof, string>();
  const users = new Map<Proof, Proof[]>(proofs.map((proof) => [proof, []]));
  let unlisted = 0;
  for (const proof of proofs) {
    for (const premise of new Set(premisesOf(proof))) users.get(premise)?.push(proof);
    const member = proof.kind === "input" ? proof : clauses.find(proof.clause);
    if (member) names.set(proof, clauses.nameOf(member));
    else if (proof !== conclusion) names.set(proof, `L${++unlisted}`);
  }
  const ofKind = (kind: Proof["kind"]): Proof[] => proofs.filter((proof) => proof.kind === kind);
  return {
    conclusion,
    inputs: ofKind("input"),
    theoryLemmas: ofKind("theory"),
    lemmas: ofKind("resolution").filter((proof) => proof !== conclusion),
    names,
    users,
  };
}

/** Whether all that the proof rests on fits one picture. It stops counting as soon as it does not. */
function isSmall(root: Proof): boolean {
  const reached = new Set([root]);
  let nodes = 0;
  for (const proof of reached) {
    nodes += Math.max(1, premisesOf(proof).length - 1);
    if (nodes > WHOLE_UP_TO) return false;
    for (const premise of premisesOf(proof)) reached.add(premise);
  }
  return true;
}

/** The resolutions that derive `open`. The lemmas among its premises are folded, unless everything fits. */
export function lemmaGraphOf({ names }: Refutation, open: Proof): ProofGraph {
  const isWhole = isSmall(open);
  const nodes: ProofNode[] = [];
  const indices = new Map<Proof, number>();
  const put = (proof: Proof, more?: Partial<ProofNode>): number =>
    nodes.push({
      proof,
      clause: proof.clause,
      name: names.get(proof),
      premises: [],
      isFolded: false,
      isUnused: false,
      isRemoved: false,
      ...more,
    }) - 1;

  const putChain = (proof: Proof): number => {
    const premises = premisesOf(proof);
    const steps = resolventsOf(proof.clause, premises);
    const partUpTo = (step: number): Proof => ({
      kind: "resolution",
      clause: steps[step].clause,
      premises: premises.slice(0, step + 2),
    });
    const first = Math.max(0, steps.length - MAX_CHAIN);
    let last = first > 0 ? put(partUpTo(first - 1), { isFolded: true }) : add(premises[0]);
    const isWeakened = steps.at(-1)?.clause.length !== proof.clause.length;
    for (let step = first; step < steps.length; step++) {
      const derived = step === steps.length - 1 && !isWeakened ? proof : partUpTo(step);
      last = put(derived, { premises: [last, add(premises[step + 1])], pivot: steps[step].pivot });
    }
    return isWeakened ? put(proof, { premises: [last] }) : last;
  };
  const add = (proof: Proof): number => {
    const isDerived = premisesOf(proof).length > 0;
    const index =
      indices.get(proof) ??
      (isDerived && (isWhole || proof === open) ? putChain(proof) : put(proof, { isFolded: isDerived }));
    indices.set(proof, index);
    return index;
  };
  const newest = add(open);
  return { nodes, newest, isPartial: nodes.some(({ isFolded }) => isFolded) };
}
