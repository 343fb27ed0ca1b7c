import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { classifyClauses } from "../../src/analysis/clause-status.ts";
import { openExample } from "../../src/course/gallery/example.ts";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { termsToSort } from "../../src/exercises/classes/classes.ts";
import { KIND_NAMES } from "../../src/exercises/registry.ts";
import { situationOf } from "../../src/exercises/situation.ts";
import { objectionToExercise, solutionOf, taskText } from "../../src/exercises/tutor.ts";
import type { RuleName, Step } from "../../src/kernel/step.ts";
import { clauseOf, negateAll } from "../../src/logic/clause.ts";
import { INT, REAL } from "../../src/logic/term.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { solve } from "../../src/search/solve.ts";
import { RULE_NAMES } from "../../src/systems/abstract-dpll/rules/index.ts";
import { answered, decide, jump, learn, problemFrom, unit } from "../support/build.ts";
import { checkWitness } from "../support/checks.ts";
import { resolvesConflict } from "../support/conflicts.ts";
import { eufScript, threeSat } from "../support/generators.ts";
import { cases, forSeeds, IS_FULL_RUN, type Random, times } from "../support/random.ts";
import { literalsOf, successor } from "../support/reference.ts";
import { smallEuf, smallProblem } from "../support/small-problems.ts";
import { TruthTable } from "../support/truth-table.ts";
import { plainOf } from "../support/walk.ts";
import { randomSpecs, setUp } from "../theories/difference/problems.ts";
import { naiveClosure } from "../theories/naive-closure.ts";
import {
  after,
  answering,
  atConflict,
  checkLength,
  checkSolution,
  choicesOf,
  posing,
  stepping,
  subsetsOf,
  suits,
  WALKED_SYSTEMS,
  wander,
} from "./posing.ts";

test("rules: exactly those with a legal instance are accepted", () => {
  const seen = new Set<RuleName>();
  forSeeds(cases(50, 5), (random) => {
    const small = smallProblem(random);
    const { walk, derivation } = wander(random, small, random.pick(WALKED_SYSTEMS), random.below(8));
    const posed = posing(derivation, "rules");
    if (!suits(posed)) return;
    const state = plainOf(walk.paper);
    const against = negateAll(literalsOf(state.M));
    const literals = times(small.problem.atomCount, (i) => [i + 1, -i - 1]).flat();
    // If any clause serves a jump or a propagation, then so does the one that negates all that stays.
    const fields = [
      ...state.N.flatMap((clause) => [{ clause }, ...literals.map((literal) => ({ clause, literal }))]),
      ...subsetsOf(against).map((clause) => ({ clause })),
      ...literals.flatMap((literal) =>
        times(against.length + 1, (size) => ({
          literal,
          clause: clauseOf([...against.slice(0, size), literal]),
          level: state.M.slice(0, size).filter((entry) => entry.decision).length,
        })),
      ),
    ];
    const rules = choicesOf(posed).filter((rule) =>
      fields.some(
        (it) =>
          (!["Decide", "PureLiteral"].includes(rule) || "literal" in it) &&
          successor(walk.setting, state, { rule, ...it } as Step),
      ),
    );
    for (const rule of rules) seen.add(rule);
    expect(answering(posed, { rules }).verdict).toBe("correct");
    for (const rule of choicesOf(posed)) {
      const changed = rules.includes(rule) ? rules.filter((it) => it !== rule) : [...rules, rule];
      expect(answering(posed, { rules: changed }).verdict).toBe("wrong");
    }
    checkSolution(posed);
  });
  if (IS_FULL_RUN) expect(seen).toContain("TheoryPropagate");
  if (IS_FULL_RUN) expect(seen).toContain("Backjump");
});

test("rules: LazyTheoryLearn applies until every false lemma is in N", () => {
  const steps = [unit(1), unit(-2), unit(3), learn(-1, 2), learn(-1, 2, -3)];
  const applying = (length: number) =>
    answered(
      solutionOf(
        posing(after("a = b\nf(a) ≠ f(b)\np", steps.slice(0, length), { strategy: "online" }), "rules"),
      ),
    );
  expect(applying(4)).toEqual({ answer: { rules: ["Fail", "LazyTheoryLearn"] } });
  expect(applying(5)).toEqual({ answer: { rules: ["Fail"] } });
});

function firstConflict(random: Random, atoms: number) {
  const settings = { ...TEACHING, scheme: random.pick(["first-uip", "last-uip", "decisions"] as const) };
  const run = runOn(startDerivation({ problem: threeSat(random, atoms), settings }));
  const position = Math.max(0, run.line.steps.findIndex(resolvesConflict));
  return { derivation: { ...run, position }, state: run.line.stateAt(position) };
}

test("uips: the literals on every path to some false clause are accepted, and no other set", () => {
  let tried = 0;
  forSeeds(cases(18, 5), (random) => {
    const { derivation, state } = firstConflict(random, 8);
    const posed = posing(derivation, "uips");
    if (!suits(posed)) return;
    const { trail } = state;
    const decision = trail.decisionOf(trail.level).literal;
    const pathsTo = (causes: number[]): number[][] =>
      causes.flatMap((node) => {
        if (node === decision) return [[node]];
        const reason = trail.entryOf(node)?.reason?.clause ?? [];
        return pathsTo(negateAll(reason.filter((it) => it !== node))).map((path) => [...path, node]);
      });
    const right = classifyClauses(state).conflicting.map(({ clause }) =>
      trail
        .literals()
        .filter((node) => pathsTo(negateAll(clause)).every((path) => path.includes(node)))
        .join(),
    );
    for (const literals of subsetsOf(choicesOf(posed)))
      assert.equal(
        answering(posed, { literals }).verdict,
        right.includes(literals.join()) ? "correct" : "wrong",
      );
    checkSolution(posed);
    tried++;
  });
  if (IS_FULL_RUN) expect(tried).toBeGreaterThan(10);
  expect(answering(posing(atConflict(), "uips"), { literals: [3, 4, 5] }).words).toContain("3 → 4 → 6 → ⊥");
});

test("learn: exactly the legal jumps are not wrong", () => {
  const verdicts = new Set<string>();
  forSeeds(6, (random) => {
    const { derivation, state } = firstConflict(random, 6);
    const posed = posing(derivation, "learn");
    if (!suits(posed)) return;
    const models = TruthTable.over(6).where(posed.problem.clauses);
    for (const clause of subsetsOf(negateAll(state.trail.literals()))) {
      for (let level = 0; level <= state.trail.level; level++) {
        const kept = state.trail.upToLevel(level);
        const isLegal = clause.filter((it) => !kept.isFalse(it)).length === 1 && models.entails(clause);
        const { verdict } = answering(posed, { clause, level });
        assert.equal(verdict !== "wrong", isLegal);
        verdicts.add(verdict);
      }
    }
    checkSolution(posed);
  });
  expect(verdicts.size).toBe(3);
});

test("learn: the clause may be minimised, and may drop level 0", () => {
  const clauses = [[1], [-2, 3], [-4, 5], [-1, -2, -3, -4, -5]];
  const posed = posing(after(clauses, [unit(1), decide(2), unit(3, -2), decide(4), unit(5, -4)]), "learn");
  for (const clause of [
    [-1, -2, -3, -4],
    [-2, -3, -4],
    [-1, -2, -4],
    [-2, -4],
  ])
    expect(answering(posed, { clause, level: 1 }).verdict).toBe("correct");
});

test("explain: exactly the older literals that suffice are accepted", () => {
  const tried = new Set<boolean>();
  forSeeds(cases(20, 5), (random) => {
    const small = smallEuf(random);
    const { derivation, walk } = wander(random, small, "full", 6);
    const { trail } = walk.paper.state;
    const entry = trail.entries().find(({ rule }) => rule === "TheoryPropagate");
    const posed = posing(derivation, "explain", { literal: entry?.literal });
    if (!suits(posed)) return;
    for (const literals of subsetsOf(trail.literals())) {
      const isOld = literals.every((it) => !entry || (trail.entryOf(it)?.index ?? 0) < entry.index);
      const suffices = small.table.assuming(literals).entails(entry ? [entry.literal] : []);
      const { verdict, counterModel } = answering(posed, { literals });
      assert.equal(verdict, isOld && suffices ? "correct" : "wrong");
      assert.equal(!!counterModel, isOld && !suffices);
      const units = [...literals, ...(entry ? [-entry.literal] : [])].map((it) => [it]);
      if (counterModel) checkWitness(posed.problem, counterModel.witness, units);
    }
    checkSolution(posed);
    tried.add(!!entry);
  });
  if (IS_FULL_RUN) expect(tried.size).toBe(2);
  const posed = posing(after("a = b\nf(a) ≠ f(b)\nc = d", [unit(1), unit(-2), unit(3)]), "explain");
  expect(answering(posed, { literals: [1, -2, 3] }).words).toContain("do without c = d");
});

test("classes: only the congruence closure is accepted, also on an inconsistent trail", () => {
  let tried = 0;
  forSeeds(cases(40, 5), (random) => {
    const text = eufScript(random, { constants: 3, atoms: 7, clauses: 0 });
    const problem = problemFrom(text);
    const literals = random.some(problem.clauses.flat(), 0.6).map((it) => (random.chance(0.7) ? it : -it));
    const posed = posing(after(text, literals.map(decide)), "classes");
    if (!suits(posed)) return;
    const { equal } = naiveClosure(problem, literals);
    const terms = termsToSort(situationOf(posed));
    const right = terms.map(({ term }) => terms.findIndex((other) => equal(term.id, other.term.id)));
    const verdictOn = (places: number[]) =>
      answering(posed, {
        classes: times(terms.length + 1, (place) =>
          terms.filter((_, i) => places[i] === place).map(({ key }) => key),
        ),
      }).verdict;
    expect(verdictOn(right)).toBe("correct");
    for (const [moved, from] of right.entries()) {
      const to = random.pick(right);
      if (to !== from) expect(verdictOn(right.with(moved, to))).toBe("wrong");
      if (from !== moved) expect(verdictOn(right.with(moved, terms.length))).toBe("wrong");
    }
    checkSolution(posed);
    tried++;
  });
  if (IS_FULL_RUN) expect(tried).toBeGreaterThan(20);
});

test("classes: a wrong answer names a pair and the reason", () => {
  const posed = posing(after("a = b\nf(a) = f(c)\nf(b) ≠ f(d)", [unit(1), unit(2)]), "classes");
  const images = ["(f a)", "(f b)", "(f c)"];
  expect(answering(posed, { classes: [] }).words).toContain("a = b is on the trail");
  expect(
    answering(posed, {
      classes: [
        ["a", "b"],
        ["(f a)", "(f c)"],
      ],
    }).words,
  ).toContain("by congruence");
  expect(
    answering(posed, {
      classes: [
        ["a", "b"],
        [...images, "(f d)"],
      ],
    }).words,
  ).toContain("needs equal arguments");
  const inverted = answering(posed, { classes: [["a", "b", "c"], images] });
  expect(inverted.words).toContain("a and c need not be equal: f(a) equals f(c)");
  expect(inverted.counterModel).toBeDefined();
  expect(answering(posed, { classes: [["a", "b"], images] }).verdict).toBe("correct");
});

test("cycle: every minimal contradiction among the bounds is accepted, and no consistent set", () => {
  let accepted = 0;
  forSeeds(cases(40, 5), (random) => {
    const sort = random.pick([INT, REAL]);
    const specs = randomSpecs(random, sort, ["<=", "<", ">=", ">", "="], 1n).slice(0, 6);
    const problem = { ...setUp(sort, specs).problem, clauses: [specs.map((_, i) => i + 1)] };
    const derivation = startDerivation({ problem });
    for (let atom = 1; atom <= specs.length; atom++)
      derivation.line.append(decide(random.chance(0.7) ? atom : -atom));
    const posed = posing({ ...derivation, position: specs.length }, "cycle");
    const isUnsat = (literals: number[]) =>
      solve(problem, { clauses: literals.map((it) => [it]) }).verdict === "unsat";
    assert.equal(suits(posed), isUnsat(choicesOf(posed)));
    if (!suits(posed)) return;
    const contradictions = subsetsOf(choicesOf(posed)).filter(isUnsat);
    for (const literals of subsetsOf(choicesOf(posed))) {
      const within = contradictions.filter((set) => set.every((it) => literals.includes(it)));
      const { verdict } = answering(posed, { literals });
      if (within.length === 0) assert.equal(verdict, "wrong");
      else if (within.every(({ length }) => length === literals.length)) {
        assert.equal(verdict, "correct");
        accepted++;
      }
    }
    checkSolution(posed);
  });
  expect(accepted).toBeGreaterThan(10);
});

test("cycle: a wrong answer is open, too heavy, or has a stray edge", () => {
  const text = "x, y, z : Real\nx − y ≤ 1\ny − x ≤ 2\ny − z < 0\nz − x ≤ −1";
  const posed = posing(after(text, [unit(1), unit(2), unit(3), unit(4)]), "cycle");
  const words = (...literals: number[]) => answering(posed, { literals }).words;
  expect(words(1, 3)).toContain("do not close up: at x and z");
  expect(words(1, 2)).toContain("1 + 2 = 3");
  expect(words(1, 2, 3, 4)).toContain("does not use y − x ≤ 2");
  expect(words(1, 3, 4)).toContain("0 < 0");
  const alone = posing(after("x, y : Int\n2x − 2y = 1", [unit(1)]), "cycle");
  expect(answering(alone, { literals: [1] }).verdict).toBe("correct");
});

test("spot: only the first illegal step is accepted", () => {
  const claimed = [jump(2, -3, -1), learn(-3, -1), learn(-4), decide(1)];
  const posed = posing(atConflict(), "spot", { claimed });
  const [first, , third, fourth] = [1, 2, 3, 4].map((step) => answering(posed, { step }));
  expect(first).toMatchObject({
    verdict: "wrong",
    words: expect.stringContaining("Step 1 is legal: ¬3 ∨ ¬1 follows"),
  });
  expect(third).toMatchObject({ verdict: "correct", counterModel: expect.anything() });
  expect(fourth).toMatchObject({ verdict: "wrong", words: expect.stringContaining("gone wrong before") });
  checkSolution(posed);
  expect(suits(posing(atConflict(), "spot", { claimed: claimed.slice(0, 2) }))).toBe(false);
});

test("on any state of the gallery, an exercise is refused or can be solved, and foreign answers are wrong", () => {
  const foreign = { literals: [9999], clause: [9999], level: 77, classes: [["__proto__"]], step: 99 };
  const solved = new Set<string>();
  forSeeds(cases(GALLERY.length), (random, seed) => {
    const run = runOn(answered(openExample(GALLERY[seed % GALLERY.length])), 40);
    const conflict = Math.max(0, run.line.steps.findIndex(resolvesConflict));
    for (const position of [0, conflict, random.between(0, run.line.length)]) {
      for (const kind of KIND_NAMES) {
        const more = { rule: random.pick(RULE_NAMES), claimed: [decide(9999)] };
        const posed = posing({ ...run, position }, kind, more);
        checkLength(taskText(posed));
        if (objectionToExercise(posed)) continue;
        const solution = answered(solutionOf(posed));
        if ("step" in solution) expect(stepping(posed, solution.step).step).toBeDefined();
        else checkSolution(posed);
        if (kind !== "rules") expect(answering(posed, foreign).verdict).toBe("wrong");
        solved.add(kind);
      }
    }
  });
  if (IS_FULL_RUN) expect(solved.size).toBe(KIND_NAMES.length);
});
