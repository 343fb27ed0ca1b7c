import { expect, test } from "vitest";
import { analyse, backjumpWith, stageOf } from "../../src/analysis/analysis.ts";
import { classifyClauses } from "../../src/analysis/clause-status.ts";
import { conflictGraph } from "../../src/analysis/graph.ts";
import { type Example, openExample } from "../../src/course/gallery/example.ts";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { describeOutcome } from "../../src/export/outcome.ts";
import { refutationOf } from "../../src/kernel/resolution.ts";
import type { RuleName } from "../../src/kernel/step.ts";
import { evaluate } from "../../src/logic/model.ts";
import { printClause, printLiteral, printTerm } from "../../src/logic/print.ts";
import { BOOL } from "../../src/logic/term.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { solve } from "../../src/search/solve.ts";
import { overviewOf } from "../../src/theories/combination/overview.ts";
import { Paper, problemFrom, sorted } from "../support/build.ts";
import { checkEnd } from "../support/checks.ts";
import { resolvesConflict } from "../support/conflicts.ts";
import { equalitiesPassed } from "../theories/combination/notation.ts";

/** An example run to its end, with what the sources print about it. */
function replayed(id: string) {
  const example = GALLERY.find((entry) => entry.id === id) as Example;
  const opened = runTask(openExample(example), () => expect.unreachable("an example needs no search"));
  const { problem, line } = runOn(opened);
  const at = (position: number) => new Paper(problem, line.stateAt(position));
  const firstConflict = line.steps.findIndex(resolvesConflict);
  const conflicting = at(Math.max(firstConflict, 0));
  return {
    problem,
    steps: line.steps,
    rules: line.steps.map((step) => step.rule),
    conflicting,
    afterJump: at(firstConflict + 1),
    end: at(line.length),
    analysis: () =>
      analyse(conflicting.state.trail, classifyClauses(conflicting.state).conflicting[0].clause),
    clausesOf: (rule: RuleName) =>
      line.steps.flatMap((step) => (step.rule === rule && "clause" in step ? [sorted(step.clause)] : [])),
    /** The classes of a model of some of the clauses. */
    classesOf(clauses = problem.clauses) {
      const answer = solve(problem, { clauses });
      const values = evaluate(problem.terms, answer.verdict === "sat" ? answer.witness.model : new Map());
      const classes = new Map<unknown, string[]>();
      for (const term of problem.terms.filter(({ sort }) => sort !== BOOL)) {
        classes.set(values[term.id], [...(classes.get(values[term.id]) ?? []), printTerm(term)]);
      }
      return [...classes.values()];
    },
  };
}

test("the gallery opens on the 1UIP example, and its ids and titles differ", () => {
  expect(GALLERY[0]).toMatchObject({ id: "jacm-2.6", title: "Conflict graph and 1UIP" });
  expect(new Set(GALLERY.map((entry) => entry.id)).size).toBe(GALLERY.length);
  expect(new Set(GALLERY.map((entry) => entry.title)).size).toBe(GALLERY.length);
});

/** Their refutations rest on a lemma that defines a constant, which is not valid by itself. */
const WITH_WITNESS = ["array-witness", "set-witness"];

test.each(WITH_WITNESS)("%s is refuted with one fresh constant", (id) => {
  const { problem, end } = replayed(id);
  const { calculus, clauses } = end.state;
  const fresh = clauses
    .members()
    .flatMap(({ clause, proof }) => calculus.theory.checkDefinition(clause, proof.certificate) ?? []);
  expect(fresh.map(({ name }) => name)).toEqual(["k₁"]);
  expect([refutationOf(end.state).clause, solve(problem).verdict]).toEqual([[], "unsat"]);
});

test.each([
  ["all-models", "No more models: 4 in all."],
  ["optimum", "Optimum proved: 17."],
])("%s goes on from its models to fail", (id, outcome) => {
  const { problem, end } = replayed(id);
  expect(refutationOf(end.state).clause).toEqual([]);
  expect(describeOutcome(problem, end.state)).toContain(outcome);
});

const OTHERS = GALLERY.filter(({ goal }) => !goal)
  .map((entry) => entry.id)
  .filter((id) => !WITH_WITNESS.includes(id));

test.each(OTHERS)("%s ends in a model or a refutation", (id) => {
  const { problem, end } = replayed(id);
  checkEnd(end, solve(problem).verdict);
});

test("JACM 2.6, BT 6", () => {
  const { conflicting, afterJump, analysis, clausesOf, steps } = replayed("jacm-2.6");
  const { conflict, uips, stages } = analysis();
  expect(conflicting.trail).toBe("6ᵈ ¬7ᵈ 9ᵈ ¬8 ¬5 4 ¬1 2 ¬3");
  expect(conflict).toEqual([1, -2, 3]);
  expect(uips.map((uip) => uip.literal)).toEqual([-8, 9]);
  expect(stages.slice(1, uips[0].stage + 1).map((stage) => stage.clause)).toEqual([
    [1, -2, 5, 7],
    [1, -4, 5, 7],
    [-4, 5, 7],
    [5, -6, 7, 8],
    [-6, 7, 8],
  ]);
  expect(clausesOf("Learn")[0]).toEqual([-6, 7, 8]);
  expect(steps.find(resolvesConflict)).toMatchObject({ rule: "Backjump", level: 2 });
  expect(afterJump.trail).toBe("6ᵈ ¬7ᵈ 8");
});

test("AD 2", () => {
  const { end, rules } = replayed("ad-2");
  expect(end.trail).toBe("3ᵈ 1 ¬2 4ᵈ 5");
  expect(rules).toHaveLength(5);
});

test("JACM 2.2, BT 2", () => {
  const { conflicting, afterJump, end, rules } = replayed("jacm-2.2");
  expect(conflicting.trail).toBe("1ᵈ ¬2 3 4");
  expect(rules[4]).toBe("Backtrack");
  expect(afterJump.trail).toBe("¬1");
  expect(end.trail).toBe("¬1 4 ¬3ᵈ 2");
});

test.each([
  ["jacm-2.3", [-2, -5]],
  ["ad-11", [-1, -5]],
])("JACM 2.3, AD 3 and 11, BT 4: %s", (id, learned) => {
  const { conflicting, afterJump, analysis, clausesOf } = replayed(id);
  expect(conflicting.trail).toBe("1ᵈ 2 3ᵈ 4 5ᵈ ¬6");
  expect(sorted(analysis().conflict)).toEqual([-2, -5, 6]);
  expect(analysis().stages[stageOf(analysis(), "first-uip")].clause).toEqual([-2, -5]);
  expect(analysis().stages[stageOf(analysis(), "decisions")].clause).toEqual([-1, -5]);
  expect(clausesOf("Learn")).toEqual([learned]);
  expect(afterJump.trail).toBe("1ᵈ 2 ¬5");
});

test("UPC, three UIPs", () => {
  const { conflicting, afterJump, analysis, clausesOf } = replayed("upc-three-uips");
  const { trail } = conflicting.state;
  const { conflict, uips, stages } = analysis();
  const uipClauses = uips.map((uip) => stages[uip.stage].clause);
  expect(conflicting.trail).toBe("25 ¬21ᵈ ¬6 ¬17 22ᵈ ¬13 8 4ᵈ 19 ¬20ᵈ 23 11ᵈ ¬12 16 ¬2 ¬10 1 3 26 ¬5 18");
  expect(sorted(conflict)).toEqual([-3, -18, -19]);
  expect(uips.map((uip) => uip.literal)).toEqual([-10, -2, 11]);
  expect(uipClauses).toEqual([
    [-8, 10, 17, -19],
    [2, -4, -8, 17, -19, 20],
    [-4, 6, -8, -11, 13, 17, -19, 20],
  ]);
  expect(uipClauses.map((clause) => backjumpWith(trail, conflict, clause)?.level)).toEqual([3, 4, 4]);
  expect(clausesOf("Learn")[0]).toEqual([-8, 10, 17, -19]);
  expect(afterJump.state.trail.level).toBe(3);
  expect(conflictGraph(trail, conflict).causes.has(26)).toBe(false);
});

test("UPC, minimisation", () => {
  const { conflicting, analysis, clausesOf } = replayed("upc-minimize");
  expect(conflicting.trail).toBe("1ᵈ 2 6 3 ¬4ᵈ 5");
  expect(analysis().stages[stageOf(analysis(), "first-uip")].clause).toEqual([-1, -3, 4]);
  expect(clausesOf("Learn")).toEqual([[-1, 4]]);
});

test("Chukharev, a learned unit", () => {
  const { conflicting, afterJump, analysis, clausesOf, rules } = replayed("unit-learned-unsat");
  expect(conflicting.trail).toBe("¬1ᵈ 2 3 4");
  expect(analysis().uips[0].literal).toBe(3);
  expect(clausesOf("Learn")).toEqual([[-3]]);
  expect(afterJump.trail).toBe("¬3");
  expect(rules.at(-1)).toBe("Fail");
});

test("UPC, theory propagation", () => {
  const { problem, rules, end } = replayed("upc-t-propagate");
  expect(printClause(problem, [1, 2, 3, 4])).toBe("g(a) = c ∨ f(g(a)) = f(c) ∨ g(a) = d ∨ c = d");
  expect(rules).toEqual(["UnitPropagate", "TheoryPropagate", "UnitPropagate", "TheoryPropagate", "Fail"]);
  expect(end.trail).toBe("1 2 3 4");
});

test("CMU 4 blocks the three published models, in order", () => {
  const { clausesOf, rules } = replayed("cmu-4");
  expect(clausesOf("VeryLazyTheoryLearn")).toEqual([
    [-1, 2, -3, 4],
    [-1, -2, -3, 4],
    [-1, 2, 3, 4],
  ]);
  expect(rules.at(-1)).toBe("Fail");
});

test("Barrett, T-Learn", () => {
  const { problem, conflicting, afterJump, clausesOf, rules } = replayed("barrett-t-learn");
  expect(conflicting.trail).toBe("1 ¬2ᵈ ¬4ᵈ");
  expect(clausesOf("Learn").map((lemma) => printClause(problem, lemma))).toEqual([
    "g(a) ≠ c ∨ f(g(a)) = f(c)",
    "g(a) ≠ c ∨ g(a) ≠ d ∨ c = d",
  ]);
  expect(afterJump.trail).toBe("1 2");
  expect(rules.at(-1)).toBe("Fail");
});

test("JACM 3.1, BT 13", () => {
  const { problem, clausesOf, rules } = replayed("jacm-3.1");
  expect(clausesOf("VeryLazyTheoryLearn").map((lemma) => printClause(problem, lemma))).toEqual([
    "b ≠ c ∨ f(b) ≠ c ∨ a = g(b) ∨ g(f(c)) ≠ a",
  ]);
  expect(rules.at(-1)).toBe("Fail");
});

test.each([
  ["jacm-5.1", "a ≠ b ∨ h(a) = h(c) ∨ c ≠ b", "h(a) = h(c) ∨ c ≠ b"],
  ["jacm-5.1-too-old", "a ≠ b ∨ f(a) = f(b)", "h(a) = h(c) ∨ f(a) = f(b)"],
])("JACM 5.1: %s", (id, explanation, backjumpClause) => {
  const { problem, conflicting, clausesOf } = replayed(id);
  expect(conflicting.state.trail.literals().map((literal) => printLiteral(problem, literal))).toEqual([
    "c = b",
    "f(a) ≠ f(b)",
    "h(a) ≠ h(c)",
    "a ≠ b",
    "g(a) ≠ g(b)",
    "p",
  ]);
  expect(printClause(problem, clausesOf("TheoryPropagate")[0])).toBe(explanation);
  expect(printClause(problem, clausesOf("Backjump")[0])).toBe(backjumpClause);
});

test("Handbook of Model Checking, congruence", () => {
  const { problem, classesOf, rules } = replayed("hbmc-congruence");
  expect(classesOf(problem.clauses.slice(0, 2))).toEqual([
    ["a", "f(a)", "f(f(a))", "f(f(f(a)))"],
    ["g(a)", "g(f(a))"],
  ]);
  expect(rules.at(-1)).toBe("Fail");
});

test("RWTH, a model", () => {
  const { classesOf, end } = replayed("rwth-tool-euf-sat");
  expect(classesOf()).toEqual([["x1", "x2", "x3"], ["x4", "x5"], ["f(x1)"], ["f(x5)"]]);
  expect(end.trail).toBe("1 2 3 ¬4");
});

test("HBMC 4: the lemma is the published negative cycle", () => {
  const { problem, clausesOf, end } = replayed("hbmc-idl");
  const cycle = clausesOf("Learn")[0].map((literal) => printLiteral(problem, -literal));
  expect(cycle).toEqual(["z − x > 2", "w − x = 2", "z − w < 0"]);
  expect(end.state.failedOn).toBeDefined();
});

test("CACM Figure 1: satisfiable, and the published schedule is a model", () => {
  const { problem, end } = replayed("cacm-jobshop");
  const schedule = Object.entries({ t11: 5, t12: 7, t21: 2, t22: 6, t31: 0, t32: 3 });
  const model = new Map(schedule.map(([name, time]) => [name, { rows: [{ args: [], value: `${time}` }] }]));
  const values = evaluate(problem.terms, model);
  const holds = (literal) => values[problem.atoms.get(Math.abs(literal)).id] === literal > 0;
  expect(problem.clauses.filter((clause) => clause.some(holds))).toHaveLength(15);
  expect(end.state.failedOn).toBeUndefined();
});

test("Milan: simplex refutes all four atoms together", () => {
  const { clausesOf, end } = replayed("milan-simplex");
  expect(end.state.calculus.theory).toMatchObject({ name: "linear arithmetic" });
  expect([clausesOf("Learn"), clausesOf("Fail")]).toEqual([[[-1, -2, -3, -4]], [[-1, -2, -3, -4]]]);
});

test.each([
  ["disequality-split", true],
  ["branch-and-bound", true],
  ["gcd-test", false],
])("%s has real solutions and no integer one", (id, splits) => {
  const { rules } = replayed(id);
  const { input } = GALLERY.find((entry) => entry.id === id);
  expect([rules.at(-1), rules.includes("ExtendedLearn")]).toEqual(["Fail", splits]);
  expect(solve(problemFrom(input.replace("Int", "Real"))).verdict).toBe("sat");
});

test.each([
  ["hbmc-arrays", "unsat"],
  ["sd-1", "sat"],
  ["cmu-non-convex", "unsat"],
  ["cmu-non-convex-reals", "sat"],
  ["three-theories", "unsat"],
])("%s is %s", (id, verdict) => {
  checkEnd(replayed(id).end, verdict);
});

test.each([
  ["cmu-combination", ["arithmetic: x = y"]],
  ["cmu-7", ["arithmetic: x = y", "euf: v₁ = v₂", "arithmetic: z = v₃"]],
  ["sd-2", ["euf: v₁ = v₂"]],
  ["bologna-nelson-oppen", ["euf: e2 = e3", "arithmetic: e1 = e4", "euf: e5 = a"]],
])("%s is refuted by passing the published equalities, with no split", (id, equalities) => {
  const { problem, end, rules } = replayed(id);
  expect(equalitiesPassed(problem, end.state.trail)).toEqual(equalities);
  expect([rules.at(-1), rules.includes("Decide")]).toEqual(["Fail", false]);
});

test("CMU 5.1 and Barrett: three shared constants, and a split", () => {
  const { problem, end, rules } = replayed("cmu-non-convex");
  expect(overviewOf(problem, end.state.trail).shared.map(({ term }) => term.name)).toEqual(["x", "v₁", "v₂"]);
  expect(rules).toContain("ExtendedLearn");
});

test("HBMC 6 splits as published", () => {
  const { problem, clausesOf } = replayed("hbmc-arrays");
  expect(printClause(problem, clausesOf("ExtendedLearn")[0])).toBe(
    "j = i ∨ read(write(b, j, w), i) = read(b, i)",
  );
});

test.each([
  ["i ≠ j, read(A, i) ≠ v", "sat"],
  ["i = j, read(A, i) = v", "sat"],
  ["i = j, read(A, i) ≠ v", "unsat"],
])("SD 1 with %s is %s", (further, verdict) => {
  const { input } = GALLERY.find((entry) => entry.id === "sd-1");
  expect(solve(problemFrom(`${input}\n${further}`)).verdict).toBe(verdict);
});

test("SD 1: the model keeps i and j apart", () => {
  const { problem } = replayed("sd-1");
  const { model } = solve(problem).witness;
  expect(model.get("i").rows[0].value).not.toBe(model.get("j").rows[0].value);
});
