import { effectsOf } from "../../../kernel/rule.ts";
import { negateAll } from "../../../logic/clause.ts";
import { count } from "../../../logic/print.ts";
import { type Block, button, column, hint, row, text } from "../../../pictures/blocks.ts";
import { type Action, type Optional, present } from "../../../pictures/style.ts";
import { ZOOM_BAR } from "../../../pictures/view.ts";
import { lemmasOf } from "../../claim.ts";
import { foldAgain, opennessOf, showMore } from "../../folding.ts";
import type { TheoryScene } from "../../picture.ts";
import type { ArithmeticCertificate } from "../certificate.ts";
import { certificateBlocks } from "./certificate.ts";
import { plane } from "./plane.ts";
import { lemmaContents, spaceOf, stageContents } from "./plane-contents.ts";
import { reasoning } from "./reasoning.ts";
import { sumsOf } from "./sums.ts";
import { boundsTable, tableau } from "./tableau.ts";
import { type PivotStage, type TracedTrail, tracedTrailOf } from "./view-model.ts";

/** From this width on, the plane stands beside the text, which takes its share. */
const SIDE_BY_SIDE = 560;
const TEXT_SHARE = 0.56;
const GAP = { down: 6, across: 10 };
const BAR_HEIGHT = 26;

function pivotBlocks(
  scene: TheoryScene,
  run: TracedTrail,
  stage: PivotStage,
  width: number,
): Optional<Block>[] {
  const { traced, total } = run;
  if (total === 0) return [hint("The trail has no arithmetic literal yet. Each one will bound a variable.")];
  if (traced === 0)
    return [hint(["The trail’s literals have too many variables for a tableau.", showMore(scene.choices)])];
  return [
    traced < total &&
      hint([
        `Folded to ${traced} of the trail’s ${count(total, "comparison")}, those nearest this step. The pivots and values are for these alone.`,
        showMore(scene.choices),
      ]),
    !!scene.choices.more && hint(foldAgain(scene.choices)),
    // The least height keeps the tables still while the sentence changes.
    text(reasoning(run, stage, scene.isSatisfied), {
      live: true,
      minHeight: width < scene.room.width ? 56 : 38,
    }),
    row([stage.frame.rows.length > 0 && tableau(run, stage, width), boundsTable(run, stage)], {
      wrap: true,
      gap: [7, 16],
      cross: "start",
      justify: "center",
    }),
  ];
}

const buttonGroup = (items: Block[]): Block => row(items, { wrap: true, gap: 5, cross: "center" });

function pivotButtons(done: number, pivots: number): Block {
  const to = (pivot: number): Action | undefined =>
    pivot < 0 || pivot > pivots ? undefined : { set: { pivot } };
  return buttonGroup([
    button("Undo pivot", to(done - 1), { look: "back" }),
    button("Next pivot", to(done + 1), { look: "next" }),
    hint(`${done} of ${count(pivots, "pivot")} done`),
  ]);
}

export default function picture(scene: TheoryScene): Block {
  const { problem, state, trail, last, stepClaim, claimMenu, room, choices, isExport } = scene;
  const claim = choices.tableau ? undefined : scene.claim;
  const run = tracedTrailOf(problem, trail, negateAll(stepClaim?.proof.clause ?? []), opennessOf(choices));
  const pivots = run.stages.length - 1;
  const done = Math.min(pivots, Number(choices.pivot ?? pivots));
  const stage = run.stages[done];

  const space = spaceOf(problem, state);
  const isBeside = !!space && room.width >= SIDE_BY_SIDE;
  const isAlone = !!space && !isBeside && !!choices.plane;
  const width = isBeside ? TEXT_SHARE * room.width : room.width;

  const keep = (set: Action["set"]): Action => ({ set, keep: "problem" });
  const bar = present([
    scene.claim &&
      buttonGroup([
        button("Weighted sum", keep({ tableau: false }), { pressed: !!claim }),
        button("Tableau", keep({ tableau: true }), { pressed: !claim }),
      ]),
    space && !isBeside && button(isAlone ? "Hide picture" : "Show picture", keep({ plane: !isAlone })),
    !claim && pivots > 0 && pivotButtons(done, pivots),
    claimMenu &&
      row(
        [
          {
            ...claimMenu,
            maxWidth: 176,
            options: claimMenu.options.map(({ text, action }) => ({
              text,
              action: { set: { ...action.set, tableau: false } },
            })),
          },
        ],
        { grow: 1, justify: "end" },
      ),
  ]);

  const sums = (claim ? lemmasOf(claim.proof) : []).flatMap(({ certificate }) =>
    sumsOf(problem, certificate as ArithmeticCertificate),
  );
  const words = column(
    claim
      ? certificateBlocks(claim, sums, { width, choices, isExport })
      : pivotBlocks(scene, run, stage, width),
    {
      label: claim ? "Certificate" : "Pivots",
      scroll: true,
      share: TEXT_SHARE,
      gap: 7,
      pad: [2, 3],
    },
  );

  // At a split the point is what it shuts out, so the plane keeps to the trail.
  const { addsClause, addsAtoms } = effectsOf(state, last);
  const isSplit = addsClause && addsAtoms && claim === stepClaim;
  const faulty = stage.pivot ? [stage.pivot.violated] : (run.trace.conflict?.bounds ?? []);
  const supposed = claim?.kind === "propagated" ? [-claim.literal] : [];
  const drawing =
    space &&
    (isBeside || isAlone || isExport) &&
    column(
      plane(
        claim && !isSplit
          ? lemmaContents(space, negateAll(claim.proof.clause))
          : stageContents(space, run, stage),
        claim ? supposed : faulty.map(({ literal }) => literal),
        {
          width:
            (isBeside ? (1 - TEXT_SHARE) * (room.width - GAP.across) : room.width) -
            (isExport ? 0 : ZOOM_BAR),
          height: room.height - GAP.down - (bar.length > 0 ? BAR_HEIGHT : 0),
        },
      ),
      { share: 1 - TEXT_SHARE },
    );
  const parts = [!isAlone && words, drawing];
  return column(
    [
      row(bar, { wrap: true, gap: [5, 14], cross: "center" }),
      ...(isBeside
        ? [row(parts, { share: 1, gap: GAP.across, cross: "stretch" })]
        : parts.map((part) => part && { ...part, share: 1 })),
    ],
    { label: "Simplex", gap: GAP.down },
  );
}
