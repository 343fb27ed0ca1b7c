// Worked examples of courses. Where a source names no reason for a literal, the clause here is one that fits.
import { expect, test } from "vitest";
import { analyse } from "../../../src/analysis/analysis.ts";
import { classifyClauses } from "../../../src/analysis/clause-status.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { readClause } from "../../../src/input/clause.ts";
import { sorted } from "../../support/build.ts";
import {
  backtrack,
  byHand,
  decide,
  fail,
  jump,
  learn,
  pure,
  reproduced,
  unit,
} from "../../support/published.ts";

test("iowa-dpll-exercise: Tinelli, CS:4980, DPLL and CDCL, slide 13", () => {
  const steps = [
    pure("4"),
    decide("¬3"),
    unit("2", 3),
    unit("1", 1),
    backtrack("3", 2),
    unit("2", 4),
    unit("1", 1),
    fail(2),
  ];
  expect(reproduced("1∨¬2, ¬1∨¬2, 2∨3, ¬3∨2, 1∨4", "iowa-dpll", steps, "¬3").rest).toBe(0);
});

test("graz-0009: Logic and Computability, questionnaire of 2024", () => {
  const { rest, run } = reproduced("¬a∨¬b, a∨c, b∨¬c, ¬b∨d, ¬c∨¬d, c∨e, c∨¬e", "graz", [
    ...[decide("¬a"), unit("c", 2), unit("b", 3), unit("¬d", 5), learn("a")],
    ["Restart"],
    ...[unit("a", 8), unit("¬b", 1), unit("¬c", 3), unit("¬e", 7), fail(6)],
  ]);
  expect(rest).toBe(0);
  expect(classifyClauses(run.line.stateAt(4)).conflicting.map(({ id }) => id)).toEqual([4]);
});

test("rwth-conflict-resolution: Satisfiability Checking, sample solution 6", () => {
  // The sheet counts its clauses from c0.
  const steps = [decide("¬A"), unit("¬B", 1), unit("¬C", 4), unit("D", 3)];
  const { paper, falseClauses, run } = reproduced("A∨¬B, C∨¬D∨¬A, C∨D, B∨¬C∨A, A∨¬D", "rwth", steps);
  expect(falseClauses).toEqual([5]);
  const resolvents = analyse(paper.state.trail, paper.clauses[4]).stages.slice(1);
  expect(resolvents.map(({ clause }) => sorted(clause))).toEqual(
    ["A∨C", "B∨A", "A"].map((text) => sorted(readClause(text, paper.problem))),
  );
  expect(run.line.steps[4]).toMatchObject({ rule: "Backjump", clause: readClause("A", paper.problem) });
});

test("kit-1uip: Practical SAT Solving 2024, lecture 4", () => {
  const { falseClauses, run } = reproduced(
    "A∨B, B∨C, ¬A∨¬X∨Y, ¬A∨X∨Z, ¬A∨¬Y∨Z, ¬A∨X∨¬Z, ¬A∨¬Y∨¬Z",
    "kit",
    [
      ...["A", "B", "C", "X"].map(decide),
      ...[unit("Y", 3), unit("Z", 5), jump("¬Y", "¬A∨¬Y", 1), learn("¬A∨¬Y"), unit("¬X", 3), unit("Z", 4)],
    ],
    "A, B, C, X",
  );
  expect(classifyClauses(run.line.stateAt(6)).conflicting.map(({ id }) => id)).toEqual([7]);
  expect(falseClauses).toEqual([6]);
});

test("upc-example-2: Combinatorial Problem Solving, DPLL, slide 9", () => {
  const steps = [unit("1", 2), decide("2"), unit("3", 3), backtrack("¬2", 4), unit("3", 1), fail(6)];
  expect(reproduced("¬1∨2∨3, 1, ¬2∨3, ¬2∨¬3, 2∨3, 2∨¬3", "upc", steps).rest).toBe(0);
});

test("bologna-cdcl: a student's notes on Combinatorial Decision Making and Optimization", () => {
  const input = "¬x1∨x2∨¬x4, ¬x1∨¬x2∨x3, ¬x3∨¬x4, x4∨x5∨x6, ¬x5∨x7, ¬x6∨x7∨¬x8";
  const search = [
    ...["x1", "x8", "¬x7"].map(decide),
    ...[unit("¬x6", 6), unit("¬x5", 5), unit("x4", 4), unit("x2", 1), unit("¬x3", 3)],
  ];
  expect(byHand(input, "bologna", search).falseClauses).toEqual([2]);
  const { derivation, steps, paper } = byHand(
    input,
    "bologna",
    [...search, jump("¬x4", "¬x1∨¬x4", 1)],
    "x1, x8, ¬x7",
  );
  expect(paper.state.trail.size).toBe(2);

  // The notes take C6 before C5 but C1 before C3, so the strategy agrees only up to the order of two steps.
  const own = runOn(derivation, steps.length).line.steps;
  expect(own.map(({ literal }) => literal)).toEqual([0, 1, 2, 4, 3, 5, 6, 7, 8].map((i) => steps[i].literal));
  expect(own[8]).toMatchObject({ clause: sorted(steps[8].clause), level: 1 });
  expect(sorted(own[8].conflict)).toEqual(sorted(paper.clauses[1]));
});

test("itmo-dpll: Chukharev, Formal Methods, worked DPLL trace", () => {
  const { rest, run } = reproduced("A∨B, ¬A∨C, ¬B∨¬C, A∨¬C", "itmo", [
    decide("A"),
    unit("C", 2),
    unit("¬B", 3),
  ]);
  expect(rest).toBe(0);
  expect(run.line.stateAt(3).failedOn).toBeUndefined();
});

test("lamr-unit-propagation: Avigad, Heule and Nawrocki, Logic and Mechanized Reasoning", () => {
  const { paper } = reproduced(
    "¬p1∨¬p3∨p4, ¬p1∨¬p2∨p3, ¬p1∨p2, p1∨p3∨p6, ¬p1∨p4∨¬p5, p1∨¬p6, p4∨p5∨p6, p5∨¬p6",
    "lamr",
    [decide("p1"), unit("p2", 3), unit("p3", 2), unit("p4", 1)],
  );
  expect(classifyClauses(paper.state).unit).toEqual([]);
});

test("heule-search-and-analysis: State-of-the-art SAT Solving, slide 8", () => {
  const clause = "¬x2∨¬x4∨¬x5";
  reproduced(
    "x1∨x4, x3∨¬x4∨¬x5, ¬x3∨¬x2∨¬x4",
    "heule",
    [
      ...["x5", "x2", "¬x1"].map(decide),
      unit("x4", 1),
      unit("x3", 2),
      jump("¬x4", clause, 2),
      learn(clause),
      unit("x1", 1),
    ],
    "x5, x2, ¬x1",
  );
});
