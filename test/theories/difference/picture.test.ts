import { expect, test } from "vitest";
import { type Clause, negateAll } from "../../../src/logic/clause.ts";
import { INT, REAL, type Sort } from "../../../src/logic/term.ts";
import { centreOf, hits, overlap, segmentsOf } from "../../../src/pictures/geometry.ts";
import { GraphLayouter, isVital } from "../../../src/theories/difference/picture/layout.ts";
import { nameOf, printSum } from "../../../src/theories/difference/picture/notation.ts";
import { casesOf } from "../../../src/theories/difference/picture/sums.ts";
import { type Direction, trailGraphOf } from "../../../src/theories/difference/picture/view-model.ts";
import { forSeeds, times } from "../../support/random.ts";
import { type Spec, setUp } from "./problems.ts";

const ROOMS = [
  { width: 400, height: 400 },
  { width: 340, height: 240 },
];

function sumsFor(
  { problem, theory }: ReturnType<typeof setUp>,
  clause: Clause,
  direction: Direction,
  literal?: number,
) {
  const proof = { kind: "theory", clause, certificate: theory.certify(clause) } as const;
  const claim = literal
    ? ({ kind: "propagated", literal, proof } as const)
    : ({ kind: "inconsistent", proof } as const);
  return casesOf(problem, claim, direction)[0];
}

const TRIANGLE: Spec[] = [
  [1, 2, "<=", -3],
  [2, 3, "<", 0],
  [3, 1, "<=", 2],
];

test.each<[Sort, Direction, string]>([
  [INT, "minuend-first", "−3 − 1 + 2 = −2"],
  [INT, "subtrahend-first", "2 − 1 − 3 = −2"],
  [REAL, "minuend-first", "−3 − δ + 2 = −1 − δ"],
])("over %s, %s, the cycle reads %s", (sort, direction, text) => {
  const [{ arcs }] = sumsFor(setUp(sort, TRIANGLE), [-1, -2, -3], direction);
  expect(printSum(arcs.map(({ bound }) => bound))).toBe(text);
});

test("a T-Propagate is a path and the edge that it implies", () => {
  const [{ arcs, implied }] = sumsFor(setUp(INT, TRIANGLE), [-1, -3, -2], "minuend-first", -2);
  expect(arcs.map(({ literal }) => literal)).toEqual([3, 1]);
  const { minuend, subtrahend, weight } = implied?.bound ?? {};
  expect([nameOf(minuend), nameOf(subtrahend), `${weight}`]).toEqual(["x3", "x2", "0"]);
});

test.each<Direction>(["minuend-first", "subtrahend-first"])(
  "a long cycle stays closed when folded, %s",
  (direction) => {
    const made = setUp(
      INT,
      times(40, (i): Spec => [i + 1, ((i + 1) % 40) + 1, "<=", -1]),
    );
    const trail = made.theory.atoms;
    const sums = sumsFor(made, negateAll(trail), direction);
    const { arrows } = new GraphLayouter(ROOMS[0]).draw(trailGraphOf(made.problem, trail), sums, direction);
    expect(arrows.length).toBeLessThan(12);
    expect(new Set(arrows.map(({ ends }) => ends[0]))).toEqual(new Set(arrows.map(({ ends }) => ends[1])));
    expect(arrows.reduce((sum, { label }) => sum + Number(label.replace("−", "-")), 0)).toBe(-40);
  },
);

test("nodes keep their places, and no arrow or weight runs into a node or a weight", () => {
  let cycles = 0;
  forSeeds(30, (random) => {
    const size = random.pick([2, 3, 4, 5, 6, 8, 10, 25]);
    const specs = times(2 * size, (i): Spec => {
      const x = random.below(size);
      return [x, (x + random.between(1, size - 1)) % size, random.pick(["<=", "<", "="]), i - size];
    });
    const made = setUp(random.pick([INT, REAL]), specs);
    const solver = made.theory.createSolver();
    const layouter = new GraphLayouter(random.pick(ROOMS));
    let places = new Map<unknown, string>();
    let isConsistent = true;
    for (let length = 1; isConsistent && length <= specs.length; length++) {
      isConsistent = solver.setTrue(length);
      const sums = isConsistent ? [] : sumsFor(made, negateAll(solver.conflict()), "minuend-first");
      const graph = trailGraphOf(made.problem, made.theory.atoms.slice(0, length));
      const { vertices, arrows } = layouter.draw(graph, sums, "minuend-first");
      if (arrows.some(isVital)) cycles++;
      const now = new Map(
        vertices.map(({ variable, box }) => [
          variable,
          centreOf(box)
            .map((at) => at.toFixed(3))
            .join(),
        ]),
      );
      for (const [variable, place] of now) expect(places.get(variable) ?? place).toBe(place);
      places = now;
      const boxes = [...vertices.map(({ box }) => box), ...arrows.map(({ route }) => route.label)];
      expect(boxes.some((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))).toBe(false);
      for (const { ends, route } of arrows) {
        const others = vertices.filter(({ variable }) => !ends.includes(variable));
        expect(segmentsOf(route.points).some(([a, b]) => others.some(({ box }) => hits(a, b, box)))).toBe(
          false,
        );
      }
    }
  });
  expect(cycles).toBeGreaterThan(10);
});
