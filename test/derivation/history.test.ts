import { expect, test } from "vitest";
import { resolvesConflict } from "../../src/analysis/step-kinds.ts";
import { startDerivation, take } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { fingerprint, type State } from "../../src/kernel/state.ts";
import { printClause } from "../../src/logic/print.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { decide, Paper } from "../support/build.ts";
import { pigeonhole } from "../support/generators.ts";
import { Random, times } from "../support/random.ts";
import { byHand, errorOf, startOn } from "./samples.ts";

test("any position of a long line, or of a fork, has the state that its steps lead to", () => {
  const { problem, line } = runOn(startDerivation({ problem: pigeonhole(6), strategy: "backjump" }), 3100);
  const states: State[] = [];
  states.push(Paper.of(problem, "basic").accept(line.steps, (state) => states.push(state)).state);
  const random = new Random(0);
  const spelled = (state: State) => [state.trail.literals(), fingerprint(state)];
  for (const position of [0, 1023, 1024, 1025, 2048, 3100, ...times(20, () => random.below(3100))]) {
    const taken = line.steps.slice(0, position);
    expect(spelled(line.stateAt(position))).toEqual(spelled(states[position]));
    expect(line.levels[position]).toBe(states[position].trail.level);
    expect(line.countsAt(position)).toEqual({
      decisions: taken.filter((step) => step.rule === "Decide").length,
      conflicts: taken.filter((step) => resolvesConflict(line, step)).length,
    });

    const fork = line.fork(position);
    for (const step of line.steps.slice(position, position + 2)) fork.append(step);
    expect(line.sharedWith(fork)).toBe(position);
    for (const at of [position >> 1, fork.length])
      expect(spelled(fork.stateAt(at))).toEqual(spelled(states[at]));
  }
  expect(line.earlierVisit(3100)).toBeUndefined();
});

test("another step from an earlier state keeps the old future, and the old step finds it again", () => {
  const first = byHand(startOn("1 ∨ 2 ∨ 3"), 0, decide(1), decide(2), decide(3));
  const second = byHand(first, 1, decide(-2));
  expect(second.line.steps).toEqual([decide(1), decide(-2)]);
  expect(second.branches).toEqual([first.line]);

  const back = byHand(second, 1, decide(2));
  expect(back.line).toBe(first.line);
  expect(back).toMatchObject({ position: 2, branches: [second.line] });
});

test("a refused step changes nothing", () => {
  const derivation = byHand(startOn("1 ∨ 2"), 0, decide(1));
  expect(take(derivation, decide(-1))).toHaveProperty("refusal.schema", "$l$ is undefined in $M$");
  expect(derivation.line.steps).toEqual([decide(1)]);
});

test("a propositional strategy takes theory atoms only as their abstraction", () => {
  const input = "a = b, f(a) ≠ f(b) ∨ P₁";
  expect(errorOf(() => derivationFrom(input, { strategy: "cdcl" }))).toContain("cdcl knows no theory");
  const { problem } = derivationFrom(input, { strategy: "cdcl", abstraction: true }).derivation;
  expect(problem.clauses.map((clause) => printClause(problem, clause))).toEqual(["P₁′", "¬P₂ ∨ P₁"]);
});

test("a first decision that is no literal of the input is an error", () => {
  expect(errorOf(() => derivationFrom("p ∨ q", { decide: "r" }))).toContain("in the first decisions");
});

test("the last state stays one object, whatever was looked at in between", () => {
  const { line } = runOn(startDerivation({ problem: propositionalProblem([[1], [-1, 2]]) }));
  const tip = line.stateAt(line.length);
  line.stateAt(1);
  expect(line.stateAt(line.length)).toBe(tip);
});
