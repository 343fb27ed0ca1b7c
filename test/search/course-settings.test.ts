import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { classifyClauses } from "../../src/analysis/clause-status.ts";
import { scoresOf } from "../../src/search/scores.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { solve } from "../../src/search/solve.ts";
import { STRATEGIES } from "../../src/search/strategies.ts";
import { scoresAt } from "../../src/teaching/scores.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { decide, learn, Paper, problemFrom, unit } from "../support/build.ts";
import { checkEnd } from "../support/checks.ts";
import { eufScript, randomSettings, threeSat } from "../support/generators.ts";
import { forSeeds } from "../support/random.ts";
import { smallProblem } from "../support/small-problems.ts";
import { scriptOf, z3Verdict } from "../support/z3.ts";

const pure = (literal) => ({ rule: "PureLiteral", literal });
const PURE = { ...TEACHING, pure: "after-units" };

function run(given, strategy, set, before?) {
  const settings = { ...TEACHING, ...set };
  return Paper.of(given, STRATEGIES[strategy].system, settings).finish(strategy, settings, before);
}

test.each([
  ["dpll", "dpll", "UnitPropagate Decide"],
  ["dpll", "off", "UnitPropagate Decide"],
  ["dpll", "after-units", "UnitPropagate PureLiteral"],
  ["dpll", "first", "PureLiteral PureLiteral"],
  ["cdcl", "dpll", "UnitPropagate Decide"],
  ["cdcl", "after-units", "UnitPropagate PureLiteral"],
  ["cdcl", "first", "PureLiteral PureLiteral"],
])("%s with pure at %s and a given decision begins %s", (strategy, pure, rules) => {
  const { steps } = run([[1], [2, 3], [2, -3]], strategy, { pure, decide: [3] });
  expect(
    steps
      .slice(0, 2)
      .map(({ rule }) => rule)
      .join(" "),
  ).toBe(rules);
});

test("with pure literals off, dpll decides one", () => {
  expect(run([[1, 2]], "dpll", {}).steps).toEqual([pure(1)]);
  expect(run([[1, 2]], "dpll", { pure: "off" }).steps).toEqual([decide(1)]);
});

test("only the setting adds PureLiteral, and with a theory only to the very lazy system", () => {
  const absent = "the rule belongs to the system";
  expect(Paper.of([[1, 2]], "learning").refusal(pure(1))).toBe(absent);
  expect(Paper.of([[1, 2]], "learning", PURE).refusal(pure(1))).toBeUndefined();
  const text = "a = b ∨ b = c";
  expect(Paper.of(text, "very-lazy").refusal(pure(1))).toBe(absent);
  expect(Paper.of(text, "very-lazy", PURE).refusal(pure(1))).toBeUndefined();
  expect(Paper.of(text, "classical", PURE).refusal(pure(1))).toBe("there is no theory");
  for (const system of ["basic", "learning", "lazy", "full", "extended"])
    expect(Paper.of(text, system, PURE).refusal(pure(1))).toBe(absent);
});

test("no lemma can turn a pure literal into a refutation of a satisfiable problem", () => {
  const start = Paper.of("a = b, f(a) ≠ f(b) ∨ p", "very-lazy", PURE).take(unit(1), pure(-2));
  const kept = "the pure literals of M stay pure";
  expect(start.refusal(learn(-1, 2))).toBe(kept);
  expect(start.take({ rule: "Restart" }).refusal(learn(-1, 2))).toBeUndefined();
  for (const strategy of ["naive-lazy", "incremental", "online"])
    expect(start.finish(strategy, PURE).verdict).toBe("sat");

  const anyTime = Paper.of("a = b ∨ q, f(a) ≠ f(b) ∨ p", "very-lazy", { ...PURE, backjumpWhen: "any-time" });
  const [equal, apart] = anyTime.clauses.map((clause) =>
    clause.find((it) => anyTime.problem.atoms.get(Math.abs(it))?.op === "="),
  );
  const jump = { rule: "Backjump", literal: -equal, clause: [-equal, -apart], level: 0 };
  expect(anyTime.take(pure(apart), decide(equal)).refusal(jump)).toBe(kept);
});

test("each order takes the unit clause, the false clause and the decision that its definition names", () => {
  forSeeds(60, (random) => {
    const settings = {
      ...randomSettings(random, 0),
      units: random.pick(["in-order", "oldest", "lowest"]),
      order: random.pick(["dlis", "moms", "jeroslow-wang"]),
    };
    run(threeSat(random, 10), random.pick(["dpll", "cdcl"]), settings, (state, step) => {
      const { trail } = state;
      const { conflicting, unit } = classifyClauses(state);
      const inOrder = (members) => members.toSorted((a, b) => a.id - b.id).map(({ clause }) => clause);
      const key = (clause) => clause.toSorted().join();
      if (step.rule === "Decide") assert.equal(step.literal, scoresAt(state, settings)[0][0]);
      const named = step.rule === "Fail" || step.rule === "Backtrack" ? step.clause : undefined;
      if (named)
        assert.equal(key(named), key(inOrder(conflicting).at(settings.falseClause === "last" ? -1 : 0)));
      if (step.rule !== "UnitPropagate") return;
      const rank = (clause) => {
        const open = clause.find((literal) => trail.isUndefined(literal));
        if (settings.units === "lowest")
          return 2 * Math.abs(open) + Number(open > 0 !== (settings.phase === "true"));
        return settings.units === "oldest"
          ? Math.max(...clause.map((it) => trail.entryOf(it)?.index ?? -1))
          : 0;
      };
      assert.equal(key(step.clause), key(inOrder(unit).sort((a, b) => rank(a) - rank(b))[0]));
    });
  });
});

test("the scores of DLIS, MOMS and Jeroslow–Wang", () => {
  const open = [
    [1, 2],
    [-1, 2],
    [1, -3],
    [3, 4, -2],
    [3, -4, -2],
    [3, 4, -1],
  ];
  expect(scoresOf("dlis", "true", open).slice(0, 3)).toEqual([
    [3, 3],
    [1, 2],
    [-1, 2],
  ]);
  expect(scoresOf("moms", "false", open)).toEqual([
    [-1, 50],
    [-2, 32],
    [-3, 16],
  ]);
  expect(scoresOf("jeroslow-wang", "true", open).slice(0, 3)).toEqual([
    [1, 0.5],
    [2, 0.5],
    [-1, 0.375],
  ]);
});

test("runs with pure literals beside learning, resumed at any step, end in the right verdict", () => {
  const seen = new Set();
  forSeeds(240, (random, seed) => {
    const script =
      seed % 8 === 0 && eufScript(random, { constants: 3, atoms: 7, clauses: random.between(5, 14) });
    const small = !script && seed % 8 > 1 && smallProblem(random);
    const problem = small
      ? small.problem
      : script
        ? problemFrom(script)
        : threeSat(random, 14, random.between(2, 5));
    const verdict = small
      ? small.table.where(problem.clauses).verdict
      : z3Verdict(script || scriptOf(problem));
    const strategy = theoryOf(problem) ? "naive-lazy" : "cdcl";
    const settings = {
      ...randomSettings(random, problem.atomCount),
      pure: random.pick(["first", "after-units"]),
    };
    const { steps, end } = run(problem, strategy, settings);
    checkEnd(end, verdict);
    assert.equal(solve(problem, { strategy, settings }).verdict, verdict);
    if (steps.some(({ rule }) => rule === "PureLiteral")) seen.add(`${strategy} ${verdict}`);
    if (settings.afterLearning === "restart")
      assert(steps.filter(({ rule }) => rule === "Backjump").length <= 1);

    const begun = steps.slice(0, random.between(0, Math.max(0, steps.length - 1)));
    const paper = Paper.of(problem, STRATEGIES[strategy].system, settings).accept(begun);
    checkEnd(
      paper.finish(theoryOf(problem) ? random.pick([strategy, "online"]) : strategy, settings).end,
      verdict,
    );
  });
  expect(seen.size).toBe(4);
});
