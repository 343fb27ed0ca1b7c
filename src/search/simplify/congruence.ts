// Two gates of one kind with equivalent inputs have equivalent outputs (Biere, Fazekas, Fleury and Froleyks 2024).
// Search takes long to find that two copies of a circuit agree, and this sees it at once.

import { stopIfAsked } from "../../logic/stop.ts";
import { type ClauseRef, HEADER, PERMANENT } from "../engine/clause-store.ts";
import type { Code } from "../engine/code.ts";
import { markPartners, negatesMarked } from "./definitions.ts";
import type { Equivalences } from "./equivalences.ts";
import type { Occurrences } from "./occurrences.ts";
import { FROZEN, sortCodes } from "./working-formula.ts";

const MAX_INPUTS = 32;
/** An atom with more pairs of clauses is not searched for if-then-else gates. */
const MAX_CHOICE_PAIRS = 2500;

/** A conjunction, or a choice: if the first input then the second, else the third. Exclusive or is such a choice. */
interface Gate {
  readonly isChoice: boolean;
  output: Code;
  readonly inputs: Code[];
}

/** Returns how many classes it merged. */
export function mergeCongruentGates(occurrences: Occurrences, classes: Equivalences, limit: number): number {
  const queue: Gate[] = [];
  for (let code = 2; code < occurrences.counts.length && occurrences.work < limit; code += 2) {
    if (occurrences.counts[code] === 0 || occurrences.counts[code ^ 1] === 0) continue;
    const [refs, negated] = [occurrences.clausesWith(code), occurrences.clausesWith(code ^ 1)];
    addConjunctions(occurrences, code, refs, negated, queue);
    addConjunctions(occurrences, code ^ 1, negated, refs, queue);
    if (refs.length * negated.length <= MAX_CHOICE_PAIRS) addChoices(occurrences, code, refs, negated, queue);
  }
  return close(occurrences, classes, queue, limit);
}

function addConjunctions(
  occurrences: Occurrences,
  output: Code,
  refs: ClauseRef[],
  negated: ClauseRef[],
  gates: Gate[],
): void {
  const { formula } = occurrences;
  const { marks } = formula;
  const { data } = formula.store;
  markPartners(data, negated, output ^ 1, marks, 1);
  for (let i = 0; i < refs.length; i++) {
    if (data[refs[i]] < 3 || data[refs[i]] > MAX_INPUTS || !negatesMarked(data, refs[i], output, marks))
      continue;
    const inputs = formula.codesOf(refs[i], output);
    for (let k = 0; k < inputs.length; k++) inputs[k] ^= 1;
    gates.push({ isChoice: false, output, inputs });
  }
  markPartners(data, negated, output ^ 1, marks, 0);
}

function addChoices(
  occurrences: Occurrences,
  output: Code,
  refs: ClauseRef[],
  negated: ClauseRef[],
  gates: Gate[],
): void {
  const { data } = occurrences.formula.store;
  /** Pairs of c and t, for which c implies that the output equals t. */
  const cases: Code[] = [];
  for (let i = 0; i < refs.length; i++) {
    if (data[refs[i]] !== 3) continue;
    const a = firstBut(data, refs[i], output);
    const b = lastBut(data, refs[i], output);
    occurrences.work += negated.length;
    for (let j = 0; j < negated.length; j++) {
      if (data[negated[j]] !== 3) continue;
      const c = firstBut(data, negated[j], output ^ 1);
      const d = lastBut(data, negated[j], output ^ 1);
      if ((a === c && b === (d ^ 1)) || (a === d && b === (c ^ 1))) cases.push(a ^ 1, b ^ 1);
      if ((b === c && a === (d ^ 1)) || (b === d && a === (c ^ 1))) cases.push(b ^ 1, a ^ 1);
    }
  }
  for (let i = 0; i < cases.length; i += 2) {
    for (let j = 0; j < i; j += 2) {
      if (cases[i] !== (cases[j] ^ 1)) continue;
      // An exclusive or is found twice, with either input as the condition.
      if (cases[i + 1] !== (cases[j + 1] ^ 1) || cases[i] < cases[i + 1])
        gates.push({ isChoice: true, output, inputs: [cases[i], cases[i + 1], cases[j + 1]] });
    }
  }
}

/** The two other literals of a clause of three. */
const firstBut = (data: Int32Array, ref: ClauseRef, code: Code): Code =>
  data[ref + HEADER + (data[ref + HEADER] === code ? 1 : 0)];
const lastBut = (data: Int32Array, ref: ClauseRef, code: Code): Code =>
  data[ref + HEADER + (data[ref + HEADER + 2] === code ? 1 : 2)];

/** Congruence closure. A gate returns to the queue when one of its inputs gets another root. */
function close(occurrences: Occurrences, classes: Equivalences, queue: Gate[], limit: number): number {
  const { formula } = classes;
  const users = usersOf(classes, queue);
  const byHash = new Map<number, Gate>();
  let count = 0;
  for (let i = 0; i < queue.length && occurrences.work < limit; i++) {
    if ((i & 4095) === 0) stopIfAsked();
    const gate = queue[i];
    occurrences.work += gate.inputs.length;
    const equal =
      (gate.isChoice ? normaliseChoice(classes, gate) : normaliseConjunction(classes, gate)) ||
      outputOfTwin(byHash, gate);
    const merged = equal && classes.merge(gate.output, equal);
    if (merged === 0) continue;
    count++;
    const root = classes.rootOf(merged);
    if ((formula.flags[merged >> 1] & FROZEN) !== 0)
      for (const sign of [0, 1]) formula.add([merged ^ sign, root ^ sign ^ 1], PERMANENT);
    for (const user of users[merged >> 1]) {
      queue.push(user);
      users[root >> 1].push(user);
    }
  }
  return count;
}

/** By atom: the gates that have an input in its class. */
function usersOf(classes: Equivalences, gates: readonly Gate[]): Gate[][] {
  const users = Array.from(classes.formula.flags, (): Gate[] => []);
  for (let i = 0; i < gates.length; i++)
    for (let k = 0; k < gates[i].inputs.length; k++)
      users[classes.rootOf(gates[i].inputs[k]) >> 1].push(gates[i]);
  return users;
}

/** Roots in order, each once. Returns the input if only one is left, and otherwise 0. */
function normaliseConjunction(classes: Equivalences, { inputs }: Gate): Code {
  for (let i = 0; i < inputs.length; i++) inputs[i] = classes.rootOf(inputs[i]);
  sortCodes(inputs);
  let kept = 1;
  for (let i = 1; i < inputs.length; i++) if (inputs[i] !== inputs[kept - 1]) inputs[kept++] = inputs[i];
  while (inputs.length > kept) inputs.pop();
  return kept === 1 ? inputs[0] : 0;
}

/** Roots, of which the first two are positive. Returns the input if both cases have the same, and otherwise 0. */
function normaliseChoice(classes: Equivalences, gate: Gate): Code {
  const { inputs } = gate;
  let condition = classes.rootOf(inputs[0]);
  let then = classes.rootOf(inputs[1 + (condition & 1)]);
  let otherwise = classes.rootOf(inputs[2 - (condition & 1)]);
  condition &= ~1;
  const sign = then & 1;
  gate.output ^= sign;
  then ^= sign;
  otherwise ^= sign;
  const turns = then === (otherwise ^ 1) && then < condition;
  inputs[0] = turns ? then : condition;
  inputs[1] = turns ? condition : then;
  inputs[2] = turns ? condition ^ 1 : otherwise;
  return then === otherwise ? then : 0;
}

/** The output of a gate of the same kind and inputs. If none is known, this gate takes the place, and the answer is 0. */
function outputOfTwin(byHash: Map<number, Gate>, gate: Gate): Code {
  const { inputs, isChoice } = gate;
  let hash = isChoice ? 1 : 2;
  for (let i = 0; i < inputs.length; i++) hash = (Math.imul(hash, 0x2c1b3c6d) + inputs[i]) & 0x3fffffff;
  const twin = byHash.get(hash);
  if (
    twin?.isChoice === isChoice &&
    twin.inputs.length === inputs.length &&
    twin.inputs.every((code, i) => code === inputs[i])
  )
    return twin.output;
  byHash.set(hash, gate);
  return 0;
}
