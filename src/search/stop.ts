import { InputError } from "../input/error.ts";
import { deadline, unlessStopped } from "../logic/stop.ts";

// It lives in logic/ so that the theories can reach it.
export * from "../logic/stop.ts";

export class TimeIsUp extends InputError {
  constructor(seconds: number) {
    super(`it could not be checked within ${seconds} s`);
  }
}

/** Starts the clock. The function that it gives does synchronous work, and throws TimeIsUp once the time is up. */
export function timeLimit(seconds: number): <Result>(work: () => Result) => Result {
  const isUp = deadline(seconds);
  return (work) => {
    const done = unlessStopped(isUp, work);
    if (!done) throw new TimeIsUp(seconds);
    return done.result;
  };
}
