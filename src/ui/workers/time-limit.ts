import type { ProofTask } from "../../search/proof-task.ts";
import { TimeIsUp, timeLimit } from "../../search/stop.ts";
import { Cancelled } from "./channel.ts";
import type { Searcher } from "./search.ts";

/** `timeLimit` for a task that a worker helps with. A busy worker hears no message, so it is ended. */
export async function runTaskWithin<Result>(
  seconds: number,
  searcher: Searcher,
  task: ProofTask<Result>,
): Promise<Result> {
  const inTime = timeLimit(seconds);
  function* limited(): ProofTask<Result> {
    let next = inTime(() => task.next());
    while (!next.done) {
      const answer = yield next.value;
      next = inTime(() => task.next(answer));
    }
    return next.value;
  }
  const timer = setTimeout(() => searcher.interrupt(), 1000 * seconds);
  try {
    return await searcher.runTask(limited());
  } catch (error) {
    throw error instanceof Cancelled ? new TimeIsUp(seconds) : error;
  } finally {
    clearTimeout(timer);
  }
}
