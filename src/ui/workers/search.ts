import type { Remote } from "comlink";
import type { Problem } from "../../logic/problem.ts";
import type { Entailment, ProofTask } from "../../search/proof-task.ts";
import { Cancelled, Channel } from "./channel.ts";
import { append, hasSize, type ProblemSize, sizeOf } from "./gain.ts";
import type { Reply } from "./planning.ts";
import type { SearchApi } from "./search.worker.ts";

/** Lets the page paint and hear clicks. Unlike a timer, it is not slowed down in a hidden tab. */
export const yieldToPage = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });

/** A worker's copy of the problem. */
interface Copy {
  readonly problem: Problem;
  size: ProblemSize;
  /** It and the page's problem have given one number to different things. */
  diverged: boolean;
}

type Request<Result> = (remote: Remote<SearchApi>) => Promise<Reply<Result>>;

const searchWorker = (): Worker =>
  new Worker(new URL("./search.worker.ts", import.meta.url), { type: "module" });

/** It plans, but answers no question. */
export const propositionalWorker = (): Worker =>
  new Worker(new URL("./propositional.worker.ts", import.meta.url), { type: "module" });

/** An engine in a worker of its own. */
export class Searcher {
  private readonly channel: Channel<SearchApi>;
  private readonly copies = new WeakMap<object, Copy>();
  private cancelCount = 0;

  constructor(spawn = searchWorker) {
    this.channel = new Channel(spawn);
  }

  /** For a worker that is about to be needed. */
  start(): void {
    this.channel.start();
  }

  /** For a result that names no atom. */
  call<Result>(request: (remote: Remote<SearchApi>) => Promise<Result>): Promise<Result> {
    return this.channel.call(request);
  }

  /** Begins work on the problem as it is now. The problem gains the atoms that the result needs. */
  async begin<Result>(problem: Problem, request: Request<Result>): Promise<Result> {
    const withLoading: Request<Result> = async (remote) => {
      const copy = this.copies.get(remote);
      if (copy?.problem === problem && !copy.diverged && hasSize(problem, copy.size)) return request(remote);
      this.copies.set(remote, { problem, size: sizeOf(problem), diverged: false });
      return (await Promise.all([remote.load(problem), request(remote)]))[1];
    };
    for (;;) {
      const result = await this.resume(withLoading);
      if (result !== undefined) return result;
    }
  }

  /** Goes on with work that was begun. Undefined if that must begin again, as both problems have grown. */
  resume<Result>(request: Request<Result>): Promise<Result | undefined> {
    return this.channel.call(async (remote) => {
      const replying = request(remote);
      const copy = this.copies.get(remote) as Copy;
      const { result, gain } = await replying;
      if (gain && !copy.diverged) {
        copy.diverged = !append(copy.problem, gain);
        copy.size = sizeOf(copy.problem);
      }
      return copy.diverged ? undefined : result;
    });
  }

  /** Ends whatever is under way. An idle worker is kept. */
  interrupt(): void {
    this.cancelCount++;
    if (this.channel.busy) this.channel.cancel();
  }

  /** Carries out a task, with its questions answered in the worker. */
  async runTask<Result>(task: ProofTask<Result>): Promise<Result> {
    const { cancelCount } = this;
    let next = task.next();
    while (!next.done) {
      const question = next.value;
      const answer = await (question
        ? this.begin(
            question.problem,
            (remote) =>
              remote.prove({
                premises: question.premises,
                goal: question.goal,
                skipsEvidence: question.skipsEvidence,
              }) as Promise<Reply<Entailment>>,
          )
        : yieldToPage());
      if (cancelCount !== this.cancelCount) throw new Cancelled();
      next = task.next(answer ?? undefined);
    }
    return next.value;
  }
}
