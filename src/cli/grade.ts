import { createContext, Script } from "node:vm";
import { type GradeRow, gradesAsCsv, gradesAsText } from "../export/grades.ts";
import { InputError } from "../input/error.ts";
import { prove } from "../search/prove.ts";
import { inquire } from "../search/question.ts";
import { assignmentOf, grade, type Pursuer, TimeIsUp } from "../teaching/practice/grade.ts";
import { readExercise } from "../teaching/practice/grade-reading.ts";
import { EXIT, Failure, reading } from "./failure.ts";
import { readArgument } from "./open.ts";
import { printLines, printText } from "./terminal.ts";

export interface GradeOptions {
  readonly csv?: boolean;
  readonly timeout: number;
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** A script's timeout ends any code that the script calls, so no search has to watch the clock. */
function within(seconds: number): Pursuer {
  const [script, context] = [new Script("work()"), createContext()];
  return async (inquiry) => {
    context.work = () => inquire(inquiry, (question) => prove(question.problem, question));
    try {
      return script.runInContext(context, { timeout: Math.min(Math.ceil(1000 * seconds), LONGEST_TIMER) });
    } catch (error) {
      const timedOut = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      throw timedOut ? new TimeIsUp(seconds) : error;
    }
  };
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
  const pursue = within(timeout);
  const { name, text } = await readArgument(exercise);
  const posed = await reading(name, async () => pursue(assignmentOf(await pursue(readExercise(text)))));
  const rows: GradeRow[] = [];
  for (const submission of submissions)
    rows.push({ submission, ...(await grade(posed, textOf(submission), pursue)) });
  await (csv ? printText([gradesAsCsv(rows)]) : printLines(gradesAsText(rows)));
  return EXIT.ok;
}
