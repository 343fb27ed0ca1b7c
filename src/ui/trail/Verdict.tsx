import type { ReactNode } from "react";
import { maySplit } from "../../search/strategies.ts";
import { endingOf } from "../../systems/systems.ts";
import { giveUp } from "../session/moves.ts";
import type { ShownOutcome } from "../session/outcome.ts";
import { useScene, useSession } from "../session/store.ts";

const WORDS = { sat: "Satisfiable", unsat: "Unsatisfiable", unknown: "Unknown" };

/** Always in the page, since a screen reader announces only changes to a region that it already knows. */
export function Verdict({ outcome: { kind } }: { readonly outcome: ShownOutcome }): ReactNode {
  const { derivation, problem, next, state } = useScene();
  const atEnd = derivation.position === derivation.line.length;
  const offRecord = useSession((state) => (atEnd ? state.offRecord?.verdict : undefined));
  const searching = useSession(
    ({ plan, activity }) => activity !== "running" && (kind === "asking" || (!next && !plan.complete)),
  );
  const ending = endingOf(state);
  const recorded = kind === "sat" || kind === "unsat" ? kind : undefined;
  const verdict = recorded ?? offRecord ?? (kind === "unknown" ? kind : undefined);
  return (
    <p className="verdict" role="status" data-verdict={ending ? "exhausted" : verdict}>
      {ending?.verdict}
      {verdict && WORDS[verdict]}
      {verdict && !recorded && (
        <small> {offRecord ? "found off the record" : "the search was stopped"}</small>
      )}
      {!verdict && searching && maySplit(problem) && (
        <small className="searching">
          Trying cases…{" "}
          <button type="button" onClick={giveUp}>
            Stop
          </button>
        </small>
      )}
    </p>
  );
}
