import { describe, expect, it } from "vitest";
import { CONFLICT, cutAt, moveAcross } from "../../src/analysis/graph.ts";
import { openExample } from "../../src/course/gallery/example.ts";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { hits, overlap, segmentsOf } from "../../src/pictures/geometry.ts";
import { assignColumns } from "../../src/pictures/graph/columns.ts";
import { crossings, cutCurve } from "../../src/pictures/graph/cut-curve.ts";
import { draw } from "../../src/pictures/graph/drawing.ts";
import { placeLabels } from "../../src/pictures/graph/edge-labels.ts";
import { BUNDLE, fold, stretchFor, usedBy } from "../../src/pictures/graph/fold.ts";
import { arrange } from "../../src/pictures/graph/node-order.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { answered } from "../support/build.ts";
import { threeSat } from "../support/generators.ts";
import { Random } from "../support/random.ts";

const ROOM = { width: 650, height: 345 };

const randomDerivation = (seed, atoms) =>
  runOn(startDerivation({ problem: threeSat(new Random(seed), atoms) }), 400);

function conflictsOf(derivation) {
  return derivation.line.steps.flatMap((step, position) =>
    step.rule === "Backjump" ? [sceneOf({ ...derivation, position }).conflict] : [],
  );
}

function drawingOf(folded, apart) {
  const measure = (id) => ({
    width: 30 + (Math.abs(id) % 3) * 14,
    radius: 15,
    captionWidth: id % 4 ? 20 : 56,
    labelWidth: 22,
  });
  const columns = assignColumns(folded, apart);
  return draw(columns, arrange(columns), measure, ROOM);
}

function expectClear(drawing, curve) {
  const labels = placeLabels(drawing, () => 22, curve).filter(Boolean);
  const faults = [];
  for (const { id, box, caption } of drawing.nodes) {
    for (const { from, to, points } of drawing.edges) {
      const own = id === from || id === to;
      if (
        segmentsOf(points).some(([a, b]) => b[0] < a[0] || hits(a, b, caption) || (!own && hits(a, b, box)))
      ) {
        faults.push(`edge ${from} to ${to} at node ${id}`);
      }
    }
    if (labels.some((label) => overlap(label, box))) faults.push(`a label on ${id}`);
    if (
      drawing.nodes.some(
        (other) => other.id !== id && (overlap(other.box, box) || overlap(other.box, caption)),
      )
    ) {
      faults.push(`a node on ${id}`);
    }
  }
  expect(faults).toEqual([]);
}

function expectExact(drawing, cut, curve) {
  const wrong = drawing.edges.filter(
    ({ from, to, points }) => crossings(points, curve) !== (cut.has(from) === cut.has(to) ? 0 : 1),
  );
  expect(wrong).toEqual([]);
}

const published = GALLERY.flatMap((example) => conflictsOf(runOn(answered(openExample(example)))));
const random = [12, 20, 30, 60, 90].flatMap((atoms) =>
  [1, 2].flatMap((seed) => conflictsOf(randomDerivation(seed * atoms, atoms)).slice(-2)),
);

describe("the conflict graph", () => {
  it("follows every cut of a published example without moving a node", () => {
    expect(published.length).toBeGreaterThan(8);
    for (const { graph, cutting } of published) {
      const drawing = drawingOf(fold(graph));
      cutting.analysis.stages.forEach((_, stage) => {
        const cut = cutAt(cutting.analysis, stage);
        const curve = cutCurve(drawing, cut);
        expect(curve).toBeDefined();
        expectExact(drawing, cut, curve);
        expectClear(drawing, curve);
      });
    }
  });

  it("draws a curve for every cut of the chain, folded or not", () => {
    let folds = 0;
    for (const { graph, cutting } of random) {
      const { analysis, target } = cutting;
      let shown = { from: -1, drawing: undefined };
      for (let stage = 0; stage < Math.min(analysis.stages.length, target + 4); stage++) {
        const { from, to } = stretchFor({ stage, target });
        if (shown.from !== from) {
          const folded = fold(graph, analysis.stages, from, to);
          shown = { from, drawing: drawingOf(folded) };
          expectClear(shown.drawing);
          if (folded.note) folds++;
        }
        const cut = cutAt(analysis, stage);
        expectExact(shown.drawing, cut, cutCurve(shown.drawing, cut));
      }
    }
    expect(folds).toBeGreaterThan(3);
  });

  it("draws a curve for any cut that the user places", () => {
    const chance = new Random(7);
    for (const { graph } of [...published, ...random].filter((each) => !fold(each.graph).note)) {
      let cut = new Set([CONFLICT]);
      for (let click = 0; click < 2; click++) {
        cut = moveAcross(graph, cut, chance.pick(graph.nodes).literal);
        const drawing = drawingOf(fold(graph), cut);
        const curve = cutCurve(drawing, cut);
        expectExact(drawing, cut, curve);
        expectClear(drawing, curve);
      }
    }
  });
});

describe("folds", () => {
  const idsOf = ({ entries }) => entries.map(({ literal }) => literal);

  it("never hide a literal of the cut's clause", () => {
    for (const { graph, cutting } of random) {
      const { analysis, target } = cutting;
      analysis.stages.forEach(({ clause }, stage) => {
        const { from, to } = stretchFor({ stage, target });
        const folded = fold(graph, analysis.stages, from, to, { used: usedBy({ ...cutting, clause }) });
        expect(clause.filter((literal) => !idsOf(folded).includes(-literal))).toEqual([]);
      });
    }
  });

  it("open one by one", () => {
    const folds = random.map(({ graph, cutting }) => {
      const { from, to } = stretchFor(cutting);
      return (...opened) => fold(graph, cutting.analysis.stages, from, to, { opened });
    });
    const both = folds.filter((each) => each().bundled > 0 && each().absorbed > 0);
    expect(both.length).toBeGreaterThan(0);
    for (const folded of both) {
      expect(idsOf(folded("older"))).toHaveLength(idsOf(folded()).length + folded().bundled);
      expect([...folded("older").causes.values()].flat()).not.toContain(BUNDLE);
      expect(folded("resolved").absorbed).toBe(0);
      expect(folded("all").note).toBeUndefined();
    }
  });

  it("leave a whole graph in lanes, clear of its nodes and with an exact cut", () => {
    const { graph, cutting } = random.toSorted((a, b) => a.graph.nodes.length - b.graph.nodes.length).at(-1);
    const drawing = drawingOf(fold(graph, undefined, 0, 0, { opened: ["all"] }), cutting.cut);
    expect(drawing.inLanes).toBe(true);
    const curve = cutCurve(drawing, cutting.cut);
    expectClear(drawing, curve);
    expectExact(drawing, cutting.cut, curve);
  });
});
