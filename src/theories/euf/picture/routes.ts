import {
  along,
  type Box,
  between,
  boxAround,
  contains,
  distance,
  encloses,
  enters,
  grown,
  lengthOf,
  overlap,
  type Point,
  segmentsOf,
} from "../../../pictures/geometry.ts";
import { coresOf, curve, detour, loop, type PathEnds } from "./edge-paths.ts";

export const SIGN_HEIGHT = 17;

export interface PathRequest extends PathEnds {
  /** The widths of the signs that the line may carry, the preferred one first. */
  readonly signs: readonly number[];
  /** The class of both ends, which the line would rather not leave. */
  readonly within: Box | undefined;
}

export interface RoutedPath {
  readonly points: readonly Point[];
  /** Absent where none fits. `choice` is an index into the request's `signs`. */
  readonly sign: { readonly box: Box; readonly choice: number } | undefined;
}

const CLEARANCE = 3;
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
const COST = { lesserSign: 260, throughSign: 300, alongside: 14, outside: 5, offCentre: 60, lopsided: 12 };

function boundsOf(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
}

function crossed(points: readonly Point[], boxes: readonly Box[]): number {
  const bounds = grown(boundsOf(points), 1);
  return boxes.filter((box) => overlap(bounds, box) && enters(points, box)).length;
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

  route(request: PathRequest): RoutedPath {
    const route =
      request.from === request.to ? this.along(loop(request.from), request) : this.bestRoute(request);
    if (route.sign) this.signs.push(route.sign.box);
    this.lines.push(route.points);
    for (const cell of cellsOf(route.points)) this.used.add(cell);
    return route;
  }

  private along(points: readonly Point[], { signs }: PathRequest): RoutedPath {
    return { points, sign: this.signOn(points, signs).sign };
  }

  private bestRoute(request: PathRequest): RoutedPath {
    const obstacles = this.nodes
      .filter((box) => box !== request.from && box !== request.to)
      .map((box) => grown(box, CLEARANCE));
    const shortest = lengthOf(curve(request, SHAPES[0]));
    let best: { route: RoutedPath; cost: number } | undefined;
    for (const bends of SHAPES) {
      const strain = (bends[0] === bends[1] ? 0 : COST.lopsided) + Math.abs(bends[0] + bends[1]) / 8;
      if (shortest + strain >= (best?.cost ?? Infinity)) continue;
      const points = curve(request, bends);
      const base = lengthOf(points) + strain;
      if (base >= (best?.cost ?? Infinity) || crossed(points, [...obstacles, ...coresOf(request)]) > 0)
        continue;
      if (!points.every((point) => contains(this.frame, point))) continue;
      const { sign, cost: signCost } = this.signOn(points, request.signs);
      const { within } = request;
      const outside = within ? points.filter((point) => !contains(within, point)).length : 0;
      const shared = cellsOf(points).filter((cell) => this.used.has(cell)).length;
      const cost =
        base +
        signCost +
        COST.throughSign * crossed(points, this.signs) +
        COST.alongside * shared +
        COST.outside * outside;
      if (cost < (best?.cost ?? Infinity)) best = { route: { points, sign }, cost };
    }
    return best?.route ?? this.along(detour(request, obstacles), request);
  }

  private signOn(
    points: readonly Point[],
    widths: readonly number[],
  ): { sign: RoutedPath["sign"]; cost: number } {
    let best: { sign: RoutedPath["sign"]; cost: number } = {
      sign: undefined,
      cost: widths.length && (widths.length + 2) * COST.lesserSign,
    };
    widths.forEach((width, choice) => {
      for (const fraction of [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8]) {
        const base = choice * COST.lesserSign + Math.abs(fraction - 0.5) * COST.offCentre;
        if (base >= best.cost) return;
        const box = boxAround(along(points, fraction), width, SIGN_HEIGHT);
        const padded = grown(box, 2);
        if (!encloses(this.frame, box)) continue;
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
