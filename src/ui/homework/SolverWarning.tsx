import type { ReactNode } from "react";

export const SolverWarning = (): ReactNode => (
  <p className="hint">
    <strong>What cannot be prevented:</strong> any solver, Backjump too, can produce an answer, with hints on
    or off. Grading shows that work is right, not who did it.
  </p>
);
