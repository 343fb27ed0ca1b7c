import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { openExample } from "../../src/course/gallery/example.ts";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { type Derivation, sameStep, startDerivation, take } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { Inspector, propagatesInBatches } from "../../src/search/inspect.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { TEACHING, TUNED_SETTINGS } from "../../src/search/settings.ts";
import { strategiesFor } from "../../src/teaching/compare/comparison.ts";
import { callGroupsOf } from "../../src/teaching/engine/calls.ts";
import { EngineFollower } from "../../src/teaching/engine/follower.ts";
import { type EngineScene, engineScene, rankingOf, watchRow } from "../../src/teaching/engine/scene.ts";
import { remarksOn } from "../../src/teaching/engine/words.ts";
import { decide, problemFrom } from "../support/build.ts";
import { eufScript, randomSettings, threeSat, untidyClauses } from "../support/generators.ts";
import { Random, times } from "../support/random.ts";

function follower() {
  let inspector: Inspector;
  const starts: number[] = [];
  const following = new EngineFollower({
    async start(problem, start) {
      starts.push(start.position);
      inspector = new Inspector(problem, start);
    },
    follow: async (marks, readFrom) => inspector.follow(marks, readFrom),
    inspect: async (position) => inspector.inspect(position),
  });
  const at = async (derivation: Derivation, position: number, planned?, changeover?) => {
    const inspection = await following.inspect({ ...derivation, position }, planned, undefined, changeover);
    assert(inspection);
    return engineScene({ ...derivation, position }, inspection);
  };
  return { at, starts };
}

const PROBLEMS = [
  (random: Random) => threeSat(random, 16),
  (random: Random) => propositionalProblem(untidyClauses(random, 8, 20)),
  (random: Random) =>
    problemFrom(
      eufScript(random, { constants: 3, atoms: 8, clauses: 12, boolArguments: random.chance(0.5) }),
    ),
];

const rowsOf = (scene: EngineScene) => times(scene.state.clauses.size, (index) => watchRow(scene, index));

/** Returns how many watches have moved. */
function checkWatches(scene: EngineScene) {
  const { derivation, inspection, trail } = scene;
  const isTrue = (literal: number) => trail.isTrue(literal);
  const rule = inspection.proposal?.rule;
  const batches = propagatesInBatches(derivation.strategy, derivation.settings);
  const allVisited = rule === "Decide" || (rule === "UnitPropagate" && !batches);
  for (const { member, watched, moves, standing } of rowsOf(scene)) {
    const { clause } = member;
    if (standing === "unwatched") {
      assert.equal(rule, "Backjump", "only a clause learned before its jump is unwatched");
      continue;
    }
    assert.equal(new Set(watched).size, Math.min(2, clause.length));
    assert(watched.every((literal) => clause.includes(literal)));
    for (const { from, to } of moves)
      assert(isTrue(-from) && !watched.includes(from) && watched.includes(to));
    if (!allVisited) continue;
    assert.notEqual(standing, "unvisited");
    if (watched.some((literal) => isTrue(-literal)) && !clause.some(isTrue))
      assert(clause.every((literal) => watched.includes(literal) || isTrue(-literal)));
  }
  return inspection.moves.length;
}

test("along any strategy's line, one engine is shown, and it keeps the watch invariant", async () => {
  let moved = 0;
  for (let seed = 0; seed < 15; seed++) {
    const random = new Random(seed);
    const problem = PROBLEMS[seed % PROBLEMS.length](random);
    for (const strategy of strategiesFor({ problem })) {
      const settings = randomSettings(random, problem.atomCount);
      const derivation = runOn(startDerivation({ problem, strategy, settings }), 120);
      const { steps } = derivation.line;
      const { at, starts } = follower();
      for (let position = 0; position <= steps.length; position++) {
        const scene = await at(derivation, position);
        moved += checkWatches(scene);
        const { proposal } = scene.inspection;
        if (position < steps.length) assert(proposal && sameStep(proposal, steps[position]));
        const coming = steps.slice(position, position + scene.ahead.length);
        assert(coming.every((step, i) => step.rule === "UnitPropagate" && step.literal === scene.ahead[i]));
      }
      expect(starts, `seed ${seed}, ${strategy}`).toEqual([0]);
    }
  }
  expect(moved).toBeGreaterThan(300);
});

test("a jump shows what stepping shows, through restarts and forgetting", async () => {
  const settings = { ...TUNED_SETTINGS, forgetting: "activity" } as const;
  const derivation = runOn(startDerivation({ problem: threeSat(new Random(2), 110, 4.5), settings }));
  const forget = derivation.line.steps.findIndex(({ rule }) => rule === "Forget");
  expect(forget).toBeGreaterThan(300);
  const stepper = follower();
  for (let position = forget - 40; position < forget + 90; position++) {
    const scene = await stepper.at(derivation, position);
    checkWatches(scene);
    if (position % 48 === 0) expect(rowsOf(await follower().at(derivation, position))).toEqual(rowsOf(scene));
  }
  await stepper.at(derivation, forget);
  expect(stepper.starts, "a few steps back are kept").toEqual([0]);
  checkWatches(await stepper.at(derivation, 5));
  expect(stepper.starts).toEqual([0, 0]);
});

test("a step by hand resumes the engine, once", async () => {
  const { derivation: start } = derivationFrom("1 ∨ 2 ∨ 3\n¬1 ∨ 4 ∨ 5\n¬4 ∨ ¬5 ∨ 3");
  const { derivation } = take(start, decide(-2)) as { derivation: Derivation };
  const { at, starts } = follower();
  const scene = await at(runOn(derivation), 1);
  expect(scene.inspection).toMatchObject({
    startedAt: 1,
    cause: "departure",
    moves: [{ index: 0, from: 2, to: 3 }],
  });
  checkWatches(await at(derivation, derivation.line.length));
  expect(starts).toEqual([0, 1]);
});

test("under VSIDS the next decision is the first undefined atom of the ranking, in its saved phase", async () => {
  const derivation = runOn(
    startDerivation({ problem: threeSat(new Random(1), 40, 5), settings: TUNED_SETTINGS }),
  );
  const { at } = follower();
  const phases = new Set<boolean>();
  for (const [position, step] of derivation.line.steps.entries()) {
    const scene = await at(derivation, position);
    if (step.rule === "Backjump") expect(scene.inspection.bumped).toContain(Math.abs(step.literal));
    if (step.rule !== "Decide") continue;
    const { atoms, decision } = rankingOf(scene);
    const atom = atoms.find((it) => scene.state.trail.isUndefined(it)) as number;
    expect(decision).toBe(scene.inspection.reading.savedSigns[atom] ? -atom : atom);
    phases.add(step.literal > 0);
  }
  expect(phases.size).toBe(2);
});

test("the theory's calls are given with their answers", async () => {
  const { derivation } = derivationFrom("a = b\nf(a) ≠ f(b) ∨ p", {
    strategy: "propagate",
    settings: TEACHING,
  });
  const { inspection } = await follower().at(runOn(derivation), 1);
  expect(inspection.calls).toEqual([
    {
      position: 1,
      calls: [
        { method: "setTrue", argument: 1, answer: true },
        { method: "checkPartial", argument: undefined, answer: true },
        { method: "nextConsequence", argument: undefined, answer: 2 },
        { method: "explain", argument: 2, answer: [1] },
      ],
    },
  ]);
});

test("after a change of settings the engine begins where the page's did, and stays in step", async () => {
  const before = runOn(startDerivation({ problem: threeSat(new Random(1), 40, 5) }), 60);
  const derivation = runOn({ ...before, settings: TUNED_SETTINGS }, 100);
  const { at, starts } = follower();
  const scene = await at(derivation, 90, undefined, 60);
  expect(starts).toEqual([60]);
  expect(printPhrase(derivation.problem, remarksOn(scene))).toContain("settings changed after step 60,");
});

test.each(GALLERY.filter(({ steps }) => steps?.some(({ rule }) => rule === "TheoryPropagate")))(
  "the published T-Propagate of $id has calls that end in its reason",
  async (example) => {
    const derivation = runTask(openExample(example), () => expect.unreachable("an example needs no search"));
    const position = derivation.line.steps.findIndex(({ rule }) => rule === "TheoryPropagate") + 1;
    const { clause } = derivation.line.steps[position - 1];
    const groups = callGroupsOf(await follower().at(derivation, position), true);
    const { method, argument, answer } = groups.find(({ confirming }) => confirming).items.at(-1);
    const lemma = [...answer.map((literal) => -literal), ...(method === "explain" ? [argument] : [])];
    expect(lemma.toSorted()).toEqual(clause.toSorted());
  },
);

test("the vain probes of exhaustive are folded, and no finding is", async () => {
  const { derivation } = derivationFrom("c = d ∨ d = e\nf(a) ≠ f(b)\na = b ∨ c = e", {
    strategy: "exhaustive",
  });
  const scene = await follower().at(runOn(derivation), 1);
  const [folded, whole] = [true, false].map((folds) =>
    callGroupsOf(scene, folds).flatMap(({ items }) => items),
  );
  expect(folded.flatMap((item) => item.probes ?? item)).toEqual(whole);
  const hidden = folded.flatMap((item) => item.probes ?? []);
  expect(hidden.length).toBeGreaterThan(whole.length / 2);
  expect(hidden.some(({ answer }) => answer === false)).toBe(false);
  expect(folded.some(({ method }) => method === "conflict")).toBe(true);
});
