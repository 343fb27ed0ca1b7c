import { effectsOf } from "../kernel/rule.ts";
import type { AnyStep } from "../kernel/step.ts";
import { type Clause, sameClause } from "../logic/clause.ts";
import type { MenuBlock } from "../pictures/blocks.ts";
import { type RichText, rich } from "../pictures/text.ts";
import { type Claim, lemmasOf } from "../theories/claim.ts";
import type { TheoryScene } from "../theories/picture.ts";
import type { Scene } from "./scene.ts";

/** The index of the first step that rests on this theory lemma, or on any. −1 if there is none. */
export const stepWithLemma = (steps: readonly AnyStep[], lemma?: Clause): number =>
  steps.findIndex(({ evidence }) =>
    evidence
      ?.flat()
      .some(
        (premise) =>
          typeof premise === "object" && "lemma" in premise && (!lemma || sameClause(premise.lemma, lemma)),
      ),
  );

interface Claims {
  /** What this step is about, the most pressing first. */
  readonly current: readonly Claim[];
  /** The other T-Propagates of the trail, in its order. */
  readonly earlier: readonly Claim[];
}

export function claimsOf({ state, last, conflict, theoryStatus }: Scene): Claims {
  const { trail, clauses } = state;
  const isPropagation = (step?: { rule: string }): boolean => effectsOf(state, step).addsLiteral === "theory";
  const earlier = trail
    .entries()
    .flatMap((entry): Claim[] =>
      entry.reason && isPropagation(entry)
        ? [{ kind: "propagated", literal: entry.literal, proof: entry.reason }]
        : [],
    );
  const current = isPropagation(last) ? earlier.splice(-1) : [];
  const isNew = (clause: Clause): boolean => !current.some(({ proof }) => sameClause(proof.clause, clause));

  const learned =
    last && effectsOf(state, last).addsClause && "clause" in last
      ? clauses.findNewest(last.clause)
      : undefined;
  for (const [kind, member] of [
    ["learned", learned],
    ["conflicting", conflict?.member],
  ] as const) {
    if (member && isNew(member.clause) && lemmasOf(member.proof).length > 0) {
      current.push({ kind, name: clauses.nameOf(member), proof: member.proof });
    }
  }
  if (theoryStatus?.lemma && isNew(theoryStatus.lemma.clause)) {
    const { clause, certificate } = theoryStatus.lemma;
    current.push({ kind: "inconsistent", proof: { kind: "theory", clause, certificate } });
  }
  return { current, earlier };
}

function nameOf(claim: Claim): RichText {
  if (claim.kind === "inconsistent") return "Theory conflict";
  return claim.kind === "propagated"
    ? rich`Why ${{ literal: claim.literal, maxLength: 60 }}?`
    : `Lemma ${claim.name}`;
}

/** What a theory's picture is given, on the page and in exports. `choices.claim` is a place in the menu. */
export function theorySceneOf(
  scene: Scene,
  view: Pick<TheoryScene, "room" | "choices" | "isExport" | "isSatisfied">,
): TheoryScene {
  const { problem, state, last, derivation } = scene;
  const { current, earlier } = claimsOf(scene);
  const claims = [...earlier, ...current];
  const offered = current.length > 0 ? claims : [undefined, ...claims];
  const claim = offered[Number(view.choices.claim)] ?? current.at(0);
  const claimMenu: MenuBlock = {
    kind: "menu",
    label: "Explain",
    options: offered.map((each, index) => ({
      text: each ? nameOf(each) : "Explain a T-Propagate",
      action: { set: { claim: index } },
    })),
    chosen: offered.indexOf(claim),
    size: 12,
    pad: [2, 5],
    maxWidth: 208,
  };
  return {
    ...view,
    problem,
    state,
    trail: state.trail.literals(),
    last,
    latest: last && "literal" in last ? last.literal : undefined,
    claim,
    stepClaim: current.at(0),
    claimMenu: offered.length > 1 ? claimMenu : undefined,
    choices: { edges: derivation.settings.edges, ...view.choices },
  };
}
