import type { ReactNode } from "react";
import { useOutcome } from "../session/outcome.ts";
import { ModelView } from "./ModelView.tsx";
import { ProofView } from "./ProofView.tsx";

export default function ResultView(): ReactNode {
  const outcome = useOutcome();
  return outcome.kind === "sat" ? (
    <ModelView witness={outcome.witness} />
  ) : (
    outcome.kind === "unsat" && <ProofView />
  );
}
