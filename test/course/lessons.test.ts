import { describe, expect, test } from "vitest";
import { analyse } from "../../src/analysis/analysis.ts";
import { allTrue } from "../../src/analysis/clause-status.ts";
import { COURSE } from "../../src/course/lessons/course.ts";
import type { Lesson } from "../../src/course/lessons/lesson.ts";
import { openPage } from "../../src/course/lessons/open.ts";
import { take } from "../../src/derivation/derivation.ts";
import type { Posed } from "../../src/derivation/exercise.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import {
  isDone,
  judgeAnswer,
  judgeStep,
  objectionToExercise,
  solutionOf,
} from "../../src/exercises/tutor.ts";
import type { Step } from "../../src/kernel/step.ts";
import { negateAll } from "../../src/logic/clause.ts";
import { printClause, printLiteral, printTerm } from "../../src/logic/print.ts";
import { judgeTrail } from "../../src/search/elaborate.ts";
import { type ProofTask, runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { suitsNelsonOppen } from "../../src/teaching/nelson-oppen/conjunction.ts";
import { nelsonOppen } from "../../src/teaching/nelson-oppen/procedure.ts";
import { taskFor } from "../../src/teaching/nelson-oppen/tasks.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { traceSimplex } from "../../src/theories/simplex/trace.ts";
import { resolvesConflict } from "../support/conflicts.ts";

const run = <Result>(inquiry: ProofTask<Result>) =>
  runTask(inquiry, (question) => prove(question.problem, question));

const lessonOf = (id: string) => COURSE.find((lesson) => lesson.id === id) as Lesson;
const sceneAt = (id: string, page: number) => sceneOf(run(openPage(lessonOf(id), page)));

/** What a page's text may rely on: the trail, and then what clauses, cut and theory make of it. */
function factsOf(id: string, page: number) {
  const { problem, state, classified, conflict, theoryStatus, last, derivation } = sceneAt(id, page);
  const { trail, clauses, failedOn } = state;
  const literals = (some: readonly number[]) => some.map((each) => printLiteral(problem, each)).join(", ");
  const cutting = conflict?.cutting;
  const added = clauses.members().filter((member) => member.id > problem.clauses.length);
  const { move } = derivation.view;
  const facts = [
    trail
      .entries()
      .map(({ literal, rule }) => literals([literal]) + (rule === "Decide" ? "ᵈ" : ""))
      .join(", ") || "∅",
    ...added.map((member) => `C${member.id} is ${printClause(problem, member.clause)}`),
    ...(trail.size > 0 && !conflict ? classified.unit.slice(0, 1).map((member) => `C${member.id} unit`) : []),
    conflict && `C${conflict.member.id} false`,
    cutting && `cut ${printClause(problem, cutting.clause)}`,
    cutting?.backjump && `to level ${cutting.backjump.level}`,
    last?.rule === "Backjump" && last.clause && `jumped by ${printClause(problem, last.clause)}`,
    !conflict && theoryStatus?.lemma && `clash ${literals(negateAll(theoryStatus.lemma.clause))}`,
    allTrue(classified) && (run(judgeTrail(problem, state)).counterModel ? "model" : "no T-model"),
    state.own?.clause && `C is ${printClause(problem, state.own.clause)}`,
    state.own?.proof && !state.own.clause && `C is ${printClause(problem, state.own.proof.clause)}`,
    failedOn && "fail",
    move !== undefined &&
      suitsNelsonOppen(problem) &&
      `move ${nelsonOppen(taskFor(problem)).moves[move].kind}`,
  ];
  return facts.filter(Boolean).join("; ");
}

/** Follows the tutor's solutions, each of which it must accept, until the task is done. */
function solve(posed: Posed, movesLeft = 15): void {
  if (run(isDone(posed))) return;
  expect(movesLeft).toBeGreaterThan(0);
  const solution = run(solutionOf(posed));
  if (solution.step) {
    const { verdict, step } = run(judgeStep(posed, solution.step));
    expect(verdict).not.toBe("wrong");
    const taken = take(posed, step as Step);
    expect(taken).toHaveProperty("derivation");
    solve((taken as { derivation: Posed }).derivation, movesLeft - 1);
  } else {
    const { answer } = solution;
    expect(run(judgeAnswer(posed, answer)).verdict).toBe("correct");
    solve({ ...posed, exercise: { ...posed.exercise, answer } }, movesLeft - 1);
  }
}

/** By lesson and page. Where one of these changes, the page's text must be read again. */
const FACTS: Record<string, string[]> = {
  states: [
    "∅",
    "pᵈ; C1 unit",
    "pᵈ, q; C2 unit",
    "pᵈ, q, r; C3 false",
    "¬p, ¬q, r; model",
    "p, q; C3 false; fail",
    "∅",
    "∅",
  ],
  backjumping: [
    "¬p",
    "pᵈ, qᵈ, rᵈ, sᵈ; C3 unit",
    "pᵈ, qᵈ, rᵈ, sᵈ, t; C4 false",
    "pᵈ, qᵈ, rᵈ, sᵈ, t; C4 false; cut ¬p ∨ ¬s; to level 1",
    "pᵈ, ¬s; C5 unit; jumped by ¬p ∨ ¬s",
    "pᵈ, ¬s, t; C6 false; cut ¬p; to level 0",
    "¬p; jumped by ¬p",
    "aᵈ, bᵈ, ¬cᵈ, dᵈ, e; C3 false; cut ¬b ∨ ¬d; to level 2",
  ],
  uips: [
    "pᵈ, q, rᵈ, sᵈ, t, u; C4 unit",
    "pᵈ, q, rᵈ, sᵈ, t, u, v; C5 false; cut ¬q ∨ ¬t; to level 1",
    "pᵈ, q, rᵈ, sᵈ, t, u, v; C5 false; cut ¬u ∨ ¬v",
    "pᵈ, q, rᵈ, sᵈ, t, u, v; C5 false; cut ¬q ∨ ¬t ∨ ¬u",
    "pᵈ, q, rᵈ, sᵈ, t, u, v; C5 false; cut ¬q ∨ ¬t; to level 1",
    "pᵈ, q, rᵈ, sᵈ, t, u, v; C5 false; cut ¬q ∨ ¬r ∨ ¬s; to level 2",
    "aᵈ, b, cᵈ, dᵈ, ¬e, f, g, h; C6 false; cut ¬b ∨ e; to level 1",
  ],
  learning: [
    "pᵈ, ¬q; jumped by ¬p ∨ ¬q",
    "pᵈ, ¬q; jumped by ¬p ∨ ¬q",
    "∅; C5 is ¬p ∨ ¬q",
    "qᵈ; C5 is ¬p ∨ ¬q; C5 unit",
    "qᵈ, ¬p; C5 is ¬p ∨ ¬q",
    "qᵈ, ¬p; C5 is ¬p ∨ ¬q",
    "∅",
    "∅",
  ],
  resolution: [
    "∅",
    "∅; C5 is p",
    "∅; C5 is p",
    "∅; C3 is q ∨ ¬q",
    "∅; C5 is p",
    "∅; C7 is ⊥; C7 false; fail",
    "∅",
  ],
  "conflict-rules": [
    "pᵈ, q, rᵈ, s, t, u; C5 false",
    "pᵈ, q, rᵈ, s, t, u; C5 false; cut ¬q ∨ ¬s ∨ ¬t; C is ¬q ∨ ¬s ∨ ¬t",
    "pᵈ, q, rᵈ, s, t, u; C5 false; cut ¬q ∨ ¬s ∨ ¬t; C is ¬q ∨ ¬s ∨ ¬t",
    "pᵈ, q, ¬s; C7 is ¬q ∨ ¬s; C2 unit",
    "pᵈ, q, rᵈ, s, t, u, v; C5 false; cut ¬t ∨ ¬u; C is ¬t ∨ ¬u",
    "pᵈ, q, rᵈ, s; C5 false; cut ¬q ∨ ¬s; to level 1; C is ¬q ∨ ¬s",
    "aᵈ, ¬b, cᵈ, d, e, f, g; C6 false; cut ¬e ∨ ¬g; C is ¬e ∨ ¬g",
  ],
  tseitin: ["∅", "∅", "∅", "∅", "∅", "∅", "∅"],
  lazy: [
    "∅",
    "a = b, a ≠ c, d ≠ e, b = cᵈ, b = dᵈ; clash a = b, b = c, a ≠ c; no T-model",
    "a = b, a ≠ c, d ≠ e, b = cᵈ, b = dᵈ; clash a = b, b = c, a ≠ c; no T-model",
    "a = b, a ≠ c, d ≠ e, b ≠ c, b = d; C5 is a ≠ b ∨ b ≠ c ∨ a = c; model",
    "a = b, a ≠ c, d ≠ e, b = cᵈ; clash a = b, b = c, a ≠ c; no T-model",
    "a = b, a ≠ c, d ≠ e, b = cᵈ; C5 is a ≠ b ∨ b ≠ c ∨ a = c; C5 false; cut a ≠ b ∨ b ≠ c ∨ a = c; to level 0",
    "∅",
  ],
  congruence: [
    "∅",
    "a = b; C2 unit",
    "a = b, f(a) = c, e = g(a), f(b) = d; C5 unit",
    "a = b, f(a) = c, e = g(a), f(b) = d; C5 unit",
    "a = b, f(a) = c, e = g(a), f(b) = d, g(c) ≠ g(d); clash a = b, f(a) = c, f(b) = d, g(c) ≠ g(d); no T-model",
    "a = b, f(a) = c, e = g(a), f(b) = d, g(c) ≠ g(d); clash a = b, f(a) = c, f(b) = d, g(c) ≠ g(d); no T-model",
    "f(a) = f(b), a ≠ b; model",
    "h(x) = y, x = z, h(h(z)) = w, h(y) ≠ x; model",
  ],
  "theory-propagation": [
    "a = bᵈ, f(a) ≠ f(b)ᵈ; clash a = b, f(a) ≠ f(b)",
    "a = bᵈ",
    "a = bᵈ, f(a) = f(b), b = c",
    "a = bᵈ, f(a) = f(b), b = c, a = c, p; C4 false; cut a ≠ c; to level 0",
    "a = bᵈ, f(a) = f(b), b = c, a = c, p; C4 false; cut a ≠ b ∨ b ≠ c",
    "a = bᵈ, f(a) = f(b), b = c, a = c, p; C4 false; cut a ≠ c; to level 0",
    "x = y, u = v, y = z, g(x) = g(z), x = z; model",
  ],
  arithmetic: [
    "x − y ≤ 2, y − z ≤ −3; C3 unit",
    "x − y ≤ 2, y − z ≤ −3, w − y ≤ 1, z − w ≤ 4; C5 unit",
    "x − y ≤ 2, y − z ≤ −3, w − y ≤ 1, z − w ≤ 4, z − x ≤ 0; clash x − y ≤ 2, y − z ≤ −3, z − x ≤ 0; no T-model",
    "x − y ≤ 2, y − z ≤ −3, w − y ≤ 1, z − w ≤ 4, z − x ≤ 0; clash x − y ≤ 2, y − z ≤ −3, z − x ≤ 0; no T-model",
    "x ≤ 1, x + 2y ≥ 5; C3 unit",
    "x ≤ 1, x + 2y ≥ 5; C3 unit",
    "x ≤ 1, x + 2y ≥ 5, y − x ≤ 3, y ≤ 1; clash x ≤ 1, x + 2y ≥ 5, y ≤ 1; no T-model",
    "x ≤ 1, x + 2y ≥ 5, y − x ≤ 3, y ≤ 1; clash x ≤ 1, x + 2y ≥ 5, y ≤ 1; no T-model",
    "a − b ≤ 3, b − c ≤ −2, c − a ≤ 1, c − d ≤ −1, d − b ≤ 4, d − a ≤ −1; clash a − b ≤ 3, b − c ≤ −2, c − d ≤ −1, d − a ≤ −1; no T-model",
  ],
  splitting: [
    "3x − y ≥ 4, 3x + y ≤ 5, y ≥ 0; no T-model",
    "3x − y ≥ 4, 3x + y ≤ 5, y ≥ 0; no T-model",
    "3x − y ≥ 4, 3x + y ≤ 5, y ≥ 0; C4 is x ≤ 1 ∨ x ≥ 2",
    "3x − y ≥ 4, 3x + y ≤ 5, y ≥ 0, x ≤ 1ᵈ; C4 is x ≤ 1 ∨ x ≥ 2; clash 3x − y ≥ 4, y ≥ 0, x ≤ 1; no T-model",
    "3x − y ≥ 4, 3x + y ≤ 5, y ≥ 0, x > 1, x ≥ 2; C4 is x ≤ 1 ∨ x ≥ 2; C5 is y < 0 ∨ 3x − y < 4 ∨ x > 1; clash 3x + y ≤ 5, y ≥ 0, x > 1; no T-model",
    "3x − y ≥ 4, 3x + y ≤ 5, y ≥ 0, x > 1, x ≥ 2; C4 is x ≤ 1 ∨ x ≥ 2; C5 is y < 0 ∨ 3x − y < 4 ∨ x > 1; C6 is 3x + y > 5 ∨ y < 0 ∨ x ≤ 1; C6 false; fail",
    "2u + v ≥ 5, 2u − v ≤ 5, v ≤ 0; no T-model",
  ],
  "nelson-oppen": [
    "∅; move purify",
    "∅; move separate",
    "x ≤ y, y ≤ x, v₁ − v₂ ≥ 1, v₁ = f(x), v₂ = f(y); no T-model",
    "x ≤ y, y ≤ x, v₁ − v₂ ≥ 1, v₁ = f(x), v₂ = f(y), x = y; no T-model",
    "x ≤ y, y ≤ x, v₁ − v₂ ≥ 1, v₁ = f(x), v₂ = f(y), x = y, v₁ = v₂; clash v₁ − v₂ ≥ 1, v₁ = v₂; no T-model; move unsat",
    "y ≤ x, x ≤ y + 1, f(x) ≠ f(y), f(x) ≠ f(v₁), v₁ = y + 1; no T-model; move sat",
    "y ≤ x, x ≤ y + 1, f(x) ≠ f(y), f(x) ≠ f(v₁), v₁ = y + 1; C6 is y = x ∨ y < x ∨ y > x",
    "a + b = c, b = 0, v₁ > v₂, v₁ = g(a), v₂ = g(c); no T-model",
  ],
  "bit-blasting": ["∅", "∅", "x₀ᵈ, x₁ᵈ, x₂ᵈ, y₀ᵈ, t₂; C34 unit", "∅", "∅", "∅"],
};

test("the course has its lessons in order", () => {
  expect(COURSE.map(({ id }) => id)).toEqual(Object.keys(FACTS));
});

test("a page that does not exist is refused", () => {
  for (const page of [-1, COURSE[0].pages.length])
    expect(() => run(openPage(COURSE[0], page))).toThrow(/has no page/);
});

describe.each(COURSE)("$title", (lesson) => {
  const { id, title, pages } = lesson;

  test("replays to the states that its text describes", () => {
    expect(pages.map((_, page) => factsOf(id, page))).toEqual(FACTS[id]);
  });

  test("opens each page with its place, its view and its task", () => {
    for (const [page, { view = {}, task, text }] of pages.entries()) {
      const { derivation, state } = sceneAt(id, page);
      const { line, position, exercise } = derivation;
      expect([derivation.title, derivation.lesson, derivation.view]).toEqual([title, { id, page }, view]);
      expect(position).toBe(line.length);
      expect(exercise && [exercise.kind, exercise.from, exercise.hints]).toEqual(
        task && [task.kind, position, true],
      );
      if (state.trail.size > 0) {
        const names = state.clauses.members().map((member) => `C${member.id}`);
        expect(names).toEqual(expect.arrayContaining(text.join(" ").match(/\bC\d+/g) ?? []));
      }
    }
  });

  test.each(pages.flatMap(({ task }, page) => (task ? [page] : [])))(
    "sets a task that can be done on page %i",
    (page) => {
      const posed = run(openPage(lesson, page)) as Posed;
      expect(objectionToExercise(posed)).toBeUndefined();
      expect(run(isDone(posed))).toBe(false);
      solve(posed);
    },
  );

  test("has the student make a key step, and ends in an exercise on a fresh formula", () => {
    const [body, last] = [pages.slice(0, -1), pages[pages.length - 1]];
    expect(body.filter(({ task }) => task).length).toBeGreaterThan(0);
    expect([last.task, last.start]).not.toContain(undefined);
    expect(body.map(({ start }) => start?.input)).not.toContain(last.start?.input);
  });
});

describe("what the lessons claim", () => {
  test("Backtrack needs eight conflicts where Backjump needs two", () => {
    const conflictsAt = (page: number) =>
      sceneAt("backjumping", page).derivation.line.steps.filter(resolvesConflict);
    expect([conflictsAt(0).length, conflictsAt(6).length]).toEqual([8, 2]);
  });

  test("the UIPs are t and s", () => {
    const { problem, state, classified } = sceneAt("uips", 1);
    const { uips } = analyse(state.trail, classified.conflicting[0].clause);
    expect(uips.map(({ literal }) => printLiteral(problem, literal))).toEqual(["t", "s"]);
  });

  test("only C1 and C5 may be forgotten", () => {
    const { problem, state } = sceneAt("learning", 5);
    const all = state.clauses.members().map(({ clause }) => clause);
    const isEntailed = (goal: readonly number[]) =>
      !prove(problem, { premises: all.filter((other) => other !== goal), goal }).counterModel;
    expect(all.map(isEntailed)).toEqual([true, false, false, false, true]);
  });

  test.each([
    ["arithmetic", 5, { x: "1", y: "2" }, ["x", "y"]],
    ["splitting", 0, { x: "4/3", y: "0" }, ["x"]],
    ["splitting", 6, { u: "5/2", v: "0" }, ["u"]],
  ])("in %s, page %i, simplex reaches %o", (id, page, point, entering) => {
    const { problem, state } = sceneAt(id, page);
    const { variables, steps } = traceSimplex(problem, state.trail.literals());
    const names = variables.map(({ term }) => term && printTerm(term));
    const { values } = steps[steps.length - 1].after;
    expect(Object.fromEntries(names.flatMap((name, i) => (name ? [[name, values[i].real]] : [])))).toEqual(
      point,
    );
    expect(steps.flatMap((step) => (step.kind === "pivot" ? names[step.entering] : []))).toEqual(entering);
  });

  test.each(["states", "learning", "lazy", "splitting", "nelson-oppen"])(
    "the exercise of %s ends in Fail",
    (id) => {
      const { line } = runOn(sceneAt(id, lessonOf(id).pages.length - 1).derivation);
      expect(line.steps.at(-1)?.rule).toBe("Fail");
    },
  );
});
