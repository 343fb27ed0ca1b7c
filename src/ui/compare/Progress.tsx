import type { ReactNode } from "react";
import { count } from "../../logic/print.ts";
import { stopExperiment, useExperiment } from "./experiment.ts";

export function Progress(): ReactNode {
  const { rows, running } = useExperiment();
  const entries = rows.flat(2);
  if (entries.length === 0) return null;
  const done = entries.filter(
    ({ tally }) => tally && tally.status !== "running" && tally.status !== "stopped",
  ).length;
  const share = `${done} of ${count(entries.length, "run")}`;
  const ending = done < entries.length ? `Stopped after ${share}` : `${count(done, "run")} done`;
  return (
    <div className="compare-progress">
      {running && <progress aria-label="Runs done" value={done} max={entries.length} />}
      <span className="hint">
        {running && share}
        <span aria-live="polite">{!running && ending}</span>
      </span>
      <button type="button" aria-disabled={!running} onClick={stopExperiment}>
        Stop
      </button>
    </div>
  );
}
