import type { ReactNode } from "react";
import "./timeline.css";
import { SYSTEMS } from "../../systems/systems.ts";
import { useScene } from "../session/store.ts";
import { Chart } from "./Chart.tsx";
import { Termination } from "./Termination.tsx";
import { useIndex } from "./use-index.ts";

export default function TimelineView(): ReactNode {
  const { line, position, problem, system } = useScene().derivation;
  const index = useIndex(line);
  // A long run may get ahead of the index for a moment. The chart stays, and with it the zoom.
  const shown = Math.min(position, index.length);
  return (
    <section className="timeline-view" aria-label="Timeline" aria-busy={index.length < line.length}>
      <Chart index={index} position={shown} />
      {/* The order is that of Abstract DPLL, and proves nothing about other rules. */}
      {!SYSTEMS[system].engineRunsIn && <Termination index={index} position={shown} problem={problem} />}
    </section>
  );
}
