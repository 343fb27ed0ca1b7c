import { least, randomLcg, shuffler } from "d3";
import { along, boxAround, distance, hits, type Point, type Size } from "../../../pictures/geometry.ts";
import type { DifferenceVariable } from "../bounds.ts";
import { type EdgeEnds, joinSameNodes } from "./view-model.ts";

export type NodePlaces = ReadonlyMap<DifferenceVariable, Point>;

/** Costs, in the unit of an edge's length. */
const CROSSING = 400;
const THROUGH_NODE = 900;

const STARTS = 8;

/** Evenly spaced round an ellipse about (0, 0), clockwise from the left. */
export function ringOf(count: number, { width, height }: Size): Point[] {
  // A triangle stands on its base and a square on its side.
  const start = count === 3 ? (5 * Math.PI) / 6 : count === 4 ? (5 * Math.PI) / 4 : Math.PI;
  const outline = Array.from({ length: 121 }, (_, i): Point => {
    const angle = start + (i * Math.PI) / 60;
    return [(Math.cos(angle) * width) / 2, (Math.sin(angle) * height) / 2];
  });
  const places = Array.from({ length: count }, (_, i) => along(outline, i / count));
  if (count !== 3 && count !== 4) return places;
  const [right, top] = [Math.min(width, 1.5 * height) * 0.44, height * 0.42];
  return places.map(([x, y]) => [Math.abs(x) < 1 ? 0 : Math.sign(x) * right, Math.sign(y) * top]);
}

const turn = (a: Point, b: Point, c: Point): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const cross = (a: Point, b: Point, c: Point, d: Point): boolean =>
  turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

function costOf(placed: NodePlaces, links: readonly EdgeEnds[]): number {
  const lines = links.map((ends) => ends.map((end) => placed.get(end) as Point));
  let cost = 0;
  for (const [i, [a, b]] of lines.entries()) {
    cost += distance(a, b);
    for (let j = 0; j < i; j++) if (cross(a, b, lines[j][0], lines[j][1])) cost += CROSSING;
    for (const place of placed.values())
      if (place !== a && place !== b && hits(a, b, boxAround(place, 50, 50))) cost += THROUGH_NODE;
  }
  return cost;
}

function distinct(links: readonly EdgeEnds[]): EdgeEnds[] {
  const kept: EdgeEnds[] = [];
  for (const link of links) if (!kept.some((other) => joinSameNodes(link, other))) kept.push(link);
  return kept;
}

/** Nodes that had a place keep it. The others swap theirs for as long as that untangles the links. */
export function placeNodes(
  variables: readonly DifferenceVariable[],
  links: readonly EdgeEnds[],
  places: readonly Point[],
  before: NodePlaces,
): NodePlaces {
  const kept = [...before].filter(
    ([variable, place]) => variables.includes(variable) && places.includes(place),
  );
  const newcomers = variables.filter((variable) => !kept.some(([other]) => other === variable));
  const placesIn = (order: readonly Point[]): NodePlaces =>
    new Map([...kept, ...newcomers.map((variable, i) => [variable, order[i]] as const)]);
  const lines = distinct(links);
  const free = places.filter((place) => !kept.some(([, taken]) => taken === place));
  // A few newcomers start out spread over the ring, rather than gathered on one side of it.
  const spread = newcomers.map((_, i) => free[Math.floor((i * free.length) / newcomers.length)]);
  let best = [...new Set([...spread, ...free])];
  const swappable = kept.length === 0 ? newcomers.length : best.length;
  let lowest = costOf(placesIn(best), lines);
  for (let previous = Infinity; lowest < previous; ) {
    previous = lowest;
    for (let i = 0; i < newcomers.length; i++)
      for (let j = i + 1; j < swappable; j++) {
        const order = best.with(i, best[j]).with(j, best[i]);
        const cost = costOf(placesIn(order), lines);
        if (cost < lowest - 1) [best, lowest] = [order, cost];
      }
  }
  return placesIn(best);
}

/** For a graph that is shown whole: a ring, or a wheel if that is less tangled. */
export function placeAllNodes(
  variables: readonly DifferenceVariable[],
  links: readonly EdgeEnds[],
  room: Size,
): NodePlaces {
  const lines = distinct(links);
  // Swapping gets stuck, so it starts from several orders. They are the same every time.
  const shuffle = shuffler(randomLcg(1));
  const orders = [variables, ...Array.from({ length: STARTS }, () => shuffle([...variables]))];
  const cheapest = (candidates: NodePlaces[]): NodePlaces =>
    least(candidates, (placed) => Math.round(costOf(placed, lines))) as NodePlaces;
  const bestOn = (places: readonly Point[]): NodePlaces =>
    cheapest(orders.map((order) => placeNodes(order, lines, places, new Map())));
  const ring = bestOn(ringOf(variables.length, room));
  if (variables.length < 5 || variables.length > 9) return ring;
  const wheel = bestOn([...ringOf(variables.length - 1, room), [0, 0]]);
  return costOf(wheel, lines) + CROSSING < costOf(ring, lines) ? wheel : ring;
}
