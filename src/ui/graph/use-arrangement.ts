import { startTransition, useEffect, useMemo, useState } from "react";
import { create } from "zustand";
import type { Columned } from "../../pictures/graph/columns.ts";
import type { NodeHeights } from "../../pictures/graph/node-order.ts";
import { report } from "../session/notices.ts";
import { Channel } from "../workers/channel.ts";
import type { LayoutApi } from "../workers/layout.worker.ts";

const channel = new Channel<LayoutApi>(
  () => new Worker(new URL("../workers/layout.worker.ts", import.meta.url), { type: "module" }),
);

export const startLayoutWorker = (): void => channel.start();

/** Whether the last layout failed, so that none is on its way. */
export const useLayoutFailed = create<boolean>(() => false);

const MAX_CACHED = 200;
const cache = new Map<string, NodeHeights>();
let queue: Promise<unknown> = Promise.resolve();

/** The arrangement of the graph. Undefined while the worker is at it, or if there is no graph. */
export function useArrangement(graph: Columned | undefined): NodeHeights | undefined {
  const key = useMemo(() => (graph && graph.nodes.length > 0 ? JSON.stringify(graph) : undefined), [graph]);
  const [, setFinished] = useState<object>();
  const arrangement = key ? cache.get(key) : undefined;

  useEffect(() => {
    if (!key || arrangement) return undefined;
    let wanted = true;
    // One at a time, so that the states a scrubber has already left are never laid out.
    queue = queue
      .then(async () => {
        if (!wanted) return;
        const found = await channel.call((remote) => remote.arrange(JSON.parse(key)));
        if (cache.size >= MAX_CACHED) cache.clear();
        cache.set(key, found);
        // A large graph is drawn in slices, between which keys are answered.
        if (found.inLanes) startTransition(() => setFinished(found));
        else setFinished(found);
        useLayoutFailed.setState(false);
      })
      .catch((error) => {
        useLayoutFailed.setState(true);
        report(error);
      });
    return () => {
      wanted = false;
    };
  }, [key, arrangement]);

  return arrangement;
}
