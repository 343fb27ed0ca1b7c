import {
  along,
  type Box,
  between,
  boxAround,
  distance,
  grown,
  hits,
  overlap,
  type Point,
  rimOf,
  segmentsOf,
} from "../../graph/geometry.ts";
import { TERM_HEIGHT } from "./packing.ts";

export const SIGN_HEIGHT = 17;

export interface Request {
  readonly from: Box;
  readonly to: Box;
  /** The widths of the signs that the line may carry, the preferred one first. */
  readonly signs: readonly number[];
}

export interface Route {
  readonly points: readonly Point[];
  /** Absent where none fits. `choice` is an index into the request's `signs`. */
  readonly sign: { readonly box: Box; readonly choice: number } | undefined;
}

const CLEARANCE = 3;
const SAMPLES = 20;
const BENDS = [14, 26, 38, 52, 68, 88, 112].flatMap((bend) => [bend, -bend]);
/** How far to the side the two control points of a curve lie, the gentlest curves first. */
const SHAPES = [
  [0, 0],
  ...BENDS.map((bend) => [bend, bend]),
  ...BENDS.slice(2).flatMap((bend) => [
    [bend, 0],
    [0, bend],
  ]),
];
/** In pixels of detour. */
const COST = { lesserSign: 260, throughSign: 300, alongside: 14, offCentre: 60, lopsided: 12 };

export const centreOf = (box: Box): Point => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];

const lengthOf = (points: readonly Point[]): number =>
  segmentsOf(points).reduce((sum, [a, b]) => sum + distance(a, b), 0);

const contains = (box: Box, [x, y]: Point): boolean =>
  box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;

function boundsOf(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

function crossed(points: readonly Point[], boxes: readonly Box[]): number {
  const bounds = grown(boundsOf(points), 1);
  const segments = segmentsOf(points);
  return boxes.filter((box) => overlap(bounds, box) && segments.some(([a, b]) => hits(a, b, box))).length;
}

const rim = (box: Box, towards: Point): Point => rimOf(box, TERM_HEIGHT / 2, towards, 1);

/** A cubic curve from rim to rim. */
function curve({ from, to }: Request, bends: readonly number[]): Point[] {
  const [a, b] = [centreOf(from), centreOf(to)];
  const normal = [(b[1] - a[1]) / distance(a, b), (a[0] - b[0]) / distance(a, b)];
  const ends = [rim(from, b), rim(to, a)];
  const [c, d] = bends.map((bend, i): Point => {
    const [x, y] = between(ends[i], ends[1 - i], Math.abs(bend) > 30 ? 0.12 : 0.3);
    return [x + bend * normal[0], y + bend * normal[1]];
  });
  const [start, end] = [rim(from, c), rim(to, d)];
  return Array.from({ length: SAMPLES + 1 }, (_, i) => {
    const t = i / SAMPLES;
    const middle = between(c, d, t);
    return between(between(between(start, c, t), middle, t), between(middle, between(d, end, t), t), t);
  });
}

/** The shortest way round the corners of the obstacles. There is one, since terms are further apart than that. */
function detour({ from, to }: Request, obstacles: readonly Box[]): Point[] {
  const corners = [from, to, ...obstacles].flatMap((box): Point[] => {
    const { left, right, top, bottom } = grown(box, 4);
    return [
      [left, top],
      [right, top],
      [left, bottom],
      [right, bottom],
    ];
  });
  const goal = centreOf(to);
  const open = new Map([...corners, goal].map((point) => [point, { length: Infinity, way: [point] }]));
  for (let length = 0, way = [centreOf(from)]; ; ) {
    const here = way[way.length - 1];
    if (here === goal) return [rim(from, way[1]), ...way.slice(1, -1), rim(to, way[way.length - 2])];
    open.delete(here);
    for (const [point, known] of open) {
      const further = length + distance(here, point);
      if (further < known.length && !obstacles.some((box) => hits(here, point, box))) {
        open.set(point, { length: further, way: [...way, point] });
      }
    }
    ({ length, way } = [...open.values()].reduce((a, b) => (b.length < a.length ? b : a)));
  }
}

/** Draws lines one after the other. None crosses a node, and each keeps off the earlier ones if it can. */
export class Router {
  private readonly signs: Box[] = [];
  private readonly lines: (readonly Point[])[] = [];
  /** The cells of a fine grid through which a line runs. */
  private readonly used = new Set<number>();

  constructor(
    private readonly nodes: readonly Box[],
    private readonly frame: Box,
  ) {}

  route(request: Request): Route {
    const obstacles = this.nodes
      .filter((box) => box !== request.from && box !== request.to)
      .map((box) => grown(box, CLEARANCE));
    let best: { route: Route; cost: number } | undefined;
    for (const bends of request.from === request.to ? [] : SHAPES) {
      const points = curve(request, bends);
      const base =
        lengthOf(points) + (bends[0] === bends[1] ? 0 : COST.lopsided) + Math.abs(bends[0] + bends[1]) / 8;
      if (base >= (best?.cost ?? Infinity) || crossed(points, obstacles) > 0) continue;
      if (!points.every((point) => contains(this.frame, point))) continue;
      const { sign, cost: signCost } = this.signOn(points, request.signs);
      const shared = cellsOf(points).filter((cell) => this.used.has(cell)).length;
      const cost = base + signCost + COST.throughSign * crossed(points, this.signs) + COST.alongside * shared;
      if (cost < (best?.cost ?? Infinity)) best = { route: { points, sign }, cost };
    }
    const points =
      best?.route.points ?? (request.from === request.to ? loop(request.from) : detour(request, obstacles));
    const sign = best ? best.route.sign : this.signOn(points, request.signs).sign;
    if (sign) this.signs.push(sign.box);
    this.lines.push(points);
    for (const cell of cellsOf(points)) this.used.add(cell);
    return { points, sign };
  }

  private signOn(points: readonly Point[], widths: readonly number[]): { sign: Route["sign"]; cost: number } {
    let best: { sign: Route["sign"]; cost: number } = {
      sign: undefined,
      cost: widths.length && (widths.length + 2) * COST.lesserSign,
    };
    widths.forEach((width, choice) => {
      for (const fraction of [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8]) {
        const base = choice * COST.lesserSign + Math.abs(fraction - 0.5) * COST.offCentre;
        if (base >= best.cost) return;
        const box = boxAround(along(points, fraction), width, SIGN_HEIGHT);
        const padded = grown(box, 2);
        if (!contains(this.frame, [box.left, box.top]) || !contains(this.frame, [box.right, box.bottom]))
          continue;
        if ([...this.nodes, ...this.signs].some((other) => overlap(padded, other))) continue;
        const cost =
          base +
          (this.lines.some((line) => line.some((point) => contains(padded, point))) ? COST.throughSign : 0);
        if (cost < best.cost) best = { sign: { box, choice }, cost };
      }
    });
    return best;
  }
}

/** For t ≠ t: a low arch on top of the term. */
function loop(box: Box): Point[] {
  const [x] = centreOf(box);
  return [
    [x - 11, box.top],
    [x - 14, box.top - 11],
    [x + 14, box.top - 11],
    [x + 11, box.top],
  ];
}

const CELL = 5;

function cellsOf(points: readonly Point[]): number[] {
  const cells = new Set<number>();
  for (const [a, b] of segmentsOf(points)) {
    const steps = Math.ceil(distance(a, b) / (CELL / 2));
    for (let i = 0; i < steps; i++) {
      const [x, y] = between(a, b, i / steps);
      cells.add(Math.round(x / CELL) * 4096 + Math.round(y / CELL));
    }
  }
  return [...cells];
}
