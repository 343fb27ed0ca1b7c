// Bounded variable elimination (Davis and Putnam 1960; Eén and Biere 2005): all clauses of an atom are replaced by their
// resolvents on it, if those are hardly more. The result is satisfiable just if the clauses were.

import type { Atom } from "../../logic/clause.ts";
import { stopIfAsked } from "../../logic/stop.ts";
import { HEADER } from "../engine/clause-store.ts";
import { type Code, positive } from "../engine/code.ts";
import { findDefinition, Side } from "./definitions.ts";
import type { Occurrences } from "./occurrences.ts";
import { subsume } from "./subsumption.ts";
import { FROZEN, GONE, SHRUNK } from "./working-formula.ts";

const MAX_RESOLVENT = 30;
/** An atom with more pairs of clauses to resolve is not tried. */
const MAX_PAIRS = 2000;
const MAX_PASSES = 6;

/**
 * Subsumes and eliminates in turns, until nothing is left to try, the work reaches the limit or the room is full. Each elimination may add
 * `growth` clauses more than it removes. Returns how many atoms went. Learned clauses may still hold them.
 */
export function eliminate(occurrences: Occurrences, growth: number, limit: number): number {
  const { formula } = occurrences;
  let count = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    subsume(occurrences, (occurrences.work + limit) / 2);
    const before = count;
    const atoms = candidates(occurrences);
    for (let i = 0; i < atoms.length; i++) {
      if (formula.isRefuted || occurrences.work > limit || occurrences.isFull) return count;
      if ((i & 255) === 0) stopIfAsked();
      if (tryAtom(occurrences, atoms[i], growth)) count++;
    }
    if (count === before) break;
  }
  return count;
}

/** The cheapest first. */
function candidates({ formula, counts }: Occurrences): Int32Array {
  const { flags } = formula;
  const pairsOf = (atom: Atom): number => {
    const [a, b] = [counts[positive(atom)], counts[positive(atom) ^ 1]];
    return (flags[atom] & (FROZEN | SHRUNK)) === SHRUNK && a + b > 0
      ? Math.min(a * b, MAX_PAIRS + 1)
      : MAX_PAIRS + 1;
  };
  const starts = new Int32Array(MAX_PAIRS + 3);
  for (let atom = 1; atom < flags.length; atom++) starts[pairsOf(atom) + 1]++;
  for (let pairs = 1; pairs < starts.length; pairs++) starts[pairs] += starts[pairs - 1];
  const atoms = new Int32Array(flags.length);
  for (let atom = 1; atom < flags.length; atom++) atoms[starts[pairsOf(atom)]++] = atom;
  return atoms.subarray(0, starts[MAX_PAIRS]);
}

function tryAtom(occurrences: Occurrences, atom: Atom, growth: number): boolean {
  const { formula, counts } = occurrences;
  const code = positive(atom);
  formula.flags[atom] &= ~SHRUNK;
  if (counts[code] + counts[code ^ 1] === 0 || counts[code] * counts[code ^ 1] > MAX_PAIRS) return false;
  const rarer = counts[code] <= counts[code ^ 1] ? code : code ^ 1;
  const few = new Side(rarer, occurrences.clausesWith(rarer));
  const many = new Side(rarer ^ 1, occurrences.clausesWith(rarer ^ 1));
  if (!findDefinition(formula, few, many)) few.defining = few.refs.length;
  if (!resolve(occurrences, few, many, few.refs.length + many.refs.length + growth, undefined)) return false;

  const resolvents: Code[][] = [];
  resolve(occurrences, few, many, few.refs.length * many.refs.length, resolvents);
  const { data } = formula.store;
  for (let i = 0; i < few.refs.length; i++) {
    formula.extension.push(data, few.refs[i] + HEADER, data[few.refs[i]], few.code);
    occurrences.remove(few.refs[i]);
  }
  formula.extension.pushDefault(many.code);
  for (let i = 0; i < many.refs.length; i++) occurrences.remove(many.refs[i]);
  formula.flags[atom] |= GONE;
  for (let i = 0; i < resolvents.length; i++) occurrences.add(resolvents[i]);
  occurrences.applyUnits();
  return true;
}

/** Whether the resolvents that are needed are short, and at most this many. They go `into` a list, if one is given. */
function resolve(
  occurrences: Occurrences,
  a: Side,
  b: Side,
  most: number,
  into: Code[][] | undefined,
): boolean {
  const { formula } = occurrences;
  const { marks } = formula;
  const { data } = formula.store;
  let left = most;
  let work = 0;
  for (let i = 0; i < a.refs.length && left >= 0; i++) {
    const ref = a.refs[i];
    const end = ref + HEADER + data[ref];
    for (let k = ref + HEADER; k < end; k++) marks[data[k]] = 1;
    marks[a.code] = 0;
    const partners = i < a.defining ? b.refs.length : b.defining;
    for (let j = 0; j < partners && left >= 0; j++) {
      const other = b.refs[j];
      const last = other + HEADER + data[other];
      let size = data[ref] - 2;
      let k = other + HEADER;
      for (; k < last && marks[data[k] ^ 1] === 0; k++) size += 1 - marks[data[k]];
      work += data[other];
      if (k < last) continue;
      left = size > MAX_RESOLVENT ? -1 : left - 1;
      if (!into) continue;
      const resolvent = formula.codesOf(ref, a.code);
      for (k = other + HEADER; k < last; k++) if (data[k] !== b.code) resolvent.push(data[k]);
      into.push(resolvent);
    }
    for (let k = ref + HEADER; k < end; k++) marks[data[k]] = 0;
  }
  occurrences.work += work;
  return left >= 0;
}
