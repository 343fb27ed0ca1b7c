import { count } from "../../../logic/print.ts";
import {
  type Block,
  column,
  divider,
  figure,
  heading,
  hint,
  row,
  textForm,
} from "../../../pictures/blocks.ts";
import type { Size } from "../../../pictures/geometry.ts";
import { boxOfAll } from "../../../pictures/view.ts";
import { foldAgain, opennessOf, showMore } from "../../folding.ts";
import type { TheoryScene } from "../../picture.ts";
import { certificateBlocks, chosenCase } from "./certificate.ts";
import { argumentsFor } from "./chain.ts";
import { layoutOf, type TermLayout } from "./layout.ts";
import { legendOf, marksOf } from "./marks.ts";
import { mergeList } from "./merges.ts";
import { type TermRelation, termsUsed } from "./relations.ts";
import { inOrder, nameOf } from "./terms.ts";
import { type EufViewModel, viewModelOf } from "./view-model.ts";

const NARROW = 544;

const isDisequality = ({ kind }: TermRelation): boolean => kind === "disequality" || kind === "violated";

function foldNote(
  { terms, groups, lines }: TermLayout,
  { classOf, disequalities }: EufViewModel,
  { choices }: TheoryScene,
): Block {
  const drawn = lines.filter(isDisequality).length;
  return hint(
    [
      `Folded to what matters now: ${terms.size} of ${count(classOf.size, "term")}`,
      drawn < disequalities.length &&
        `, ${drawn} of ${count(disequalities.length, "disequality", "disequalities")}`,
      groups.some(({ note }) => note) ? ". +n: more in the class." : ".",
      showMore(choices),
      foldAgain(choices),
    ],
    { size: 11, align: "center" },
  );
}

function textForms({ groups, lines }: TermLayout, { problem, classes, classOf }: EufViewModel): Block[] {
  const equal = groups.map(({ members }) => {
    const hidden = classes[classOf.get(members[0]) as number].length - members.length;
    const names = inOrder(members).map((member) => nameOf(problem, member));
    return names.join(" = ") + (hidden ? ` and ${hidden} more` : "");
  });
  const apart = lines
    .filter(isDisequality)
    .map(({ left, right, kind }) => [
      `${nameOf(problem, left)} ≠ ${nameOf(problem, right)}`,
      kind === "violated" && ", violated: both sides are in one class",
    ]);
  return [textForm("Congruence classes", equal), textForm("Disequalities", apart)];
}

export default function picture(scene: TheoryScene): Block {
  const { problem, trail, latest, claim, claimMenu, room } = scene;
  const model = viewModelOf(problem, trail, latest);
  const cases = claim ? argumentsFor(problem, claim) : [];

  // The parts have fixed heights, so that the figure holds still while the words under it change.
  const isNarrow = room.width <= NARROW;
  const notesHeight = Math.min(152, 0.4 * room.height);
  const [wholeCaption, foldedCaption] = isNarrow ? [32, 61] : [20, 34];
  const roomAbove = (caption: number): Size => ({
    width: room.width,
    height: Math.max(1, room.height - notesHeight - caption),
  });
  const argument = chosenCase(scene, cases);
  const openness = opennessOf(scene.choices);
  const layout = layoutOf(model, argument, roomAbove(wholeCaption), roomAbove(foldedCaption), openness);
  const isFolded = layout.terms.size < model.classOf.size;
  const caption = isFolded || openness > 1 ? foldedCaption : wholeCaption;

  const header = row([heading("Merges, in order"), claimMenu], {
    wrap: true,
    gap: [3, 8],
    justify: "space-between",
    cross: "center",
  });
  const merges = column([header, mergeList(model, scene)], { gap: 2, share: 1 });
  const chain = claim && column(certificateBlocks(scene, claim, cases), { label: "Chain of equalities" });
  const frame = { ...divider("top"), height: notesHeight, pad: [6, 0, 0, 5] } as const;
  const notes =
    chain && isNarrow
      ? column([chain, { ...merges, share: undefined, height: notesHeight - 7 }], {
          ...frame,
          gap: 6,
          scroll: true,
          label: "Notes",
        })
      : row(
          chain
            ? [
                { ...chain, share: 2, scroll: true },
                { ...merges, ...divider("left"), pad: [0, 0, 0, 8] },
              ]
            : [merges],
          { ...frame, gap: 10, cross: "stretch" },
        );
  return column(
    [
      figure(layout.frame, marksOf(layout, model, !scene.isExport), {
        ...roomAbove(caption),
        share: 1,
        moves: true,
        focus: boxOfAll(termsUsed(model, argument).flatMap((term) => layout.terms.get(term) ?? [])),
        part: "terms",
      }),
      ...textForms(layout, model),
      column(
        [
          isFolded
            ? foldNote(layout, model, scene)
            : openness > 1 && hint(foldAgain(scene.choices), { size: 11, align: "center" }),
          legendOf(layout),
        ],
        {
          height: caption,
          justify: "end",
          pad: [0, 0, 2, 0],
        },
      ),
      notes,
    ],
    { label: "Congruence closure" },
  );
}
