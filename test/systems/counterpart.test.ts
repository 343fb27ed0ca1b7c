import { expect, test } from "vitest";
import { inSystem } from "../../src/derivation/counterpart.ts";
import { startDerivation, take } from "../../src/derivation/derivation.ts";
import { noteAt, withNote } from "../../src/derivation/notes.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { SearchIndex } from "../../src/teaching/search-index.ts";
import { answered, problemFrom, sorted } from "../support/build.ts";
import { pigeonhole, threeSat } from "../support/generators.ts";
import { forSeeds } from "../support/random.ts";
import { smallEuf } from "../support/small-problems.ts";

const SEARCHING = ["learning", "conflict-clause", "skip-resolve"];

const runIn = (system, problem, settings = {}) =>
  runOn(startDerivation({ problem, system, settings: { ...TEACHING, ...settings } }));
const shownIn = (system, derivation) => answered(inSystem(derivation, system));
const stepsOf = ({ line }) =>
  line.steps.map(({ rule, literal, clause }) => [rule, literal, clause && sorted(clause)]);
const stateOf = ({ line, position }) => line.stateAt(position);

test("a run shown in another system is the run that the strategy makes there, with the same search tree", () => {
  forSeeds(15, (random) => {
    const problem = threeSat(random, random.between(6, 16));
    const runs = SEARCHING.map((system) => runIn(system, problem));
    for (const from of runs) {
      for (const to of runs) {
        const { derivation, isWhole } = shownIn(to.system, from);
        expect(isWhole).toBe(true);
        const learn = from.system === "conflict-clause" ? "before" : "after";
        expect(stepsOf(derivation)).toEqual(stepsOf(runIn(to.system, problem, { learn })));
      }
    }
    const searches = runs.map(({ line }) => {
      const { branches, conflicts, learned } = new SearchIndex(line).extend();
      const tree = branches.map(({ kind, literal, parent, end }) => [kind, literal, parent?.id, end?.ending]);
      return [tree, conflicts.between(0, line.length), learned.at(line.length), line.countsAt(line.length)];
    });
    expect(searches).toEqual(runs.map(() => searches[0]));
  });
});

test("a run with a theory has its counterpart with a conflict clause, and back", () => {
  forSeeds(25, (random) => {
    const run = runIn("full", smallEuf(random).problem);
    const there = shownIn("conflict-clause", run);
    const back = shownIn("full", there.derivation);
    for (const { derivation, isWhole } of [there, back]) {
      expect(isWhole).toBe(true);
      expect(!!stateOf(derivation).failedOn).toBe(!!stateOf(run).failedOn);
    }
  });
});

test("a refutation becomes a resolution proof", () => {
  for (const system of [...SEARCHING, "classical"]) {
    const { derivation, isWhole } = shownIn("resolution", runIn(system, pigeonhole(3)));
    expect(isWhole, system).toBe(true);
    expect(derivation.line.steps.at(-1)).toMatchObject({ rule: "Resolve", clause: [] });
  }
});

const CHAIN = propositionalProblem([
  [-1, 2],
  [-2, 3],
  [-2, -3],
]);

test("title, position, notes and branches go along", () => {
  const run = withNote({ ...runIn("learning", CHAIN), title: "A chain", position: 4 }, "the jump");
  const branched = take({ ...run, position: 0 }, { rule: "Decide", literal: -3 }).derivation;
  const { derivation, remarks } = shownIn("skip-resolve", { ...run, branches: [branched.line] });
  expect(derivation).toMatchObject({ title: "A chain", position: 6 });
  expect(noteAt(derivation)).toBe("the jump");
  expect(derivation.branches.map(({ steps }) => steps)).toEqual([[{ rule: "Decide", literal: -3 }]]);
  expect(printPhrase(CHAIN, remarks)).toBe("Learn takes no step of its own here.");
});

test("a jump past the first UIP has no counterpart with Skip and Resolve, and that is said", () => {
  const run = withNote(runIn("learning", CHAIN, { scheme: "decisions" }), "the end");
  const { derivation, isWhole, remarks } = shownIn("skip-resolve", run);
  expect([isWhole, derivation.line.length, derivation.position]).toEqual([false, 3, 3]);
  expect(printPhrase(CHAIN, remarks)).toMatch(/step 4 \(Backjump\) has no counterpart.*leaves out 1 note/);
});

test("a propositional system refuses a theory", () => {
  expect(() => shownIn("skip-resolve", runIn("full", problemFrom("a = b\nf(a) ≠ f(b)")))).toThrow(/EUF/);
});
