import { isEnumeration } from "../../logic/enumeration.ts";
import { definitionOf, parametersOf, SORTS, sortFrom } from "../../logic/sort.ts";
import { BOOL, INT, REAL, type Sort } from "../../logic/term.ts";
import { MAX_DEPTH, MAX_NAME_LENGTH } from "../limits.ts";
import { BRACED } from "./shared-signs.ts";

/** The sort of everything that is not shown to be a formula, a number or of a signature's sort. */
export const UNIVERSE: Sort = "U";

/** What the uses of a term show of its sort. Clues are bits, so that they add up. */
export const CLUE = {
  formula: 1,
  number: 2,
  /** Digits and minus signs belong to formulas as well. */
  numberUnlessFormula: 4,
  integer: 8,
  real: 16,
  /** An argument or a result of a function, or a parameter of a sort. */
  applied: 32,
  /** It stands where a declaration asks for an Int, to which no Real can be converted. */
  onlyInteger: 64,
  universe: 128,
  /** ∅ is the empty clause as well. */
  emptyUnlessFormula: 256,
  /** Above the clues of the signatures. The slot spells the enumeration. */
  enumerated: 1 << 30,
};

/** Each sort of a signature has a clue of its own. */
const SORT_CLUES = new Map([...SORTS.keys()].map((name, i) => [name, 512 << i]));

export const clueOf = (sortName: string): number => SORT_CLUES.get(sortName) ?? 0;

export const ANY_THEORY_SORT = (512 << SORTS.size) - 512;

/** Each kind of sort, with the clues that agree with it. Any other clue of this table rules it out. */
const KINDS: readonly (readonly [name: string, clues: number])[] = [
  ["a number", CLUE.number | CLUE.numberUnlessFormula],
  ...[...SORTS.values()].map(
    ({ name, noun }) => [noun, clueOf(name) | (name === BRACED ? CLUE.emptyUnlessFormula : 0)] as const,
  ),
  ["a formula", CLUE.formula | CLUE.numberUnlessFormula | CLUE.emptyUnlessFormula],
  ["an element of U", CLUE.universe],
  ["a value of an enumeration", CLUE.enumerated],
];

const TELLING = KINDS.reduce((all, [, clues]) => all | clues, 0);

const kindOf = (clues: number): string | undefined =>
  KINDS.find((kind) => (clues & TELLING & ~kind[1]) === 0)?.[0];

const DECLARED_CLUES = new Map([
  [BOOL, CLUE.formula],
  [INT, CLUE.number | CLUE.integer],
  [REAL, CLUE.number | CLUE.real],
  [UNIVERSE, CLUE.universe],
]);

const NO_SLOTS: readonly Slot[] = [];

/** Two kinds of sort that would have to be one. */
export interface Clash {
  readonly found: string | undefined;
  readonly needed: string | undefined;
  /** The clash is between the parameters of two sorts. */
  readonly isInside: boolean;
}

/** A sort that is not known yet: a node of a union-find structure. */
export class Slot {
  private parent: Slot = this;
  private spelling: Sort | undefined;
  private size = 1;

  constructor(
    private clues = 0,
    private parameters = NO_SLOTS,
  ) {}

  /** A sort of a signature. Parameters that are not given are left to be inferred. */
  static built(name: string, parameters = openParameters(name)): Slot {
    return new Slot(clueOf(name), parameters);
  }

  /** For a declared sort. `isRequired` where nothing may be converted from it: in an argument or a parameter. */
  static of(sort: Sort, isRequired = false): Slot {
    if (isEnumeration(sort)) {
      const slot = new Slot(CLUE.enumerated);
      slot.spelling = sort;
      return slot;
    }
    const definition = definitionOf(sort);
    if (definition)
      return Slot.built(
        definition.name,
        parametersOf(sort).map((it) => Slot.of(it, true)),
      );
    return new Slot(DECLARED_CLUES.get(sort)).add(isRequired && sort === INT ? CLUE.onlyInteger : 0);
  }

  /** A signature's sort is known only after `spell`. */
  get sort(): Sort {
    if (this.has(CLUE.formula)) return BOOL;
    if (!this.has(CLUE.number | CLUE.numberUnlessFormula)) return this.root().spelling ?? UNIVERSE;
    return this.has(CLUE.onlyInteger) || (this.has(CLUE.integer) && !this.has(CLUE.real)) ? INT : REAL;
  }

  /** Whether any of the clues is there. */
  has(clues: number): boolean {
    return (this.root().clues & clues) !== 0;
  }

  add(clues: number): this {
    this.root().clues |= clues;
    return this;
  }

  /** Makes the two sorts one, unless they clash. */
  join(other: Slot): Clash | undefined {
    if (this.root() === other.root()) return undefined;
    const todo: Slot[] = [this, other];
    for (let i = 0; i < todo.length; i += 2) {
      const from = todo[i].root();
      const to = todo[i + 1].root();
      if (from === to) continue;
      if (from.clues !== to.clues && !kindOf(from.clues | to.clues))
        return { found: kindOf(from.clues), needed: kindOf(to.clues), isInside: i > 0 };
      if (from.spelling && to.spelling && from.spelling !== to.spelling)
        return { found: "a value of another enumeration", needed: kindOf(to.clues), isInside: i > 0 };
      if (to.parameters.length > 0)
        for (const [k, parameter] of from.parameters.entries()) todo.push(parameter, to.parameters[k]);
      // The larger class keeps its root, so the many slots that are made for one use can be dropped.
      const root = from.size > to.size ? from : to;
      root.spelling = to.spelling ?? from.spelling;
      root.clues = to.clues | from.clues;
      root.parameters = to.parameters.length > 0 ? to.parameters : from.parameters;
      root.size = to.size + from.size;
      from.parent = to.parent = root;
    }
    return undefined;
  }

  /** Writes out the sort, once all clues are in. False if it is too large, as one that contains itself is. */
  spell(depth = 0): boolean {
    const root = this.root();
    if (!root.has(ANY_THEORY_SORT) || root.spelling) return true;
    if (depth > MAX_DEPTH || !root.parameters.every((parameter) => parameter.spell(depth + 1))) return false;
    const name = [...SORTS.keys()].find((it) => root.has(clueOf(it))) as string;
    root.spelling = sortFrom(
      name,
      root.parameters.map(({ sort }) => sort),
    );
    return root.spelling.length <= MAX_NAME_LENGTH;
  }

  /** The slot that stands for all that were joined with this one. */
  root(): Slot {
    let slot: Slot = this;
    while (slot.parent !== slot) {
      slot.parent = slot.parent.parent;
      slot = slot.parent;
    }
    return slot;
  }
}

export const openParameters = (sortName: string): Slot[] =>
  Array.from({ length: SORTS.get(sortName)?.arity ?? 0 }, () => new Slot(CLUE.applied));
