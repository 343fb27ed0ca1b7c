import type { Reject } from "../../logic/lowered.ts";
import type { Term, TermTable } from "../../logic/term.ts";

/** The number of a gate or an input, or its negation as the negative number. */
export type Wire = number;

export const HIGH: Wire = 1;
export const LOW: Wire = -1;

export const MAX_GATES = 1_000_000;

export const TOO_MANY_GATES = "The circuit of these bit-vectors has more than the limit of 1,000,000 gates.";

/** What circuits are built from. */
export type GateMaker = Pick<Gates, "reserve" | "and" | "or" | "all" | "any" | "xor" | "ite" | "majority">;

interface Gate {
  readonly op: "true" | "input" | "and" | "xor" | "ite";
  readonly inputs: readonly Wire[];
}

/** Makes each gate once, and none whose output a constant or a repeated input settles. */
export class Gates {
  private readonly gates: Gate[] = [
    { op: "true", inputs: [] },
    { op: "true", inputs: [] },
  ];
  private readonly known = new Map<string, Wire>();
  private readonly terms = new Map<Wire, Term>();

  constructor(
    private readonly table: TermTable,
    private readonly reject: Reject,
  ) {
    this.terms.set(HIGH, table.build("true")).set(LOW, table.build("false"));
  }

  /** Refuses a large circuit before it is built. */
  reserve(amount: number): void {
    if (this.gates.length + amount > MAX_GATES) this.reject(TOO_MANY_GATES);
  }

  private gate(op: Gate["op"], inputs: readonly Wire[], key = op[0] + inputs.join()): Wire {
    let wire = this.known.get(key);
    if (wire === undefined) {
      this.reserve(1);
      wire = this.gates.push({ op, inputs }) - 1;
      this.known.set(key, wire);
    }
    return wire;
  }

  input(atom: Term): Wire {
    const wire = this.gate("input", [], String(atom.id));
    this.terms.set(wire, atom);
    return wire;
  }

  and(a: Wire, b: Wire): Wire {
    if (a === LOW || b === LOW || a === -b) return LOW;
    if (a === HIGH || a === b) return b;
    return b === HIGH ? a : this.gate("and", a < b ? [a, b] : [b, a]);
  }

  or(a: Wire, b: Wire): Wire {
    return -this.and(-a, -b);
  }

  all(wires: readonly Wire[]): Wire {
    const inputs = new Set(wires).add(HIGH);
    if (wires.some((wire) => inputs.has(-wire))) return LOW;
    inputs.delete(HIGH);
    const sorted = [...inputs].sort((a, b) => a - b);
    return sorted.length > 1 ? this.gate("and", [...inputs], `a${sorted.join()}`) : (sorted[0] ?? HIGH);
  }

  any(wires: readonly Wire[]): Wire {
    return -this.all(wires.map((wire) => -wire));
  }

  xor(a: Wire, b: Wire): Wire {
    const sign = Math.sign(a * b);
    const low = Math.min(Math.abs(a), Math.abs(b));
    const high = Math.max(Math.abs(a), Math.abs(b));
    if (low === high) return sign * LOW;
    if (low === HIGH) return sign * -high;
    const { op, inputs } = this.gates[high];
    if (op === "xor" && inputs.includes(low)) return sign * (inputs[0] + inputs[1] - low);
    return sign * this.gate("xor", [low, high]);
  }

  ite(condition: Wire, a: Wire, b: Wire): Wire {
    if (condition < 0) return this.ite(-condition, b, a);
    if (condition === HIGH || a === b) return a;
    if (a === HIGH || a === condition) return this.or(condition, b);
    if (a === LOW || a === -condition) return this.and(-condition, b);
    if (b === HIGH || b === -condition) return this.or(-condition, a);
    if (b === LOW || b === condition) return this.and(condition, a);
    if (a === -b) return this.xor(condition, b);
    return a < 0
      ? -this.gate("ite", [condition, -a, -b], `i${condition},${-a},${-b}`)
      : this.gate("ite", [condition, a, b]);
  }

  /** The carry of a full adder. It shares a ⊕ b with the sum. */
  majority(a: Wire, b: Wire, c: Wire): Wire {
    if (Math.abs(c) === HIGH) return this.ite(c, this.or(a, b), this.and(a, b));
    if (Math.abs(a) === HIGH) return this.majority(b, c, a);
    if (Math.abs(b) === HIGH) return this.majority(a, c, b);
    return this.ite(this.xor(a, b), c, Math.abs(a) < Math.abs(b) ? a : b);
  }

  /** Only the gates that an output needs become formulas. */
  termOf(output: Wire): Term {
    const { table, terms } = this;
    const todo = [output];
    for (let wire = todo.at(-1); wire; wire = todo.at(-1)) {
      const { op, inputs } = wire < 0 ? ({ op: "not", inputs: [-wire] } as const) : this.gates[wire];
      const missing = inputs.filter((input) => !terms.has(input));
      for (const input of missing) todo.push(input);
      if (missing.length > 0) continue;
      if (op !== "input" && !terms.has(wire))
        terms.set(
          wire,
          table.build(
            op,
            inputs.map((input) => terms.get(input) as Term),
          ),
        );
      todo.pop();
    }
    return terms.get(output) as Term;
  }
}
