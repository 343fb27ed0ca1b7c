import type { Member } from "../kernel/clause-set.ts";
import type { Step } from "../kernel/step.ts";
import { inputAtomCount } from "../kernel/vocabulary.ts";
import { type Atom, atomOf, type Clause } from "../logic/clause.ts";
import { listed, listedLiterals, type Phrase, say } from "../logic/phrase.ts";
import { maySplit } from "../search/strategies.ts";
import { definedBy } from "../systems/abstract-dpll/rules/extended-learn.ts";
import { allows } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import type { Scene } from "./scene.ts";

/** Whether the theory's case splits are steps of this derivation. */
export const splitsOnDemand = ({ derivation, problem }: Scene): boolean =>
  allows(derivation.system, "ExtendedLearn") && maySplit(problem);

/**
 * For a state with M ⊨ N: the theory may still want a split. That depends on the solution that its solver has
 * come to, so only the search that goes on from here can tell.
 */
export const isUnsettled = (scene: Scene): boolean =>
  splitsOnDemand(scene) && !!scene.next && scene.next.rule !== "Restart" && scene.next.rule !== "Forget";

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

/** Who asked for the split that led to this scene, why, and what it brought. */
export function aboutSplit({ derivation, problem, state }: Scene, step: Step<"ExtendedLearn">): Phrase {
  const { clause } = step;
  const before = derivation.line.stateAt(derivation.position - 1);
  const member = state.clauses.findNewest(clause) as Member;
  const name = state.clauses.nameOf(member);
  const theory = theoryOf(problem);
  const constants = definedBy(before, step).flatMap((it) =>
    it.constants.map((term) => ({ math: term.name })),
  );
  const ground =
    constants.length > 0
      ? "can be made true by choosing values for what is fresh in it"
      : member.proof.kind === "theory"
        ? "holds in the theory"
        : `follows from the clauses${theory ? " and the theory" : ""}`;
  const why =
    step.asked && theory?.explainSplit
      ? say`The solver for ${theory.name.replace(/^(\w+ theory)$/, "the $1")} asks for ${name}. ${theory.explainSplit(clause)}`
      : say`${{ clause }} ${ground}, and joins $N$ as ${name}.`;

  const atoms = [...new Set(clause.map(atomOf))].filter(
    (it) => !before.clauses.hasAtomOf(it) && !before.trail.entryOf(it),
  );
  if (constants.length > 0)
    return say`${why} ${listed(constants)} ${constants.length > 1 ? "are fresh constants" : "is a fresh constant"}.`;
  if (atoms.length === 0) return why;
  return say`${why} ${atoms.length > 1 ? "New atoms" : "New atom"}: ${listedLiterals(atoms)}.`;
}
