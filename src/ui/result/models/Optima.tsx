import { type ReactNode, useEffect, useState } from "react";
import type { ProblemSource } from "../../../derivation/derivation.ts";
import type { OptimaReport } from "../../../teaching/models/listing.ts";
import { report } from "../../session/notices.ts";
import { useChannel } from "./use-channel.ts";
import "./models.css";

const SECONDS = 30;

/** For a derivation that cannot optimise by steps. */
export function Optima({ source }: { readonly source: ProblemSource }): ReactNode {
  const channel = useChannel();
  const { text, check = 0 } = source;
  const [answer, setAnswer] = useState<{ found: OptimaReport | undefined }>();
  useEffect(() => {
    setAnswer(undefined);
    channel
      .call(async (remote) => setAnswer({ found: await remote.optima(text, check, SECONDS) }))
      .catch(report);
    return () => channel.cancel();
  }, [channel, text, check]);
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
