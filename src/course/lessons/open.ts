import type { Derivation } from "../../derivation/derivation.ts";
import { type Exercise, pose } from "../../derivation/exercise.ts";
import { derivationFrom } from "../../derivation/from-input.ts";
import { replay } from "../../derivation/replay.ts";
import { runOn } from "../../derivation/run-on.ts";
// A page may pose an exercise of any kind.
import "../../exercises/registry.ts";
import { readClause, readLiterals } from "../../input/clause.ts";
import type { Step } from "../../kernel/step.ts";
import type { Clause } from "../../logic/clause.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { TEACHING } from "../../search/settings.ts";
import type { Lesson, Page, WrittenStep, WrittenTask } from "./lesson.ts";

function clauseFrom({ problem, line }: Derivation, text: string): Clause {
  const { clauses } = line.stateAt(line.length);
  return clauses.named(text)?.clause ?? readClause(text, problem);
}

function stepFrom(derivation: Derivation, { literal, premises, clause, ...rest }: WrittenStep): Step {
  return {
    ...rest,
    ...(literal && { literal: readLiterals(literal, derivation.problem)[0] }),
    ...(premises && { premises: premises.map((premise) => clauseFrom(derivation, premise)) }),
    ...(clause && { clause: clauseFrom(derivation, clause) }),
  } as Step;
}

function withTask(derivation: Derivation, { literal, claimed, ...task }: WrittenTask): Derivation {
  return pose(derivation, {
    ...(task as Pick<Exercise, "kind" | "rules">),
    hints: true,
    ...(literal && { literal: readLiterals(literal, derivation.problem)[0] }),
    ...(claimed && { claimed: claimed.map((step) => stepFrom(derivation, step)) }),
  });
}

function* advance(derivation: Derivation, steps: Page["steps"] = []): ProofTask<Derivation> {
  const { problem, line, title } = derivation;
  if (typeof steps === "number") return runOn(derivation, line.length + steps);
  for (const step of steps) {
    const illegal = yield* replay(problem, line, [stepFrom(derivation, step)]);
    if (illegal) throw new Error(`step ${illegal.number} of the lesson “${title}” is illegal`);
  }
  return { ...derivation, position: line.length };
}

/** The state of a page, counted from 0, with its task posed. */
export function* openPage({ id, title, pages }: Lesson, page: number): ProofTask<Derivation> {
  const first = pages.findLastIndex(({ start }, index) => start && index <= page);
  const start = pages[first]?.start;
  if (!start || !pages[page]) throw new RangeError(`the lesson “${title}” has no page ${page + 1}`);

  const { input, settings, ...options } = start;
  let { derivation } = derivationFrom(input, { ...options, title, settings: { ...TEACHING, ...settings } });
  for (const { steps } of pages.slice(first, page + 1)) derivation = yield* advance(derivation, steps);

  const { task, view = {} } = pages[page];
  return { ...(task ? withTask(derivation, task) : derivation), view, lesson: { id, page } };
}
