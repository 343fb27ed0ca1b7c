import { gradesAsCsv, gradesAsText } from "../export/grades.ts";
import { type ClassAssignment, openAssignment } from "../homework/class/assignment.ts";
import { describeFlag, flagsOf } from "../homework/class/flags.ts";
import { mark } from "../homework/class/mark.ts";
import type { Marked } from "../homework/class/marked.ts";
import { receive } from "../homework/class/receive.ts";
import type { TaskRunner } from "../homework/grade.ts";
import { columnsFor, fillGradebook, readGradebook } from "../homework/gradebooks/gradebook.ts";
import { gradescopeResults } from "../homework/gradebooks/gradescope.ts";
import { pursue } from "../search/prove.ts";
import { timeLimit } from "../search/stop.ts";
import { EXIT, Failure, reading } from "./failure.ts";
import { readFile } from "./file.ts";
import { readArgument } from "./open.ts";
import { printLines, printText, printUnchanged, tell } from "./terminal.ts";
import { uploadsOf } from "./uploads.ts";

export interface GradeOptions {
  readonly csv?: boolean;
  readonly gradebook?: string;
  readonly column?: string;
  readonly gradescope?: boolean;
  readonly timeout: number;
}

type Printer = (rows: readonly Marked[]) => Promise<void>;

/** A gradebook that cannot be filled is refused before anything is graded. */
async function gradebookPrinter(path: string, title: string, column?: string): Promise<Printer> {
  const { name, text } = await readFile(path);
  return reading(name, () => {
    const gradebook = readGradebook(text);
    const candidates = columnsFor(gradebook, title);
    const chosen = column ?? (candidates.length === 1 ? candidates[0] : undefined);
    fillGradebook(gradebook, [], chosen);
    return async (rows) => {
      const { text, summary, unmatched, doubts } = fillGradebook(gradebook, rows, chosen);
      await printUnchanged(text);
      for (const line of unmatched) tell(`left out: ${line}`);
      for (const line of doubts) tell(`flag: ${line}`);
      tell(summary);
    };
  });
}

async function printerFor(assignment: ClassAssignment, options: GradeOptions): Promise<Printer> {
  const { csv, gradebook, column, gradescope } = options;
  if ([csv, gradebook, gradescope].filter(Boolean).length > 1)
    throw new Failure("backjump: give only one of --csv, --gradebook and --gradescope");
  if (gradebook) return gradebookPrinter(gradebook, assignment.title, column);
  if (column) throw new Failure("backjump: --column needs --gradebook");
  if (gradescope) return (rows) => printText([gradescopeResults(rows)]);
  return (rows) => (csv ? printText([gradesAsCsv(rows)]) : printLines(gradesAsText(rows)));
}

export async function gradeCommand(
  exercise: string,
  submissions: readonly string[],
  options: GradeOptions,
): Promise<number> {
  const inTime: TaskRunner = async (inquiry) => timeLimit(options.timeout)(() => pursue(inquiry));
  const { name, text } = await readArgument(exercise);
  const assignment = await reading(name, () => openAssignment(text, inTime));
  const print = await printerFor(assignment, options);
  const uploads = [];
  for (const submission of submissions) uploads.push(await uploadsOf(submission));
  const rows: Marked[] = [];
  // Gradescope's metadata belongs to the files beside it. Otherwise each argument has rows of its own.
  for (const together of options.gradescope ? [uploads.flat()] : uploads)
    for (const received of await receive(assignment, together)) rows.push(await mark(assignment, received));
  await print(rows);
  for (const flag of flagsOf(rows)) tell(`flag: ${describeFlag(flag)}`);
  return EXIT.ok;
}
