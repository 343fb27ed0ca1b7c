import { groupBy } from "../../../logic/group.ts";
import { type Block, legend } from "../../../pictures/blocks.ts";
import { type Box, boxAround, centreOf, type Point } from "../../../pictures/geometry.ts";
import { arrow, box, group, lettering, type Mark, route } from "../../../pictures/marks.ts";
import type { Paint, Stroke } from "../../../pictures/style.ts";
import type { TermRef } from "../certificate.ts";
import {
  labelOf,
  NOTE_FONT,
  noteOf,
  type RoutedRelation,
  SIGNS,
  TERM_FONT,
  type TermLayout,
} from "./layout.ts";
import { CLASS_PADDING, TERM_HEIGHT } from "./packing.ts";
import type { TermRelation } from "./relations.ts";
import { SIGN_HEIGHT } from "./routes.ts";
import { inOrder, keyOf, nameOf, sidesOf } from "./terms.ts";
import type { EufViewModel } from "./view-model.ts";

const SOLID: Stroke = { colour: "ink", width: 1.5 };
const DOTTED: Stroke = { colour: "ink", width: 2.2, dash: [0.1, 4.5], round: true };

/** In the order of the legend. */
const KINDS: Record<TermRelation["kind"], { stroke: Stroke; words?: string }> = {
  argument: { stroke: { colour: "edge", width: 0.9 }, words: "argument" },
  literal: { stroke: SOLID, words: "by a literal" },
  congruence: { stroke: { ...SOLID, dash: [5, 2.5] }, words: "by congruence" },
  supposed: { stroke: { ...SOLID, colour: "theory", dash: [9, 3, 2, 3] }, words: "supposed" },
  disequality: { stroke: DOTTED, words: "must differ" },
  denied: { stroke: DOTTED },
  violated: { stroke: { ...DOTTED, colour: "conflict-ink" }, words: "violated" },
};

const CLASS_PAINTS = {
  still: { fill: "well", stroke: { colour: "border" } },
  merged: { fill: "theory-wash", stroke: { colour: "theory" } },
  violated: { fill: "conflict-wash", stroke: { colour: "conflict-ink" } },
} satisfies Record<string, Paint>;

const lineMarks = (kind: string, points: readonly Point[], stroke: Stroke): Mark[] =>
  kind === "argument" ? arrow(points, stroke, 8) : [route(points, stroke)];

/** The key to the lines in sight. */
export const legendOf = ({ lines }: TermLayout): Block =>
  legend([
    { sign: [box(boxAround([11, 6], 20, 10), 5, CLASS_PAINTS.still)], text: "class of equal terms" },
    ...Object.entries(KINDS).map(
      ([kind, { stroke, words }]) =>
        words !== undefined &&
        lines.some((line) => line.kind === kind) && {
          sign: lineMarks(
            kind,
            [
              [1, 6],
              [21, 6],
            ],
            stroke,
          ),
          text: words,
        },
    ),
  ]);

const noteIn = (place: Box, text: string, colour: Stroke["colour"]): Mark =>
  lettering(text, [centreOf(place)[0], centreOf(place)[1] + 4.2], { ...NOTE_FONT, colour });

/** A line and its sign are apart, so that no line runs over a sign. */
function relationMarks(line: RoutedRelation, isExplaining: boolean): [path: Mark, sign: Mark] {
  const { kind, lit, fresh, literal, points, sign } = line;
  const usual = KINDS[kind].stroke;
  const colour = kind !== "violated" && (lit || (fresh && !isExplaining)) ? "theory" : usual.colour;
  const isFilled = lit || kind === "violated";
  // A line with a new path is a new mark. The terms arrive, then the literal's line appears, and then what it caused.
  const key = `${kind} ${keyOf(line)} ${points[0]} ${points.at(-1)}`;
  const shared = {
    key,
    literal,
    appear: kind === "violated" || (fresh && kind === "congruence") ? 420 : 220,
  };
  const signMarks = sign && [
    box(sign.box, SIGN_HEIGHT / 2, { fill: isFilled ? colour : "panel", stroke: { colour } }),
    noteIn(sign.box, SIGNS[kind][sign.choice], isFilled ? "panel" : colour),
  ];
  const width = lit && !usual.round ? 2.8 : usual.width;
  return [
    group(lineMarks(kind, points, { ...usual, colour, width }), shared),
    group(signMarks ?? [], shared),
  ];
}

/** A term's class before the latest step, by one of its members. */
function earlierClassesOf({ merges }: EufViewModel): (term: TermRef) => TermRef {
  const parents = new Map<TermRef, TermRef>();
  const rootOf = (term: TermRef): TermRef => {
    let root = term;
    while (parents.has(root)) root = parents.get(root) as TermRef;
    if (root !== term) parents.set(term, root);
    return root;
  };
  for (const merge of merges.filter(({ fresh }) => !fresh)) {
    const [left, right] = sidesOf(merge).map(rootOf);
    if (left !== right) parents.set(left, right);
  }
  return rootOf;
}

export function marksOf({ terms, groups, lines }: TermLayout, model: EufViewModel, moves = false): Mark[] {
  const { problem, merges, classOf } = model;
  const inChain = new Set(lines.filter(({ lit }) => lit).flatMap(sidesOf));
  const violated = new Set(lines.filter(({ kind }) => kind === "violated").flatMap(sidesOf));
  const merged = new Set(merges.filter(({ fresh }) => fresh).map(({ left }) => classOf.get(left)));
  const paintOf = (members: readonly TermRef[]): Paint => {
    if (members.some((member) => violated.has(member))) return CLASS_PAINTS.violated;
    return merged.has(classOf.get(members[0])) ? CLASS_PAINTS.merged : CLASS_PAINTS.still;
  };
  const earlier = earlierClassesOf(model);
  const classes = groups.flatMap(({ members, box: outline, note }) => {
    // Each class that has just been merged keeps its outline, so that they are seen to grow into one.
    const parts = groupBy(
      inOrder(members),
      (member) => moves && merged.has(classOf.get(member)) && earlier(member),
    );
    return [...parts.values()]
      .toReversed()
      .map(([first], place) =>
        group(
          [
            box(outline, TERM_HEIGHT / 2 + CLASS_PADDING, paintOf(members)),
            note && place === parts.size - 1 && noteIn(note, noteOf(model, members), "muted"),
          ],
          { key: String(first), part: "class" },
        ),
      );
  });
  // An element that React moves among its siblings loses its transition, so their order is fixed.
  if (moves) classes.sort((a, b) => String(b.key).localeCompare(String(a.key), "en", { numeric: true }));
  const relations = lines.toReversed().map((line) => relationMarks(line, inChain.size > 0));
  const nodes = inOrder(terms.keys()).map((term) => {
    const place = terms.get(term) as Box;
    const stroke: Stroke = inChain.has(term)
      ? { colour: "theory", width: 2.2 }
      : { colour: "edge", width: 1.1 };
    return group(
      [
        box(boxAround([0, 0], place.right - place.left, TERM_HEIGHT), TERM_HEIGHT / 2, {
          fill: "panel",
          stroke,
        }),
        lettering(labelOf(problem, term), [0, 5], TERM_FONT),
      ],
      {
        key: String(term),
        at: centreOf(place),
        title: nameOf(problem, term),
        part: inChain.has(term) ? "in-chain" : undefined,
      },
    );
  });
  return [classes, relations.map(([path]) => path), relations.map(([, sign]) => sign), nodes].map((layer) =>
    group(layer),
  );
}
