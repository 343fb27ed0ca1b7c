import type { Remote } from "comlink";
import type { Problem } from "../../logic/problem.ts";
import type { Entailment, ProofTask } from "../../search/proof-task.ts";
import { Cancelled, Channel } from "./channel.ts";
import { flatten, isLarge } from "./flat-problem.ts";
import { append, hasSize, type ProblemSize, sizeOf } from "./gain.ts";
import type { Reply } from "./planning.ts";
import type { SearchApi } from "./search.worker.ts";
import { inSlices, yieldToPage } from "./slices.ts";

/** A worker's copy of the problem. */
interface Copy {
  readonly problem: Problem;
  size: ProblemSize;
  /** It and the page's problem have given one number to different things. */
  diverged: boolean;
  /** Resolves when the worker has a large problem, which is sent between frames. */
  sending?: Promise<void>;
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
      let copy = this.copies.get(remote);
      if (copy?.problem !== problem || copy.diverged || !hasSize(problem, copy.size)) {
        copy = { problem, size: sizeOf(problem), diverged: false };
        this.copies.set(remote, copy);
        if (!isLarge(problem)) return (await Promise.all([remote.load(problem), request(remote)]))[1];
        copy.sending = this.send(remote, copy);
      }
      if (copy.sending) await copy.sending;
      if (this.copies.get(remote) !== copy) throw new Cancelled();
      return request(remote);
    };
    for (;;) {
      const result = await this.resume(withLoading);
      if (result !== undefined) return result;
    }
  }

  private async send(remote: Remote<SearchApi>, copy: Copy): Promise<void> {
    const flat = await inSlices(flatten(copy.problem));
    if (this.copies.get(remote) === copy) await remote.loadFlat(flat);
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
  async runTask<Result>(task: ProofTask<Result>, afterPause?: () => void): Promise<Result> {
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
      afterPause?.();
      next = task.next(answer ?? undefined);
    }
    return next.value;
  }
}
