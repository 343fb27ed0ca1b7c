// The circuit that `solve` works on: gates in one typed array, each made once. A conjunction looks two levels
// deep for something simpler, by the rules of Brummayer and Biere (MEMICS 2006).
import type { Reject } from "../../../../logic/lowered.ts";
import { stopIfAsked } from "../../../../logic/stop.ts";
import { type GateMaker, HIGH, LOW, MAX_GATES, TOO_MANY_GATES, type Wire } from "../../gates.ts";

export const INPUT = 0;
export const AND = 1;
export const XOR = 2;
export const ITE = 3;
export const MAJORITY = 4;

export class Netlist implements GateMaker {
  /** Four numbers for each gate: its kind, and its inputs or 0. Inputs are older gates. */
  gates = new Int32Array(1 << 12);
  /** Gate 0 is not used, and gate 1 is `HIGH`. */
  size = 2;
  /** Open addressing. Never more than half full. */
  private slots = new Int32Array(1 << 11);

  constructor(private readonly reject: Reject) {}

  reserve(amount: number): void {
    if (this.size + amount > MAX_GATES) this.reject(TOO_MANY_GATES);
  }

  input(): Wire {
    if (4 * this.size === this.gates.length) this.grow();
    this.reserve(1);
    return this.size++;
  }

  and(a: Wire, b: Wire): Wire {
    if (a === LOW || b === LOW || a === -b) return LOW;
    if (a === HIGH || a === b) return b;
    if (b === HIGH) return a;
    return (
      this.andWithParts(a, b) ||
      this.andWithParts(b, a) ||
      this.asChoice(a, b) ||
      this.gate(AND, Math.min(a, b), Math.max(a, b), 0)
    );
  }

  or(a: Wire, b: Wire): Wire {
    return -this.and(-a, -b);
  }

  all(wires: readonly Wire[]): Wire {
    let result = HIGH;
    for (const wire of wires) result = this.and(result, wire);
    return result;
  }

  any(wires: readonly Wire[]): Wire {
    return -this.all(wires.map((wire) => -wire));
  }

  xor(a: Wire, b: Wire): Wire {
    const sign = a < 0 === b < 0 ? 1 : -1;
    const older = Math.min(Math.abs(a), Math.abs(b));
    const newer = Math.max(Math.abs(a), Math.abs(b));
    if (older === newer) return -sign;
    if (older === HIGH) return -sign * newer;
    const { gates } = this;
    if (gates[4 * newer] === XOR) {
      if (gates[4 * newer + 1] === older) return sign * gates[4 * newer + 2];
      if (gates[4 * newer + 2] === older) return sign * gates[4 * newer + 1];
    }
    return sign * this.gate(XOR, older, newer, 0);
  }

  ite(condition: Wire, a: Wire, b: Wire): Wire {
    if (condition < 0) return this.ite(-condition, b, a);
    if (condition === HIGH || a === b) return a;
    if (a === -b) return this.xor(condition, b);
    if (a === HIGH || a === condition) return this.or(condition, b);
    if (a === LOW || a === -condition) return this.and(-condition, b);
    if (b === HIGH || b === -condition) return this.or(-condition, a);
    if (b === LOW || b === condition) return this.and(condition, a);
    return a < 0 ? -this.gate(ITE, condition, -a, -b) : this.gate(ITE, condition, a, b);
  }

  majority(a: Wire, b: Wire, c: Wire): Wire {
    if (Math.abs(a) > Math.abs(b)) return this.majority(b, a, c);
    if (Math.abs(b) > Math.abs(c)) return this.majority(a, c, b);
    if (a === b || b === c) return b;
    if (a === -b) return c;
    if (b === -c) return a;
    if (a < 0) return -this.majority(-a, -b, -c);
    return a === HIGH ? this.or(b, c) : this.gate(MAJORITY, a, b, c);
  }

  /** The same gate over other wires. Precondition: it is no input. */
  copy(gate: number, imageOf: (wire: Wire) => Wire): Wire {
    const { gates } = this;
    const kind = gates[4 * gate];
    const a = imageOf(gates[4 * gate + 1]);
    const b = imageOf(gates[4 * gate + 2]);
    if (kind === AND) return this.and(a, b);
    if (kind === XOR) return this.xor(a, b);
    const c = imageOf(gates[4 * gate + 3]);
    return kind === ITE ? this.ite(a, b, c) : this.majority(a, b, c);
  }

  /** `inner` ∧ `other`, if `other` settles an input of the conjunction behind `inner`. Otherwise 0. */
  private andWithParts(inner: Wire, other: Wire): Wire {
    const { gates } = this;
    const at = 4 * Math.abs(inner);
    if (gates[at] !== AND) return 0;
    const x = gates[at + 1];
    const y = gates[at + 2];
    if (this.implies(other, -x) || this.implies(other, -y)) return inner > 0 ? LOW : other;
    if (inner > 0) return other === x || other === y ? inner : 0;
    // Only a new gate is made here, with no further rule, so that a chain of gates costs no stack.
    const rest = other === x ? -y : other === y ? -x : 0;
    return rest && this.gate(AND, Math.min(other, rest), Math.max(other, rest), 0);
  }

  private implies(wire: Wire, consequence: Wire): boolean {
    const { gates } = this;
    const at = 4 * wire;
    if (wire === consequence) return true;
    return wire > 0 && gates[at] === AND && (gates[at + 1] === consequence || gates[at + 2] === consequence);
  }

  /** ¬(c ∧ x) ∧ ¬(¬c ∧ y) is a choice, or an exclusive or, that was written with conjunctions. Otherwise 0. */
  private asChoice(a: Wire, b: Wire): Wire {
    const { gates } = this;
    if (a > 0 || b > 0 || gates[-4 * a] !== AND || gates[-4 * b] !== AND) return 0;
    for (let i = 1; i <= 2; i++) {
      for (let k = 1; k <= 2; k++) {
        const condition = gates[i - 4 * a];
        if (condition === -gates[k - 4 * b])
          return -this.ite(condition, gates[3 - i - 4 * a], gates[3 - k - 4 * b]);
      }
    }
    return 0;
  }

  private gate(kind: number, a: Wire, b: Wire, c: Wire): Wire {
    if (4 * this.size === this.gates.length) this.grow();
    const slot = this.slotFor(kind, a, b, c);
    if (this.slots[slot] === 0) {
      const at = 4 * this.input();
      const { gates } = this;
      gates[at] = kind;
      gates[at + 1] = a;
      gates[at + 2] = b;
      gates[at + 3] = c;
      this.slots[slot] = at >> 2;
    }
    return this.slots[slot];
  }

  /** That of this gate, or the free one for it. */
  private slotFor(kind: number, a: Wire, b: Wire, c: Wire): number {
    const { gates, slots } = this;
    const mask = slots.length - 1;
    const hash = Math.imul(a, 0x9e3779b1) ^ Math.imul(b + kind, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
    let slot = (hash ^ (hash >> 15)) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const at = 4 * slots[slot];
      if (gates[at + 1] === a && gates[at + 2] === b && gates[at + 3] === c && gates[at] === kind) break;
    }
    return slot;
  }

  private grow(): void {
    stopIfAsked();
    const gates = new Int32Array(4 * this.gates.length);
    gates.set(this.gates);
    this.gates = gates;
    this.slots = new Int32Array(gates.length / 2);
    for (let at = 8; at < 4 * this.size; at += 4)
      if (gates[at] !== INPUT)
        this.slots[this.slotFor(gates[at], gates[at + 1], gates[at + 2], gates[at + 3])] = at >> 2;
  }
}
