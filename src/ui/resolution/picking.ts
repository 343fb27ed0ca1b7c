// The premises that the user has clicked, in the list of clauses or in the graph.
import { create } from "zustand";
import type { Member } from "../../kernel/clause-set.ts";
import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import type { Literal } from "../../logic/clause.ts";
import { resolveStep } from "../../systems/resolution/candidates.ts";
import { clashes } from "../../systems/resolution/rules/resolvent.ts";
import type { Scene } from "../../teaching/scene.ts";
import { takeStep } from "../session/stepping.ts";
import { currentScene, setView } from "../session/store.ts";

export interface Picked {
  readonly first?: Member;
  /** Of `first`, if the click was on one. */
  readonly literal?: Literal;
  /** It stays picked where it clashes with `first` on no literal, or on several. */
  readonly second?: Member;
}

const NOTHING: Picked = {};

const useStored = create<{ state?: State; picked: Picked }>(() => ({ picked: NOTHING }));

/** A pick ends with its state. */
export const usePicked = ({ state }: Scene): Picked =>
  useStored((stored) => (stored.state === state ? stored.picked : NOTHING));

const setPicked = (picked: Picked): void => useStored.setState({ state: currentScene().state, picked });

export const dropPicked = (): void => setPicked(NOTHING);

/** In an exercise, writing the resolvent is the student's work. */
export const mayPick = ({ state, task }: Scene): boolean => !state.failedOn && !task;

export function resolveOn(literal: Literal, first: Member, second: Member): void {
  dropPicked();
  takeStep(resolveStep({ literal, first, second }) as Step);
}

/** The second premise completes the step, unless the literal is still in doubt. */
export function pick(member: Member, clicked?: Literal): void {
  const { state, picked } = useStored.getState();
  const { first, literal } = state === currentScene().state ? picked : NOTHING;
  if (!first || member === first) {
    const isAgain = first && (clicked === undefined || clicked === literal);
    setPicked(isAgain ? NOTHING : { first: member, literal: clicked });
    // The graph's tab says what to do next.
    if (currentScene().derivation.view.tab) setView({ tab: undefined });
    return;
  }
  const clashing = clashes(first.clause, member.clause);
  const meant =
    clashing.length === 1 ? clashing : clashing.filter((each) => each === literal || -each === clicked);
  if (meant.length === 1) resolveOn(meant[0], first, member);
  else setPicked({ first, literal, second: member });
}

export function emphasisOf(
  { first, literal, second }: Picked,
  member: Member,
): "picked" | "partner" | undefined {
  if (member === first || member === second) return "picked";
  return first && clashes(literal ? [literal] : first.clause, member.clause).length > 0
    ? "partner"
    : undefined;
}
