import { type GradeRow, gradesAsCsv, gradesAsText } from "../export/grades.ts";
import { assignmentOf, grade, type TaskRunner } from "../homework/grade.ts";
import { readExercise } from "../homework/read-submission.ts";
import { InputError } from "../input/error.ts";
import { pursue } from "../search/prove.ts";
import { timeLimit } from "../search/stop.ts";
import { EXIT, Failure, reading } from "./failure.ts";
import { readArgument } from "./open.ts";
import { printLines, printText } from "./terminal.ts";

export interface GradeOptions {
  readonly csv?: boolean;
  readonly timeout: number;
}

async function textOf(argument: string): Promise<string> {
  try {
    return (await readArgument(argument)).text;
  } catch (error) {
    // The row names the file already, and a file that cannot be read has no place to point at.
    throw error instanceof Failure ? new InputError(error.message.replace(/^.*:1:1: /s, "")) : error;
  }
}

export async function gradeCommand(
  exercise: string,
  submissions: readonly string[],
  { csv, timeout }: GradeOptions,
): Promise<number> {
  const inTime: TaskRunner = async (inquiry) => timeLimit(timeout)(() => pursue(inquiry));
  const { name, text } = await readArgument(exercise);
  const posed = await reading(name, async () => inTime(assignmentOf(await inTime(readExercise(text)))));
  const rows: GradeRow[] = [];
  for (const submission of submissions)
    rows.push({ submission, ...(await grade(posed, textOf(submission), inTime)) });
  await (csv ? printText([gradesAsCsv(rows)]) : printLines(gradesAsText(rows)));
  return EXIT.ok;
}
