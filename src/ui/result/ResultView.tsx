import type { ReactNode } from "react";
import { useOutcome } from "../session/outcome.ts";
import { ModelView } from "./ModelView.tsx";
import { GoalResult } from "./models/GoalResult.tsx";
import { ProofView } from "./ProofView.tsx";

export default function ResultView(): ReactNode {
  const outcome = useOutcome();
  if (outcome.kind === "exhausted") return <GoalResult />;
  return outcome.kind === "sat" ? (
    <ModelView witness={outcome.witness} />
  ) : (
    outcome.kind === "unsat" && <ProofView />
  );
}
