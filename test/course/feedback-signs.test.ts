import { expect, test } from "vitest";
import { COURSE } from "../../src/course/lessons/course.ts";
import { openPage } from "../../src/course/lessons/open.ts";
import { take } from "../../src/derivation/derivation.ts";
import { type Posed, permits, takesSteps } from "../../src/derivation/exercise.ts";
import type { Feedback } from "../../src/exercises/feedback.ts";
import { generate, LEVELS, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { hintsFor, isDone, judgeAnswer, judgeStep, solutionOf, taskText } from "../../src/exercises/tutor.ts";
import { ruleOf } from "../../src/kernel/rule.ts";
import type { Step } from "../../src/kernel/step.ts";
import { type Phrase, printPhrase } from "../../src/logic/phrase.ts";
import { printClause, printLiteral } from "../../src/logic/print.ts";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { type ProofTask, runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";
import { rulesToOffer } from "../../src/teaching/applicable-rules.ts";
import { valuesInWords } from "../../src/teaching/values-in-words.ts";

const run = <Result>(task: ProofTask<Result>) =>
  runTask(task, (question) => prove(question.problem, question));

/** All but letters, digits, punctuation and the signs of school arithmetic. */
const signsIn = (text: string) => text.match(/_T|[^\sA-Za-z0-9₀-₉.,:;!?()“”’…$/+−=≠<>≤≥-]/gu) ?? [];

/** Each rule on offer with each clause of N, and with each literal alone, in both signs. */
function stepsToTry({ line, position, exercise }: Posed): Step[] {
  const state = line.stateAt(position);
  const clauses = state.clauses.members().map(({ clause }) => clause);
  const literals = [...new Set(clauses.flat().flatMap((literal) => [literal, -literal]))];
  const tries = [...clauses, ...literals.map((literal) => [literal])].filter(({ length }) => length > 0);
  return rulesToOffer(state.calculus)
    .filter((rule) => permits(exercise, rule))
    .flatMap((rule) => {
      const { fields } = ruleOf(state, { rule });
      return tries.map((clause, index) => ({
        rule,
        ...(fields.literal && { literal: clause[0] }),
        ...(fields.clause && { clause }),
        ...(fields.level && { level: index % Math.max(1, state.trail.level) }),
        ...(fields.premises && { premises: [clauses[0], clause] }),
      })) as Step[];
    });
}

const phrasesOf = ({ text, counterModel }: Feedback) => [text, counterModel?.shows ?? []];

/** The task, its hints, and the replies to right and wrong attempts along the tutor's solution. */
function saidIn(posed: Posed, movesLeft = 15): Phrase[] {
  if (movesLeft === 0 || run(isDone(posed))) return [];
  const said = [taskText(posed), ...run(hintsFor(posed))];
  const solution = run(solutionOf(posed));
  if (takesSteps(posed.exercise.kind) && movesLeft % 3 === 0)
    said.push(...stepsToTry(posed).flatMap((step) => phrasesOf(run(judgeStep(posed, step)))));
  if (solution.step) {
    const reply = run(judgeStep(posed, solution.step));
    const { derivation } = take(posed, reply.step as Step) as { derivation: Posed };
    return [...said, ...phrasesOf(reply), ...saidIn(derivation, movesLeft - 1)];
  }
  const { answer } = solution;
  const lacking = Object.entries(answer).flatMap(([name, value]) =>
    Array.isArray(value) ? value.map((_, i) => ({ ...answer, [name]: value.toSpliced(i, 1) })) : [],
  );
  return [...said, ...[answer, ...lacking].flatMap((each) => phrasesOf(run(judgeAnswer(posed, each))))];
}

test.each(COURSE)(
  "replies and hints in “$title” use only signs that the course has shown by then",
  (lesson) => {
    const earlier = COURSE.slice(0, COURSE.indexOf(lesson)).flatMap(({ pages }) => pages);
    const strange = lesson.pages.flatMap(({ task }, page) => {
      if (!task) return [];
      const read = [...earlier, ...lesson.pages.slice(0, page + 1)].flatMap(({ text }) => text);
      const known = new Set(signsIn(read.join(" ")));
      const posed = run(openPage(lesson, page)) as Posed;
      const said = saidIn(posed).map((phrase) => printPhrase(posed.problem, phrase));
      expect(said.length).toBeGreaterThan(4);
      expect(said.filter((text) => /\b[lL]\b/.test(text))).toEqual([]);
      return said.filter((text) => signsIn(text).some((sign) => !known.has(sign)));
    });
    expect([...new Set(strange)]).toEqual([]);
  },
);

test("no lesson and no generated exercise names an atom by a number", () => {
  const all = [
    ...COURSE.flatMap((each) => each.pages.flatMap(({ start }, i) => (start ? run(openPage(each, i)) : []))),
    ...PRACTICE_KINDS.flatMap((kind) => LEVELS.map((level) => generate(kind, level, 1))),
  ];
  for (const { problem } of all)
    for (const clause of problem.clauses)
      for (const literal of clause)
        expect(printLiteral(problem, literal), printClause(problem, clause)).not.toMatch(/^¬?\d+$/);
});

test("a counter-model is put into words", () => {
  const words = (...literals: number[]) =>
    printPhrase(propositionalProblem([[1, 2, 3]]), valuesInWords(literals));
  expect(words(1, -2, 3)).toBe("Suppose that 1 and 3 are true, and that 2 is false.");
  expect(words(-1, -2)).toBe("Suppose that 1 and 2 are false.");
  expect(words()).toBe("");
});
