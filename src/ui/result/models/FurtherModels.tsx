import { type ReactNode, useState } from "react";
import type { ProblemSource } from "../../../derivation/derivation.ts";
import { count } from "../../../logic/print.ts";
import type { ListedModel } from "../../../teaching/models/listing.ts";
import { report } from "../../session/notices.ts";
import { More } from "../More.tsx";
import { MAX_SHOWN } from "./FoundModels.tsx";
import { useChannel } from "./use-channel.ts";
import "./models.css";

interface ModelList {
  readonly shown: readonly ListedModel[];
  readonly total: number;
  readonly isComplete: boolean;
}

const EMPTY: ModelList = { shown: [], total: 0, isComplete: false };

/** Outlives the component, which goes with its tab and at each step that is no model. */
let latest: { readonly text: string; readonly check: number; readonly list: ModelList } | undefined;

/** Lists the input's models from the first, whatever the derivation found. */
export function FurtherModels({
  source: { text, check = 0 },
  countsOnly,
  why,
}: {
  readonly source: ProblemSource;
  /** Beside the steps, for counts that would take too many of them. */
  readonly countsOnly?: boolean;
  readonly why?: string;
}): ReactNode {
  const channel = useChannel();
  const [list, setList] = useState(() =>
    latest?.text === text && latest.check === check ? latest.list : EMPTY,
  );
  const [status, setStatus] = useState<"idle" | "searching" | "stopped">(
    list === EMPTY || list.isComplete ? "idle" : "stopped",
  );

  async function find(wanted: number): Promise<void> {
    // A worker that was stopped has lost its blocking clauses.
    let now = status === "stopped" ? EMPTY : list;
    const goal = now.total + wanted;
    setStatus("searching");
    try {
      while (now.total < goal && !now.isComplete) {
        const left = goal - now.total;
        const { found, isComplete } = await channel.call((remote) => remote.more(text, check, left));
        now = {
          shown: now.shown.concat(found).slice(0, MAX_SHOWN),
          total: now.total + found.length,
          isComplete,
        };
        setList(now);
        latest = { text, check, list: now };
      }
      setStatus("idle");
    } catch (error) {
      channel.cancel();
      setStatus("stopped");
      report(error);
    }
  }

  const { shown, total, isComplete } = list;
  const isSearching = status === "searching";
  const isOff = isSearching || isComplete;
  const tally = total > 0 && `${count(total, "model")} ${isComplete ? "in all" : "so far"}`;
  if (countsOnly)
    return (
      <>
        <button
          type="button"
          aria-disabled={isComplete}
          onClick={() => isComplete || (isSearching ? channel.cancel() : find(Infinity))}
        >
          {isSearching ? "Stop counting" : "Count all"}
        </button>
        <span aria-live={isSearching ? "off" : "polite"}>
          {tally && `${tally}${shown[0].over === "atoms" ? ", by truth values" : ""}, counted off the record`}
        </span>
      </>
    );
  return (
    <section className="models" aria-label="More models">
      <h3>More models, found off the record</h3>
      {why && <p className="hint">{why}</p>}
      <p className="tokens">
        <button type="button" aria-disabled={isOff} onClick={() => isOff || find(1)}>
          {total === 0 || status === "stopped" ? "First model" : "Next model"}
        </button>
        <button type="button" aria-disabled={isOff} onClick={() => isOff || find(Infinity)}>
          All models
        </button>
        {isSearching && (
          <button type="button" onClick={() => channel.cancel()}>
            Stop
          </button>
        )}
        <strong aria-live={isSearching ? "off" : "polite"}>{tally}</strong>
      </p>
      {shown[0]?.over === "atoms" && (
        <p className="hint">Models count as one if the input’s atoms have the same truth values in them.</p>
      )}
      {shown[0]?.over === "terms" && (
        <p className="hint">Models count as one if their functions agree wherever the input applies them.</p>
      )}
      <ol>
        {shown.map(({ values, blocking }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: the list only grows
          <li key={index}>
            <span className="math">{values.join(", ")}</span>
            <div className="hint">
              blocked by <span className="math">{blocking}</span>
            </div>
          </li>
        ))}
      </ol>
      <More total={total} shown={MAX_SHOWN} />
    </section>
  );
}
