import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readLink, writeLink } from "../../src/derivation/link.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { looksLikeDocument } from "../../src/derivation/recognise.ts";
import { describeIllegal } from "../../src/derivation/replay.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { inputAtomCount } from "../../src/kernel/vocabulary.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { pursue } from "../../src/search/prove.ts";
import { TEACHING, TUNED_SETTINGS } from "../../src/search/settings.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { WALKED_SYSTEMS } from "../exercises/posing.ts";
import { decide, Paper } from "../support/build.ts";
import { checkEnd, checkWitness } from "../support/checks.ts";
import { eufScript, pigeonhole, randomSettings } from "../support/generators.ts";
import { forSeeds } from "../support/random.ts";
import { smallPropositional } from "../support/small-problems.ts";
import { Walk } from "../support/walk.ts";
import { byHand, errorOf, opened, SAMPLE, visible } from "./samples.ts";

const changed = (fields: object) => JSON.stringify({ ...JSON.parse(SAMPLE), ...fields });

test("the sample document opens on its refutation", () => {
  const { derivation, illegal } = opened(SAMPLE);
  expect(illegal).toBeUndefined();
  expect(derivation).toMatchObject({
    system: "full",
    strategy: "propagate",
    position: 3,
    settings: TEACHING,
  });
  checkEnd(new Paper(derivation.problem, derivation.line.stateAt(3)), "unsat");
  expect(JSON.parse(writeDocument(derivation))).toMatchObject(JSON.parse(SAMPLE));
  expect([SAMPLE, "{1, 2}, {-1}"].map(looksLikeDocument)).toEqual([true, false]);
});

test("steps by hand, branches, settings, position and view survive a document and a link", () => {
  let branches = 0;
  forSeeds(40, (random) => {
    const given = smallPropositional(random);
    const system = random.pick(WALKED_SYSTEMS);
    const walk = new Walk(random, given, system);
    const { pureIn, backjumpWhen } = walk.setting;
    const atomCount = Math.max(0, ...given.problem.clauses.flat().map(Math.abs));
    const settings = { ...randomSettings(random, atomCount), pure: "dpll", pureIn, backjumpWhen };
    let derivation = startDerivation({ problem: given.problem, system, settings, title: 'A "title" ⊨\n' });
    for (let left = 16; left > 0; left--) {
      const { line } = derivation;
      const position = random.chance(0.7) ? derivation.position : random.below(line.length + 1);
      walk.paper = new Paper(given.problem, line.stateAt(position));
      if (walk.advance()) derivation = byHand(derivation, position, ...walk.steps.slice(-1));
    }
    const view = { tab: "graph", conflict: random.between(1, 3), stage: random.below(4), cut: [1, -2] };
    derivation = { ...derivation, view, position: random.below(derivation.line.length + 1) };
    branches += derivation.branches.length;

    const text = writeDocument(derivation);
    const again = opened(text);
    expect(again.illegal).toBeUndefined();
    expect(visible(again.derivation)).toEqual(visible(derivation));
    expect(writeDocument(again.derivation)).toBe(text);
    expect(readLink(`https://example.org/app/${writeLink(derivation)}`)).toEqual({ document: text });
  });
  expect(branches).toBeGreaterThan(60);
});

test("machine runs on EUF survive a document, with their atoms, definitions and source", () => {
  forSeeds(40, (random) => {
    const shape = { constants: 3, atoms: 7, clauses: 12, nested: true, boolArguments: random.chance(0.4) };
    const script = eufScript(random, shape);
    const strategy = random.pick(["naive-lazy", "incremental", "online", "propagate", "exhaustive"] as const);
    // Distribution makes no new atom, so only the input's own are there under every encoding.
    const { problem } = derivationFrom(script, { set: { encoding: "distribution" } }).derivation;
    const settings = randomSettings(random, inputAtomCount(problem));
    const start = derivationFrom(script, { strategy, settings, abstraction: random.chance(0.15) }).derivation;
    const derivation = runOn(start, 100);
    const again = opened(writeDocument(derivation));
    expect(again.illegal).toBeUndefined();
    expect(visible(again.derivation)).toEqual(visible(derivation));
    expect(theoryOf(again.derivation.problem)?.atoms).toEqual(theoryOf(derivation.problem)?.atoms);
  });
});

test("a long run with restarts and forgetting survives a document", () => {
  const settings = { ...TUNED_SETTINGS, restarts: "luby", forgetting: "activity" } as const;
  const derivation = runOn(startDerivation({ problem: pigeonhole(5), settings }));
  expect(derivation.line.steps.map((step) => step.rule)).toContain("Forget");
  expect(visible(opened(writeDocument(derivation)).derivation)).toEqual(visible(derivation));
});

test("names such as __proto__ stay names", () => {
  const script = `(declare-sort U 0) (declare-fun constructor (U) U) (declare-const __proto__ U)
    (declare-const |a b| Bool) (assert (xor |a b| (and |a b| (= (constructor __proto__) __proto__))))`;
  const derivation = runOn(derivationFrom(script).derivation);
  expect(visible(opened(writeDocument(derivation)).derivation)).toEqual(visible(derivation));
});

test("a document opens as far as its steps are legal, and says why no further", () => {
  const steps = [decide(1), { rule: "Learn", clause: [1] }, decide(2)];
  const { derivation, illegal } = opened(changed({ clauses: [[1, 2]], steps }));
  assert(illegal?.counterModel);
  expect(derivation.line.length).toBe(1);
  expect(printPhrase(derivation.problem, describeIllegal(illegal, true))).toBe(
    "step 2 (T-Learn) fails the condition “N ⊨_T C”: a = b does not follow",
  );
  checkWitness(derivation.problem, illegal.counterModel, [[2], [-1]]);
  const branches = [{ from: 1, steps: [decide(1)] }];
  expect(opened(changed({ branches })).illegal).toMatchObject({ branch: 1, number: 2 });
});

test("a step with an atom that the problem lacks is refused for that, not for its entailment", () => {
  const steps = [decide(1), { rule: "Backjump", literal: -1, clause: [-1, 9], level: 0 }];
  expect(opened(changed({ clauses: [[-1]], steps })).illegal?.refusal.schema).toBe("$M ⊨ ¬C′$");
});

test("optional fields that mean something else, and a strategy that cannot run, are passed over", () => {
  const odd = {
    title: 3,
    view: "wide",
    position: -1,
    settings: { order: "__proto__" },
    strategy: "cdcl",
    x: 1,
  };
  expect(visible(opened(changed(odd)).derivation)).toEqual(visible(opened(SAMPLE).derivation));
});

test("a system without a strategy for the theory opens, and says why it cannot run", () => {
  const { derivation } = opened(changed({ system: "basic", steps: [] }));
  expect(errorOf(() => runOn(derivation))).toContain("the strategy backjump knows no theory");
});

test.each([
  ['"version": 1', '"version": 2', /^3:14: .*version 2.*newer/],
  ['"version": 1', '"version": "1"', /^3:14: "version" must be 1/],
  ['"backjump"', '"other"', /^2:13: this is not a Backjump document/],
  ['"full"', '"fullest"', /^4:13: "system": expected one of the systems/],
  ['"clauses": [[1], [-2]],', "", /^1:1: "clauses" is missing/],
  ["[[1], [-2]]", "[[1], [0]]", /^7:20: clause 2: expected a clause/],
  ["[[1], [-2]]", "[[1] [-2]]", /^7:19: the document is damaged: comma expected/],
  ['"Fail"', '"Succeed"', /^11:14: step 3, "rule": expected one of the rules/],
  ['"literal": 2, ', "", /^10:5: step 2, "literal" is missing/],
  ['"literal": 2', '"literal": 2.5', /^10:44: step 2, "literal": expected a literal/],
  ["(= (f a) (f b))", "(= (f a) c)", /^6:34: Atom 2/],
  ['"2": ', '"x": ', /^6:12: The atom/],
  ["(declare-fun a () U)", "(declare-fun a () V)", /^5:42: Declaration 2/],
  ['"clauses"', '"branches": [{"from": 9, "steps": []}], "clauses"', /^7:16: branch 1 starts from/],
])("with %s changed to %s, the error has its place and cause", (old, replacement, error) => {
  expect(errorOf(() => opened(SAMPLE.replace(old, replacement)))).toMatch(error);
});

test.each(["", "null", "[]", "7", "[".repeat(100_000)])(
  "%#: text that is no document is an error",
  (text) => {
    expect(errorOf(() => opened(text))).toMatch(/^1:\d+: .*document/);
  },
);

test("a mutated document opens or gives an error, and what opens can be saved again", () => {
  const start = derivationFrom("a = b ∨ (p ∧ q), f(a) ≠ f(b) ∨ ¬p, ¬q ∨ f(a) ≠ f(b)", {
    decide: "p",
  }).derivation;
  const text = writeDocument(byHand(runOn(start), 0, decide(-1)));
  const ODD = [null, true, 0, -1, 2, 9, 1.5, 1e21, "", "Learn", "p", "__proto__", [], [[]], [1, -1], {}];
  const outcomes = new Set<string>();
  forSeeds(500, (random) => {
    const mutated = (value: unknown): unknown => {
      if (typeof value !== "object" || !value || random.chance(0.15)) return random.pick([...ODD, undefined]);
      const key = random.pick(Object.keys(value));
      const copy = Array.isArray(value) ? [...value] : { ...value };
      return Object.assign(copy, { [key]: mutated(value[key as keyof object]) });
    };
    const at = random.below(text.length);
    const damaged = random.chance(0.6)
      ? (JSON.stringify(mutated(JSON.parse(text))) ?? "")
      : text.slice(0, at) + random.pick([...'"{]1-,x ']) + text.slice(at + random.below(3));
    const error = errorOf(() => {
      const { derivation, illegal } = opened(damaged);
      if (illegal) printPhrase(derivation.problem, describeIllegal(illegal, true));
      outcomes.add(illegal ? "illegal" : "opened");
      const again = writeDocument(runOn(derivation));
      assert.equal(
        errorOf(() => assert.equal(opened(again).illegal, undefined)),
        undefined,
      );
    });
    if (error === undefined) return;
    expect(error).not.toMatch(/undefined|\[object|Invalid/);
    outcomes.add("error");
  });
  expect(outcomes.size).toBe(3);
});

test("an unknown value of a setting opens with the default, and a warning at its place", () => {
  const text = `{"format": "backjump", "version": 1, "system": "basic", "clauses": [[1]], "steps": [],
"settings": {"order": "highest", "phase": "false", "colour": "red"}}`;
  const { derivation, warnings } = pursue(readDocument(text));
  expect(derivation.settings).toMatchObject({ order: "lowest", phase: "false" });
  const message =
    'the setting "order" is none of lowest, vsids, berkmin, dlis, moms, jeroslow-wang, so lowest is used';
  expect(warnings).toEqual([{ message, line: 2, column: 23 }]);
});
