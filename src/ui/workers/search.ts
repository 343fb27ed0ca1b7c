import type { Remote } from "comlink";
import type { Problem } from "../../logic/problem.ts";
import type { Entailment, Inquiry } from "../../search/question.ts";
import { Cancelled, Channel } from "./channel.ts";
import type { SearchApi } from "./search.worker.ts";

/** Lets the page paint and hear clicks. Unlike a timer, it is not slowed down in a hidden tab. */
export const breathe = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });

/** An engine in a worker of its own. */
export class Searcher {
  private readonly channel = new Channel<SearchApi>(
    () => new Worker(new URL("./search.worker.ts", import.meta.url), { type: "module" }),
  );
  private readonly loaded = new WeakMap<object, Problem>();
  private epoch = 0;

  call<Result>(problem: Problem, request: (remote: Remote<SearchApi>) => Promise<Result>): Promise<Result> {
    return this.channel.call(async (remote) => {
      const loading = this.loaded.get(remote) === problem ? undefined : remote.load(problem);
      this.loaded.set(remote, problem);
      return (await Promise.all([loading, request(remote)]))[1];
    });
  }

  /** Ends whatever is under way. An idle worker is kept. */
  interrupt(): void {
    this.epoch++;
    if (this.channel.busy) this.channel.cancel();
  }

  /** Carries out an inquiry, with its questions answered in the worker. */
  async pursue<Result>(inquiry: Inquiry<Result>): Promise<Result> {
    const { epoch } = this;
    let next = inquiry.next();
    while (!next.done) {
      const question = next.value;
      const answer = await (question
        ? this.call(
            question.problem,
            (remote) =>
              remote.prove({ premises: question.premises, goal: question.goal }) as Promise<Entailment>,
          )
        : breathe());
      if (epoch !== this.epoch) throw new Cancelled();
      next = inquiry.next(answer ?? undefined);
    }
    return next.value;
  }
}
