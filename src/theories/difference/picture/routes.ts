import {
  type Box,
  between,
  boxAround,
  centreOf,
  distance,
  enters,
  grown,
  overlap,
  type Point,
  rimOf,
} from "../../../pictures/geometry.ts";

export { centreOf };

export const NODE_HEIGHT = 44;
export const LABEL_HEIGHT = 19;

/** Between the middles of neighbouring arrows that join the same nodes. */
const LANE = 26;
const SAMPLES = 24;
const LABEL_PLACES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

interface RouteRequest {
  readonly from: Box;
  readonly to: Box;
  readonly labelWidth: number;
}

export interface EdgeRoute {
  /** From rim to rim. */
  readonly points: readonly Point[];
  readonly label: Box;
}

/** A parabola whose middle is `bend` to the left of the straight line. */
function curve(from: Box, to: Box, bend: number): Point[] {
  const [a, b] = [centreOf(from), centreOf(to)];
  const [x, y] = between(a, b, 0.5);
  const reach = (2 * bend) / distance(a, b);
  const control: Point = [x + (b[1] - a[1]) * reach, y - (b[0] - a[0]) * reach];
  const [start, end] = [rimOf(from, NODE_HEIGHT / 2, control, 1), rimOf(to, NODE_HEIGHT / 2, control, 3)];
  return Array.from({ length: SAMPLES + 1 }, (_, i) =>
    between(between(start, control, i / SAMPLES), between(control, end, i / SAMPLES), i / SAMPLES),
  );
}

const isWithin = ([x, y]: Point, box: Box): boolean =>
  x > box.left && x < box.right && y > box.top && y < box.bottom;

function cheapest<Option>(options: readonly Option[], costOf: (option: Option) => number): Option {
  const costs = options.map((option, i) => costOf(option) + i / options.length);
  return options[costs.indexOf(Math.min(...costs))];
}

/** Arrows between the same two nodes fan out, and each takes the nearest lane that is clear of other nodes. */
function curvesOf(requests: readonly RouteRequest[], nodes: readonly Box[], frame: Box): Point[][] {
  const curves: Point[][] = [];
  const inside = grown(frame, -LABEL_HEIGHT / 2);
  for (const [index, { from, to }] of requests.entries()) {
    if (curves[index]) continue;
    const indexesOf = (a: Box, b: Box): number[] =>
      requests.flatMap((other, i) => (other.from === a && other.to === b ? [i] : []));
    const bundle = [...indexesOf(to, from).reverse(), ...indexesOf(from, to)];
    const others = nodes.filter((node) => node !== from && node !== to);
    const taken: number[] = [];
    for (const [place, member] of bundle.entries()) {
      const wanted = (place - (bundle.length - 1) / 2) * LANE;
      const lanes = Array.from({ length: 25 }, (_, i) => wanted + ((i % 2 ? i + 1 : -i) * LANE) / 4);
      const bend = cheapest(
        lanes.filter((lane) => taken.every((other) => Math.abs(other - lane) >= LANE)),
        (lane) => {
          const points = curve(from, to, lane);
          const near = others.filter((node) => enters(points, grown(node, 7)));
          const through = near.filter((node) => enters(points, node));
          return (
            2 * near.length +
            20 * through.length +
            (points.every((point) => isWithin(point, inside)) ? 0 : 10)
          );
        },
      );
      taken.push(bend);
      curves[member] = requests[member].from === from ? curve(from, to, bend) : curve(to, from, -bend);
    }
  }
  return curves;
}

/** On the curve, or where that is too short or crowded, shifted to either side. */
function placesAlong(points: readonly Point[], width: number): { box: Box; shift: number }[] {
  const [start, end] = [points[0], points[SAMPLES]];
  const [dx, dy] = [start[1] - end[1], end[0] - start[0]].map((part) => part / distance(start, end));
  const step = (Math.abs(dx) * width + Math.abs(dy) * LABEL_HEIGHT) / 2 + 4;
  return [0, 1, -1, 2, -2].flatMap((steps) =>
    LABEL_PLACES.map((t) => {
      const [x, y] = points[Math.round(t * SAMPLES)];
      const centre: Point = [x + steps * step * dx, y + steps * step * dy];
      return { box: boxAround(centre, width, LABEL_HEIGHT), shift: Math.abs(steps) };
    }),
  );
}

/** A label sits on its arrow, where it hides least. The first requests choose first. */
export function routesOf(requests: readonly RouteRequest[], nodes: readonly Box[], frame: Box): EdgeRoute[] {
  const curves = curvesOf(requests, nodes, frame);
  const labels: Box[] = [];
  for (const [index, points] of curves.entries()) {
    const options = placesAlong(points, requests[index].labelWidth);
    labels.push(
      cheapest(options, ({ box, shift }) => {
        const onNodes = nodes.filter((node) => overlap(node, box)).length;
        const onLabels = labels.filter((label) => overlap(label, grown(box, 1))).length;
        const onHeads = curves.filter((other) => isWithin(other[SAMPLES], grown(box, 7))).length;
        const onCurves = curves.filter((other) => other !== points && enters(other, grown(box, 1))).length;
        // Beside a crossing, or beside another weight, it is unclear which arrow a weight belongs to.
        const nearCurves = curves.filter((other) => other !== points && enters(other, grown(box, 9))).length;
        const nearLabels = labels.filter((label) => overlap(label, grown(box, 9))).length;
        const isCutOff = !isWithin([box.left, box.top], frame) || !isWithin([box.right, box.bottom], frame);
        return (
          100 * onNodes +
          60 * (onLabels + Number(isCutOff)) +
          8 * onHeads +
          2 * onCurves +
          0.6 * (nearCurves + nearLabels) +
          5 * shift
        );
      }).box,
    );
  }
  return curves.map((points, index) => ({ points, label: labels[index] }));
}
