import type { Setup } from "../../derivation/derivation.ts";
import { type Encoder, encodingBy } from "../../derivation/reencode.ts";
import { prepare, read } from "./reading.ts";

class Unanswered extends Error {
  constructor(readonly question: Parameters<Encoder>) {
    super("the text is not encoded yet");
  }
}

/**
 * Makes a setup, with its text encoded anew in a worker. `make` cannot wait, so it is broken off where it first asks
 * for an encoding, and run again once that is there. It must have no other effect.
 */
export async function makeSetup(make: () => Setup): Promise<Setup> {
  const answers: ReturnType<Encoder>[] = [];
  for (;;) {
    const unused = [...answers];
    const answer: Encoder = (...question) => {
      if (unused.length === 0) throw new Unanswered(question);
      return unused.shift();
    };
    try {
      const setup = encodingBy(answer, make);
      if (answers.some(Boolean)) await prepare(setup.problem);
      return setup;
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      answers.push(await read("encodeAnew", ...error.question));
    }
  }
}
