import { count, printTerm } from "../../../logic/print.ts";
import type { Term } from "../../../logic/term.ts";
import { type Block, chip, chips, heading, hint, row, text } from "../../../pictures/blocks.ts";
import type { Optional, PictureChoices } from "../../../pictures/style.ts";
import { formula, unseen } from "../../../pictures/text.ts";
import { folded, moreOf, opennessOf, showMore } from "../../folding.ts";
import type { Arrangement } from "../overview.ts";

const AT_MOST = { classes: 10, members: 5, apart: 4 };

export function classChip(members: readonly Term[], openness = 1): Block {
  const names = members.slice(0, AT_MOST.members * openness).map((term) => printTerm(term, 20));
  return chip(formula(names.join(" = ") + (members.length > AT_MOST.members * openness ? " = …" : "")), {
    fill: "theory-wash",
    stroke: { colour: "theory" },
  });
}

/** A heading and its items, in the middle of a line. */
export function titledChips(
  label: string,
  items: readonly Optional<Block>[],
  after: Optional<Block>,
  isNarrow: boolean,
): Block {
  const line = { gap: [3, 7], justify: "center" } as const;
  return row([heading(label), chips(items, { ...line, size: isNarrow ? 13 : 16 }), after], {
    ...line,
    label,
    wrap: true,
  });
}

export function arrangementBlock(
  { classes, apart }: Arrangement,
  isNarrow: boolean,
  choices: PictureChoices,
): Block {
  const openness = opennessOf(choices);
  const kept = folded(apart, AT_MOST.apart * openness, ({ left, right }) => left === right);
  const shown = folded(classes, AT_MOST.classes * openness, (members) => members.length > 1);
  const items = [
    ...shown.map((members) => classChip(members, openness)),
    shown.length < classes.length &&
      hint([`and ${count(classes.length - shown.length, "more class", "more classes")}`, showMore(choices)]),
    shown.some((members) => members.length > AT_MOST.members * openness) && hint(showMore(choices)),
    ...kept.map(({ literal, left, right }) =>
      text([{ literal, maxLength: 24 }, left === right && unseen(", violated")], {
        colour: left === right ? "conflict-ink" : undefined,
        pad: [0, 0, 0, 8],
      }),
    ),
  ];
  const after =
    classes.length === 0
      ? hint("The theories share no constant.")
      : moreOf(apart.length - kept.length, choices);
  return {
    ...titledChips("Arrangement", items, after, isNarrow),
    title: "The classes of equal shared constants, and those kept apart. Any other pair is open.",
  };
}
