import { isRestart } from "../analysis/step-kinds.ts";
import { effectsOf } from "../kernel/rule.ts";
import { inputAtomCount } from "../kernel/vocabulary.ts";
import { type Atom, atomOf, type Clause } from "../logic/clause.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import type { Problem } from "../logic/problem.ts";
import { maySplit } from "../search/strategies.ts";
import { theoryOf } from "../theories/registry.ts";
import type { Scene } from "./scene.ts";

/** Whether the theory's case splits are steps of this derivation. */
export const splitsOnDemand = ({ state, problem }: Scene): boolean =>
  state.calculus.definition.rules.some((rule) => effectsOf(state, { rule }).addsAtoms) && maySplit(problem);

/**
 * For a state with M ⊨ N: the theory may still want a split. That depends on the solution that its solver has
 * come to, so only the search that goes on from here can tell.
 */
export function isUnsettled(scene: Scene): boolean {
  const { state, next } = scene;
  return splitsOnDemand(scene) && !!next && !isRestart(state, next) && !effectsOf(state, next).removesClause;
}

/** The atoms of the input, and the new ones that this state holds. */
export function atomsAt({ problem, state: { clauses, trail } }: Pick<Scene, "problem" | "state">): Atom[] {
  const given = inputAtomCount(problem);
  return Array.from({ length: problem.atomCount }, (_, i) => i + 1).filter(
    (atom) => atom <= given || clauses.hasAtomOf(atom) || trail.entryOf(atom),
  );
}

/** A split that the theory would ask for if M were final. Its atoms join the problem. */
export function splitFor({ problem, state }: Pick<Scene, "problem" | "state">): Clause | undefined {
  const theory = theoryOf(problem);
  if (!theory) return undefined;
  const [solver, atoms] = [theory.createSolver(), new Set(theory.atoms)];
  const accepted = state.trail
    .literals()
    .every((literal) => !atoms.has(atomOf(literal)) || solver.setTrue(literal));
  if (!accepted || solver.checkPartial?.() === false || !solver.finalCheck()) return undefined;
  return solver.splits?.()[0];
}

/** Which solver asked for the split that has this name, and why. */
export function aboutRequest(problem: Problem, clause: Clause, name: string): Phrase | undefined {
  const theory = theoryOf(problem);
  return (
    theory?.explainSplit &&
    say`The solver for ${theory.name.replace(/^(\w+ theory)$/, "the $1")} asks for ${name}. ${theory.explainSplit(clause)}`
  );
}
