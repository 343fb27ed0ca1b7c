// Puts a proof's nodes in rows, premises above their resolvents. Unlike d3-dag it keeps to a given width.
import type { Point, Size } from "../geometry.ts";

export const NODE_HEIGHT = 28;
const ROW_PITCH = 58;
const GAP = 12;
const SWEEPS = 6;

export interface LayoutNode {
  readonly width: number;
  /** Earlier nodes, by index. */
  readonly premises: readonly number[];
}

export interface ProofLayout extends Size {
  readonly centres: readonly Point[];
  /** For each node and each of its premises: where the edge crosses the rows between them. */
  readonly crossings: readonly (readonly (readonly Point[])[])[];
}

/** A node, or a place that is kept free for the edges from one. */
interface Slot {
  readonly row: number;
  readonly width: number;
  readonly above: Slot[];
  readonly below: Slot[];
  x: number;
}

/** The clauses without premises share the top row if they fit. Otherwise each goes just above its first use. */
function rowsOf(nodes: readonly LayoutNode[], room: number): number[] {
  const rows: number[] = [];
  const taken: number[] = [];
  const widthOf = (indices: readonly number[]): number =>
    indices.reduce((sum, index) => sum + nodes[index].width + GAP, 0);
  const fits = (indices: readonly number[], row: number): boolean =>
    indices.length === 0 || !taken[row] || taken[row] + widthOf(indices) <= room + GAP;
  const put = (indices: readonly number[], row: number): void => {
    for (const index of indices) rows[index] = row;
    taken[row] = (taken[row] ?? 0) + widthOf(indices);
  };

  const leaves = [...nodes.keys()].filter((index) => nodes[index].premises.length === 0);
  const used = new Set(widthOf(leaves) <= room + GAP ? [] : nodes.flatMap(({ premises }) => premises));
  for (const leaf of leaves.filter((index) => !used.has(index))) {
    const last = Math.max(0, taken.length - 1);
    put([leaf], fits([leaf], last) ? last : last + 1);
  }
  nodes.forEach(({ premises }, index) => {
    if (premises.length === 0) return;
    const waiting = [...new Set(premises)].filter((premise) => rows[premise] === undefined);
    let row = 1 + Math.max(...premises.map((premise) => rows[premise] ?? 0));
    while (!fits([index], row) || !fits(waiting, row - 1)) row++;
    put(waiting, row - 1);
    put([index], row);
    for (const premise of premises)
      for (let crossed = rows[premise] + 1; crossed < row; crossed++)
        taken[crossed] = (taken[crossed] ?? 0) + GAP;
  });
  return rows;
}

/** Sorts the row by where its slots want to be, and moves them as little as keeps them apart and in the room. */
function settle(row: Slot[], room: number): void {
  row.sort((a, b) => a.x - b.x);
  const runs: { slots: Slot[]; width: number; left: number }[] = [];
  const within = (left: number, width: number): number => Math.max(0, Math.min(left, room + GAP - width));
  for (const slot of row) {
    const width = slot.width + GAP;
    let run = { slots: [slot], width, left: within(slot.x - slot.width / 2, width) };
    for (let last = runs.at(-1); last && last.left + last.width > run.left; last = runs.at(-1)) {
      const [slots, joined] = [[...last.slots, ...run.slots], last.width + run.width];
      const wanted = last.left * last.slots.length + (run.left - last.width) * run.slots.length;
      run = { slots, width: joined, left: within(wanted / slots.length, joined) };
      runs.pop();
    }
    runs.push(run);
  }
  for (let { slots, left } of runs) {
    for (const slot of slots) {
      slot.x = left + slot.width / 2;
      left += slot.width + GAP;
    }
  }
}

/** The picture is wider than the room only where a row cannot be made to fit. */
export function layOutProof(nodes: readonly LayoutNode[], room: number): ProofLayout {
  const rows: Slot[][] = [];
  const slotIn = (row: number, width: number): Slot => {
    const slot = { row, width, above: [], below: [], x: room / 2 };
    while (rows.length <= row) rows.push([]);
    rows[row].push(slot);
    return slot;
  };
  const join = (upper: Slot, lower: Slot): Slot => {
    upper.below.push(lower);
    lower.above.push(upper);
    return lower;
  };
  const slots = rowsOf(nodes, room).map((row, index) => slotIn(row, nodes[index].width));
  // The edges from one premise run together for as long as they can.
  const trunks = slots.map((slot) => [slot]);
  const crossings = nodes.map(({ premises }, index) =>
    premises.map((premise) => {
      const [trunk, length] = [trunks[premise], slots[index].row - slots[premise].row];
      while (trunk.length < length)
        trunk.push(join(trunk[trunk.length - 1], slotIn(trunk[0].row + trunk.length, 2)));
      join(trunk[length - 1], slots[index]);
      return trunk.slice(1, length);
    }),
  );

  for (const row of rows) settle(row, room);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const side = sweep % 2 === 0 ? "above" : "below";
    for (const row of side === "above" ? rows : rows.toReversed()) {
      for (const slot of row.filter((each) => each[side].length > 0))
        slot.x = slot[side].reduce((sum, { x }) => sum + x, 0) / slot[side].length;
      settle(row, room);
    }
  }
  const all = rows.flat();
  const left = Math.min(room, ...all.map(({ x, width }) => x - width / 2));
  const centreOf = ({ x, row }: Slot): Point => [x - left, row * ROW_PITCH + NODE_HEIGHT / 2];
  return {
    width: Math.max(0, ...all.map(({ x, width }) => x + width / 2 - left)),
    height: Math.max(0, rows.length - 1) * ROW_PITCH + NODE_HEIGHT,
    centres: slots.map(centreOf),
    crossings: crossings.map((edges) => edges.map((edge) => edge.map(centreOf))),
  };
}
