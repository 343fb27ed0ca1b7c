import { atomOf, type Literal } from "../../../logic/clause.ts";
import { count, printLiteral, printTerm } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import { subtermsOf, type Term } from "../../../logic/term.ts";
import { type Block, figure, hint } from "../../../pictures/blocks.ts";
import { boxAround, type Point } from "../../../pictures/geometry.ts";
import { box, dot, type Mark, path } from "../../../pictures/marks.ts";
import type { Colour } from "../../../pictures/style.ts";
import { isGate, type Signal, type Wiring } from "./wiring.ts";

const MAX_NODES = 80;
const [NODE_WIDTH, NODE_HEIGHT, ROW, MIN_COLUMN, MAX_COLUMN] = [52, 22, 34, 74, 130];

const SIGNS: Partial<Record<Term["op"], string>> = { and: "∧", or: "∨", "=>": "→", xor: "⊕", ite: "ite" };

export const inkOf = (signal: Signal): Colour => (signal === undefined ? "edge" : signal ? "true" : "cut");

export const washOf = (signal: Signal): Colour =>
  signal === undefined ? "panel" : signal ? "true-wash" : "cut-wash";

const bare = (wire: Term): Term => (wire.op === "not" ? bare(wire.args[0]) : wire);

const inputsOf = (node: Term): readonly Term[] => (isGate(node) ? node.args : []);

/** Each gate stands to the right of its inputs, and as nearly level with them as there is room. */
function placesOf(nodes: readonly Term[]): Map<Term, Point> {
  const places = new Map<Term, Point>();
  const taken = new Set<string>();
  const bitOf = ({ name }: Term): number => Number(/[₀-₉]+$/.exec(name)?.[0].normalize("NFKC") ?? 0);
  const sources = nodes.filter((node) => inputsOf(node).length === 0).sort((a, b) => bitOf(a) - bitOf(b));
  for (const [row, source] of sources.entries()) places.set(source, [0, row]);
  for (const gate of nodes.filter((node) => !places.has(node))) {
    const inputs = gate.args.map((arg) => places.get(bare(arg)) as Point);
    const column = 1 + Math.max(...inputs.map(([x]) => x));
    // Odd columns lie half a row lower, so that fewer wires run behind a gate.
    const shift = (column % 2) / 2;
    let row = Math.max(0, Math.round(inputs.reduce((sum, [, y]) => sum + y, 0) / inputs.length - shift));
    while (taken.has(`${column} ${row}`)) row++;
    taken.add(`${column} ${row}`);
    places.set(gate, [column, row + shift]);
  }
  return places;
}

export function circuitFigure(
  problem: Problem,
  { outputs, literals }: Wiring,
  signals: ReadonlyMap<Term, Signal>,
  latest: Literal,
  width: number,
): Block {
  const nodes = subtermsOf(outputs).filter(({ op, sort }) => op !== "not" && sort === "Bool");
  if (nodes.length > MAX_NODES)
    return hint(
      `The circuit has ${count(nodes.filter(isGate).length, "gate")}, too many to draw. Narrower words give fewer.`,
    );
  const places = placesOf(nodes);
  const [columns, rows] = [0, 1].map((axis) => Math.max(...[...places.values()].map((place) => place[axis])));
  const step = Math.min(MAX_COLUMN, Math.max(MIN_COLUMN, (width - NODE_WIDTH - 40) / Math.max(1, columns)));
  const centreOf = (node: Term): Point => {
    const [column, row] = places.get(node) as Point;
    return [NODE_WIDTH / 2 + 2 + column * step, NODE_HEIGHT / 2 + 2 + row * ROW];
  };
  const wires = nodes.flatMap((gate) =>
    inputsOf(gate).flatMap((input, i, all): Mark[] => {
      const [[fromX, fromY], [toX, toY]] = [centreOf(bare(input)), centreOf(gate)];
      const [start, end] = [fromX + NODE_WIDTH / 2, toX - NODE_WIDTH / 2];
      const y = toY + NODE_HEIGHT * ((i + 0.5) / all.length - 0.5);
      const signal = signals.get(bare(input));
      const stroke = {
        colour: inkOf(signal),
        width: signal ? 2 : 1,
        ...(signal === undefined && { dash: [3, 3] }),
      };
      const wire = path(
        `M${start} ${fromY}C${(start + end) / 2} ${fromY} ${(start + end) / 2} ${y} ${end} ${y}`,
        { stroke },
      );
      return input.op === "not"
        ? [wire, dot([end - 3, y], 3, { fill: "panel", stroke: { colour: "ink" } })]
        : [wire];
    }),
  );
  const boxes = nodes.map((node): Mark => {
    const [literal, signal] = [literals.get(node), signals.get(node)];
    const name = literal ? printLiteral(problem, literal, 6) : isGate(node) ? "" : printTerm(node, 6);
    const words = `${SIGNS[node.op] ?? ""} ${name}`.trim();
    const isLatest = !!literal && atomOf(literal) === atomOf(latest);
    const stroke = { colour: isLatest ? "decision" : inkOf(signal), width: isLatest ? 2.5 : 1 } as const;
    const marks: Mark[] = [
      box(boxAround([0, 0], NODE_WIDTH, NODE_HEIGHT), isGate(node) ? 11 : 3, {
        fill: washOf(signal),
        stroke,
      }),
      { kind: "text", runs: [{ text: words, math: true }], at: [0, 4] },
    ];
    if (signal !== undefined)
      marks.push({
        kind: "text",
        runs: [{ text: String(Number(signal)), size: 11, bold: true, colour: inkOf(signal) }],
        at: [NODE_WIDTH / 2 + 5, -5],
        halo: true,
      });
    return { kind: "group", key: node.id, at: centreOf(node), literal, marks };
  });
  const frame = {
    left: 0,
    top: -4,
    right: NODE_WIDTH + 16 + columns * step,
    bottom: NODE_HEIGHT + 4 + rows * ROW,
  };
  const scale = Math.min(1, Math.max(0.7, (width - 24) / frame.right));
  return figure(frame, [...wires, ...boxes], {
    label: "The gates, from the bits on the left",
    width: frame.right * scale,
    height: (frame.bottom - frame.top) * scale,
  });
}
