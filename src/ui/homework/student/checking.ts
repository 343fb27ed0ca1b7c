import type { TaskRunner } from "../../../homework/grade.ts";
import { InputError } from "../../../input/error.ts";
import type { Searcher } from "../../workers/search.ts";

/** Rejects if the worker fails. Grading alone would count that against the student. */
export async function checkedBy<Result>(
  searcher: Searcher,
  grading: (run: TaskRunner) => Promise<Result>,
): Promise<Result> {
  const failures: unknown[] = [];
  const result = await grading((task) =>
    searcher.runTask(task).catch((error) => {
      if (!(error instanceof InputError)) failures.push(error);
      throw error;
    }),
  );
  if (failures.length > 0) throw failures[0];
  return result;
}
