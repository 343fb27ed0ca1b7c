// One task on paper. It reads the kind's form, so a new kind needs nothing here.
import { displayOf, followOf, type Posed, permits, takesSteps } from "../../derivation/exercise.ts";
import type { FormInput } from "../../exercises/form.ts";
import { formOf, judgeAnswer, taskTextOnPaper } from "../../exercises/tutor.ts";
import { solved } from "../../homework/sheet/solve.ts";
import type { AnyStep, RuleName } from "../../kernel/step.ts";
import { isDecision } from "../../kernel/trail.ts";
import type { Clause } from "../../logic/clause.ts";
import { say } from "../../logic/phrase.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { STRATEGIES } from "../../search/strategies.ts";
import { ruleTitle, SYSTEMS } from "../../systems/systems.ts";
import { latexDerivation } from "../latex/derivation.ts";
import { LATEX, texText } from "../latex/escape.ts";
import { latexTable } from "../latex/table.ts";
import { type Pieces, paragraphsOf, write } from "../markup.ts";
import { legendOf, typesetName } from "../rows.ts";
import { joined, printState } from "../states.ts";
import { trailTable } from "../tables.ts";

type Input = FormInput<Record<string, unknown>>;

const paragraph = (posed: Posed, pieces: Pieces): string => `${write(LATEX, posed, pieces)}\\par`;

const withCommas = (items: readonly Pieces[]): Pieces => (items.length > 0 ? joined(items, ", ") : ["none"]);

const ruleList = ({ line }: Posed, rules: readonly RuleName[]): Pieces =>
  withCommas(rules.map((rule) => [ruleTitle(line.calculus, rule)]));

/** The rules and the strategy, which the page would show beside the task. */
function conditionsOf(posed: Posed): Pieces[] {
  const { exercise, line, strategy, settings, system } = posed;
  if (!takesSteps(exercise.kind)) return [];
  const allowed = (line.calculus.definition.rules as readonly RuleName[]).filter((rule) =>
    permits(exercise, rule),
  );
  const rules = ["Rules: ", ...ruleList(posed, allowed), "."];
  const follow = followOf(exercise);
  if (follow === "rules" || SYSTEMS[system].hasTrail === false) return [rules];
  // The task's words name any other scheme.
  const scheme = system !== "classical" && settings.scheme === "first-uip" ? " Backjump clause: 1UIP." : "";
  return [rules, [`Strategy ${strategy}: ${STRATEGIES[strategy].summary}.${scheme}`]];
}

function* givenState(posed: Posed): Generator<string> {
  const { problem, line, exercise, settings } = posed;
  const { hidesClauses, hidesReasons } = displayOf(exercise);
  if (hidesClauses) return;
  const state = line.stateAt(exercise.from);
  const name = (id: number): string => typesetName(problem, id);
  yield paragraph(posed, say`${{ math: settings.clauseSet }} has the clauses`);
  for (const { id, clause } of state.clauses.members())
    yield `${write(LATEX, posed, say`${{ math: name(id) }}:\u00a0${{ clause }}`)}\\qquad`;
  yield "\\par";
  for (const entry of legendOf(posed)) yield paragraph(posed, entry);
  if (exercise.from === 0 || SYSTEMS[posed.system].hasTrail === false) return;
  const entries = Array.from({ length: state.trail.size }, (_, index) => state.trail.at(index));
  if (hidesReasons) {
    const trail = entries.map((entry) => [{ literal: entry.literal, decision: isDecision(entry) }]);
    yield paragraph(posed, [...say`$M$ is `, ...withCommas(trail), "."]);
    return;
  }
  yield paragraph(posed, ["The state is ", ...printState(posed, state, name)]);
  // The page shows each literal's reason in the graph.
  if (formOf(posed)?.picture === "conflict-graph")
    yield* latexTable(posed, trailTable(state), { fragment: true });
}

const subjectOf = ({ literal, clause }: AnyStep): Pieces =>
  literal ? [{ literal }] : clause ? [{ clause }] : [];

/** What the form offers, where the state does not show it. */
function choicesOf(posed: Posed, input: Input): Pieces[] {
  switch (input.type) {
    case "rules":
      return [["The rules: ", ...ruleList(posed, input.choices), "."]];
    case "partition":
      return [["The terms: ", ...withCommas([...input.labels.values()].map((math) => [{ math }])), "."]];
    case "step":
      return input.choices.map(({ step, grounds }, index) => [
        `${index + 1}. ${ruleTitle(posed.line.calculus, step.rule)} `,
        ...subjectOf(step),
        " ",
        ...grounds,
      ]);
    default:
      return [];
  }
}

export function* questionLines(posed: Posed): Generator<string> {
  for (const text of paragraphsOf(posed.exercise.text)) yield `${texText(text)}\\par`;
  yield* givenState(posed);
  const choices = formOf(posed)?.inputs.flatMap((input) => choicesOf(posed, input)) ?? [];
  for (const pieces of [taskTextOnPaper(posed), ...conditionsOf(posed), ...choices])
    yield paragraph(posed, pieces);
}

function entryOf(posed: Posed, input: Input, value: unknown): Pieces[] {
  switch (input.type) {
    case "literals":
      return [withCommas((value as Clause).map((literal) => [{ literal }]))];
    case "rules":
      return [ruleList(posed, value as RuleName[])];
    case "partition": {
      const termsOf = (keys: readonly string[]): string =>
        keys.map((key) => input.labels.get(key)).join(", ");
      return [withCommas((value as string[][]).map((keys) => [{ math: `{${termsOf(keys)}}` }]))];
    }
    case "step":
      return [[`Step ${value}`]];
    case "clause":
      return [say`${input.label}: ${{ clause: value as Clause }}`];
    case "clauses":
      return (value as Clause[]).map((clause, index) => say`${input.each} ${index + 1}: ${{ clause }}`);
    case "text":
      return (value as string).split("\n").flatMap((math) => (math ? [[{ math }]] : []));
    case "menu":
      return [[`${input.label}: ${input.options.find(([each]) => each === value)?.[1]}`]];
  }
}

/** The whole derivation, or else the question with an answer and the reason why that is right. */
export function* solutionLines(posed: Posed): ProofTask<string[]> {
  const done = yield* solved(posed);
  const form = formOf(done);
  if (!form) return [...latexDerivation(done, done.line.length, { fragment: true })];
  const { text } = yield* judgeAnswer(posed, form.answer);
  const entries = form.inputs.flatMap((input) => entryOf(done, input, form.answer[input.name]));
  return [
    ...questionLines(posed),
    "\\textbf{Answer}\\par\\nopagebreak",
    ...[...entries, text].map((pieces) => paragraph(posed, pieces)),
  ];
}
