export type Pixel = readonly [number, number];
export type Segment = readonly [Pixel, Pixel];

/** By its centre. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const LABEL_HEIGHT = 17;
const GAP = 6;
const SHARES = [0.9, 0.1, 0.8, 0.2, 0.7, 0.3, 0.6, 0.4, 0.5, 0.96, 0.04];

export const overlap = (a: Box, b: Box): boolean =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

const contains = (outer: Box, inner: Box): boolean =>
  2 * Math.abs(outer.x - inner.x) <= outer.width - inner.width &&
  2 * Math.abs(outer.y - inner.y) <= outer.height - inner.height;

function normalOf([[x1, y1], [x2, y2]]: Segment): Pixel {
  const length = Math.hypot(x2 - x1, y2 - y1) || 1;
  return [(y1 - y2) / length, (x2 - x1) / length];
}

/** How far a box reaches from its centre in a direction. */
const reachOf = (width: number, height: number, [dx, dy]: Pixel): number =>
  (Math.abs(dx) * width + Math.abs(dy) * height) / 2;

function crosses(segment: Segment, box: Box): boolean {
  const [[x1, y1], [x2, y2]] = segment;
  const normal = normalOf(segment);
  const span = { x: (x1 + x2) / 2, y: (y1 + y2) / 2, width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
  const distance = Math.abs(normal[0] * (box.x - x1) + normal[1] * (box.y - y1));
  return overlap(span, box) && distance < reachOf(box.width, box.height, normal);
}

function nextTo([x, y]: Pixel, direction: Pixel, width: number, gap: number): Box {
  const [dx, dy] = direction;
  // The box's nearest corner, or side, comes to lie at the point.
  const shift = (towards: number, size: number): number =>
    Math.abs(towards) < 0.05 ? 0 : (Math.sign(towards) * size) / 2;
  return {
    x: x + dx * gap + shift(dx, width),
    y: y + dy * gap + shift(dy, LABEL_HEIGHT),
    width,
    height: LABEL_HEIGHT,
  };
}

export function placesAlong(segment: Segment, width: number): Box[] {
  const [[x1, y1], [x2, y2]] = segment;
  const [dx, dy] = normalOf(segment);
  const at = (share: number): Pixel => [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
  const beside = SHARES.flatMap((share) =>
    [1, -1].map((side) => nextTo(at(share), [side * dx, side * dy], width, GAP / 2)),
  );
  const astride = SHARES.map((share) => nextTo(at(share), [0, 0], width, 0));
  return [...beside, ...astride];
}

export const placesAround = (centre: Pixel, width: number): Box[] =>
  [0, 4, 7, 5, 1, 3, 6, 2].flatMap((eighth) => {
    const angle = (eighth * Math.PI) / 4;
    return [GAP, 2.5 * GAP].map((gap) => nextTo(centre, [Math.cos(angle), Math.sin(angle)], width, gap));
  });

/** For each label in turn, the free place that the fewest lines cross, or none. */
export function placeLabels(
  places: readonly (readonly Box[])[],
  room: Box,
  lines: readonly Segment[],
  obstacles: readonly Box[],
): (Box | undefined)[] {
  const taken = [...obstacles];
  return places.map((candidates) => {
    const best = candidates
      .filter((box) => contains(room, box) && !taken.some((other) => overlap(box, other)))
      .map((box) => ({ box, crossings: lines.filter((line) => crosses(line, box)).length }))
      .sort((a, b) => a.crossings - b.crossings)
      .at(0)?.box;
    if (best) taken.push(best);
    return best;
  });
}
