import { mean } from "d3";
import { groupBy } from "../../../logic/group.ts";
import { type Box, boxAround, grown, type Size } from "../../../pictures/geometry.ts";
import type { TermRef } from "../certificate.ts";
import type { InitialPosition } from "./initial-positions.ts";
import { CLASS_PADDING, pack, TERM_GAP, TERM_HEIGHT } from "./packing.ts";

/** The shown members of a class, and the width of its note on the others, or 0. */
export interface TermGroup {
  readonly members: readonly TermRef[];
  readonly noteWidth: number;
}

export interface PlacedGroup extends TermGroup {
  readonly box: Box;
  readonly note: Box | undefined;
}

export interface Placement extends Size {
  readonly terms: ReadonlyMap<TermRef, Box>;
  readonly groups: readonly PlacedGroup[];
}

/** Room around the classes for lines that must go round them. */
const MARGIN = { x: 8, y: 14 };
const ROW_GAP = { least: 26, most: 62 };
const NOTE_GAP = 4;

/**
 * Each class is a rectangle over the rows of its members. A term never leaves its row, and
 * slides from its initial position only as far as it must to join its class or to make way for another.
 * The gaps between terms are `spread` wider than they must be.
 */
export function place(
  groups: readonly TermGroup[],
  positions: ReadonlyMap<TermRef, InitialPosition>,
  { height, spread }: { readonly height: number; readonly spread: number },
): Placement {
  const gap = TERM_GAP + spread;
  const positionOf = (term: TermRef): InitialPosition => positions.get(term) as InitialPosition;
  const blocks = groups.map((group) => {
    const members = group.members.toSorted((a, b) => positionOf(a).x - positionOf(b).x);
    const rows = [...groupBy(members, (term) => positionOf(term).row)].map(([row, terms]) => ({
      row,
      terms,
      width: terms.reduce<number>((sum, term) => sum + gap + positionOf(term).width, -gap),
    }));
    // In a tall class, lines pass beside the members in between.
    const inner = Math.max(...rows.map(({ width }) => width)) + (rows.length > 2 ? 16 + 1.5 * spread : 0);
    return {
      group,
      rows,
      inner,
      low: Math.min(...rows.map(({ row }) => row)),
      high: Math.max(...rows.map(({ row }) => row)),
      width: inner + 2 * CLASS_PADDING + (group.noteWidth && group.noteWidth + NOTE_GAP),
      wanted: mean(members, (term) => positionOf(term).x) as number,
    };
  });
  const initialWidth = Math.max(
    ...[...positions.values()].map(({ x, width }) => x + width / 2 + CLASS_PADDING),
  );
  const packed = pack(blocks, initialWidth, gap - 2 * CLASS_PADDING);

  const top = Math.max(...blocks.map(({ high }) => high));
  const solid = (top + 1) * TERM_HEIGHT + 2 * (CLASS_PADDING + MARGIN.y);
  const rowGap = Math.max(ROW_GAP.least, Math.min(ROW_GAP.most, (height - solid) / (top || 1)));
  const yOf = (row: number): number =>
    MARGIN.y + CLASS_PADDING + TERM_HEIGHT / 2 + (top - row) * (TERM_HEIGHT + rowGap);

  const terms = new Map<TermRef, Box>();
  const placed = blocks.map(({ group, rows, inner, low, high, width }, index): PlacedGroup => {
    const left = MARGIN.x + packed.centres[index] - width / 2 + CLASS_PADDING;
    const right = left + width - 2 * CLASS_PADDING;
    for (const row of rows) {
      let x = left + (inner - row.width) / 2;
      for (const term of row.terms) {
        terms.set(
          term,
          boxAround([x + positionOf(term).width / 2, yOf(row.row)], positionOf(term).width, TERM_HEIGHT),
        );
        x += positionOf(term).width + gap;
      }
    }
    const content = { left, right, top: yOf(high) - TERM_HEIGHT / 2, bottom: yOf(low) + TERM_HEIGHT / 2 };
    const note = group.noteWidth
      ? boxAround([right - group.noteWidth / 2, yOf(low)], group.noteWidth, 14)
      : undefined;
    return { ...group, box: grown(content, CLASS_PADDING), note };
  });
  return { terms, groups: placed, width: packed.width + 2 * MARGIN.x, height: solid + top * rowGap };
}
