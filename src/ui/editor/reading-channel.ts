import { Channel } from "../workers/channel.ts";
import type { ReadingApi } from "../workers/reading.worker.ts";

export const readingChannel = (): Channel<ReadingApi> =>
  new Channel(() => new Worker(new URL("../workers/reading.worker.ts", import.meta.url), { type: "module" }));
