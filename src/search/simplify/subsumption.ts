// A clause C makes every D ⊇ C redundant. And if D ⊇ C but for one literal, which it has negated, then resolving the
// two takes that literal out of D (Eén and Biere 2005).

import { stopIfAsked } from "../../logic/stop.ts";
import { type ClauseRef, HEADER, PERMANENT } from "../engine/clause-store.ts";
import type { Code } from "../engine/code.ts";
import { boundsOf, END, START } from "../engine/watches.ts";
import type { Occurrences } from "./occurrences.ts";
import { FRESH } from "./working-formula.ts";

/** A clause whose atoms all occur more often than this is passed over. */
const MAX_OCCURRENCES = 1000;

/** Tries each clause that can subsume or strengthen a new one, until the work reaches the limit. */
export function subsume(occurrences: Occurrences, limit: number): void {
  const { formula } = occurrences;
  const { store, flags } = formula;
  const queue = clausesOfFreshAtoms(occurrences);
  const found: number[] = [];
  for (let atom = 1; atom < flags.length; atom++) flags[atom] &= ~FRESH;
  for (let i = 0; i < queue.length && occurrences.work < limit; i++) {
    if ((i & 1023) === 0) stopIfAsked();
    if (store.kindOf(queue[i]) === PERMANENT) findSubsumed(occurrences, queue[i], found);
    if (found.length > 0) apply(occurrences, found.splice(0), queue);
  }
  occurrences.applyUnits();
}

function clausesOfFreshAtoms({ formula }: Occurrences): ClauseRef[] {
  const { store, flags } = formula;
  const { data } = store;
  const refs: ClauseRef[] = [];
  for (let ref = 1; ref < store.end; ref = store.next(ref)) {
    if (store.kindOf(ref) !== PERMANENT || data[ref] < 2) continue;
    const end = ref + HEADER + data[ref];
    let k = ref + HEADER;
    while (k < end && (flags[data[k] >> 1] & FRESH) !== 0) k++;
    if (k === end) refs.push(ref);
  }
  return refs;
}

/** Adds pairs of a clause and the literal that it loses, or 0 if all of it goes. */
function findSubsumed(occurrences: Occurrences, ref: ClauseRef, found: number[]): void {
  const { formula, counts } = occurrences;
  const { store, marks } = formula;
  const { data } = store;
  const { pool, bounds } = occurrences.lists;
  const first = ref + HEADER;
  const size = data[ref];
  let rarest = data[first];
  for (let k = first + 1; k < first + size; k++)
    if (counts[data[k]] + counts[data[k] ^ 1] < counts[rarest] + counts[rarest ^ 1]) rarest = data[k];
  if (counts[rarest] + counts[rarest ^ 1] > MAX_OCCURRENCES) return;

  const signature = occurrences.signatureOf(ref);
  for (let k = first; k < first + size; k++) marks[data[k]] = 1;
  for (let sign = 0; sign < 2; sign++) {
    const list = boundsOf(rarest ^ sign);
    const end = bounds[list + END];
    occurrences.work += 1 + ((end - bounds[list + START]) >> 3);
    for (let at = bounds[list + START]; at < end; at += 2) {
      const other = pool[at];
      if ((signature & ~pool[at + 1]) !== 0 || other === ref || store.kindOf(other) !== PERMANENT) continue;
      let missing = size;
      let negated: Code = 0;
      for (let k = other + HEADER, last = k + data[other]; k < last; k++) {
        if (marks[data[k]] !== 0) missing--;
        else if (marks[data[k] ^ 1] !== 0) negated = data[k];
      }
      occurrences.work += data[other];
      if (missing === 0 || (missing === 1 && negated !== 0)) found.push(other, negated);
    }
  }
  for (let k = first; k < first + size; k++) marks[data[k]] = 0;
}

/** The clauses that are strengthened join the queue. */
function apply(occurrences: Occurrences, found: readonly number[], queue: ClauseRef[]): void {
  for (let i = 0; i < found.length; i += 2) {
    if (found[i + 1] === 0) occurrences.remove(found[i]);
    else {
      const shorter = occurrences.strengthen(found[i], found[i + 1]);
      if (shorter !== 0) queue.push(shorter);
    }
  }
}
