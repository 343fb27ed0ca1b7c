import { groupBy } from "../../../logic/group.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Box, Size } from "../../../pictures/geometry.ts";
import { runWidth } from "../../../pictures/marks.ts";
import type { TermRef } from "../certificate.ts";
import type { Argument } from "./chain.ts";
import { type InitialPosition, initialPositionsOf } from "./initial-positions.ts";
import { TERM_HEIGHT } from "./packing.ts";
import { type Placement, place } from "./placement.ts";
import { byRelevance, relationsOf, type TermRelation, termsUsed } from "./relations.ts";
import { type RoutedPath, Router, SIGN_HEIGHT } from "./routes.ts";
import { inOrder, nameOf, refOf, type TermPair } from "./terms.ts";
import type { EufViewModel } from "./view-model.ts";

export const TERM_FONT = { size: 18, math: true };
export const NOTE_FONT = { size: 12, bold: true };

const noteWidth = (text: string): number => runWidth({ text, ...NOTE_FONT });

export interface RoutedRelation extends TermRelation, RoutedPath {}

export interface TermLayout extends Placement {
  /** All that is visible: the placement, in the middle of the room. */
  readonly frame: Box;
  readonly lines: readonly RoutedRelation[];
}

export const SIGNS: Record<TermRelation["kind"], readonly string[]> = {
  violated: ["≠ violated", "≠"],
  literal: ["="],
  congruence: ["="],
  supposed: ["=?"],
  disequality: ["≠"],
  denied: ["≠?"],
  argument: [],
};

/** More terms than this are not read, and fewer once they change from step to step. */
const MAX_TERMS = { whole: 20, folded: 12 };
/** Of those that play no part in the step, a folded figure has only the latest. */
const MAX_IDLE_DISEQUALITIES = 3;
const SCALE = { least: 0.66, folded: 0.78, most: 1.15 };

/** Terms keep wide gaps unless that makes them smaller. */
const SPREADS = [32, 20, 10, 0];

export const labelOf = (problem: Problem, term: TermRef): string => nameOf(problem, term, 22);

/** What a class says about its members that are not shown. */
export function noteOf({ classes, classOf }: EufViewModel, shown: readonly TermRef[]): string {
  const hidden = classes[classOf.get(shown[0]) as number].length - shown.length;
  return hidden === 0 ? "" : `+${hidden.toLocaleString("en")}`;
}

/** The pairs that some literal may equate, whatever the trail. */
const equatable = ({ atoms }: Problem): TermPair[] =>
  [...atoms.values()].flatMap((atom) =>
    atom.op === "=" ? [{ left: refOf(atom.args[0]), right: refOf(atom.args[1]) }] : [],
  );

/** The terms that the step uses and as many more as can be read, with all lines between them. A folded figure may have less room. */
export function layoutOf(
  model: EufViewModel,
  argument: Argument | undefined,
  wholeRoom: Size,
  foldedRoom = wholeRoom,
  openness = 1,
): TermLayout {
  let room = wholeRoom;
  const { problem, classOf } = model;
  const widths = new Map<TermRef, number>();
  const widthOf = (term: TermRef): number => {
    const width =
      widths.get(term) ??
      Math.max(TERM_HEIGHT, runWidth({ text: labelOf(problem, term), ...TERM_FONT }) + 16);
    widths.set(term, width);
    return width;
  };
  const classesOf = (terms: readonly TermRef[]): TermRef[][] => [
    ...groupBy(terms, (term) => classOf.get(term)).values(),
  ];
  const scaleOf = ({ width, height }: Size): number =>
    Math.min(SCALE.most, room.width / width, room.height / height);
  const arrange = (terms: readonly TermRef[], related: readonly TermPair[], least: number): Placement => {
    const positionsAt = (scale: number): Map<TermRef, InitialPosition> =>
      initialPositionsOf(problem, terms, related, widthOf, {
        ample: room.width / SCALE.most,
        utmost: room.width / scale,
      });
    const alone = terms.map((term) => ({ members: [term], noteWidth: 0 }));
    const fitOf = (positions: Map<TermRef, InitialPosition>): number =>
      scaleOf(place(alone, positions, { height: 0, spread: 0 }));
    // Broken rows blur the layers, so they must make the type much larger.
    const [long, broken] = [positionsAt(least), positionsAt(1)];
    const positions = fitOf(broken) > 1.4 * fitOf(long) ? broken : long;
    const groups = classesOf(terms).map((members) => ({
      members,
      noteWidth: noteWidth(noteOf(model, members)),
    }));
    const placements = SPREADS.map((spread) =>
      place(groups, positions, { height: room.height / SCALE.most, spread }),
    );
    return placements.reduce((best, tighter) => (scaleOf(tighter) > scaleOf(best) ? tighter : best));
  };

  const whole = (): Placement | undefined => {
    if (classOf.size > MAX_TERMS.whole) return undefined;
    const placement = arrange(inOrder(classOf.keys()), equatable(problem), SCALE.least);
    return scaleOf(placement) >= SCALE.least ? placement : undefined;
  };
  const folded = (): Placement => {
    room = foldedRoom;
    const used = termsUsed(model, argument);
    // Beside a chain, other terms would only distract.
    const usual = Math.max(used.length, argument ? 0 : MAX_TERMS.folded);
    const wanted = openness > 1 ? usual + (MAX_TERMS.folded * openness) / 3 : usual;
    const terms = byRelevance(model, used).slice(0, wanted);
    const least = openness > 1 ? terms.length : Math.max(2, used.length);
    const related = relationsOf(model, argument, new Set(terms)).filter(({ kind }) => kind !== "argument");
    const arrangedAt = (scale: number): Placement =>
      arrange(classesOf(inOrder(terms)).flat(), related, scale);
    for (; ; terms.pop()) {
      const placement = arrangedAt(SCALE.folded);
      if (scaleOf(placement) >= SCALE.folded) return placement;
      if (terms.length > least) continue;
      // They must all be shown, so the type gives way. Longer rows then use the room better.
      const smaller = arrangedAt(Math.sqrt(SCALE.folded * scaleOf(placement)));
      return scaleOf(smaller) > scaleOf(placement) ? smaller : placement;
    }
  };

  const placement = whole() ?? folded();
  const scale = scaleOf(placement);
  const [left, top] = [
    (placement.width - room.width / scale) / 2,
    (placement.height - room.height / scale) / 2,
  ];
  const frame = { left, top, right: placement.width - left, bottom: placement.height - top };
  const { terms, groups } = placement;
  const router = new Router([...terms.values(), ...groups.flatMap(({ note }) => note ?? [])], frame);
  const relations = relationsOf(model, argument, new Set(terms.keys()));
  const idle = relations.filter(({ kind, lit, fresh }) => kind === "disequality" && !lit && !fresh);
  const leftOut = new Set(
    terms.size < classOf.size && openness === 1 ? idle.slice(0, -MAX_IDLE_DISEQUALITIES) : [],
  );
  const lines = relations
    .filter((relation) => !leftOut.has(relation))
    .map((relation): RoutedRelation => {
      const [from, to] = [relation.left, relation.right].map((term) => terms.get(term) as Box);
      const signs = SIGNS[relation.kind].map((sign) =>
        sign.length === 1 ? SIGN_HEIGHT : noteWidth(sign) + 12,
      );
      const within = groups.find(
        ({ members }) => members.includes(relation.left) && members.includes(relation.right),
      )?.box;
      return { ...relation, ...router.route({ from, to, signs, within }) };
    });
  return { ...placement, frame, lines };
}
