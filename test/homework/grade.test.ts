import { describe, expect, test } from "vitest";
import { openExample } from "../../src/course/gallery/example.ts";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { pose } from "../../src/derivation/exercise.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { writeLink } from "../../src/derivation/link.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { generate, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { solutionOf } from "../../src/exercises/tutor.ts";
import { assignmentOf, grade } from "../../src/homework/grade.ts";
import { readExercise } from "../../src/homework/read-submission.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";

const run = (inquiry) => runTask(inquiry, (question) => prove(question.problem, question));

const textOf = (given) =>
  typeof given === "string" ? given : JSON.stringify({ format: "backjump", version: 1, steps: [], ...given });

const graded = (exercise, submission) =>
  grade(run(assignmentOf(run(readExercise(textOf(exercise))))), textOf(submission), async (inquiry) =>
    run(inquiry),
  );

const solved = (formula, options?) =>
  JSON.parse(writeDocument(runOn(derivationFrom(formula, options).derivation)));

const DONE = { legal: true, finished: true, fault: "" };
const UNDER_WAY = { legal: true, finished: false, fault: "" };
const refused = (fault) => ({ legal: false, finished: false, fault: expect.stringMatching(fault) });

const decide = (literal) => ({ rule: "Decide", literal });
const propagate = (literal, ...rest) => ({ rule: "UnitPropagate", literal, clause: [literal, ...rest] });

const PLAIN = {
  system: "learning",
  clauses: [
    [1, 2],
    [-1, 3],
  ],
};
const STEPS = [decide(1), propagate(3, -1)];

describe("steps", () => {
  test("the whole main line counts, and no branch", async () => {
    const branches = [{ from: 0, steps: [{ rule: "Guess" }] }];
    expect(await graded(PLAIN, { ...PLAIN, steps: STEPS, position: 0, branches })).toMatchObject({
      ...DONE,
      steps: 2,
    });
    expect(await graded(PLAIN, { ...PLAIN, steps: [decide(1)] })).toMatchObject({ ...UNDER_WAY, steps: 1 });
    expect(await graded(PLAIN, { ...PLAIN, steps: [...STEPS, decide(1)], position: 2 })).toMatchObject({
      ...refused(/^step 3 \(Decide\) fails/),
      steps: 3,
    });
  });

  test("the exercise's system and variants judge, whatever the submission says", async () => {
    const pure = { ...PLAIN, system: "classical", steps: [{ rule: "PureLiteral", literal: 2 }] };
    expect(await graded(PLAIN, pure)).toMatchObject(refused(/no rule PureLiteral/));
    expect(await graded({ ...PLAIN, system: "classical" }, { ...pure, system: "basic" })).toMatchObject(
      UNDER_WAY,
    );

    const steps = [decide(1), { rule: "Backjump", literal: 3, clause: [-1, 3], level: 1 }].toSpliced(
      1,
      0,
      decide(2),
    );
    const early = { ...PLAIN, settings: { backjumpWhen: "any-time" } };
    expect(await graded(PLAIN, { ...early, steps })).toMatchObject(refused(/no clause is false/));
    expect(await graded(early, { ...PLAIN, steps })).toMatchObject(DONE);
  });

  test("only the allowed rules may follow the given steps", async () => {
    const exercise = {
      ...PLAIN,
      steps: [decide(1)],
      exercise: { kind: "finish", from: 1, rules: ["UnitPropagate"] },
    };
    const own = { ...PLAIN, exercise: { kind: "finish" } };
    expect(await graded(exercise, { ...own, steps: STEPS })).toMatchObject(DONE);
    expect(await graded(exercise, { ...own, steps: [decide(1), decide(3)] })).toMatchObject(
      refused(/^step 2 \(Decide\) uses a rule/),
    );
    expect(await graded(exercise, { ...own, steps: [decide(-1)] })).toMatchObject(refused(/step 1 differs/));
    expect(await graded(exercise, own)).toMatchObject(refused(/step 1 is missing/));
  });

  test("a plain document gives its steps up to its position, unless it is finished there", async () => {
    const other = { ...PLAIN, steps: [decide(-1), propagate(2, 1)] };
    expect(await graded({ ...PLAIN, steps: STEPS }, other)).toMatchObject(DONE);
    expect(await graded({ ...PLAIN, steps: STEPS, position: 0 }, other)).toMatchObject(DONE);
    expect(await graded({ ...PLAIN, steps: STEPS, position: 1 }, other)).toMatchObject(refused(/differs/));
  });

  test("one step is done when its rule is applied", async () => {
    const exercise = {
      ...PLAIN,
      steps: [decide(1)],
      exercise: { kind: "step", from: 1, rule: "UnitPropagate", rules: ["Decide"] },
    };
    expect(await graded(exercise, { ...PLAIN, steps: STEPS })).toMatchObject(DONE);
    expect(await graded(exercise, { ...PLAIN, steps: [decide(1), decide(3)] })).toMatchObject(UNDER_WAY);
  });

  test("a propositional model is not finished", async () => {
    const exercise = solved("a = b, f(a) ≠ f(b)");
    expect(await graded(exercise, { ...exercise, steps: [propagate(1), propagate(-2)] })).toMatchObject({
      ...UNDER_WAY,
      fault: expect.stringContaining("T-inconsistent"),
    });
  });

  test("each example's own run finishes it, splits and fresh constants included", async () => {
    for (const example of GALLERY.filter(({ goal }) => !goal)) {
      const start = run(openExample(example));
      const kind = start.system === "resolution" ? "refute" : "finish";
      const exercise = writeDocument(pose(start, { kind, hints: true }));
      const end = runOn(start);
      expect(await graded(exercise, writeLink(end)), example.id).toMatchObject({
        ...DONE,
        steps: end.line.length,
      });
    }
  });
});

describe("the formula", () => {
  const ORIGINAL = "x, y : Int\nx < y ∨ p\ny < x\n¬p";

  test.each(["x, y : Int\n¬p\ny < x\np ∨ x < y", "x, y : Int\ny > x ∨ p\n¬(x ≤ y)\n¬p\n¬p"])(
    "may be reordered, renumbered and respelled: %j",
    async (formula) => {
      expect(await graded(solved(ORIGINAL), solved(formula))).toMatchObject(DONE);
    },
  );

  test.each([
    ["x, y : Int\nx < y ∨ p\ny < x", /changed: it lacks the clause ¬p$/],
    [`${ORIGINAL}\np`, /changed: it has the extra clause p$/],
    [ORIGINAL.replace("y < x", "y ≤ x"), /extra clause y ≤ x, and it lacks the clause y < x$/],
    [ORIGINAL.replace("Int", "Real"), /x has the sort Real, not Int$/],
  ])("may not be changed: %j", async (formula, fault) => {
    expect(await graded(solved(ORIGINAL), solved(formula))).toMatchObject(refused(fault));
  });

  test("the same numbers with other meanings, or none, are a change", async () => {
    const exercise = solved("a = b, f(a) ≠ f(b) ∨ b = c");
    const { 1: first, 2: second } = exercise.atoms;
    const swapped = { ...exercise, atoms: { ...exercise.atoms, 1: second, 2: first } };
    expect(await graded(exercise, swapped)).toMatchObject(refused(/formula was changed/));
    expect(await graded(exercise, { ...exercise, atoms: {} })).toMatchObject(refused(/formula was changed/));
    expect(await graded(exercise, { ...exercise, atoms: { ...exercise.atoms, 1: "(= b a)" } })).toMatchObject(
      DONE,
    );
  });

  test("an atom that the exercise lacks is named as the submission names it", async () => {
    const exercise = solved("a = b ∨ b = c");
    const submission = { ...exercise, atoms: { ...exercise.atoms, 3: "(= a c)" }, steps: [decide(3)] };
    expect(await graded(exercise, submission)).toMatchObject(refused(/^step 1 \(Decide\).*a = c/));
    const plain = { ...PLAIN, steps: [decide(7)] };
    expect(await graded(PLAIN, plain)).toMatchObject(refused(/^step 1 \(Decide\).*: 7 /));
  });
});

describe("answers", () => {
  test.each(PRACTICE_KINDS.filter((kind) => kind !== "finish" && kind !== "refute"))("%s", async (kind) => {
    const posed = generate(kind, 3, 1);
    const answering = (answer) => writeLink({ ...posed, exercise: { ...posed.exercise, answer } });
    const { answer } = run(solutionOf(posed));
    // The exercise's own answer, if it has one, is no student's.
    const exercise = answering(answer);
    expect(await graded(exercise, answering(answer))).toMatchObject(DONE);
    expect(await graded(exercise, answering(undefined))).toMatchObject({
      ...UNDER_WAY,
      fault: "it holds no answer",
    });
    expect(await graded(exercise, answering({}))).toMatchObject({
      legal: false,
      finished: false,
      fault: expect.stringMatching(/\w/),
    });
  });

  test("work for another task is named as that", async () => {
    const other = { ...PLAIN, exercise: { kind: "rules", answer: { rules: ["Decide"] } } };
    expect(await graded(PLAIN, other)).toMatchObject({
      finished: false,
      fault: expect.stringContaining("another task"),
    });
  });

  test("an answer is judged against the exercise's task", async () => {
    const spot = (claimed, step?) => ({ ...PLAIN, exercise: { kind: "spot", claimed, answer: { step } } });
    const exercise = spot([decide(1), decide(1)]);
    expect(await graded(exercise, spot([propagate(3, -1)], 1))).toMatchObject({ finished: false });
    expect(await graded(exercise, spot([propagate(3, -1)], 2))).toMatchObject(DONE);
  });
});

describe("what is handed in", () => {
  const link = `https://example.org/${writeLink(run(readExercise(textOf({ ...PLAIN, steps: STEPS }))))}`;

  test.each([
    ["wrapped", link.replace(/.{60}/g, "$&\r\n")],
    ["in a letter", `Here it is:\n${link}\nThanks`],
    ["in HTML", `<p><a href="${link}">${link}</a></p>`],
    ["written by hand", "#input=1|2,~1|3&step=2"],
  ])("a link may be %s", async (_, text) => {
    expect(await graded(PLAIN, text)).toMatchObject({ ...DONE, steps: 2 });
  });

  test.each([
    ["", /empty/],
    ["1 ∨ 2", /neither a document nor a link/],
    [link.slice(0, -9), /link is damaged/],
    [`${link}\n${link}x`, /2 different links/],
    [textOf(PLAIN).slice(0, -5), /^line 1, column \d+: the document is damaged/],
    [textOf({ ...PLAIN, version: 2 }), /newer Backjump/],
    [textOf({ ...PLAIN, steps: [{ rule: "Decide" }] }), /step 1, "literal" is missing/],
    [textOf({ ...PLAIN, atoms: { 1: "(= a b)" } }), /Atom 1/],
  ])("damage is a fault: %#", async (text, fault) => {
    expect(await graded(PLAIN, text)).toMatchObject({ ...refused(fault), steps: 0 });
  });
});
