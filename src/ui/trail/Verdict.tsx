import type { ReactNode } from "react";
import type { Outcome } from "../session/outcome.ts";
import { useDerivation, useSession } from "../session/store.ts";

const WORDS = { sat: "Satisfiable", unsat: "Unsatisfiable" };

/** Always in the page, since a screen reader announces only changes to a region that it already knows. */
export function Verdict({ outcome: { kind } }: { readonly outcome: Outcome }): ReactNode {
  const atEnd = useDerivation(({ line, position }) => position === line.length);
  const offRecord = useSession((state) => (atEnd ? state.offRecord?.verdict : undefined));
  const recorded = kind === "sat" || kind === "unsat" ? kind : undefined;
  const verdict = recorded ?? offRecord;
  return (
    <p className="verdict" role="status" data-verdict={verdict}>
      {verdict && WORDS[verdict]}
      {verdict && !recorded && <small> found off the record</small>}
    </p>
  );
}
