import assert from "node:assert/strict";
import { describe, expect, test } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { withSolver } from "../../src/derivation/solver-choice.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { encode } from "../../src/encoding/encode.ts";
import { preprocess } from "../../src/encoding/preprocess/preprocess.ts";
import { readInput } from "../../src/input/read.ts";
import { inputAtomCount } from "../../src/kernel/vocabulary.ts";
import { copyOf } from "../../src/logic/growth.ts";
import { evaluate } from "../../src/logic/model.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { printClause } from "../../src/logic/print.ts";
import { judgeTrail } from "../../src/search/elaborate.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { solve } from "../../src/search/solve.ts";
import { STRATEGIES, STRATEGY_NAMES } from "../../src/search/strategies.ts";
import { narrate } from "../../src/teaching/narration.ts";
import { readSplit } from "../../src/teaching/read-split.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { splitFor } from "../../src/teaching/splitting.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { append, gainSince, sizeOf } from "../../src/ui/workers/gain.ts";
import { opened } from "../derivation/samples.ts";
import { arithmeticScript, LOGICS } from "../support/arithmetic-scripts.ts";
import {
  answered,
  decide,
  forget,
  learn,
  Paper,
  problemFrom,
  split,
  theoryUnit,
  unit,
} from "../support/build.ts";
import { checkEnd, checkWitness } from "../support/checks.ts";
import { randomSettings } from "../support/generators.ts";
import { cases, forSeeds } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";

const WITH_THEORY = STRATEGY_NAMES.filter((name) => STRATEGIES[name].theory);
const THREE_VALUES = "x, y, z : Int\n0 ≤ x ≤ 1, 0 ≤ y ≤ 1, 0 ≤ z ≤ 1, x ≠ y, y ≠ z, x ≠ z";

function checkModel({ terms, checks }, { model }) {
  const values = evaluate(terms, model);
  assert(
    checks[0].assertions.every(({ id }) => values[id] === true),
    "the model does not satisfy the input",
  );
}

test.each(LOGICS)("%s agrees with z3 under every strategy, recorded and not", (logic) => {
  const seen = new Set<string>();
  forSeeds(cases(30), (random) => {
    const script = arithmeticScript(random, logic);
    const [verdict, input] = [z3Verdict(script), readInput(script)];
    const given = withSolver(encode(input), random.chance(0.25) ? "simplex" : undefined);
    const size = sizeOf(given);
    const prepared = solve(encode(preprocess(input, 0)));
    assert.equal(prepared.verdict, verdict);
    if (prepared.verdict === "sat") checkModel(input, prepared.witness);

    for (const strategy of WITH_THEORY) {
      const chosen = random.chance(0.5) ? TEACHING : randomSettings(random, given.atomCount);
      const settings = {
        ...chosen,
        blocking: given.atomCount > 10 ? "explanation" : chosen.blocking,
      } as const;
      const answer = solve(given, { strategy, settings });
      assert.equal(answer.verdict, verdict);
      assert.deepEqual(sizeOf(given), size);
      if (answer.verdict === "sat") {
        checkWitness(given, answer.witness, given.clauses);
        checkModel(input, answer.witness);
        assert(answer.witness.literals.every((literal) => Math.abs(literal) <= given.atomCount));
      }

      const other = strategy === "propagate" ? "full" : strategy === "online" ? "extended" : undefined;
      const start = startDerivation({
        problem: copyOf(given),
        strategy,
        settings,
        system: random.chance(0.4) ? other : undefined,
      });
      // The second run resumes from wherever the first was cut off.
      const derivation = runOn(runOn(start, random.below(40)));
      const { problem, line } = derivation;
      const end = line.stateAt(line.length);
      checkEnd(new Paper(problem, end), verdict);
      if (verdict === "sat") checkModel(input, answered(judgeTrail(problem, end)).counterModel);
      const again = opened(writeDocument(derivation));
      assert.deepEqual([again.illegal, again.derivation.line.length], [undefined, line.length]);
      assert.equal(again.derivation.problem.solver, problem.solver);
      if (line.steps.some(({ rule }) => rule === "ExtendedLearn")) seen.add("split");
    }
    seen.add(verdict);
  });
  expect(seen).toEqual(new Set(["sat", "unsat", "split"]));
});

test("propagate and exhaustive run in extended just where the theory may split", () => {
  const systemOf = (text, strategy) => derivationFrom(text, { strategy }).derivation.system;
  expect(["propagate", "exhaustive", "online"].map((it) => systemOf(THREE_VALUES, it))).toEqual([
    "extended",
    "extended",
    "lazy",
  ]);
  for (const text of ["x − y ≤ 1", "x + y ≤ 1", "f(a) = b"]) expect(systemOf(text, "propagate")).toBe("full");
});

test("a split's first open literal is decided next, also after resuming", () => {
  const { steps } = Paper.of("x, y : Int\n2x + 3y ≥ 1, p ∨ q, x + y ≤ 5", "extended").finish("propagate");
  const at = steps.findIndex(({ rule }) => rule === "ExtendedLearn");
  expect(steps[at + 1]).toEqual(decide(steps[at].clause[0]));
  const { derivation } = derivationFrom("x, y : Int\n2x + 3y ≥ 1, p ∨ q, x + y ≤ 5");
  expect(runOn(runOn(derivation, at + 1)).line.steps[at + 1]).toEqual(steps[at + 1]);
});

describe("by hand", () => {
  const typed = (text: string, lemma: string) => {
    const paper = Paper.of(text, "extended");
    return { paper, clause: readSplit(lemma, paper.problem) };
  };

  test("a new atom is in neither N nor M before its step", () => {
    const { paper, clause } = typed("x : Int\n0 ≤ x", "x ≤ 2 ∨ x ≥ 3");
    expect(paper.refusal(decide(clause[0]))).toBe("l or ¬l occurs in N");
    expect(paper.refusal(learn(...clause))).toBe("each atom of C occurs in N or M");
    expect(paper.take(split(...clause), decide(clause[0]), forget(...clause)).clauses).toEqual([[1]]);
  });

  test("13: the gap between 2 and 3 is empty over the integers alone", () => {
    const { paper, clause } = typed("0 ≤ x", "x ≤ 2 ∨ x ≥ 3");
    expect(paper.refusal(split(...clause))).toBe("N ⊨_T C");
    const large = typed("x : Int\n0 ≤ x", "x ≤ 9007199254740992 ∨ x ≥ 9007199254740994");
    const { counterModel } = large.paper.elaborate(split(...large.clause));
    expect(counterModel.model.get("x").rows[0].value).toBe("9007199254740993");
    expect(solve(problemFrom(THREE_VALUES)).verdict).toBe("unsat");
    expect(solve(problemFrom(THREE_VALUES.replace("Int", "Real"))).verdict).toBe("sat");
  });

  test("10: x − x ≤ −1 fails on the empty trail", () => {
    for (const solver of [undefined, "simplex"] as const) {
      const paper = Paper.of(withSolver(problemFrom("x − x ≤ −1 ∨ x − y ≤ 0"), solver), "extended");
      expect(paper.take(theoryUnit(-1), unit(2, 1)).trail).toBe("¬1 2");
      expect(paper.refusal(theoryUnit(1))).toContain("M ⊨_T l");
    }
  });

  test("a lemma may rest on N, but its atoms must be the theory's", () => {
    const { paper, clause } = typed("x − y ≤ 1, y − z ≤ 1", "x − z ≤ 2");
    expect(paper.refusal(split(...clause))).toBeUndefined();
    const size = sizeOf(paper.problem);
    expect(() => readSplit("x + y ≤ 2", paper.problem)).toThrow("must be one of difference logic");
    expect(sizeOf(paper.problem)).toEqual(size);
  });

  test("the theory's split is on offer", () => {
    const paper = Paper.of("x, y : Int\nx ≠ y", "extended").take(unit(-1));
    const clause = splitFor(paper);
    expect(printClause(paper.problem, clause)).toBe("x = y ∨ x < y ∨ x > y");
    expect(
      paper.refusal(split(...readSplit(printClause(paper.problem, clause), paper.problem))),
    ).toBeUndefined();
  });
});

test("a document lists the new atoms of its steps, and no others", () => {
  const listed = (derivation) => Object.keys(JSON.parse(writeDocument(derivation)).atoms).map(Number);
  const lazy = runOn(derivationFrom(THREE_VALUES, { strategy: "online" }).derivation);
  expect(lazy.problem.atomCount).toBeGreaterThan(9);
  expect(listed(lazy)).toHaveLength(9);

  const { derivation } = derivationFrom(THREE_VALUES);
  const leftovers = readSplit("x ≤ 7 ∨ x ≥ 8", derivation.problem);
  const done = runOn(derivation);
  const used = done.line.steps.flatMap((step) => (step.rule === "ExtendedLearn" ? step.clause : []));
  expect(new Set(listed(done).slice(9))).toEqual(
    new Set(used.filter((atom) => atom > Math.max(...leftovers))),
  );
  const { problem } = opened(writeDocument(done)).derivation;
  expect([inputAtomCount(problem), theoryOf(problem).name]).toEqual([9, "difference logic"]);
});

test("the narration names the theory, and promises no model while a split is due", () => {
  const done = runOn(derivationFrom("x, y : Int\nx ≠ y").derivation);
  const told = (position) => printPhrase(done.problem, narrate(sceneOf({ ...done, position }), true).text);
  expect(told(1)).toContain("it asks for a split");
  expect(told(2)).toMatch(/^The solver for difference logic asks for C2.*New atoms: x < y and x > y/);
  expect(told(done.line.length)).toContain("is a T-model");
});

test("a worker's gain is appended only to a problem that has not grown otherwise", () => {
  const page = problemFrom(THREE_VALUES);
  const [worker, elsewhere] = [structuredClone(page), structuredClone(page)];
  runOn(startDerivation({ problem: worker }));
  const gain = structuredClone(gainSince(worker, sizeOf(page)));
  expect(append(page, gain)).toBe(true);
  expect(page).toEqual(worker);
  readSplit("x ≤ 7", elsewhere);
  expect(append(elsewhere, gain)).toBe(false);
});
