import type { State } from "../kernel/state.ts";
import type { Step } from "../kernel/step.ts";
import { atomOf, type Clause, type Literal, negateAll, sortedByAtom, without } from "../logic/clause.ts";
import type { TheoryStatus } from "../systems/family.ts";
import type { Theory, TheorySolver } from "../theories/theory.ts";

const MAX_PROPAGATIONS = 12;

/** Up to this many atoms, each literal is tried, so that no consequence is missed. */
const MAX_TRIALS = 200;

const solvers = new WeakMap<Theory, TheorySolver>();

function lemmaOf(theory: Theory, clause: Clause): NonNullable<TheoryStatus["lemma"]> {
  const certificate = theory.certify(clause);
  return { clause, certificate, evidence: [[{ lemma: clause, certificate }]] };
}

/** With `isFinal`, for a state with M ⊨ N, the theory makes its final check too. */
export function theoryStatusOf(theory: Theory, { trail, clauses }: State, isFinal = false): TheoryStatus {
  const solver = solvers.get(theory) ?? theory.createSolver();
  solvers.set(theory, solver);
  const atoms = new Set(theory.atoms);
  const accepts = (batch: readonly Literal[]): boolean =>
    batch.every((literal) => solver.setTrue(literal)) && solver.checkPartial?.() !== false;
  const literals = trail.literals().filter((literal) => atoms.has(atomOf(literal)));
  solver.backtrack(0);
  if (!accepts(literals) || (isFinal && !solver.finalCheck())) {
    return { lemma: lemmaOf(theory, sortedByAtom(negateAll(solver.conflict()))), propagations: [] };
  }

  const propagations: Step<"TheoryPropagate">[] = [];
  const isOpen = (literal: Literal): boolean =>
    propagations.length < MAX_PROPAGATIONS && trail.isUndefined(literal) && clauses.hasAtomOf(literal);
  const offer = (literal: Literal, causes: readonly Literal[]): void => {
    const { clause, evidence } = lemmaOf(theory, [...sortedByAtom(negateAll(causes)), literal]);
    propagations.push({ rule: "TheoryPropagate", literal, clause, evidence });
  };
  if (atoms.size > MAX_TRIALS) {
    for (let literal = solver.nextConsequence(); literal !== 0; literal = solver.nextConsequence()) {
      if (isOpen(literal)) offer(literal, solver.explain(literal));
    }
    return { propagations };
  }
  for (const literal of theory.atoms.flatMap((atom) => [atom, -atom])) {
    if (!isOpen(literal)) continue;
    if (!accepts([-literal])) offer(literal, without(solver.conflict(), -literal));
    solver.backtrack(literals.length);
  }
  return { propagations };
}
