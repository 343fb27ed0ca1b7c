// What the tables of arrays and of sets write alike.

import { count } from "../../../logic/print.ts";
import type { Term } from "../../../logic/term.ts";
import {
  type Block,
  column,
  HINT,
  hint,
  row,
  type TableCell,
  type TableRow,
  text,
} from "../../../pictures/blocks.ts";
import type { Optional } from "../../../pictures/style.ts";
import { formula, joined, type RichText, termText } from "../../../pictures/text.ts";
import { folded, opennessOf, showMore } from "../../folding.ts";
import type { TermClass } from "./classes.ts";
import type { ComponentScene } from "./component-scene.ts";

const MAX_EQUALS = 3;
const MAX_OPPOSITES = 2;

export const HEAD_PAD = [2, 6] as const;

export const NEW: Block = text("new", {
  size: 11,
  bold: true,
  fill: "theory",
  colour: "panel",
  pad: [0, 5],
  radius: 5,
  nowrap: true,
});

/** A small line under a name. */
export const note = (words: RichText, { isNarrow }: ComponentScene): Block =>
  hint(words, { size: isNarrow ? 11 : 12 });

/** What the term must differ from. That is violated if one of them is in its own class. */
export function opposites(
  term: Term,
  scene: ComponentScene,
  nameOf = (other: Term): RichText => termText(other, 26),
): Optional<Block> {
  const { classes } = scene;
  const [right, left] = classes.oppositesOf(term).filter((other) => classes.areEqual(other, term));
  if (left) {
    const against = note([" against ", termText(left, 14), formula(" ≠ "), termText(right, 14)], scene);
    return { ...against, colour: "conflict-ink", bold: true };
  }
  const others = classes.partition(classes.oppositesOf(term));
  const shown = others.slice(0, MAX_OPPOSITES).map(([other]) => [formula(" ≠\u00a0"), nameOf(other)]);
  return (
    others.length > 0 &&
    note([joined(shown, formula(",")), others.length > MAX_OPPOSITES && formula(", …")], scene)
  );
}

/** The head of a column: indexes or elements that are equal, and what they differ from. */
function classHead(members: TermClass, scene: ComponentScene): TableCell {
  const { classes, focus, tone } = scene;
  const shown = folded(
    members,
    MAX_EQUALS * opennessOf(scene.choices),
    (term) => term === members[0] || focus.has(term),
    "first",
  );
  const names = shown.flatMap((term, place) => [
    text([place > 0 && formula(" = "), termText(term, 16)], { nowrap: true }),
    classes.isFresh(term) && NEW,
  ]);
  const more = members.length > shown.length && text([formula(" = …"), showMore(scene.choices)]);
  return {
    ...column([
      row([...names, more], { wrap: true, gap: [0, 4], justify: "center", cross: "center" }),
      opposites(members[0], scene),
    ]),
    header: "col",
    pad: HEAD_PAD,
    colour: members.some((term) => focus.has(term)) ? tone : undefined,
  };
}

export const headRow = (corner: string, columns: readonly TermClass[], scene: ComponentScene): TableRow => ({
  cells: [
    { ...text(corner, HINT), header: "col", align: "end", pad: HEAD_PAD },
    ...columns.map((members) => classHead(members, scene)),
  ],
});

type Share = readonly [shown: number, all: number, one: string, many?: string];

export function foldNote({ choices }: ComponentScene, ...shares: Share[]): Optional<Block> {
  const amounts = shares.map(([shown, all, one, many]) => `${shown} of ${count(all, one, many)}`);
  return (
    shares.some(([shown, all]) => shown < all) &&
    hint([`Folded to what matters now: ${amounts.join(", ")}.`, showMore(choices)], {
      align: "center",
      pad: [3, 0],
    })
  );
}
