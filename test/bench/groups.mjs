import { LOGIC_SOLVER, MINISAT, Z3 } from "./solvers.mjs";

/** Folders of the corpus. Each peer comes with the target: the most that our time may be, over its time. */
export const GROUPS = [
  {
    name: "dimacs",
    peers: [
      { ...MINISAT, target: 2 },
      { ...LOGIC_SOLVER, target: 1 },
    ],
  },
  { name: "QF_UF", peers: [{ ...Z3, target: 3 }] },
];
