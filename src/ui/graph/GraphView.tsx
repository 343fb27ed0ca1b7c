import { type ReactNode, useEffect, useState } from "react";
import "./graph.css";
import { lazy } from "../loading/lazy.tsx";
import { useScene } from "../session/store.ts";
import { Placeholder } from "./Placeholder.tsx";
import { startLayoutWorker } from "./use-arrangement.ts";

const Graph = lazy(() => import("./Graph.tsx"));

/** The code that draws a graph is fetched when there first is one, side by side with its worker. */
export function GraphView(): ReactNode {
  const scene = useScene();
  const [needed, setNeeded] = useState(false);
  if (!needed && (scene.state.trail.size > 0 || scene.conflict)) setNeeded(true);
  useEffect(() => {
    if (needed) startLayoutWorker();
  }, [needed]);

  const room = (
    <section className="graph-view" aria-label="Conflict graph">
      <div className="canvas" aria-busy={needed}>
        {!needed && <Placeholder scene={scene} />}
      </div>
    </section>
  );
  return needed ? <Graph meanwhile={room} /> : room;
}
