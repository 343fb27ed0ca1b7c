import type { ProofTask } from "../search/proof-task.ts";
import { pursue as pursueHere } from "../search/prove.ts";
import { type ShouldStop, unlessStopped } from "../search/stop.ts";
import { BackjumpError } from "./error.ts";

/** Answers the task's questions in this thread. Throws the package's own error once the time is up. */
export function pursue<Result>(task: ProofTask<Result>, isTimeUp: ShouldStop): Result {
  const done = unlessStopped(isTimeUp, () => pursueHere(task));
  if (!done) throw new BackjumpError("timeout", "the time ran out");
  return done.result;
}
