import { create } from "zustand";
import { InputError } from "../../../input/error.ts";
import type { ProofTask } from "../../../search/proof-task.ts";
import { TimeIsUp } from "../../../search/stop.ts";
import { describeError, notify, report } from "../../session/notices.ts";
import { update } from "../../session/store.ts";
import { Searcher } from "../../workers/search.ts";
import { runTaskWithin } from "../../workers/time-limit.ts";

const SECONDS = 60;

const searcher = new Searcher();

/** What the editor is busy with. It outlives the dialog, as the work does. */
export const useJob = create<{ readonly doing?: string }>(() => ({}));

let queue: Promise<unknown> = Promise.resolve();

/** One at a time, since running out of time ends all that the worker does. */
export function run<Result>(task: ProofTask<Result>): Promise<Result> {
  const result = queue.then(() => runTaskWithin(SECONDS, searcher, task));
  queue = result.catch(() => undefined);
  return result;
}

export function causeOf(error: InputError | TimeIsUp): string {
  if (!(error instanceof InputError)) return `it took more than ${SECONDS} seconds`;
  return (error.line > 1 || error.column > 1 ? describeError(error) : error.message).replace(/\.$/, "");
}

/** `failed` begins the message if the work cannot be done. */
export async function job(doing: string, failed: string, work: () => Promise<void>): Promise<void> {
  update({ notice: undefined });
  useJob.setState({ doing });
  try {
    await work();
  } catch (error) {
    if (error instanceof InputError || error instanceof TimeIsUp)
      notify("error", `${failed}: ${causeOf(error)}.`);
    else report(error);
  } finally {
    useJob.setState({ doing: undefined });
  }
}
