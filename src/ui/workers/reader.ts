import { proxy } from "comlink";
import { Cancelled, Channel } from "./channel.ts";
import type { ReadingApi } from "./reading.worker.ts";
import { type ArgumentsOf, type JobName, type ResultOf, runJob } from "./reading-jobs.ts";
import { type JobReply, resultIn } from "./reading-reply.ts";
import { inSlices } from "./slices.ts";

export interface JobWatcher {
  /** The share of the text that is read. */
  onReading?(share: number): void;
  /** The share of the result that the page has taken over. It may throw to end that. */
  onReceiving?(share: number): void;
}

/** Long enough for the next job of one opening, or the next word in the editor, to find the worker there. */
const KEPT_MS = 2000;

/** A reader in a worker of its own. Reading takes much memory, so the worker does not stay. */
export class Reader {
  private readonly channel = new Channel<ReadingApi>(
    () => new Worker(new URL("./reading.worker.ts", import.meta.url), { type: "module" }),
  );
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** Ends the job under way. An idle worker is kept. */
  interrupt(): void {
    if (this.channel.busy) this.channel.cancel();
  }

  async run<Name extends JobName>(
    name: Name,
    args: ArgumentsOf<Name>,
    { onReading, onReceiving }: JobWatcher = {},
  ): Promise<ResultOf<Name>> {
    const { channel } = this;
    const endIfIdle = (): void => (channel.busy ? undefined : channel.cancel());
    let reply: JobReply;
    // Progress has a port of its own, so some may come after the end.
    let isOver = false;
    const onShare = proxy((share: number) => (isOver ? undefined : onReading?.(share)));
    try {
      reply = await channel.call((remote) => remote.replyTo(name, args, onShare) as Promise<JobReply>);
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      // Better a page that stands still for a while than a file that does not open.
      endIfIdle();
      return await runJob(name, args);
    } finally {
      isOver = true;
    }
    clearTimeout(this.timer);
    if (reply.problem || name === "writeSignature" || name === "readRemarks") endIfIdle();
    else this.timer = setTimeout(endIfIdle, KEPT_MS);
    return (await inSlices(resultIn(reply), onReceiving)) as ResultOf<Name>;
  }
}
