import { expect, test } from "vitest";
import { numeralOf, ratio, ZERO } from "../../../src/logic/number.ts";
import { overlap } from "../../../src/pictures/geometry.ts";
import { arithmeticTheory } from "../../../src/theories/simplex/arithmetic.ts";
import type { ArithmeticCertificate } from "../../../src/theories/simplex/certificate.ts";
import { axesOf, bordersOf, splitOf } from "../../../src/theories/simplex/picture/borders.ts";
import { regionOf, ticksOf, windowOf } from "../../../src/theories/simplex/picture/geometry.ts";
import { printComparison, printValue } from "../../../src/theories/simplex/picture/notation.ts";
import { stageContents } from "../../../src/theories/simplex/picture/plane-contents.ts";
import { planeLayoutOf } from "../../../src/theories/simplex/picture/plane-layout.ts";
import { sumsOf } from "../../../src/theories/simplex/picture/sums.ts";
import { tracedTrailOf } from "../../../src/theories/simplex/picture/view-model.ts";
import { forSeeds, times } from "../../support/random.ts";
import { problemOf, type Written } from "./problems.ts";

function sumsFor(written: Written[], literals: number[], integers = "") {
  const problem = problemOf(written, integers);
  const certificate = arithmeticTheory(problem)?.certify(literals.map((literal) => -literal));
  return sumsOf(problem, certificate as ArithmeticCertificate).map((sum) => ({
    ...sum,
    text: [
      ...[...sum.lines]
        .sort((a, b) => Math.abs(a.literal) - Math.abs(b.literal))
        .map((line) => `${numeralOf(line.multiplier)}: ${printComparison(line.product, line.sign)}`),
      printComparison(sum.total, sum.sign),
    ],
  }));
}

function planeOf(written: Written[], integers = "") {
  const problem = problemOf(written, integers);
  const axes = axesOf(problem) ?? [];
  const literals = problem.clauses.flat();
  return { problem, axes, literals, borders: bordersOf(problem, axes, literals) };
}

test("a multiplier is negative where it turns a literal round", () => {
  const [{ text }] = sumsFor(
    [
      [{ x: 1, y: 2 }, "<=", 3],
      [{ x: 1 }, ">=", 1],
      [{ y: 1 }, "<=", 1],
    ],
    [1, 2, -3],
  );
  expect(text).toEqual(["1: x + 2y ≤ 3", "-1: −x ≤ −1", "-2: −2y < −2", "0 < 0"]);
});

test("a rounded literal is shown as what is multiplied", () => {
  const [{ lines, text }] = sumsFor(
    [
      [{ x: 2 }, ">", 2],
      [{ x: 2 }, "<=", 3],
    ],
    [1, 2],
    "x",
  );
  expect(lines.map(({ reading }) => reading).sort()).toEqual(["x ≤ 1", "x ≥ 2"]);
  expect(text.at(-1)).toBe("0 ≤ −1");
});

test("a disequality has two cases, and a gcd conflict its divisor", () => {
  const cases = sumsFor(
    [
      [{ x: 1 }, "<=", 1],
      [{ x: 1 }, ">=", 1],
      [{ x: 1 }, "=", 1],
    ],
    [1, 2, -3],
  );
  expect(cases.map(({ supposing, text }) => `${supposing}: ${text.at(-1)}`)).toEqual([
    "x < 1: 0 < 0",
    "x > 1: 0 < 0",
  ]);
  const [{ text, divisor }] = sumsFor([[{ x: 3, y: 6 }, "=", 1]], [1], "xy");
  expect([text.at(-1), `${divisor}`]).toEqual(["3x + 6y = 1", "3"]);
});

test("values are printed with their δ", () => {
  const values = [
    ["0", "-1"],
    ["-5/2", "1/3"],
    ["2", "0"],
  ];
  expect(values.map(([real, delta]) => printValue({ real, delta }))).toEqual(["−δ", "−5/2 + δ/3", "2"]);
});

test("a region far from the origin has its exact corners", () => {
  const far = 10n ** 30n;
  const { borders } = planeOf([
    [{ x: 1 }, ">=", `${far}`],
    [{ y: 1 }, ">=", 0],
    [{ x: 1, y: 3 }, "<=", `${far + 1n}`],
  ]);
  const corners = regionOf(windowOf(borders, [], ZERO), borders);
  expect(corners.map((corner) => corner.map(numeralOf).join()).sort()).toEqual([
    `${far},0`,
    `${far},1/3`,
    `${far + 1n},0`,
  ]);
});

test("ticks are round, and whole on an integer axis", () => {
  const range = [ratio(-1n, 10n), ratio(11n, 10n)] as const;
  expect(ticksOf(range, 3, false).map(numeralOf)).toEqual(["0", "1/2", "1"]);
  expect(ticksOf(range, 3, true).map(numeralOf)).toEqual(["0", "1"]);
});

test("only a clause that leaves no integer out is a split", () => {
  const { problem, axes } = planeOf(
    [
      [{ x: 1 }, "<=", 1],
      [{ x: 1 }, ">=", 2],
      [{ x: 1 }, ">=", 3],
    ],
    "x",
  );
  expect(splitOf(problem, axes, [1, 2])?.map(({ text }) => text)).toEqual(["x ≤ 1", "x ≥ 2"]);
  expect(splitOf(problem, axes, [1, 3])).toBeUndefined();
});

test("the region is empty just if the simplex fails, every line is drawn, and labels keep apart", () => {
  const verdicts = new Set<boolean>();
  forSeeds(60, (random) => {
    const written = times(
      random.between(1, 5),
      (): Written => [
        { x: random.pick([-3, -1, 1, 2]), y: random.between(-2, 2) },
        random.pick(["<=", "<", ">=", ">", "="]),
        random.between(-4, 4),
      ],
    );
    const { problem, axes, literals } = planeOf(written, random.pick(["", "xy"]));
    const run = tracedTrailOf(problem, literals, []);
    const contents = stageContents({ problem, axes, splits: [] }, run, run.stages[run.stages.length - 1]);
    const figure = planeLayoutOf(contents, { width: 280, height: 330 });
    // An equation without integer solutions has real ones, but no bounds.
    if (run.trace.conflict?.bounds.length !== 0)
      expect(figure.region.length === 0).toBe(run.trace.conflict !== undefined);
    verdicts.add(figure.region.length === 0);
    expect(figure.borders).toHaveLength(contents.borders.length);
    const boxes = [figure.pointLabel, ...figure.borders.map(({ label }) => label)].filter((box) => !!box);
    expect(boxes.some((box, i) => boxes.slice(0, i).some((other) => overlap(box, other)))).toBe(false);
  });
  expect(verdicts.size).toBe(2);
});

test("a bound that rounding repeats is drawn once", () => {
  const { problem, axes, literals } = planeOf(
    [
      [{ x: 1 }, "<=", 0],
      [{ x: 1 }, "<", 1],
      [{ x: 1, y: 2 }, "<=", 3],
    ],
    "xy",
  );
  const run = tracedTrailOf(problem, literals, []);
  const { borders } = stageContents({ problem, axes, splits: [] }, run, run.stages[run.stages.length - 1]);
  expect(literals).toHaveLength(3);
  expect(borders.map(({ literal }) => literal)).toEqual([literals[0], literals[2]]);
});

test("a long trail is folded to the focus and its neighbours", () => {
  const problem = problemOf(times(300, (i): Written => [{ [`v${i}`]: 2, [`v${i + 1}`]: -1 }, ">=", 1]));
  const { total, stages } = tracedTrailOf(problem, problem.clauses.flat(), [100]);
  const { literals } = stages[stages.length - 1];
  expect(total).toBe(300);
  expect(literals).toEqual([96, 97, 98, 99, 100, 101]);
});
