import { MAX_GATES, type Wire } from "../gates.ts";
import type { ClauseSolver, NewSolver } from "./bits/clause-solver.ts";
import { ClauseWriter } from "./bits/clauses.ts";
import type { Netlist } from "./bits/netlist.ts";
import { coneOf, searchTruthTable, truthTableCost } from "./bits/simulation.ts";
import { Sweeper } from "./bits/sweeping.ts";

/** The value of each input, or undefined if the conflicts ran out. */
export type CircuitAnswer = ((input: number) => boolean) | "unsat" | undefined;

/** In gates evaluated: some tens of seconds. */
const MAX_TRUTH_TABLE_COST = 2 ** 33;

/** A conflict takes about as long as evaluating this many gates. */
const GATES_PER_CONFLICT = 10_000;

/** In conflicts. */
const FIRST_TURN = 8000;
const TURN_GROWTH = 4;
const SWEEPING_SHARE = 0.2;

/** A swept circuit is worth starting again for if at most this share of its gates is left. */
const SWEPT_SHARE = 0.75;

/** Looks for inputs that make wires true, by clause learning. */
export class CircuitSearch {
  private readonly writer: ClauseWriter;

  constructor(
    netlist: Netlist,
    readonly solver: ClauseSolver,
  ) {
    this.writer = new ClauseWriter(netlist, solver);
  }

  /** These wires and those of earlier calls. */
  satisfy(wires: readonly Wire[], maxConflicts: number): CircuitAnswer {
    this.writer.assert(wires);
    const verdict = this.solver.solve(maxConflicts);
    return verdict === "sat" ? (input) => this.writer.isTrue(input) : verdict;
  }
}

/** Where no wire will follow, more can be tried: the truth table, sweeping, and the elimination of atoms. */
export function satisfyOnce(
  netlist: Netlist,
  wires: readonly Wire[],
  newSolver: NewSolver,
  maxConflicts: number,
): CircuitAnswer {
  const cost = truthTableCost(coneOf(netlist, wires));
  // The truth table is sure to end, so clause learning gets only a part of its time.
  const conflicts = cost > MAX_TRUTH_TABLE_COST ? maxConflicts : cost / GATES_PER_CONFLICT / 4;
  if (conflicts < 100) return byTruthTable(netlist, wires);
  const answer = searchAndSweep(netlist, wires, newSolver, conflicts);
  return answer ?? (cost > MAX_TRUTH_TABLE_COST ? undefined : byTruthTable(netlist, wires));
}

/** They take turns, each longer than the last. Sweeping gets a part of the work that the search has done. */
function searchAndSweep(
  netlist: Netlist,
  wires: readonly Wire[],
  newSolver: NewSolver,
  maxConflicts: number,
): CircuitAnswer {
  const sizeOf = (outputs: readonly Wire[]): number => coneOf(netlist, outputs).inner.length;
  let search = new CircuitSearch(netlist, newSolver(true));
  let searched = wires;
  let swept = wires;
  let answer = search.satisfy(wires, Math.min(FIRST_TURN, maxConflicts));
  for (let turn = FIRST_TURN; !answer && turn < maxConflicts; turn *= TURN_GROWTH) {
    // Sweeping may make each gate again, and must not be what passes the limit.
    if (netlist.size + sizeOf(swept) < MAX_GATES) {
      const effort = { work: SWEEPING_SHARE * search.solver.statistics.propagations, conflicts: turn / 16 };
      swept = new Sweeper(netlist, swept, newSolver(false), effort).run();
    }
    const startsAgain = sizeOf(swept) <= SWEPT_SHARE * sizeOf(searched);
    if (startsAgain) [search, searched] = [new CircuitSearch(netlist, newSolver(true)), swept];
    answer = search.satisfy(startsAgain ? swept : [], Math.min(TURN_GROWTH * turn, maxConflicts) - turn);
  }
  return answer;
}

function byTruthTable(netlist: Netlist, wires: readonly Wire[]): CircuitAnswer {
  const output = netlist.all(wires);
  const row = searchTruthTable(netlist, coneOf(netlist, [output]), output);
  return row ? (input) => row.has(input) : "unsat";
}
