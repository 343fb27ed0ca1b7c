import { range } from "d3";
import type { Problem } from "../../../logic/problem.ts";
import type { TermRef } from "../certificate.ts";
import { CLASS_PADDING, TERM_GAP } from "./packing.ts";
import { argumentsOf, inOrder, type TermPair } from "./terms.ts";

/** Where a term stands while it is alone in its class. Row 0 is the lowest. */
export interface InitialPosition {
  readonly row: number;
  readonly x: number;
  readonly width: number;
}

/** The most by which a gap grows to fill the room. */
const MAX_SPREAD = 56;

/** Each application is above its arguments. A layer that is wider than `width` takes several rows. */
function rowsOf(
  problem: Problem,
  terms: readonly TermRef[],
  widthOf: (term: TermRef) => number,
  width: number,
): TermRef[][] {
  const depths = new Map<TermRef, number>();
  for (const term of inOrder(terms)) {
    const below = argumentsOf(problem, term).map((arg) => depths.get(arg) ?? -1);
    depths.set(term, Math.max(-1, ...below) + 1);
  }
  const layers: TermRef[][] = [];
  for (const term of terms) {
    const depth = depths.get(term) as number;
    layers[depth] = [...(layers[depth] ?? []), term];
  }
  return layers.flatMap((layer) => {
    const needed = layer.reduce<number>((sum, term) => sum + widthOf(term) + TERM_GAP, 0);
    const length = Math.ceil(layer.length / Math.ceil(needed / width));
    return range(0, layer.length, length).map((start) => layer.slice(start, start + length));
  });
}

/**
 * Homes that keep the arcs short, and the `related` terms near each other. They do not depend on the trail.
 * The terms spread over the `ample` width, and a row is broken if it exceeds the `utmost`.
 */
export function initialPositionsOf(
  problem: Problem,
  terms: readonly TermRef[],
  related: readonly TermPair[],
  widthOf: (term: TermRef) => number,
  { ample, utmost }: { readonly ample: number; readonly utmost: number },
): Map<TermRef, InitialPosition> {
  const rows = rowsOf(problem, terms, widthOf, utmost);
  const solid = rows.map((row) => row.reduce<number>((sum, term) => sum + widthOf(term), 2 * CLASS_PADDING));
  const gaps = rows.map((row, i) =>
    Math.max(TERM_GAP, Math.min(TERM_GAP + MAX_SPREAD, (ample - solid[i]) / row.length)),
  );
  const widths = rows.map((row, i) => solid[i] + (row.length - 1) * gaps[i]);

  const positions = new Map<TermRef, InitialPosition>();
  const settle = (row: number): void => {
    let left = (Math.max(...widths) - widths[row]) / 2 + CLASS_PADDING;
    for (const term of rows[row]) {
      positions.set(term, { row, x: left + widthOf(term) / 2, width: widthOf(term) });
      left += widthOf(term) + gaps[row];
    }
  };
  for (const row of rows.keys()) settle(row);

  const arcs = terms.flatMap((left) => argumentsOf(problem, left).map((right) => ({ left, right })));
  const springs = [...arcs, ...related].filter(
    ({ left, right }) => positions.has(left) && positions.has(right),
  );
  const xOf = (term: TermRef): number => (positions.get(term) as InitialPosition).x;
  const tension = (): number =>
    springs.reduce((sum, { left, right }) => sum + (xOf(left) - xOf(right)) ** 2, 0);
  const swap = (row: number, i: number, j: number): void => {
    [rows[row][i], rows[row][j]] = [rows[row][j], rows[row][i]];
    settle(row);
  };

  let least = tension();
  for (let before = Infinity; least < before; ) {
    before = least;
    rows.forEach(({ length }, row) => {
      for (let i = 0; i < length; i++) {
        for (let j = 0; j < i; j++) {
          swap(row, i, j);
          if (tension() < least - 1) least = tension();
          else swap(row, i, j);
        }
      }
    });
  }
  return positions;
}
