// Some clauses of an atom x may define it as a function of other atoms, as those of a gate do. To eliminate x it is then
// enough to resolve pairs of which at least one belongs to the definition (Eén and Biere 2005; Fleury and Biere 2021).

import { type ClauseRef, HEADER } from "../engine/clause-store.ts";
import type { Code } from "../engine/code.ts";
import type { WorkingFormula } from "./working-formula.ts";

/** The truth tables of three inputs, as bits. */
const INPUT_TABLES = [0xaa, 0xcc, 0xf0];
const TRUE_TABLE = 0xff;

/** How many sets of inputs are tried for one atom. */
const MAX_TRIALS = 8;

/** The clauses with one literal of an atom. The first `defining` of them are part of its definition. */
export class Side {
  defining = 0;

  constructor(
    readonly code: Code,
    readonly refs: ClauseRef[],
  ) {}

  /** Precondition: the index is at least `defining`. */
  takeAsDefining(index: number): void {
    const ref = this.refs[index];
    this.refs[index] = this.refs[this.defining];
    this.refs[this.defining++] = ref;
  }
}

export function findDefinition(formula: WorkingFormula, a: Side, b: Side): boolean {
  return findConjunction(formula, a, b) || findConjunction(formula, b, a) || findSmallFunction(formula, a, b);
}

/** x ↔ l₁ ∧ … ∧ lₙ is x ∨ ¬l₁ ∨ … ∨ ¬lₙ on the long side, and each ¬x ∨ lᵢ on the other. */
function findConjunction({ store, marks }: WorkingFormula, long: Side, binary: Side): boolean {
  const { data } = store;
  const { refs } = binary;
  markPartners(data, refs, binary.code, marks, 1);
  let base = -1;
  for (let i = 0; i < long.refs.length && base < 0; i++)
    if (negatesMarked(data, long.refs[i], long.code, marks)) base = i;
  if (base >= 0) {
    const ref = long.refs[base];
    long.takeAsDefining(base);
    for (let k = ref + HEADER, end = k + data[ref]; k < end; k++)
      if (data[k] !== long.code) marks[data[k] ^ 1] = 2;
    for (let i = 0; i < refs.length; i++)
      if (data[refs[i]] === 2 && marks[partnerIn(data, refs[i], binary.code)] === 2) binary.takeAsDefining(i);
  }
  markPartners(data, refs, binary.code, marks, 0);
  return base >= 0;
}

/** The other literal of a binary clause. */
const partnerIn = (data: Int32Array, ref: ClauseRef, code: Code): Code =>
  data[ref + HEADER] ^ data[ref + HEADER + 1] ^ code;

/** Whether the negation of each literal of the clause but this one is marked. */
export function negatesMarked(data: Int32Array, ref: ClauseRef, code: Code, marks: Int8Array): boolean {
  for (let k = ref + HEADER, end = k + data[ref]; k < end; k++)
    if (data[k] !== code && marks[data[k] ^ 1] === 0) return false;
  return true;
}

/** Marks the other literal of each binary clause among these, which all hold `code`. */
export function markPartners(
  data: Int32Array,
  refs: readonly ClauseRef[],
  code: Code,
  marks: Int8Array,
  mark: number,
): void {
  for (let i = 0; i < refs.length; i++) if (data[refs[i]] === 2) marks[partnerIn(data, refs[i], code)] = mark;
}

/** Any function of up to three inputs, such as exclusive or, if-then-else and majority. One or two clauses name the inputs. */
function findSmallFunction(formula: WorkingFormula, a: Side, b: Side): boolean {
  const { data } = formula.store;
  const { refs } = a;
  let trials = 0;
  for (let i = 0; i < refs.length; i++) {
    if (data[refs[i]] !== 3 && data[refs[i]] !== 4) continue;
    for (let j = i; j < (data[refs[i]] === 3 ? refs.length : i + 1); j++) {
      if (data[refs[j]] !== data[refs[i]]) continue;
      const inputs: number[] = [];
      addInputs(data, refs[i], a.code, inputs);
      addInputs(data, refs[j], a.code, inputs);
      if (inputs.length > INPUT_TABLES.length) continue;
      // Under no values of the inputs may both values of the atom be allowed.
      if ((tableOf(data, a, inputs, false) & tableOf(data, b, inputs, false)) === 0) {
        tableOf(data, a, inputs, true);
        tableOf(data, b, inputs, true);
        return true;
      }
      if (++trials === MAX_TRIALS) return false;
    }
  }
  return false;
}

function addInputs(data: Int32Array, ref: ClauseRef, output: Code, inputs: number[]): void {
  for (let k = ref + HEADER, end = k + data[ref]; k < end; k++)
    if (data[k] !== output && !inputs.includes(data[k] >> 1)) inputs.push(data[k] >> 1);
}

/** Where the side's clauses over these inputs hold though its literal is false. With `take`, they become defining. */
function tableOf(data: Int32Array, side: Side, inputs: readonly number[], take: boolean): number {
  let all = TRUE_TABLE;
  for (let i = 0; i < side.refs.length; i++) {
    const ref = side.refs[i];
    const end = ref + HEADER + data[ref];
    let table = 0;
    let k = ref + HEADER;
    for (; k < end; k++) {
      if (data[k] === side.code) continue;
      let input = inputs.length - 1;
      while (input >= 0 && inputs[input] !== data[k] >> 1) input--;
      if (input < 0) break;
      table |= INPUT_TABLES[input] ^ ((data[k] & 1) * TRUE_TABLE);
    }
    if (k < end) continue;
    all &= table;
    if (take) side.takeAsDefining(i);
  }
  return all;
}
