import type { ReactNode } from "react";
import { withSolver } from "../../derivation/solver-choice.ts";
import { maySplit } from "../../search/strategies.ts";
import { reconfigure } from "../session/reconfiguring.ts";
import { useScene } from "../session/store.ts";

const SOLVERS = [
  { solver: undefined, label: "Difference logic" },
  { solver: "simplex", label: "Simplex" },
] as const;

/** For a difference problem, which either solver can take. */
export function SolverChoice(): ReactNode {
  const { problem, derivation } = useScene();
  const choose = (solver: "simplex" | undefined): void => {
    const chosen = withSolver(problem, solver);
    const gainsSplits = derivation.system === "full" && maySplit(chosen) && !maySplit(problem);
    reconfigure({ problem: chosen, system: gainsSplits ? "extended" : derivation.system });
  };
  return (
    <div className="presets">
      Theory solver
      {SOLVERS.map(({ solver, label }) => (
        <button
          key={label}
          type="button"
          aria-pressed={problem.solver === solver}
          onClick={() => choose(solver)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
