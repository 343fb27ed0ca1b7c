import assert from "node:assert/strict";
import { expect, test } from "vitest";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { commentOn } from "../../src/export/rows.ts";
import { clauseName } from "../../src/logic/clause-names.ts";
import { printPhrase } from "../../src/logic/phrase.ts";
import { subscript } from "../../src/logic/print.ts";
import { nodesOf } from "../../src/pictures/tree/node.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { SYSTEM_NAMES } from "../../src/systems/systems.ts";
import { applicabilityOf } from "../../src/teaching/applicable-rules.ts";
import { narrate } from "../../src/teaching/narration.ts";
import { sceneOf } from "../../src/teaching/scene.ts";
import { indexOf } from "../../src/teaching/search-index.ts";
import { searchTrees } from "../../src/teaching/search-tree.ts";
import { focusAt } from "../../src/teaching/tree-focus.ts";
import { describeJump, describeNode } from "../../src/teaching/tree-words.ts";
import { decide, Paper, unit } from "../support/build.ts";
import { cases, forSeeds, IS_FULL_RUN } from "../support/random.ts";
import { RULES_OF, successor } from "../support/reference.ts";
import { smallEuf, smallPropositional } from "../support/small-problems.ts";
import { TruthTable } from "../support/truth-table.ts";
import { Walk } from "../support/walk.ts";
import { z3Rows } from "../support/z3.ts";
import { Claims, Facts, lists, same, spelled } from "./claims.ts";

const negated = (literals) => literals.map((l) => -l);
const others = (clause, literal) => clause.filter((l) => l !== literal);
/** Without the theory. */
const plainly = (f) => TruthTable.over(f.problem.atomCount);
const isLegal = ({ f, setting }, step) => !!successor(setting, { M: f.M, N: f.clauses }, step);
const isConsistent = (f) => f.table.assuming(f.literals).verdict === "sat";
const joined = (f, clause, name) =>
  !f.before.N.some(({ id }) => id === f.N.at(-1).id) &&
  f.named(name) === f.N.at(-1).clause &&
  same(f.named(name), clause);
const gives = (f, clause, literal) => f.before.unitOf(clause) === literal && f.literals.at(-1) === literal;
const flipped = ({ f }, literal) =>
  same(f.literals, [
    ...f.before.M.filter((it) => it.level < f.before.level).map((it) => it.literal),
    literal,
  ]) &&
  f.before.decisions.at(-1) === -literal &&
  !f.entry(literal).decision;

/** "it" is the clause of the sentence before. */
function resolves(at, literal, reason, clause) {
  const { f, scene } = at;
  const { analysis, stage } = scene.conflict.cutting;
  const previous = analysis.stages[stage - 1].clause;
  at.it = clause;
  return (
    previous.includes(-literal) &&
    reason.includes(literal) &&
    f.models.entails(reason) &&
    same([...new Set([...others(previous, -literal), ...others(reason, literal)])], clause)
  );
}
const isCut = (f, clause, level) =>
  f.isFalse(clause) && f.models.entails(clause) && clause.every((l) => f.entry(l).level <= level);
const tooMany = ({ f, it }, level, amount, clause = it, shown) =>
  isCut(f, clause, level) &&
  amount > 1 &&
  f.atLevel(clause, level).length === amount &&
  lists(shown, f.atLevel(clause, level));

const narration = new Claims({
  "Now every clause is true, but every case that M leaves open contradicts the theory: M is no T-model": ({
    f,
  }) => f.allTrue && !isConsistent(f),
  "The trail M is empty and N has {n} clauses?": ({ f }, n) => f.M.length === 0 && f.N.length === n,
  "Guess {l}, which opens level {n}": ({ f }, l, n) =>
    f.step.literal === l && f.decisions.at(-1) === l && f.level === n,
  "That leaves {name} unit": ({ f }, name) => f.unitOf(f.named(name)),
  "{name} gave {l}": ({ f }, name, l) => gives(f, f.named(name), l),
  "{name} has one literal, so {l} must be true": ({ f }, name, l) => same(f.named(name), [l]),
  "In {name}, {ls} (is|are) false, so {l} must be true": ({ f }, name, ls, l) =>
    gives(f, f.named(name), l) && lists(ls, others(f.named(name), l)),
  "No clause needs {l}, so making {l} true does no harm": ({ f }, unneeded, l) =>
    unneeded === -l &&
    f.before.models.assuming(f.before.literals).verdict === f.models.assuming(f.literals).verdict,
  "In the theory, {l} follows from {ls}": ({ f }, l, ls) =>
    lists(ls, negated(others(f.step.clause, l))) &&
    f.table.entails(f.step.clause) &&
    gives(f, f.step.clause, l),
  "In the theory, {l} follows from nothing at all": ({ f }, l) => f.table.entails([l]),
  "The guess {l} made {name} false": ({ f: { before } }, l, name) =>
    before.isFalse(before.named(name)) && before.guessesBehind(before.named(name)).includes(l),
  "{name} became false without the help of the last guess, {l}": ({ f: { before } }, name, l) =>
    before.isFalse(before.named(name)) &&
    before.decisions.at(-1) === l &&
    !before.guessesBehind(before.named(name)).includes(l),
  "(It|Even so, that guess) is undone with all that followed, and {l} takes its place, but not as a decision":
    flipped,
  "Back at level {n}, {c} is unit and gives {l}, which is not a decision": ({ f }, n, c, l) =>
    f.level === n && f.before.unitOf(c, n) === l && !f.entry(l).decision,
  "The jump does not add the clause to N": ({ f }) => !f.has(f.step.clause),
  "{c} was in N already, as {name}, so nothing is gained": ({ f }, c, name) => same(f.before.named(name), c),
  "{c} follows from N, and is added as {name}": ({ f }, c, name) =>
    plainly(f).where(f.before.clauses).entails(c) && joined(f, c, name),
  "{c} follows from N and the theory, and is added as {name}": ({ f }, c, name) =>
    f.before.models.entails(c) && joined(f, c, name),
  "{c} follows from the clauses and the theory, and joins N as {name}": ({ f }, c, name) =>
    f.before.models.entails(c) && joined(f, c, name),
  "{c} follows from the clauses, and joins N as {name}": ({ f }, c, name) =>
    plainly(f).where(f.before.clauses).entails(c) && joined(f, c, name),
  "{c} holds in the theory, and joins N as {name}": ({ f }, c, name) =>
    f.table.entails(c) && joined(f, c, name),
  "New atoms?: {ls}": ({ f: { before, step } }, ls) =>
    lists(
      ls,
      [...new Set(step.clause.map(Math.abs))].filter(
        (atom) => !before.entry(atom) && !before.clauses.flat().map(Math.abs).includes(atom),
      ),
    ),
  "The lemma {c} blocks that model, and the search starts again": ({ f }, c) =>
    f.table.entails(c) && f.before.allTrue && f.before.isFalse(c) && f.M.length === 0,
  "The lemma {c} joins N": ({ f }, c) => f.table.entails(c) && f.has(c) && !f.before.has(c),
  "{c} leaves N": ({ f }, c) => f.before.has(c) && !f.has(c),
  "A copy of {c} leaves N": ({ f }, c) => f.has(c) && f.N.length < f.before.N.length,
  "The other clauses entail it, so no model is gained": ({ f }) =>
    plainly(f).where(f.clauses).entails(f.step.clause),
  "The other clauses entail it in the theory, so no T-model is gained": ({ f }) =>
    f.models.entails(f.step.clause),
  "The trail is emptied, and N stays as it is": ({ f }) => f.M.length === 0 && f.N === f.before.N,
  "{name} is false and there is no decision to undo, so the clauses have no model": ({ f }, name) =>
    f.isFalse(f.named(name)) && f.level === 0 && plainly(f).where(f.clauses).verdict === "unsat",
  "{name} is false and there is no decision to undo, so the clauses have no T-model": ({ f }, name) =>
    f.isFalse(f.named(name)) && f.level === 0 && f.models.verdict === "unsat",
  "{c} joins N as {name}, and the trail makes it false": ({ f }, c, name) =>
    joined(f, c, name) && f.isFalse(c),
  "{name} is the empty clause, which is always false": ({ f }, name) => f.named(name).length === 0,
  "Every literal of {name} is false": ({ f }, name) => f.isFalse(f.named(name)),
  "There is no decision to undo, so Fail applies": (at) =>
    at.f.clauses.some((clause) => isLegal(at, { rule: "Fail", clause })),
  "Backtrack can undo the last decision, {l}": (at, l) =>
    at.f.clauses.some((clause) => isLegal(at, { rule: "Backtrack", clause, literal: -l })),
  "The conflict rests on no decision, so N has no model": ({ f }) =>
    plainly(f).where(f.clauses).verdict === "unsat",
  "The conflict rests on no decision, so N has no T-model": ({ f }) => f.models.verdict === "unsat",
  "Fail needs a trail without decisions, so jump to level 0 first": (at) =>
    isLegal(at, { rule: "Backjump", level: 0, literal: -at.f.decisions[0], clause: [-at.f.decisions[0]] }),
  "Resolving on {l} with {name} gives {c}": (at, l, name, c) => resolves(at, l, at.f.named(name), c),
  "Resolving on {l} with its reason {c} gives {c}": resolves,
  "Level {n} has {n} literals in ({c}|it) .{ls}., (so it is no backjump clause: after a jump it would not be unit|and a backjump clause may have only one, so resolve further)":
    tooMany,
  "Level {n} has one literal left in ({c}|it), so Backjump can return to level {n} and add {l} there": (
    at,
    n,
    c,
    level,
    literal,
  ) =>
    isCut(at.f, c ?? at.it, n) &&
    same(at.f.atLevel(c ?? at.it, n), [literal]) &&
    isLegal(at, { rule: "Backjump", level, literal, clause: c ?? at.it }),
  "The step itself uses {c}( and returns to level {n})?": ({ next }, c, n = next.level) =>
    same(next.clause, c) && next.level === n,
  "Every clause is true, but {ls} cannot hold( together)? in the theory": ({ f }, ls) =>
    f.allTrue && f.isFalse(negated(ls)) && f.table.assuming(ls.more ? f.literals : ls).verdict === "unsat",
  "No clause is false, but {ls} cannot hold( together)? in the theory": ({ f }, ls) =>
    !f.inConflict &&
    f.isFalse(negated(ls)) &&
    f.table.assuming(ls.more ? f.literals : ls).verdict === "unsat",
  "A lemma can say so": (at) => isLegal(at, { rule: "Learn", clause: negated(at.f.literals) }),
  "Now every clause is true, so M is a model": ({ f, setting }) => f.allTrue && !setting.withTheory,
  "Now every clause is true; the theory has yet to agree": ({ f }) => f.allTrue,
  "Now every clause is true and the theory agrees, so M is a T-model": ({ f }) =>
    f.allTrue && isConsistent(f),
});

const undefinedIn = (f) => f.clauses.flat().filter((l) => !f.entry(l));
const pureIn = ({ f, setting }) =>
  f.clauses
    .flat()
    .filter(
      (l) =>
        !f.clauses.some(
          (c) => c.includes(-l) && (setting.pureIn === "all" || !c.some((k) => f.literals.includes(k))),
        ),
    );

const offers = new Claims({
  "applies|choose a clause|choose a lemma": () => true,
  "the state is fail": ({ f }) => f.step.rule === "Fail",
  "{n} unit clauses?": ({ f }, n) => f.clauses.filter((c) => f.unitOf(c)).length === n,
  "no clause is unit": ({ f }) => !f.clauses.some((c) => f.unitOf(c)),
  "no literal is undefined": ({ f }) => f.M.length === f.problem.atomCount,
  "no literal is undefined in a clause": ({ f }) => undefinedIn(f).length === 0,
  "no clause is false": ({ f }) => !f.inConflict,
  "the trail has decisions": ({ f }) => f.level > 0,
  "the trail has no decision": ({ f }) => f.level === 0,
  "unsound with a theory": ({ setting }) => setting.withTheory,
  "there is no theory": ({ setting }) => !setting.withTheory,
  "no literal is pure": (at) => pureIn(at).length === 0,
  "no undefined literal is pure": (at) => pureIn(at).every((l) => at.f.entry(l)),
  "not with your cut": (at) => !isLegal(at, at.offered),
  "the backjump clause": ({ f, offered }) =>
    same(negated(others(offered.clause, f.literals.at(-1))), f.M.at(-1).causes),
  "the cut's clause": ({ scene, offered }) => same(scene.conflict.cutting.clause, offered.clause),
  "a theory lemma": ({ f, offered }) => f.table.entails(offered.clause),
  "a learned clause": ({ f, offered }) =>
    f.N.findLast((it) => same(it.clause, offered.clause)).id > f.problem.clauses.length,
  "there is no clause": ({ f }) => f.N.length === 0,
  "a clause is not true": ({ f }) => !f.allTrue,
  "the theory sees no conflict": ({ f }) => f.M.length < f.problem.atomCount || isConsistent(f),
  "the lemma is known": ({ f, offered }) => f.has(offered.clause) && f.table.entails(offered.clause),
  "no consequence found": ({ scene }) => scene.theoryStatus.propagations.length === 0,
  "anything follows": ({ f }) => !isConsistent(f),
});

const clauseOf = (f, name, c) => c ?? f.before.named(name);

const comments = new Claims({
  "by ({name}|{c})": ({ f }, name, c) => gives(f, clauseOf(f, name, c), f.step.literal),
  "{name} is false": ({ f }, name) => f.before.isFalse(f.before.named(name)),
  "({name} is false; )?to level {n} by ({name}|{c})": ({ f }, conflict, n, name, c) =>
    (!conflict || f.before.isFalse(f.before.named(conflict))) &&
    f.level === n &&
    f.before.unitOf(clauseOf(f, name, c), n) === f.step.literal,
  "{name} is {c}": ({ f }, name, c) => joined(f, c, name),
  "{name}": ({ f }, name) =>
    f.before.named(name) && !f.N.some(({ id }) => clauseName(f.problem, id) === name),
});

const went = (at, step, from, to) => {
  at.jump = at.history[step];
  return at.jump.before.level === from && at.jump.level === to && at.jump.step.rule.startsWith("Back");
};

const tree = new Claims({
  "Each decision opens a branch|The literals that come after it stand beside it": () => true,
  "Step {n} was a restart: it emptied the trail and began a new tree": (at, n) =>
    at.history[n].M.length === 0 && /Restart|VeryLazy/.test(at.history[n].step.rule),
  "The learned clauses stayed": ({ history }) =>
    history
      .slice(1)
      .every((f) => f.M.length > 0 || f.step.rule === "Forget" || f.before.N.every((it) => f.N.includes(it))),
  "Back(track|jump) at step {n} went from level {n} to level {n} and flipped the last decision to {l}": (
    at,
    step,
    from,
    to,
    l,
  ) => went(at, step, from, to) && flipped({ f: at.jump }, l),
  "Backjump at step {n} went from level {n} to level {n}(, over levels? {n}(–{n})?,)? and added {l}": (
    at,
    step,
    from,
    to,
    first = to + 1,
    last,
    l,
  ) =>
    went(at, step, from, to) &&
    first === to + 1 &&
    (last ?? (from - to > 1 ? first : to)) === from - 1 &&
    at.jump.step.literal === l,
  "Backtrack would have put {l} at level {n} instead": ({ jump: { before } }, l, n) =>
    before.inConflict && before.decisions.at(-1) === -l && before.level === n + 1,
  "Backtrack would have put {l} at level {n}, under {l}, and kept {ls} to try later": (
    { jump: { before, level } },
    l,
    n,
    under,
    ls,
  ) =>
    before.inConflict &&
    before.decisions[n] === -l &&
    before.level === n + 1 &&
    before.decisions[n - 1] === under &&
    lists(ls, negated(before.decisions.slice(level, -1))),
});

/** A node is opened by a step, and what stands beside it are the literals of the steps that come next. */
function opens({ history, node }, rule, literal, level, then) {
  const { step, M } = history[node.position];
  const later = history
    .slice(node.position + 1)
    .map((it) => it.step)
    .filter((it) => it.literal);
  const isOpened =
    rule.test(step?.rule ?? "start") && step?.literal === literal && (M.at(-1)?.level ?? 0) === level;
  return (
    isOpened && (then ?? []).every((l, i) => later[i].literal === l && /Propagate|Pure/.test(later[i].rule))
  );
}
const PATH = "(, on the current path)?";
const LEFT_BY = `(, then \\w+)?${PATH}`;

const nodes = new Claims({
  "Step {n}": ({ history, f }, n) => n <= history.indexOf(f),
  [`(The start|Restart \\d+)(, then {ls})?${PATH}`]: (at, ls) =>
    opens(at, /start|VeryLazy/, undefined, 0, ls),
  [`Decision {l} at level {n}(, then {ls})?${PATH}`]: (at, ...values) => opens(at, /Decide/, ...values),
  [`A jump adds {l} at level {n}(, then {ls})?${PATH}`]: (at, ...values) => opens(at, /Back/, ...values),
  "Skipped branch {l}": ({ history }, l) =>
    history.some(
      ({ step, before, decisions }) =>
        step?.rule === "Backjump" && before.decisions.includes(-l) && !decisions.includes(-l),
    ),
  "The other value, {l}, which the jump put at a lower level": ({ history, node }, l) => {
    const { step, before, level } = history[node.position];
    return step.literal === l && before.decisions.indexOf(-l) > level;
  },
  [`Conflict${LEFT_BY}`]: ({ history, node }) => history[node.position].inConflict,
  [`Theory conflict${LEFT_BY}`]: ({ history, node }) => !isConsistent(history[node.position]),
  [`The branch is given up${LEFT_BY}`]: ({ history, node }) =>
    /Backjump|Restart/.test(history[node.position + 1].step.rule),
});

function derivationOf(paper, steps) {
  const { system, pureIn, backjumpWhen } = paper.state.calculus;
  const derivation = startDerivation({
    problem: paper.problem,
    system,
    settings: { ...TEACHING, pureIn, backjumpWhen },
  });
  const { line } = derivation;
  for (const step of steps)
    assert.equal(
      line.append(new Paper(paper.problem, line.stateAt(line.length)).elaborate(step).step),
      undefined,
    );
  return derivation;
}

test("every sentence about a state or a step is true on random legal walks", () => {
  forSeeds(cases(120), (random) => {
    const system = random.pick(SYSTEM_NAMES.filter((name) => name in RULES_OF));
    const small = random.chance(["classical", "basic", "learning"].includes(system) ? 0.8 : 0.1)
      ? smallPropositional(random)
      : smallEuf(random);
    const labels = random.chance(0.5) ? small.problem.clauses.map((_, i) => `ω${subscript(i)}`) : undefined;
    const problem = { ...small.problem, labels };
    const walk = new Walk(random, { ...small, problem }, system);
    while (walk.steps.length < 20 && walk.advance());
    const derivation = derivationOf(walk.paper, walk.steps);
    const { line } = derivation;
    const index = indexOf(line).extend();
    const history = [new Facts(problem, small.table)];
    for (const step of walk.steps) history.push(history.at(-1).after(step));

    for (const [position, f] of history.entries()) {
      const at = { f, history, setting: walk.setting, next: walk.steps[position] };
      const views = f.inConflict
        ? [{}, { stage: random.between(1, 3) }, { cut: random.some(f.literals) }]
        : [{}];
      for (const view of views) {
        const scene = sceneOf({ ...derivation, position, view });
        const { text } = narrate(scene, random.chance(0.5) ? isConsistent(f) : undefined);
        narration.check(spelled(text).replace(/^After [\w -]+: /, ""), { ...at, scene });
        for (const rule of RULES_OF[system]) {
          const { status, summary, step } = applicabilityOf(scene, rule);
          offers.check(summary, { ...at, scene, offered: step });
          if (status === "applies") assert(isLegal(at, step), `${JSON.stringify(step)} is offered`);
        }
      }
      tree.check(spelled(describeJump(index, focusAt(index, position, 12))), at);
      if (position === walk.steps.length) {
        const request = {
          index,
          position,
          focus: focusAt(index, position, 30),
          tip: undefined,
          rows: 30,
          budget: 100,
        };
        for (const node of nodesOf(searchTrees(request)))
          if (!("tally" in node.content)) nodes.check(spelled(describeNode(node)), { ...at, node });
      }
      if (position === 0) continue;
      const states = [line.stateAt(position - 1), line.stateAt(position)];
      comments.check(
        spelled(commentOn(line.steps[position - 1], ...states, (id) => clauseName(problem, id))),
        at,
      );
    }
  });
  // Too rare for a walk: three truth values cannot all differ, but the solver sees that only once they are decided.
  const paper = Paper.of(
    `(declare-sort U 0) (declare-fun k (Bool) U) (declare-const p Bool) (declare-const q Bool) (declare-const r Bool)
    (assert (distinct (k p) (k q) (k r)))`,
    "full",
  );
  const steps = paper.clauses.map((clause) => unit(...clause));
  const f = steps.reduce(
    (facts, step) => facts.after(step),
    new Facts(paper.problem, new TruthTable(z3Rows(paper.problem))),
  );
  narration.check(
    spelled(narrate(sceneOf({ ...derivationOf(paper, steps), position: steps.length }), false).text),
    { f },
  );

  if (IS_FULL_RUN)
    expect([narration, offers, comments, tree, nodes].flatMap((claims) => claims.neverSaid)).toEqual([]);
});

test("Backtrack does not blame a guess that had no part in the conflict", () => {
  const paper = Paper.of("a ∨ b\n¬a ∨ c\n¬a ∨ ¬c", "classical");
  const steps = [decide(1), unit(3, -1), decide(2), { rule: "Backtrack", literal: -2, clause: [-1, -3] }];
  const { text } = narrate(sceneOf({ ...derivationOf(paper, steps), position: 4 }));
  expect(printPhrase(paper.problem, text)).toContain(
    "C3 became false without the help of the last guess, b.",
  );
});
