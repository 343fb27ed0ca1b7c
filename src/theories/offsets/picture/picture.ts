import type { Literal } from "../../../logic/clause.ts";
import { BOOL, type Term } from "../../../logic/term.ts";
import {
  type Block,
  card,
  chip,
  chips,
  column,
  divider,
  heading,
  hint,
  row,
  type StackOptions,
  text,
} from "../../../pictures/blocks.ts";
import type { Optional } from "../../../pictures/style.ts";
import { formula, span, termText } from "../../../pictures/text.ts";
import { lemmasOf } from "../../claim.ts";
import { foldAgain, folded, moreOf, opennessOf } from "../../folding.ts";
import type { TheoryScene } from "../../picture.ts";
import type { OffsetCertificate } from "../certificate.ts";
import { certificateBlocks } from "./certificate.ts";
import { type ClassPlace, classesOf, type OffsetClass } from "./classes.ts";
import { MAX_LENGTH, printShifted, signed } from "./notation.ts";

const AT_MOST = { classes: 16, places: 10, terms: 5, alone: 12, disequalities: 12 };

/** In a room that is narrower than this, the chips are smaller. */
const NARROW = 480;

interface Look {
  readonly isInChain: (term: Term) => boolean;
  readonly isNarrow: boolean;
  readonly choices: TheoryScene["choices"];
}

/** The blocks of the items that are not folded, and a link to the others. */
function some<Item>(
  items: readonly Item[],
  atMost: number,
  { choices }: Look,
  matters: (item: Item) => boolean,
  blockOf: (item: Item) => Block,
): Optional<Block>[] {
  const shown = folded(items, atMost * opennessOf(choices), matters, "first");
  return [...shown.map(blockOf), moreOf(items.length - shown.length, choices)];
}

function termChips(
  terms: readonly Term[],
  atMost: number,
  look: Look,
  representative?: Term | null,
  options?: StackOptions,
): Block {
  const { isInChain, isNarrow } = look;
  const termChip = (term: Term): Block =>
    chip(termText(term, MAX_LENGTH), {
      ...(isNarrow ? { size: 12.3, pad: [0, 5] } : { size: 14.7, minWidth: 29 }),
      ...(isInChain(term) && { fill: "theory-wash", stroke: { colour: "theory" } }),
      ...(term === representative && { stroke: { colour: "ink", width: 2 } }),
    });
  return chips(some(terms, atMost, look, isInChain, termChip), options);
}

/** A class is a piece of the number line, with equal terms under one tick. */
function ruler({ representative, places }: OffsetClass, look: Look): Block {
  const isBool = places[0].terms[0].sort === BOOL;
  const matters = ({ offset, terms }: ClassPlace): boolean => offset === 0n || terms.some(look.isInChain);
  const ticks = some(places, AT_MOST.places, look, matters, ({ offset, terms }) => {
    const value = text(representative ? signed(offset) : printShifted(null, offset, isBool), {
      bold: true,
      part: "tick",
    });
    const tick = text("", { width: 1.5, minHeight: 4, fill: "edge" });
    const under = termChips(terms, AT_MOST.terms, look, representative, {
      justify: "center",
      maxWidth: 256,
      pad: [0, look.isNarrow ? 5 : 12],
    });
    return column(
      [
        column([value, tick], { cross: "center", stroke: { colour: "edge", width: 1.5 }, sides: ["bottom"] }),
        column([under], { cross: "center" }),
      ],
      { grow: 1, gap: 4 },
    );
  });
  const from = representative && span(formula(printShifted(representative, 0n)), { size: 12.6 });
  return card([hint(from ? ["offset from ", from] : "known value"), chips(ticks, { gap: 0 })]);
}

const title = (words: string): Block => heading(words, { size: 12, nowrap: true });

export default function picture({ problem, trail, claim, claimMenu, room, choices }: TheoryScene): Block {
  const { classes, alone, disequalities } = classesOf(problem, trail);
  const certificates = claim
    ? lemmasOf(claim.proof).map(({ certificate }) => certificate as OffsetCertificate)
    : [];
  const inChain = new Set(
    certificates
      .flatMap(({ chains }) => chains)
      .flatMap(({ from, links }) => [from, ...links.map(({ to }) => to)]),
  );
  const look: Look = { isInChain: ({ id }) => inChain.has(id), isNarrow: room.width < NARROW, choices };
  const isDenied = (literal: Literal): boolean => certificates.some(({ denied }) => denied === literal);

  const rulers = some(
    classes,
    AT_MOST.classes,
    look,
    ({ places }) => places.some(({ terms }) => terms.some(look.isInChain)),
    (each) => ruler(each, look),
  );
  const apart = some(disequalities, AT_MOST.disequalities, look, isDenied, (literal) =>
    text(
      { literal, maxLength: 40 },
      {
        size: look.isNarrow ? 14 : 16,
        pad: [0, 6],
        radius: 6,
        ...(isDenied(literal) && { fill: "conflict-wash", colour: "conflict-ink" }),
      },
    ),
  );
  const closure = column(
    [
      row([heading("Classes of terms at known distances", { size: 12 }), claimMenu], {
        wrap: true,
        gap: [3, 8],
        justify: "space-between",
        cross: "center",
      }),
      chips(rulers, {
        label: "Classes",
        gap: 8,
        cross: "stretch",
      }),
      !!choices.more && hint(foldAgain(choices)),
      classes.length === 0 && hint("No literal has related two terms yet."),
      alone.length > 0 && row([title("Alone"), termChips(alone, AT_MOST.alone, look)], { gap: 10 }),
      disequalities.length > 0 &&
        row([title("Must differ"), chips(apart, { label: "Disequalities" })], { gap: 10 }),
    ],
    {
      label: "What the trail says",
      scroll: true,
      grow: 1,
      minHeight: 0.35 * room.height,
      gap: 6,
      pad: [0, 5, 6, 5],
    },
  );
  const explanation =
    claim &&
    column(certificateBlocks(problem, claim, certificates), {
      ...divider("top"),
      label: "Chain of offsets",
      scroll: true,
      minHeight: 0.4 * room.height,
      gap: 3,
      pad: [6, 5, 0, 5],
    });
  return column([closure, explanation], { label: "Congruence closure with offsets" });
}
