import { assert, expect, test } from "vitest";
import { type Box, grown, hits, overlap, segmentsOf } from "../../../../src/pictures/geometry.ts";
import { layoutOf, type TermLayout } from "../../../../src/theories/euf/picture/layout.ts";
import type { EufViewModel } from "../../../../src/theories/euf/picture/view-model.ts";
import { eufScript } from "../../../support/generators.ts";
import { cases, forSeeds, IS_FULL_RUN, times } from "../../../support/random.ts";
import { derive, shownAt } from "./scenes.ts";

const ROOMS = [
  { width: 650, height: 240 },
  { width: 350, height: 190 },
  { width: 900, height: 500 },
];

const inside = (inner: Box, outer: Box) =>
  outer.left <= inner.left &&
  inner.right <= outer.right &&
  outer.top <= inner.top &&
  inner.bottom <= outer.bottom;

const apart = (boxes: Box[]) => boxes.every((a, i) => boxes.slice(0, i).every((b) => !overlap(a, b)));

function checkFigure({ terms, groups, lines, frame }: TermLayout, { classOf }: EufViewModel) {
  const nodes = [...terms.values(), ...groups.flatMap(({ note }) => note ?? [])];
  const solids = [...nodes, ...lines.flatMap(({ sign }) => sign?.box ?? [])];
  const classes = groups.map(({ box }) => box);
  assert(apart(solids), "terms, notes and signs are apart");
  assert(apart(classes), "classes are apart");
  assert(
    [...solids, ...classes].every((box) => inside(box, frame)),
    "nothing is clipped",
  );
  for (const { members, box } of groups) {
    for (const [term, place] of terms) {
      assert(
        inside(place, box) === (classOf.get(term) === classOf.get(members[0])),
        "a class holds just its terms",
      );
    }
  }
  for (const { left, right, points } of lines) {
    const ends = [terms.get(left), terms.get(right)];
    // A line meets its own terms at their rounded rims, a little within their boxes.
    const obstacles = nodes.map((box) => (ends.includes(box) ? grown(box, -5) : box));
    assert(
      !segmentsOf(points).some(([a, b]) => obstacles.some((box) => hits(a, b, box))),
      "no line crosses a term",
    );
    assert(
      points.every(([x, y]) => inside({ left: x, right: x, top: y, bottom: y }, frame)),
      "no line is clipped",
    );
  }
}

test("nothing overlaps, is crossed or is clipped, whole or folded", () => {
  const seen = { whole: 0, folded: 0, chains: 0 };
  forSeeds(cases(60, 5), (random) => {
    const shape = {
      constants: random.between(2, 7),
      atoms: random.between(3, 16),
      clauses: random.between(3, 18),
    };
    const derivation = derive(eufScript(random, { ...shape, boolArguments: random.chance(0.3) }));
    for (const position of times(4, () => random.between(0, derivation.line.length))) {
      const { model, cases } = shownAt(derivation, position);
      const figure = layoutOf(model, cases[0], random.pick(ROOMS));
      checkFigure(figure, model);
      seen[figure.terms.size === model.classOf.size ? "whole" : "folded"]++;
      seen.chains += cases.length;
    }
  });
  if (IS_FULL_RUN) for (const amount of Object.values(seen)) expect(amount).toBeGreaterThan(10);
});

test("terms keep their rows while classes merge, and their places while none do", () => {
  const derivation = derive("g(a) = c, f(g(a)) ≠ f(c) ∨ g(a) = d, c ≠ d", "exhaustive");
  const figures = times(5, (position) => {
    const { model, cases } = shownAt(derivation, position);
    return layoutOf(model, cases[0], ROOMS[0]);
  });
  const rows = figures.map(({ terms }) => new Map([...terms].map(([term, { top }]) => [term, top])));
  for (const each of rows) expect(each).toEqual(rows[0]);
  expect(figures.map(({ groups }) => groups.length)).toEqual([6, 4, 4, 3, 3]);
  expect(figures[2].terms).toEqual(figures[1].terms);
});

test("a large problem is folded to its conflict", () => {
  const others = times(200, (i) => `x${i} = y${i} ∨ x${i} = z${i}`);
  const { model, cases } = shownAt(derive([...others, "a = b", "f(a) ≠ f(b)"].join("\n")), 2);
  const figure = layoutOf(model, cases[0], ROOMS[1]);
  checkFigure(figure, model);
  expect(figure.terms.size).toBeLessThanOrEqual(12);
  expect(
    figure.lines
      .filter(({ lit }) => lit)
      .map(({ kind }) => kind)
      .sort(),
  ).toEqual(["congruence", "literal", "violated"]);
});
