import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { IntMap } from "../../src/kernel/int-map.ts";
import { apply } from "../../src/kernel/reducer.ts";
import type { State } from "../../src/kernel/state.ts";
import type { Evidence, Step } from "../../src/kernel/step.ts";
import { clauseOf } from "../../src/logic/clause.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { decide, learn, Paper, unit } from "../support/build.ts";
import { randomClause, threeSat } from "../support/generators.ts";
import { forSeeds, Random, times } from "../support/random.ts";
import { successor } from "../support/reference.ts";
import { smallProblem } from "../support/small-problems.ts";
import { plainOf, Walk } from "../support/walk.ts";

const paper = Paper.of("¬1 ∨ 2, ¬2 ∨ 3, 4 ∨ 5", "learning").take(decide(1), unit(2, -1));
const [first, second, third] = paper.clauses.map((clause) => ({ clause }));

test.each<[string, Evidence]>([
  ["clauses of N", [[first, second]]],
  ["a reason on the trail", [[second, 2]]],
  ["an earlier chain", [[first], [{ chain: 0 }, second]]],
])("evidence may use %s", (_, evidence) => {
  expect(apply(paper.state, { rule: "Learn", clause: [-1, 3], evidence }).refusal).toBeUndefined();
});

test.each<[string, Evidence | undefined]>([
  ["is missing", undefined],
  ["is empty", []],
  ["has an empty chain", [[]]],
  ["stops short", [[first]]],
  ["has premises that do not resolve", [[first, third, second]]],
  ["cites a clause outside N", [[{ clause: [-1, 3] }]]],
  ["cites a decision", [[second, 2, 1]]],
  ["cites a literal that is not on the trail", [[first, 3]]],
  ["cites itself", [[{ chain: 0 }]]],
  ["cites a later chain", [[{ chain: 1 }], [first, second]]],
  ["cites a lemma without a theory", [[{ lemma: [-1, 3], certificate: {} }]]],
])("evidence that %s is refused, even for a clause that follows", (_, evidence) => {
  expect(apply(paper.state, { rule: "Learn", clause: [-1, 3], evidence }).refusal?.schema).toBe("$N ⊨_T C$");
});

test("one resolution removes one pair of literals, not two", () => {
  const { state, clauses } = Paper.of("1 ∨ 2, ¬1 ∨ ¬2", "learning");
  const evidence = [clauses.map((clause) => ({ clause }))];
  expect(apply(state, { rule: "Learn", clause: [], evidence }).refusal).toBeDefined();
});

test("a clause is no evidence for forgetting itself, in N or as a reason", () => {
  for (const premise of [first, 2]) {
    expect(
      apply(paper.state, { rule: "Forget", clause: [-1, 2], evidence: [[premise]] }).refusal,
    ).toBeDefined();
  }
});

test("a theory step may not rest on N, or on the certificate of another lemma", () => {
  const { problem, state } = Paper.of("f(a) ≠ f(b) ∨ a = b", "full").take(decide(1));
  const certificate = theoryOf(problem)?.certify([1, -2]);
  expect(certificate).toBeDefined();
  for (const premise of [{ clause: [-1, 2] }, { lemma: [-1, 2], certificate }]) {
    const step: Step = { rule: "TheoryPropagate", literal: 2, clause: [-1, 2], evidence: [[premise]] };
    expect(apply(state, step).refusal?.needsEvidence).toBe(true);
  }
});

test("no damage to a step or its evidence gets an illegal step accepted", () => {
  let refused = 0;
  forSeeds(60, (random) => {
    const given = smallProblem(random);
    const { atomCount } = given.problem;
    const walk = new Walk(random, given, random.pick(["full", "lazy"] as const));
    const damaged = (value: unknown): unknown => {
      if (typeof value === "number") return random.chance(0.1) ? random.literal(atomCount) : value;
      if (Array.isArray(value)) return random.some(value, 0.9).map(damaged);
      if (typeof value !== "object" || !value) return value;
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, damaged(item)]));
    };
    for (let left = 10, from = walk.paper; left > 0 && walk.advance(); left--, from = walk.paper) {
      const { step } = from.elaborate(walk.steps.at(-1) as Step);
      if (!("evidence" in step)) continue;
      const forgeries = times(8, (i) => ({
        ...step,
        clause: i % 2 ? clauseOf(random.some(step.clause, 0.7)) : randomClause(random, atomCount, 2),
        evidence: i < 4 ? step.evidence : (damaged(step.evidence) as Evidence),
      }));
      for (const forged of forgeries) {
        if (successor(walk.setting, plainOf(from), forged)) continue;
        assert(apply(from.state, forged).refusal, JSON.stringify(forged));
        refused++;
      }
    }
  });
  expect(refused).toBeGreaterThan(500);
});

test("the reducer leaves old states and their steps untouched", () => {
  const start = Paper.of(threeSat(new Random(1), 20, 5), "learning");
  const contents = (state: State) => {
    const members = state.clauses.members();
    return JSON.stringify([
      state.trail.entries().map((entry) => [entry.literal, entry.level, entry.reason?.clause]),
      times(20, (i) => [state.trail.entryOf(i + 1)?.index, state.clauses.occurs(i + 1)]),
      members.map((member) => [member.id, state.clauses.find(member.clause)?.clause]),
    ]);
  };
  const seen: [State, string, Step, string][] = [];
  const { end } = start.finish("cdcl", undefined, (state, step) => {
    seen.push([state, contents(state), step, JSON.stringify(step)]);
  });
  for (const [state] of seen) for (const step of [decide(-20), learn(1, -1)]) apply(state, step);
  expect(end.clauses.length).toBeGreaterThan(start.clauses.length);
  for (const [state, before, step, written] of seen) {
    expect([contents(state), JSON.stringify(step)]).toEqual([before, written]);
  }
});

test("every version of an IntMap agrees with a Map", () => {
  forSeeds(20, (random) => {
    const key = () => random.below(random.pick([4, 40, 5000, 2 ** 30]));
    const initial = new Map(times(random.below(100), (i) => [key(), i] as const));
    const versions = [{ trie: IntMap.from(initial), map: initial }];
    for (let value = 0; value < 60; value++) {
      const [{ trie, map }, at, removes] = [random.pick(versions), key(), random.chance(0.3)];
      const next = new Map(map).set(at, value);
      if (removes) next.delete(at);
      versions.push({ trie: trie.set(at, removes ? undefined : value), map: next });
    }
    for (const { trie, map } of versions) {
      const keys = [...map.keys()].sort((a, b) => a - b);
      assert.deepEqual(
        trie.values(),
        keys.map((at) => map.get(at)),
      );
      for (const at of [...keys, ...times(10, key)]) assert.equal(trie.get(at), map.get(at));
    }
  });
});
