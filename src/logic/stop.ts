// The one way to stop a search, on time or on request. Searches start deep inside readers, strategies and
// exports, so the condition belongs to the call in progress and is not handed down through all of them.

/** Asked now and then. Once it says yes, the work ends. */
export type ShouldStop = () => boolean;

/** Those of the calls of `unlessStopped` that are under way, outermost first. */
const conditions: ShouldStop[] = [];

class Stop extends Error {
  constructor(readonly condition: ShouldStop) {
    super("the search was stopped");
  }
}

/** Long work calls this wherever it can be left. */
export function stopIfAsked(): void {
  for (const condition of conditions) if (condition()) throw new Stop(condition);
}

/** The result of synchronous work, or undefined if it was stopped. Calls may nest. */
export function unlessStopped<Result>(
  shouldStop: ShouldStop | undefined,
  work: () => Result,
): { result: Result } | undefined {
  if (!shouldStop) return { result: work() };
  conditions.push(shouldStop);
  try {
    return { result: work() };
  } catch (error) {
    if (error instanceof Stop && error.condition === shouldStop) return undefined;
    throw error;
  } finally {
    conditions.pop();
  }
}

/** Starts the clock, which counts milliseconds. Without seconds, the time is never up. */
export function deadline(seconds = Number.POSITIVE_INFINITY, clock = () => performance.now()): ShouldStop {
  const end = clock() + 1000 * seconds;
  return () => clock() >= end;
}
