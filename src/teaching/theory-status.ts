import type { State } from "../kernel/state.ts";
import type { Step } from "../kernel/step.ts";
import {
  type Atom,
  atomOf,
  type Clause,
  type Literal,
  negateAll,
  sortedByAtom,
  without,
} from "../logic/clause.ts";
import type { TheoryStatus } from "../systems/family.ts";
import type { Theory, TheorySolver } from "../theories/theory.ts";

const MAX_PROPAGATIONS = 12;

/** Up to this many atoms, each literal is tried, so that no consequence is missed. */
const MAX_TRIALS = 200;

/** With more atoms, making a solver would halt the opening of a problem, so it waits for a literal to judge. */
const MAX_READ_AHEAD = 10_000;

const solvers = new WeakMap<Theory, TheorySolver>();

const atomSets = new WeakMap<Theory, ReadonlySet<Atom>>();

/** Atoms are only ever added, so a set of the right size is up to date. */
function setOf(theory: Theory): ReadonlySet<Atom> {
  const known = atomSets.get(theory);
  const atoms = known?.size === theory.atoms.length ? known : new Set(theory.atoms);
  atomSets.set(theory, atoms);
  return atoms;
}

function lemmaOf(theory: Theory, clause: Clause): NonNullable<TheoryStatus["lemma"]> {
  const certificate = theory.certify(clause);
  return { clause, certificate, evidence: [[{ lemma: clause, certificate }]] };
}

/** With `isFinal`, for a state with M ⊨ N, the theory makes its final check too. */
export function theoryStatusOf(theory: Theory, { trail, clauses }: State, isFinal = false): TheoryStatus {
  const atoms = setOf(theory);
  const literals = trail.literals().filter((literal) => atoms.has(atomOf(literal)));
  if (atoms.size > MAX_READ_AHEAD && literals.length === 0 && !isFinal) return { propagations: [] };
  const solver = solvers.get(theory) ?? theory.createSolver();
  solvers.set(theory, solver);
  const accepts = (batch: readonly Literal[]): boolean =>
    batch.every((literal) => solver.setTrue(literal)) && solver.checkPartial?.() !== false;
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
