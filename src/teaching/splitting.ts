import { definedBy } from "../calculus/rules/extended-learn.ts";
import type { Step } from "../calculus/step.ts";
import { allows } from "../calculus/systems.ts";
import { atomOf } from "../logic/clause.ts";
import { listed, listedLiterals, type Phrase, say } from "../logic/phrase.ts";
import { theoryOf } from "../theories/registry.ts";
import type { Scene } from "./scene.ts";

/** Whether the theory's case splits are steps of this derivation. */
export const splitsOnDemand = ({ derivation, problem }: Scene): boolean =>
  allows(derivation.system, "ExtendedLearn") && theoryOf(problem)?.explainSplit !== undefined;

/**
 * For a state with M ⊨ N: the theory may still want a split. That depends on the solution that its solver has
 * come to, so only the search that goes on from here can tell.
 */
export const isUnsettled = (scene: Scene): boolean =>
  splitsOnDemand(scene) && !!scene.next && scene.next.rule !== "Restart" && scene.next.rule !== "Forget";

/** Who asked for the split that led to this scene, why, and what it brought. */
export function aboutSplit({ derivation, problem, state }: Scene, step: Step<"ExtendedLearn">): Phrase {
  const { clause } = step;
  const before = derivation.line.stateAt(derivation.position - 1);
  const member = state.clauses.findNewest(clause);
  const name = `C${member?.id}`;
  const theory = theoryOf(problem);
  const why =
    theory?.explainSplit && member?.proof.kind === "theory"
      ? say`The solver for ${theory.name} asks for ${name}. ${theory.explainSplit(clause)}`
      : say`${{ clause }} follows from $N$, and joins it as ${name}.`;

  const atoms = clause.filter((it) => !before.clauses.hasAtomOf(it) && !before.trail.entryOf(it)).map(atomOf);
  const constants = definedBy(before, step).flatMap((it) =>
    it.constants.map((term) => ({ math: term.name })),
  );
  if (constants.length > 0)
    return say`${why} ${listed(constants)} ${constants.length > 1 ? "are fresh constants" : "is a fresh constant"}.`;
  if (atoms.length === 0) return why;
  return say`${why} ${atoms.length > 1 ? "New atoms" : "New atom"}: ${listedLiterals(atoms)}.`;
}
