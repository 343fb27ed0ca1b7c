import { atomOf, type Literal } from "../../../logic/clause.ts";
import { capitalised } from "../../../logic/phrase.ts";
import {
  type ArrowBlock,
  type Block,
  card,
  chip,
  chips,
  column,
  heading,
  hint,
  row,
  text,
} from "../../../pictures/blocks.ts";
import type { Stroke } from "../../../pictures/style.ts";
import { rich } from "../../../pictures/text.ts";
import { folded, opennessOf, showMore } from "../../folding.ts";
import { type TheoryScene, tonesOf } from "../../picture.ts";
import type { Overview } from "../overview.ts";
import { arrangementBlock } from "./arrangement.ts";
import type { ShownLemma } from "./certificate.ts";
import { type SharedLiteral, sharedLiteralsOf } from "./exchange.ts";

const MAX_LITERALS = 12;
const MAX_PASSED = 4;

const SOURCES = {
  decided: "decided in a split",
  given: "by a clause of the input",
  inferred: "by a learned clause",
};

/** The theories side by side. The last one stands on the right, and the equalities pass between. */
export function theoriesPage(
  { problem, state, latest, choices }: TheoryScene,
  overview: Overview,
  shown: ShownLemma | undefined,
  isNarrow: boolean,
): Block {
  const { components } = overview;
  const { tone, wash } = tonesOf(shown?.claim);
  const areMany = components.length > 2;
  const passed = sharedLiteralsOf(problem, state.trail, overview);
  const passing = new Set(passed.map(({ literal }) => literal));
  const used = new Set(shown?.lemma.clause.map(atomOf));
  const matters = (literal: Literal): boolean => used.has(atomOf(literal)) || literal === latest;

  const literalChip = (literal: Literal): Block =>
    chip(
      { literal, maxLength: 36 },
      {
        pad: [0, 5],
        radius: 6,
        ...(used.has(atomOf(literal))
          ? { fill: wash, stroke: { colour: tone } }
          : { stroke: { colour: "line" } }),
      },
    );
  const cards = components.map(({ component, title, literals }) => {
    const own = literals.filter((literal) => !passing.has(literal));
    const kept = folded(own, MAX_LITERALS * opennessOf(choices), matters);
    const isOwner = component === shown?.owner;
    return card(
      [
        heading(capitalised(title), { colour: isOwner ? tone : "muted" }),
        chips(kept.map(literalChip), {
          gap: [3, 4],
          size: isNarrow ? 13 : areMany ? 14.4 : 16.8,
        }),
        own.length === 0 && hint("No literal of its own yet."),
        own.length > kept.length &&
          hint([rich`Folded to ${kept.length} of ${own.length} literals.`, showMore(choices)]),
      ],
      {
        label: capitalised(title),
        grow: 1,
        gap: 2,
        pad: [5, isNarrow ? 4 : 7],
        radius: 9,
        stroke: { colour: isOwner ? tone : "well", width: 1.5 },
      },
    );
  });

  const sourceOf = (each: SharedLiteral): [heads: ArrowBlock["heads"], words: string] => {
    if (each.kind !== "entailed") return [["left", "right"], SOURCES[each.kind]];
    const place = components.findIndex(({ component }) => component === each.from);
    return [[place === components.length - 1 ? "left" : "right"], `entailed by ${components[place].title}`];
  };
  const arrows = folded(passed, MAX_PASSED * opennessOf(choices), ({ literal }) => matters(literal)).map(
    (each) => {
      const { kind, literal } = each;
      const [heads, words] = sourceOf(each);
      const line: Stroke =
        kind === "decided"
          ? { colour: "decision-ink", dash: [6, 4] }
          : { colour: matters(literal) ? tone : "edge" };
      return column([
        text({ literal, maxLength: 24 }, { size: isNarrow ? 13 : 19.2 }),
        { kind: "arrow", line: { ...line, width: 2 }, heads },
        hint(` ${words}`, { size: isNarrow ? 11 : 13 }),
      ]);
    },
  );
  const [left, middle, right] = areMany ? [1.4, 0.85, 0.95] : [1, 1, 1];
  const channel = column(
    [
      passed.length === 0 && hint("No equality has passed yet."),
      passed.length > arrows.length &&
        hint([rich`Folded to ${arrows.length} of ${passed.length}.`, showMore(choices)]),
      column(arrows, { list: true }),
    ],
    {
      label: "Equalities between the theories",
      share: middle,
      justify: "center",
      align: "center",
      pad: [0, 2],
    },
  );
  const sides = row(
    [column(cards.slice(0, -1), { share: left, gap: 5 }), channel, column(cards.slice(-1), { share: right })],
    { cross: "stretch" },
  );
  return column(
    [
      column([sides], { label: "Theories", scroll: true }),
      arrangementBlock(overview.arrangement, isNarrow, choices),
    ],
    {
      grow: 1,
      gap: 6,
      justify: "center",
    },
  );
}
