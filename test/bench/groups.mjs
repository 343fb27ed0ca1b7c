import { LOGIC_SOLVER, MINISAT, Z3 } from "./solvers.mjs";

/** Folders of the corpus. A peer may come with a target: the most that our time may be, over its time. */
export const GROUPS = [
  {
    name: "dimacs",
    peers: [
      { ...MINISAT, target: 2 },
      { ...LOGIC_SOLVER, target: 1 },
    ],
  },
  { name: "QF_UF", peers: [{ ...Z3, target: 3 }] },
  { name: "difference", folders: ["QF_IDL", "QF_RDL"], peers: [{ ...Z3, target: 3 }] },
  { name: "linear", folders: ["QF_LRA", "QF_LIA"], peers: [{ ...Z3, target: 5 }] },
  { name: "QF_BV", peers: [{ ...Z3, target: 3 }] },
  // Hardly any of these takes z3 long, so all of them count.
  {
    name: "combined",
    folders: ["QF_AX", "QF_UFIDL", "QF_UFLRA", "QF_UFLIA", "QF_AUFLIA"],
    from: 0,
    peers: [Z3],
  },
];
