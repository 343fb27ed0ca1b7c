// Vivification (Piette, Hamadi and Saïs 2008; Luo et al. 2017): make the literals of a clause false one by one, and
// propagate. If a conflict comes, or one of them becomes true, then those that had a part in it are a clause too.

import { stopIfAsked } from "../../logic/stop.ts";
import { NO_REASON } from "../engine/assignment.ts";
import {
  type ClauseRef,
  HEADER,
  MIDDLE_TIER,
  PERMANENT,
  REMOVABLE,
  VIVIFIED,
} from "../engine/clause-store.ts";
import type { Code } from "../engine/code.ts";
import { compareCodes, sortCodes, type WorkingFormula } from "./working-formula.ts";

const MAX_SIZE = 100;

interface Candidate {
  readonly ref: ClauseRef;
  readonly codes: readonly Code[];
}

/**
 * Tries each clause of this kind once, and of the learned ones only the good ones, until propagation has done this much
 * work. Returns how many became shorter. Precondition: the watches are in order.
 */
export function vivify(
  formula: WorkingFormula,
  kind: typeof PERMANENT | typeof REMOVABLE,
  effort: number,
): number {
  const { propagator } = formula.space;
  const limit = propagator.work + effort;
  const list = candidates(formula, kind, effort);
  let count = 0;
  for (let i = 0; i < list.length && propagator.work < limit; i++) {
    if ((i & 63) === 0) stopIfAsked();
    if (formula.assignment.level === 0 && propagator.propagate() !== 0) break;
    if (shorten(formula, list[i])) count++;
  }
  backtrack(formula, 0);
  return count;
}

/** Frequent literals come first, and like beginnings together, so that a clause can take over decisions from the last. */
function candidates(formula: WorkingFormula, kind: number, effort: number): Candidate[] {
  const { store } = formula;
  const { data } = store;
  const refs: ClauseRef[] = [];
  for (let ref = 1; ref < store.end; ref = store.next(ref)) {
    if (store.kindOf(ref) !== kind || data[ref] <= 2 || data[ref] > MAX_SIZE || store.hasFlag(ref, VIVIFIED))
      continue;
    if (kind === PERMANENT || store.lbdOf(ref) <= MIDDLE_TIER) refs.push(ref);
  }
  // Sorting more than can be tried would cost more than the trying.
  const chosen = refs.slice(-1 - Math.floor(effort / 50));
  const counts = new Int32Array(formula.marks.length);
  for (let i = 0; i < chosen.length; i++)
    for (let k = chosen[i] + HEADER, end = k + data[chosen[i]]; k < end; k++) counts[data[k]]++;
  const list: Candidate[] = [];
  for (let i = 0; i < chosen.length; i++) {
    const codes = formula.codesOf(chosen[i]);
    sortCodes(codes, counts);
    list.push({ ref: chosen[i], codes });
  }
  return list.sort(({ codes: a }, { codes: b }) => {
    for (let i = 0; i < a.length && i < b.length; i++)
      if (a[i] !== b[i]) return compareCodes(a[i], b[i], counts);
    return a.length - b.length;
  });
}

function shorten(formula: WorkingFormula, { ref, codes }: Candidate): boolean {
  const { assignment, store, space } = formula;
  const { values, levels, reasons, trail, decisions } = assignment;
  store.setFlag(ref, VIVIFIED);
  let level = 0;
  let conflict: ClauseRef = 0;
  let implied: Code = 0;
  for (let i = 0; i < codes.length && conflict === 0 && implied === 0; i++) {
    const code = codes[i];
    if (values[code] === 0 || levels[code >> 1] > level) {
      if (level === decisions.length || trail[decisions[level]] !== (code ^ 1)) {
        backtrack(formula, level);
        assignment.decide(code ^ 1);
        conflict = space.propagator.propagate();
      }
      level++;
    } else if (values[code] > 0) implied = code;
  }
  if (implied !== 0 && levels[implied >> 1] === 0) return false;

  const cause = conflict || (implied === 0 ? ref : reasons[implied >> 1]);
  const shorter = decisionsBehind(formula, cause, implied);
  if (conflict !== 0) backtrack(formula, level - 1);
  const kind = store.kindOf(ref);
  if (shorter.length === codes.length) {
    // Other clauses do its work.
    if (implied !== 0 && cause !== ref && kind === REMOVABLE && store.lbdOf(ref) > 2) formula.remove(ref);
    return false;
  }
  // The first two literals are the newest, and will be watched.
  backtrack(formula, shorter.length < 2 ? 0 : levels[shorter[1] >> 1] - 1);
  const lbd = Math.min(store.lbdOf(ref), shorter.length - 1);
  formula.remove(ref);
  if (shorter.length < 2) formula.add(shorter, PERMANENT);
  else store.setFlag(space.addClause(shorter, kind, lbd), VIVIFIED);
  return true;
}

/** The clause of `implied`, if any, and of the negated decisions that make the other literals of `cause` false. */
function decisionsBehind(
  { assignment, store, marks }: WorkingFormula,
  cause: ClauseRef,
  implied: Code,
): Code[] {
  const { levels, reasons } = assignment;
  const { data } = store;
  const seen: Code[] = [];
  const clause: Code[] = [];
  for (let next = 0, ref = cause, except = implied; ; next++) {
    if (ref !== NO_REASON) {
      for (let k = ref + HEADER, end = k + data[ref]; k < end; k++) {
        const code = data[k];
        if (code === except || marks[code] !== 0 || levels[code >> 1] === 0) continue;
        marks[code] = 1;
        seen.push(code);
      }
    }
    if (next === seen.length) break;
    except = seen[next] ^ 1;
    ref = reasons[except >> 1];
  }
  for (let i = 0; i < seen.length; i++) marks[seen[i]] = reasons[seen[i] >> 1] === NO_REASON ? 1 : 0;
  if (implied !== 0) clause.push(implied);
  for (let level = assignment.level - 1; level >= 0; level--) {
    const code = assignment.trail[assignment.decisions[level]] ^ 1;
    if (marks[code] !== 0) clause.push(code);
    marks[code] = 0;
  }
  return clause;
}

/** The theory and the decider never heard of these levels, so the saved phases stay as they were. */
function backtrack({ assignment, space }: WorkingFormula, level: number): void {
  if (level >= assignment.level) return;
  assignment.shrinkTo(assignment.sizeAt(level));
  space.propagator.rewind(false);
}
