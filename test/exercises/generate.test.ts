import { describe, expect, test } from "vitest";
import { take } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { generate, LEVELS, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { judgeAnswer, judgeStep, objectionToExercise, solutionOf } from "../../src/exercises/tutor.ts";
import { printLiteral } from "../../src/logic/print.ts";
import { subtermsOf } from "../../src/logic/term.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { forSeeds, IS_FULL_RUN } from "../support/random.ts";
import { TruthTable } from "../support/truth-table.ts";
import { naiveClosure } from "../theories/naive-closure.ts";

// The features are checked by their definitions, and not by the generator's filters.

const SEEDS = IS_FULL_RUN ? 200 : 25;

const run = (inquiry) => runTask(inquiry, (question) => prove(question.problem, question));

const stateOf = ({ line, position }) => line.stateAt(position);

const without = (items, item) => items.filter((other) => other !== item);

const isTheory = (problem, literal) => problem.atoms.get(Math.abs(literal))?.args.length > 0;

/** Every simple cycle of the difference constraints, as its literals and its weight over the integers. */
function cyclesOf(problem, literals) {
  const edges = literals.map((literal) => {
    const [, x, y, k] = /^(\w) - (\w) ≤ (-?\d+)$/.exec(
      printLiteral(problem, Math.abs(literal)).replaceAll("−", "-"),
    );
    return literal > 0
      ? { literal, from: x, to: y, weight: +k }
      : { literal, from: y, to: x, weight: -k - 1 };
  });
  const grow = (path) =>
    path.at(-1).to === path[0].from
      ? [
          {
            literals: path.map((edge) => edge.literal),
            weight: path.reduce((sum, edge) => sum + edge.weight, 0),
          },
        ]
      : edges
          .slice(edges.indexOf(path[0]) + 1)
          .filter((edge) => edge.from === path.at(-1).to && path.every(({ to }) => to !== edge.to))
          .flatMap((edge) => grow([...path, edge]));
  return edges.flatMap((edge) => grow([edge]));
}

function isConsistent(problem, all) {
  const literals = all.filter((literal) => isTheory(problem, literal));
  return problem.terms.some(({ sort }) => sort === "Int")
    ? cyclesOf(problem, literals).every(({ weight }) => weight >= 0)
    : naiveClosure(problem, literals).consistent;
}

/** The conflict level's nodes that reach ⊥, those on every path from the decision, and the 1UIP clause. */
function conflictOf(posed) {
  const { trail } = stateOf(posed);
  const [conflict, ...others] = posed.problem.clauses.filter((clause) => trail.falsifies(clause));
  expect(others).toEqual([]);
  const levelOf = (literal) => trail.entryOf(literal).level;
  const pathsTo = (causes) =>
    causes
      .filter((node) => levelOf(node) === trail.level)
      .flatMap((node) => {
        const { reason } = trail.entryOf(node);
        const before = reason ? pathsTo(without(reason.clause, node).map((literal) => -literal)) : [[]];
        return before.map((path) => [...path, node]);
      });
  const paths = pathsTo(conflict.map((literal) => -literal));
  const uips = paths[0].filter((node) => paths.every((path) => path.includes(node)));
  const past = new Set(paths.flatMap((path) => path.slice(path.indexOf(uips.at(-1)) + 1)));
  const older = [conflict, ...[...past].map((node) => trail.entryOf(node).reason.clause)]
    .flat()
    .filter((literal) => levelOf(literal) < trail.level);
  const jump = trail.level - Math.max(0, ...older.map(levelOf));
  return { nodes: new Set(paths.flat()), uips, jump, clause: [...new Set(older), -uips.at(-1)] };
}

/** How many rounds of congruence the equalities on M set off. */
function roundsOf({ problem, line, position }) {
  const terms = subtermsOf(problem.atoms.values()).filter(({ op }) => op === "apply");
  let classes = terms.map((term) => [term]);
  const classOf = (term) => classes.find((members) => members.includes(term));
  const equalities = line
    .stateAt(position)
    .trail.literals()
    .filter((literal) => literal > 0);
  let pairs = equalities.map((atom) => problem.atoms.get(atom).args);
  let rounds = -1;
  for (; pairs.length > 0; rounds++) {
    for (const pair of pairs) {
      const joined = [...new Set(pair.map(classOf))];
      classes = [...classes.filter((members) => !joined.includes(members)), joined.flat()];
    }
    pairs = terms
      .flatMap((s) => terms.map((t) => [s, t]))
      .filter(([s, t]) => s.name === t.name && classOf(s) !== classOf(t))
      .filter(([s, t]) => classOf(s.args[0]) === classOf(t.args[0]));
  }
  return { rounds, shared: classes.filter(({ length }) => length > 1).length };
}

/** Each checks the promise of its kind, and returns what should vary from seed to seed. */
const FEATURES = {
  finish(posed, level) {
    const { problem } = posed;
    const { line } = runOn({ ...posed, line: posed.line.fork(0) });
    const rules = line.steps.map(({ rule }) => rule);
    expect(posed.system).toBe(["classical", "learning", "full"][level - 1]);
    expect(String(rules)).toMatch(
      [/Backtrack/, /Backjump,Learn/, /TheoryPropagate|(?<!Backjump),Learn/][level - 1],
    );
    expect(rules.length).toBeLessThanOrEqual(level === 1 ? 10 : 16);
    if (level === 2) expect(line.levels.some((before, i) => line.levels[i + 1] <= before - 2)).toBe(true);
    if (level === 3) {
      const atoms = [...problem.atoms.keys()];
      const { rows } = TruthTable.over(problem.atomCount).where(problem.clauses);
      const models = rows.map((row) => atoms.map((atom) => ((row >> (atom - 1)) & 1 ? atom : -atom)));
      expect(models.some((model) => !isConsistent(problem, model))).toBe(true);
    }
    return rules.at(-1) === "Fail";
  },

  rules(posed, level, answer) {
    const { trail } = stateOf(posed);
    const { clauses } = posed.problem;
    const open = (clause) => clause.filter((literal) => trail.isUndefined(literal));
    const isTrap = {
      1: (clause) => open(clause).length === 1 && clause.some((literal) => trail.isTrue(literal)),
      2: (clause) => trail.falsifies(clause),
      3: (clause) => open(clause).some((l) => isTheory(posed.problem, l) && !clauses.flat().includes(-l)),
    };
    expect(clauses.some(isTrap[level])).toBe(true);
    return answer.rules.includes(["UnitPropagate", "Fail", "TheoryPropagate"][level - 1]);
  },

  uips(posed, level, answer) {
    const { nodes, uips } = conflictOf(posed);
    expect(level === 1 ? [1, 2] : [2, 3]).toContain(uips.length);
    expect(nodes.size).toBeGreaterThan(uips.length);
    expect(answer.literals.toSorted()).toEqual(uips.toSorted());
    return uips.length;
  },

  learn(posed, level, answer) {
    const { uips, jump, clause } = conflictOf(posed);
    expect(jump).toBe(level);
    expect(answer.clause.toSorted()).toEqual(clause.toSorted());
    if (level === 3) expect(clause).not.toContain(-uips[0]);
    return answer.level;
  },

  resolvents(posed, level, answer) {
    const { uips, clause } = conflictOf(posed);
    expect(answer.resolvents).toHaveLength(level + 1);
    expect(answer.resolvents.at(-1).toSorted()).toEqual(clause.toSorted());
    if (level === 3) expect(clause).not.toContain(-uips[0]);
    return clause.length;
  },

  refute(posed, level) {
    const { clauses, atomCount } = posed.problem;
    expect([posed.system, clauses.length]).toEqual(["resolution", [5, 6, 8][level - 1]]);
    expect(TruthTable.over(atomCount).where(clauses).rows).toHaveLength(0);
    const clashTwice = (a) => clauses.some((b) => a.filter((literal) => b.includes(-literal)).length > 1);
    if (level > 1) expect(clauses.some(clashTwice)).toBe(true);
    return clauses.flat().filter((literal) => literal > 0).length;
  },

  encode(posed, level, answer) {
    const { text } = posed.source;
    expect([text.includes("→"), text.includes("↔")]).toEqual([level > 1, level > 2]);
    expect(posed.problem.definitions.length).toBeGreaterThan(0);
    return answer.clauses;
  },

  explain(posed, level) {
    const { problem, exercise } = posed;
    const { trail } = stateOf(posed);
    const literals = trail.literals();
    const place = level === 1 ? literals.length : literals.indexOf(exercise.literal);
    const [older, denial] = [literals.slice(0, place), level === 1 ? [] : [-exercise.literal]];
    const needed = older.filter((literal) => isConsistent(problem, [...without(older, literal), ...denial]));
    expect(isConsistent(problem, [...needed, ...denial])).toBe(false);
    expect(needed.length).toBeGreaterThan(1);
    expect(needed.length).toBeLessThan(older.length);
    if (level > 1) expect(trail.at(place).rule).toBe("TheoryPropagate");
    if (level > 1) expect(isConsistent(problem, literals)).toBe(true);
    if (level === 3) {
      const others = [...without(literals, exercise.literal), ...denial];
      expect(needed.some((literal) => !isConsistent(problem, without(others, literal)))).toBe(true);
    }
    return problem.terms.some(({ sort }) => sort === "Int");
  },

  classes(posed, level, answer) {
    const { rounds, shared } = roundsOf(posed);
    expect(rounds).toBe(level - 1);
    expect(shared).toBeGreaterThan(1);
    return Math.max(...answer.classes.map(({ length }) => length));
  },

  cycle(posed, level) {
    const cycles = cyclesOf(posed.problem, stateOf(posed).trail.literals());
    const [negative, ...others] = cycles.filter(({ weight }) => weight < 0);
    expect(others).toEqual([]);
    expect(cycles.length).toBeGreaterThan(1);
    expect(negative.literals.some((literal) => literal < 0)).toBe(level === 3);
    return String(negative.literals.map(Math.abs).sort());
  },

  spot(posed, _, answer, feedback) {
    const { claimed } = posed.exercise;
    expect(claimed.length).toBeGreaterThanOrEqual(4);
    expect(claimed.length).toBeLessThanOrEqual(9);
    expect(feedback.mistake).toBeDefined();
    expect(answer.step < claimed.length || claimed.at(-1).rule === "Fail").toBe(true);
    return `${feedback.mistake} ${answer.step}`;
  },
};

function expectFitsPage(posed) {
  const { clauses, atoms } = posed.problem;
  const terms = subtermsOf(atoms.values()).filter(({ op, sort }) => op === "apply" && sort !== "Bool");
  expect(clauses.length <= 9 && stateOf(posed).trail.size <= 10 && terms.length <= 10).toBe(true);
  expect(new Set(clauses.map((clause) => String(clause.toSorted()))).size).toBe(clauses.length);
  expect(clauses.some((clause) => clause.some((literal) => clause.includes(-literal)))).toBe(false);
}

/** Follows the tutor's solution, which it must accept at each step and at the end. */
function solve(start) {
  let posed = start;
  for (;;) {
    const { step, answer } = run(solutionOf(posed));
    const feedback = run(step ? judgeStep(posed, step) : judgeAnswer(posed, answer));
    expect(feedback.verdict).toBe("correct");
    if (!step) return { answer, feedback };
    posed = take(posed, feedback.step).derivation;
  }
}

describe.each(PRACTICE_KINDS)("%s", (kind) => {
  test.each(LEVELS)("level %i shows its point, varies, and has a solution that is accepted", (level) => {
    const [texts, variety] = [new Set(), new Set()];
    forSeeds(SEEDS, (_, seed) => {
      const posed = generate(kind, level, seed);
      expectFitsPage(posed);
      expect(objectionToExercise(posed)).toBeUndefined();
      const { answer, feedback } = solve({ ...posed, line: posed.line.fork(posed.position) });
      variety.add(FEATURES[kind](posed, level, answer, feedback));
      texts.add(posed.source.text);
    });
    expect(texts.size).toBeGreaterThan(0.95 * SEEDS - 1);
    expect(variety.size).toBeGreaterThan(kind === "spot" ? Math.min(8, SEEDS / 5) : 1);
  });

  test("a seed fixes the exercise, which survives saving and editing", () => {
    for (const level of LEVELS) {
      const posed = generate(kind, level, 2 ** 31 + 7);
      const text = writeDocument(posed);
      expect(writeDocument(generate(kind, level, 2 ** 31 + 7))).toBe(text);
      expect(run(readDocument(text)).derivation.exercise).toEqual(posed.exercise);
      expect(derivationFrom(posed.source.text).derivation.problem.clauses).toEqual(posed.problem.clauses);
    }
  });
});
