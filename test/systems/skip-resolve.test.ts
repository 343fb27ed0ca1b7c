import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { linesOf } from "../../src/kernel/proof.ts";
import { apply } from "../../src/kernel/reducer.ts";
import { refutationOf } from "../../src/kernel/resolution.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { conclusionOf } from "../../src/search/conclusion.ts";
import { SYSTEMS } from "../../src/systems/systems.ts";
import { applicabilityOf } from "../../src/teaching/applicable-rules.ts";
import { narrate } from "../../src/teaching/narration.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { opened } from "../derivation/samples.ts";
import { answered, Paper, problemFrom, sorted } from "../support/build.ts";
import { randomSettings, threeSat, untidyClauses } from "../support/generators.ts";
import { cases, forSeeds, Random, times } from "../support/random.ts";
import { TruthTable } from "../support/truth-table.ts";
import { scriptOf, z3Verdict } from "../support/z3.ts";

const system = "skip-resolve";
const key = (clause) => sorted(clause).join();
const less = (clause, literal) => clause.filter((other) => other !== literal);

/** The rules read literally, over arrays. C is undefined for ⊤. Gives the next state, if the step is legal. */
function naive(state, { rule, literal, clause }) {
  const { M, N, U, C } = state;
  const has = (clauses) => clauses.some((other) => key(other) === key(clause));
  const isFalse = (part) => part.every((l) => M.some((entry) => entry.literal === -l));
  const isOpen = (l) => !M.some((entry) => Math.abs(entry.literal) === Math.abs(l));
  const decisionsIn = (entries) => entries.filter((entry) => !entry.clause).length;
  const level = (l) => decisionsIn(M.slice(0, M.findIndex((entry) => entry.literal === -l) + 1));
  const highest = (part) => Math.max(0, ...part.map(level));
  const [k, L, all] = [decisionsIn(M), M.at(-1), [...N, ...U]];
  if (C?.length === 0 || !C === ["Skip", "Resolve", "Backtrack"].includes(rule)) return false;
  switch (rule) {
    case "UnitPropagate": {
      const isUnit = has(all) && clause.includes(literal) && isFalse(less(clause, literal));
      return isUnit && isOpen(literal) && { ...state, M: [...M, { literal, clause }] };
    }
    case "Decide": {
      const occurs = all.flat().some((l) => Math.abs(l) === Math.abs(literal));
      return occurs && isOpen(literal) && { ...state, M: [...M, { literal }] };
    }
    case "Conflict":
      return has(all) && isFalse(clause) && { ...state, C: clause };
    case "Skip":
      return !!L.clause && !C.includes(-L.literal) && { ...state, M: M.slice(0, -1) };
    case "Resolve": {
      const D = less(C, -L.literal);
      if (!L.clause || !C.includes(-L.literal) || highest(D) !== k) return false;
      return { ...state, M: M.slice(0, -1), C: [...new Set([...D, ...less(L.clause, L.literal)])] };
    }
    case "Backtrack": {
      const i = highest(less(C, literal));
      if (!C.includes(literal) || level(literal) !== k || i >= k) return false;
      const kept = M.filter((_, at) => decisionsIn(M.slice(0, at + 1)) <= i);
      return { N, M: [...kept, { literal, clause: C }], U: [...U.filter((D) => key(D) !== key(C)), C] };
    }
    case "Restart":
      return { ...state, M: [] };
    default: {
      const isUsed = has(M.flatMap((entry) => (entry.clause ? [entry.clause] : [])));
      return has(U) && !isUsed && { ...state, U: U.filter((D) => key(D) !== key(clause)) };
    }
  }
}

function everyStep({ N, U }, atomCount) {
  const literals = times(atomCount, (i) => [i + 1, -i - 1]).flat();
  return [
    ...["Skip", "Resolve", "Restart"].map((rule) => ({ rule })),
    ...literals.flatMap((literal) => ["Decide", "Backtrack"].map((rule) => ({ rule, literal }))),
    ...[...N, ...U, [1, 2]].flatMap((clause) => [
      ...["Conflict", "Forget"].map((rule) => ({ rule, clause })),
      ...[...clause, 1].map((literal) => ({ rule: "UnitPropagate", literal, clause })),
    ]),
  ];
}

const spelled = ({ M, U, C }) => ({
  M: M.map(({ literal, clause }) => [literal, clause && key(clause)]),
  U: U.map(key).sort(),
  C: C && key(C),
});

const asNaive = ({ trail, clauses, own }) => ({
  M: trail.entries().map(({ literal, reason }) => ({ literal, clause: reason?.clause })),
  U: clauses.members().flatMap(({ clause, learned }) => (learned ? [clause] : [])),
  C: own?.proof.clause,
});

const endOf = ({ line }) => line.stateAt(line.length);
const said = (derivation) => narrate(sceneOf(derivation));

test("random walks agree with the naive rules, keep the invariants, and can be finished unless stuck", () => {
  const seen = new Set();
  forSeeds(cases(70, 5), (random) => {
    const N = untidyClauses(random, 5, random.between(8, 18));
    const problem = propositionalProblem(N, 5);
    const table = TruthTable.over(5).where(N);
    const start = startDerivation({ problem, system });
    const { line } = start;
    let reference = { M: [], N, U: [] };
    while (line.length < 30) {
      const state = endOf(start);
      const steps = everyStep(reference, 5);
      const legal = steps.filter((step) => naive(reference, step));
      expect(steps.filter((step) => !apply(state, step).refusal)).toEqual(legal);

      const here = { ...start, position: line.length };
      const rules = SYSTEMS[system].rules.filter((rule) => legal.some((step) => step.rule === rule));
      const scene = sceneOf(here);
      expect(
        SYSTEMS[system].rules.filter((rule) => applicabilityOf(scene, rule).status === "applies"),
      ).toEqual(rules);
      const end = endOf(runOn({ ...here, line: line.fork(line.length) }));
      const isStuck = said(here).headline === "Stuck.";
      expect(answered(conclusionOf(problem, end)).kind).toBe(isStuck ? "open" : table.verdict);
      if (isStuck) expect(less(rules, "Skip")).toEqual([]);
      if (isStuck) seen.add("stuck");
      if (legal.length === 0) break;

      const rule = random.pick(rules.flatMap((each) => times(each === "Restart" ? 1 : 5, () => each)));
      const step = random.pick(legal.filter((each) => each.rule === rule));
      seen.add(rule);
      line.append(step);
      reference = naive(reference, step);
      expect(spelled(asNaive(endOf(start)))).toEqual(spelled(reference));
      const { C, U } = reference;
      expect([...U, ...(C ? [C] : [])].every((clause) => table.entails(clause))).toBe(true);
      expect(endOf(start).trail.falsifies(C ?? [])).toBe(true);
      expect(!!endOf(start).failedOn).toBe(C?.length === 0);
    }
  });
  expect(seen.size).toBe(SYSTEMS[system].rules.length + 1);
});

test("under any settings the strategy ends in z3's verdict, with a proof from the input", async () => {
  const verdicts = new Set();
  for (let seed = 0; seed < 25; seed++) {
    const random = new Random(seed);
    const problem = threeSat(random, random.between(10, 40));
    const settings = randomSettings(random, problem.atomCount);
    const end = endOf(runOn(startDerivation({ problem, system, settings })));
    const { kind } = answered(conclusionOf(problem, end));
    expect(kind, `seed ${seed}`).toBe(await z3Verdict(scriptOf(problem)));
    verdicts.add(kind);
    if (kind === "sat") continue;
    const lines = linesOf(refutationOf(end));
    expect(lines.at(-1).clause).toEqual([]);
    for (const { clause, premises } of lines.filter((each) => each.kind === "resolution")) {
      const resolvent = premises
        .map((premise) => premise.clause)
        .reduce((a, b) => {
          const pivot = b.find((literal) => a.includes(-literal));
          return [...new Set([...less(a, -pivot), ...less(b, pivot)])];
        });
      expect(key(resolvent)).toBe(key(clause));
    }
  }
  expect(verdicts.size).toBe(2);
});

test("after a decision past a false clause, the strategy restarts, and Conflict is a dead end", () => {
  const start = startDerivation({ problem: propositionalProblem([[-1], [2, 3]]), system });
  for (const literal of [1, 2]) start.line.append({ rule: "Decide", literal });
  expect(printPhrase(start.problem, said({ ...start, position: 2 }).text)).toContain("you would be stuck");
  expect(runOn({ ...start, line: start.line.fork(2) }).line.steps[2]).toEqual({ rule: "Restart" });
  start.line.append({ rule: "Conflict", clause: [-1] });
  expect(said(runOn(start)).headline).toBe("Stuck.");
  expect(start.line.length).toBe(3);
});

test("Resolve stops at the first UIP", () => {
  const paper = Paper.of(
    [
      [-1, 2],
      [-2, 3],
      [-2, -3],
    ],
    system,
  );
  const { steps } = paper.finish("cdcl");
  expect(steps.slice(3, 6).map(({ rule }) => rule)).toEqual(["Conflict", "Resolve", "Backtrack"]);
  expect(paper.accept(steps.slice(0, 5)).refusal({ rule: "Resolve" })).toBe("the highest level in D is k");
});

test("a theory is refused by name", () => {
  expect(() => startDerivation({ problem: problemFrom("a = b\nf(a) ≠ f(b)"), system })).toThrow(/EUF/);
});

test("the frozen document opens whole, and ends in ⊥", () => {
  const text = readFileSync(new URL("../frozen/v1.1/skip-resolve.json", import.meta.url), "utf8");
  const { derivation } = opened(text);
  expect(JSON.parse(writeDocument(derivation))).toMatchObject(JSON.parse(text));
  expect(endOf(derivation).failedOn.clause).toEqual([]);
  expect(derivation.line.countsAt(11).conflicts).toBe(2);
});
