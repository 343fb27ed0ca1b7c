import { expect } from "vitest";
import { profileNamed } from "../../src/course/profiles/profiles.ts";
import { sameStep } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { readClause, readLiterals } from "../../src/input/clause.ts";
import type { Step } from "../../src/kernel/step.ts";
import { Paper } from "./build.ts";

/** A rule, and its literal, clause and level. A number for a clause is its place in N, from 1. */
export type Written = [rule: string, fields?: { literal?: string; clause?: string | number; level?: number }];

export const decide = (literal: string): Written => ["Decide", { literal }];
export const pure = (literal: string): Written => ["PureLiteral", { literal }];
export const unit = (literal: string, clause: number): Written => ["UnitPropagate", { literal, clause }];
export const backtrack = (literal: string, clause: number): Written => ["Backtrack", { literal, clause }];
export const jump = (literal: string, clause: string, level: number): Written => [
  "Backjump",
  { literal, clause, level },
];
export const learn = (clause: string, rule = "Learn"): Written => [rule, { clause }];
export const fail = (clause: number): Written => ["Fail", { clause }];

/** Takes the written steps by hand, under the profile. Throws if one is refused. */
export function byHand(input: string, id: string, written: Written[], first?: string) {
  const profile = profileNamed(id);
  expect(profile).toBeDefined();
  const { derivation } = derivationFrom(input, { profile, decide: first });
  const { problem, line } = derivation;
  let paper = new Paper(problem, line.stateAt(0));
  const steps = written.map(([rule, { literal, clause, level } = {}]) => {
    const step = {
      rule,
      literal: literal && readLiterals(literal, problem)[0],
      clause: typeof clause === "number" ? paper.clauses[clause - 1] : clause && readClause(clause, problem),
      level,
    } as Step;
    paper = paper.take(step);
    return step;
  });
  const falseClauses = paper.clauses.flatMap((clause, i) =>
    paper.state.trail.falsifies(clause) ? [i + 1] : [],
  );
  return { derivation, steps, paper, falseClauses };
}

/** The steps are accepted, and the profile's strategy begins with just those. `rest` counts its further steps. */
export function reproduced(input: string, id: string, written: Written[], first?: string) {
  const taken = byHand(input, id, written, first);
  const run = runOn(taken.derivation);
  const own = run.line.steps;
  const departure = taken.steps.findIndex((step, i) => !own[i] || !sameStep(step, own[i]));
  expect(departure, `the strategy takes ${JSON.stringify(own[departure])}`).toBe(-1);
  return { ...taken, run, rest: own.length - written.length };
}
