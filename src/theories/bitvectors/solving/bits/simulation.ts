// Runs a circuit on 32 inputs at once, one in each bit of a number.
import { stopIfAsked } from "../../../../logic/stop.ts";
import { HIGH, type Wire } from "../../gates.ts";
import { AND, INPUT, ITE, type Netlist, XOR } from "./netlist.ts";

export const signalOf = (signals: Int32Array, wire: Wire): number => signals[Math.abs(wire)] ^ (wire >> 31);

/** Sets the signals of these gates from those of their inputs. Precondition: the gates are in rising order. */
export function simulate({ gates }: Netlist, order: Int32Array, signals: Int32Array): void {
  signals[HIGH] = -1;
  for (let i = 0; i < order.length; i++) {
    const at = 4 * order[i];
    const kind = gates[at];
    const a = signalOf(signals, gates[at + 1]);
    const b = signalOf(signals, gates[at + 2]);
    if (kind === AND) signals[at >> 2] = a & b;
    else if (kind === XOR) signals[at >> 2] = a ^ b;
    else {
      const c = signalOf(signals, gates[at + 3]);
      signals[at >> 2] = kind === ITE ? (a & b) | (~a & c) : (a & b) | (c & (a | b));
    }
  }
}

/** What some wires depend on, in rising order. */
export interface Cone {
  readonly inputs: Int32Array;
  readonly inner: Int32Array;
}

/** Without wires, the whole circuit. */
export function coneOf({ gates, size }: Netlist, wires?: readonly Wire[]): Cone {
  const isNeeded = new Uint8Array(size).fill(wires ? 0 : 1);
  for (const wire of wires ?? []) isNeeded[Math.abs(wire)] = 1;
  const [inputs, inner] = [new Int32Array(size), new Int32Array(size)];
  let [firstInput, firstInner] = [size, size];
  for (let gate = size - 1; gate > HIGH; gate--) {
    if (!isNeeded[gate]) continue;
    if (gates[4 * gate] === INPUT) inputs[--firstInput] = gate;
    else inner[--firstInner] = gate;
    for (let at = 4 * gate + 1; at < 4 * gate + 4; at++) isNeeded[Math.abs(gates[at])] = 1;
  }
  return { inputs: inputs.subarray(firstInput), inner: inner.subarray(firstInner) };
}

/** The first five columns of a truth table. */
const COLUMNS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

const GATES_BETWEEN_STOPS = 2 ** 22;

/** How many gates `searchTruthTable` may have to evaluate. */
export const truthTableCost = ({ inputs, inner }: Cone): number =>
  2 ** Math.max(0, inputs.length - COLUMNS.length) * (inner.length + inputs.length);

/**
 * Tries all inputs, which for a small multiplier or divider is much faster than learning clauses. Gives the inputs
 * that are true in a row where the output is. Precondition: there are at most 35 inputs.
 */
export function searchTruthTable(
  netlist: Netlist,
  { inputs, inner }: Cone,
  output: Wire,
): Set<number> | undefined {
  const signals = new Int32Array(netlist.size);
  const rounds = 2 ** Math.max(0, inputs.length - COLUMNS.length);
  const interval = Math.ceil(GATES_BETWEEN_STOPS / (1 + inner.length));
  for (let round = 0; round < rounds; round++) {
    if (round % interval === interval - 1) stopIfAsked();
    for (let i = 0; i < inputs.length; i++)
      signals[inputs[i]] = i < COLUMNS.length ? COLUMNS[i] : -((round >> (i - COLUMNS.length)) & 1);
    simulate(netlist, inner, signals);
    const rows = signalOf(signals, output);
    if (rows !== 0) return new Set(inputs.filter((input) => signals[input] & rows & -rows));
  }
  return undefined;
}
