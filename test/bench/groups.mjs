import { CADICAL, LOGIC_SOLVER, MINISAT, Z3 } from "./solvers.mjs";

/** A peer may come with a target: the most that our time may be, over its time. */
const SMT_PEERS = [{ ...Z3, target: 2.5 }];

/** Each group takes the files of some folders, and reports each folder by itself. */
export const GROUPS = [
  { name: "structured", peers: [{ ...MINISAT, target: 1 }, CADICAL] },
  {
    name: "dimacs",
    peers: [
      { ...MINISAT, target: 2 },
      { ...LOGIC_SOLVER, target: 1 },
    ],
  },
  { name: "QF_UF", peers: SMT_PEERS, isSmt: true },
  { name: "difference", folders: ["QF_IDL", "QF_RDL"], peers: SMT_PEERS, isSmt: true },
  { name: "linear", folders: ["QF_LRA", "QF_LIA"], peers: SMT_PEERS, isSmt: true },
  {
    name: "combined",
    folders: ["QF_AX", "QF_ALIA", "QF_UFIDL", "QF_UFLRA", "QF_UFLIA", "QF_AUFLIA"],
    peers: SMT_PEERS,
    isSmt: true,
  },
  { name: "QF_BV", peers: [{ ...Z3, target: 3 }] },
  { name: "others", folders: ["course", "unsupported"], peers: [] },
];

/** The peer of all groups with `isSmt` together. */
export const SMT_OVERALL = { ...Z3, target: 1.5 };

/** No change is profiled or tuned on these families, so that their ratios say how unseen problems fare. */
export const SET_ASIDE = new Set([
  "bio-q_query",
  "factoring",
  "pipeline-verification",
  "Certora",
  "Heizmann-UltimateInvariantSynthesis",
  "pete",
  "qlock2",
  "sc",
  "TM",
]);
