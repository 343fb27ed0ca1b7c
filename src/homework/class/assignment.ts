import type { Posed } from "../../derivation/exercise.ts";
import { kindOf } from "../../exercises/registry.ts";
import type { TaskRunner } from "../grade.ts";
import { gradeHandIn, readAssignment, type SheetGrade } from "../sheet/grade-hand-in.ts";
import { homeworkIn } from "../sheet/recognise.ts";
import { unpacked } from "../sheet/stored.ts";
import { posedFrom } from "../sheet/variant.ts";
import type { Marking } from "./marked.ts";

/** What a class is graded against: a sheet, or a single exercise. */
export interface ClassAssignment {
  readonly title: string;
  readonly tasks: readonly { readonly title: string; readonly points: number }[];
  /** The exercise, unless it is a sheet. */
  readonly posed?: Posed;
  /** Whether a document or a link is only what was handed out. */
  readonly isOwn: (text: string) => boolean;
  /** It never throws. */
  readonly mark: (text: string) => Promise<Marking>;
}

/** Empty for a link that is damaged or holds no document. */
function jsonIn(text: string): string {
  try {
    return unpacked(text);
  } catch {
    return "";
  }
}

/** Whether a document has these clauses, no answer, and no steps but the given ones. */
function isUntouched(json: string, given: { clauses: unknown; steps: readonly unknown[] }): boolean {
  try {
    const { clauses, steps, exercise } = JSON.parse(json);
    const isBlank = steps.length <= given.steps.length && !exercise?.answer;
    return isBlank && JSON.stringify(clauses) === JSON.stringify(given.clauses);
  } catch {
    return false;
  }
}

function markingOf({ student, score, tasks, unreadable, fault, fingerprint }: SheetGrade): Marking {
  return {
    legal: !unreadable && tasks.every(({ legal }) => legal),
    finished: !unreadable && tasks.every(({ finished }) => finished),
    steps: tasks.reduce((sum, { steps }) => sum + steps, 0),
    fault,
    score: unreadable ? undefined : score,
    id: student || undefined,
    tasks,
    fingerprint,
  };
}

/** Takes a file's text or a link. Throws an InputError. */
export async function openAssignment(text: string, run: TaskRunner): Promise<ClassAssignment> {
  const sheet = await run(readAssignment(text));
  const own = jsonIn(text);
  const given = homeworkIn(own) ? undefined : sheet.tasks[0].bases[0].document;
  return {
    title: sheet.title,
    tasks: sheet.tasks.map(({ points, bases }) => ({
      title: kindOf(bases[0].document.exercise).title,
      points,
    })),
    posed: given && (await run(posedFrom(given))),
    isOwn(other) {
      const json = jsonIn(other);
      return given ? isUntouched(json, given) : homeworkIn(json) === "sheet";
    },
    mark: async (work) => markingOf(await gradeHandIn(sheet, work, run)),
  };
}
