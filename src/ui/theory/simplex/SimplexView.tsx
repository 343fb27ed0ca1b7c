import { type ReactNode, useMemo, useState } from "react";
import "./simplex.css";
import "./plane.css";
import { negateAll } from "../../../logic/clause.ts";
import type { Scene } from "../../../teaching/scene.ts";
import type { ArithmeticCertificate } from "../../../theories/simplex/certificate.ts";
import { axesOf, splitOf } from "../../../theories/simplex/picture/borders.ts";
import {
  lemmaContents,
  type Space,
  stageContents,
} from "../../../theories/simplex/picture/plane-contents.ts";
import { sumsOf } from "../../../theories/simplex/picture/sums.ts";
import { type PivotStage, tracedTrailOf } from "../../../theories/simplex/picture/view-model.ts";
import { typeScale, useSize } from "../../common/use-size.ts";
import { useScene } from "../../session/store.ts";
import { ClaimPicker } from "../ClaimPicker.tsx";
import { type Claim, lemmasOf } from "../claims.ts";
import { useClaim } from "../use-claim.ts";
import { Certificate } from "./Certificate.tsx";
import { PivotButtons, Pivots } from "./Pivots.tsx";
import { Plane } from "./Plane.tsx";

/** At the normal size of type, in pixels. */
const CHARACTER_WIDTH = 7.5;
const SIDE_BY_SIDE = 560;
const MAX_SPLITS = 4;

function spaceOf({ problem, state }: Pick<Scene, "problem" | "state">): Space | undefined {
  const axes = axesOf(problem);
  if (!axes) return undefined;
  const lemmas = state.clauses.members().filter(({ proof }) => proof.kind !== "input");
  const splits = lemmas
    .map(({ clause }) => splitOf(problem, axes, clause))
    .filter((split) => split !== undefined);
  return { problem, axes, splits: splits.slice(-MAX_SPLITS) };
}

export default function SimplexView(): ReactNode {
  const scene = useScene();
  const { problem, state, last } = scene;
  const { current, claims, claim: chosen, pick: pickClaim } = useClaim(scene);
  // Stages are made anew for each state, so a choice lasts until the next step.
  const [pickedStage, setPickedStage] = useState<PivotStage>();
  const [prefersTableau, setPrefersTableau] = useState(false);
  const claim = prefersTableau ? undefined : chosen;

  const story = useMemo(
    () => tracedTrailOf(problem, state.trail.literals(), negateAll(current.at(0)?.proof.clause ?? [])),
    [problem, state.trail, current],
  );
  const { stages, trace } = story;
  const stage = pickedStage && stages.includes(pickedStage) ? pickedStage : stages[stages.length - 1];
  const sums = useMemo(() => {
    const lemmas = claim ? lemmasOf(claim.proof) : [];
    return lemmas.flatMap(({ certificate }) => sumsOf(problem, certificate as ArithmeticCertificate));
  }, [problem, claim]);

  const space = useMemo(() => spaceOf({ problem, state }), [problem, state]);
  const isSplit = last?.rule === "ExtendedLearn" && claim === current.at(0);
  const subject = useMemo(
    () =>
      space &&
      // At a split the point is what it shuts out, so the plane keeps to the trail.
      (claim && !isSplit
        ? lemmaContents(space, negateAll(claim.proof.clause))
        : stageContents(space, story, stage)),
    [space, claim, isSplit, story, stage],
  );
  const faulty = stage.pivot ? [stage.pivot.violated] : (trace.conflict?.bounds ?? []);
  const supposed = claim?.kind === "propagated" ? [-claim.literal] : [];

  const [sizeRef, size] = useSize();
  const zoom = typeScale();
  const width = (size?.width ?? SIDE_BY_SIDE) / zoom;
  const isBeside = subject !== undefined && width >= SIDE_BY_SIDE;
  const [prefersPicture, setPrefersPicture] = useState(false);
  const isAlone = subject !== undefined && !isBeside && prefersPicture;
  const room = (isBeside ? 0.56 * width : width) / CHARACTER_WIDTH;

  const pick = (picked: Claim | undefined): void => {
    pickClaim(picked);
    setPrefersTableau(false);
  };
  return (
    <section ref={sizeRef} className="lra" aria-label="Simplex" data-beside={isBeside || undefined}>
      <div className="lra-bar">
        {chosen && (
          <div className="lra-group">
            <button type="button" aria-pressed={!!claim} onClick={() => setPrefersTableau(false)}>
              Weighted sum
            </button>
            <button type="button" aria-pressed={!claim} onClick={() => setPrefersTableau(true)}>
              Tableau
            </button>
          </div>
        )}
        {subject && !isBeside && (
          <button type="button" onClick={() => setPrefersPicture(!isAlone)}>
            {isAlone ? "Hide picture" : "Show picture"}
          </button>
        )}
        {!claim && <PivotButtons story={story} stage={stage} onShow={setPickedStage} />}
        {claims.length > (current.length > 0 ? 1 : 0) && (
          <ClaimPicker claims={claims} shown={chosen} optional={current.length === 0} onPick={pick} />
        )}
      </div>
      <div className="lra-body">
        {!isAlone && (
          // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
          <section className="lra-text" aria-label={claim ? "Certificate" : "Pivots"} tabIndex={0}>
            {claim ? (
              <Certificate claim={claim} sums={sums} room={room} />
            ) : (
              <Pivots story={story} stage={stage} room={room} />
            )}
          </section>
        )}
        {subject && (isBeside || isAlone) && (
          <Plane
            subject={subject}
            marked={claim ? supposed : faulty.map(({ literal }) => literal)}
            zoom={zoom}
          />
        )}
      </div>
    </section>
  );
}
