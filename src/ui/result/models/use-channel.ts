import { useEffect, useState } from "react";
import { Channel } from "../../workers/channel.ts";
import type { ModelsApi } from "./models.worker.ts";

/** A worker of the component's own, which ends with it. */
export function useChannel(): Channel<ModelsApi> {
  const [channel] = useState(
    () =>
      new Channel<ModelsApi>(
        () => new Worker(new URL("./models.worker.ts", import.meta.url), { type: "module" }),
      ),
  );
  useEffect(() => () => channel.cancel(), [channel]);
  return channel;
}
