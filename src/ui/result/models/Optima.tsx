import { type ReactNode, useEffect, useMemo, useState } from "react";
import type { ProblemSource } from "../../../derivation/derivation.ts";
import { InputError } from "../../../input/error.ts";
import { readInput } from "../../../input/read.ts";
import type { OptimaReport } from "../../../teaching/models/listing.ts";
import { report } from "../../session/notices.ts";
import { useChannel } from "./use-channel.ts";
import "./models.css";

const SECONDS = 30;

/** A document may carry a text that this version cannot read. */
function asksForOptimum(text: string, check: number): boolean {
  try {
    return /max|min|assert-soft/i.test(text) && !!readInput(text).checks[check]?.objectives;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Shows nothing for an input without objectives. */
export function Optima({ source }: { readonly source: ProblemSource }): ReactNode {
  const channel = useChannel();
  const { text, check = 0 } = source;
  const hasObjectives = useMemo(() => asksForOptimum(text, check), [text, check]);
  const [answer, setAnswer] = useState<{ found: OptimaReport | undefined }>();
  useEffect(() => {
    setAnswer(undefined);
    if (!hasObjectives) return;
    channel
      .call(async (remote) => setAnswer({ found: await remote.optima(text, check, SECONDS) }))
      .catch(report);
    return () => channel.cancel();
  }, [channel, text, check, hasObjectives]);
  if (!hasObjectives) return null;
  const found = answer?.found;
  return (
    <section className="models" aria-label="Optimum">
      <h3>Optimum, found off the record</h3>
      {!found && (
        <p className="hint">{answer ? `No optimum was proved within ${SECONDS} seconds.` : "Searching…"}</p>
      )}
      {found?.objectives.map(({ outcome, rounds }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the list never changes
        <div key={index}>
          <strong>{outcome}</strong>
          <ol>
            {rounds.map((round) => (
              <li key={round}>{round}</li>
            ))}
          </ol>
        </div>
      ))}
      {found && (
        <p>
          The last model: <span className="math">{found.values.join(", ")}</span>
        </p>
      )}
      <p className="hint">
        After each model, the simplex improves its value as far as it can, which gives the next bound. The
        model below is the derivation’s, which ignores objectives.
      </p>
    </section>
  );
}
