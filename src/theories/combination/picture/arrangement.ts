import { count, printTerm } from "../../../logic/print.ts";
import type { Term } from "../../../logic/term.ts";
import { andMore, type Block, chip, chips, heading, hint, row, text } from "../../../pictures/blocks.ts";
import type { Optional } from "../../../pictures/style.ts";
import { formula, unseen } from "../../../pictures/text.ts";
import type { Arrangement } from "../overview.ts";
import { folded } from "./fold.ts";

const AT_MOST = { classes: 10, members: 5, apart: 4 };

export function classChip(members: readonly Term[]): Block {
  const names = members.slice(0, AT_MOST.members).map((term) => printTerm(term, 20));
  return chip(formula(names.join(" = ") + (members.length > AT_MOST.members ? " = …" : "")), {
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

export function arrangementBlock({ classes, apart }: Arrangement, isNarrow: boolean): Block {
  const shown = folded(classes, AT_MOST.classes, (members) => members.length > 1);
  const items = [
    ...shown.map(classChip),
    shown.length < classes.length &&
      hint(`and ${count(classes.length - shown.length, "more class", "more classes")}`),
    ...apart.slice(-AT_MOST.apart).map(({ literal, left, right }) =>
      text([{ literal, maxLength: 24 }, left === right && unseen(", violated")], {
        colour: left === right ? "conflict-ink" : undefined,
        pad: [0, 0, 0, 8],
      }),
    ),
  ];
  const after =
    classes.length === 0 ? hint("The theories share no constant.") : andMore(apart.length - AT_MOST.apart);
  return {
    ...titledChips("Arrangement", items, after, isNarrow),
    title: "The classes of equal shared constants, and those kept apart. Any other pair is open.",
  };
}
