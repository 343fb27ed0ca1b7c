import { InputError } from "../../input/error.ts";
import { watchReading } from "../../input/progress.ts";
import type { Problem } from "../../logic/problem.ts";
import { batchesOf, type FlatProblem, flatten, termsInUse, unflatten } from "./flat-problem.ts";
import { type ArgumentsOf, type JobName, runJob } from "./reading-jobs.ts";
import { type Pausable, withoutPause } from "./slices.ts";

/** The parts of a job's result that are too large for a message as they are. */
interface Bulk {
  readonly problem?: Problem;
  readonly stepLists?: readonly (readonly unknown[])[];
}

export interface JobReply {
  readonly result?: unknown;
  readonly problem?: FlatProblem;
  readonly stepLists?: readonly (readonly string[])[];
  /** A message keeps neither the class nor the place of an error. */
  readonly fault?: Pick<InputError, "message" | "line" | "column" | "unsupported">;
}

/** Runs a job in the worker. `onShare` hears of each further percent of the text that is read. */
export async function replyTo<Name extends JobName>(
  name: Name,
  args: ArgumentsOf<Name>,
  onShare: (share: number) => unknown,
): Promise<JobReply> {
  const length = typeof args[0] === "string" ? args[0].length : 0;
  let due = 0;
  const onOffset = (offset: number): void => {
    if (offset < due || length === 0) return;
    due = offset + length / 100;
    onShare(due >= length ? 1 : offset / length);
  };
  try {
    // A document's readers see only its entries, so their offsets say nothing.
    const result: unknown = await watchReading(name === "parseDocument" ? () => {} : onOffset, () =>
      runJob(name, args),
    );
    const { problem, stepLists, ...rest }: Bulk = typeof result === "object" ? { ...result } : {};
    if (!problem) return { result };
    return {
      result: rest,
      problem: withoutPause(flatten(problem, termsInUse(problem))),
      stepLists: stepLists?.map((steps) => withoutPause(batchesOf(steps))),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, line, column, unsupported } = error;
    return { fault: { message, line, column, unsupported } };
  }
}

/** What the job returned, or throws what it threw. */
export function* resultIn({ result, problem, stepLists, fault }: JobReply): Pausable<unknown> {
  if (fault) throw new InputError(fault.message, fault, fault.unsupported);
  if (!problem) return result;
  const whole = { ...(result as object), problem: yield* unflatten(problem) };
  const lists: unknown[][] = [];
  for (const batches of stepLists ?? []) {
    const steps: unknown[] = [];
    for (const [index, batch] of batches.entries()) {
      steps.push(...JSON.parse(batch));
      yield index / batches.length;
    }
    lists.push(steps);
  }
  return stepLists ? { ...whole, stepLists: lists } : whole;
}
