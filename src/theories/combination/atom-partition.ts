import type { Atom } from "../../logic/clause.ts";
import { isComparison } from "../../logic/linear.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL, isConstant, type Term } from "../../logic/term.ts";
import { COMPONENTS, type Component, componentOf } from "./component.ts";

/** A term's marks: the components that use it. */
const USED_BY: Record<Component, number> = { euf: 1, arrays: 2, sets: 4, arithmetic: 8 };
const USED_BY_CLOSURE = USED_BY.euf | USED_BY.arrays | USED_BY.sets;
/** A side of an equality between numbers that arithmetic was not given. */
const EQUATED = 16;
/** It has a symbol of another theory than arithmetic, at the top or below. */
const HAS_ALIEN = 32;
const ARGUMENT = 64;
const SEEN = 128;

/**
 * Divides the atoms between two solvers, and finds the terms that they share. One congruence closure serves EUF,
 * arrays and sets, and hears of every equality. Arithmetic hears of one only if it uses both sides.
 * Call `catchUp` first: as the problem grows, atoms join and terms become shared, but never the reverse.
 */
export class AtomPartition {
  /** All that mean something to a component. */
  readonly atoms: Atom[] = [];
  readonly closureAtoms = new Map<Atom, Term>();
  /** Arithmetic's atoms, in the order they joined it. */
  readonly comparisons = new Map<Atom, Term>();
  readonly comparisonOrder: Atom[] = [];
  private readonly numbers = new Map<Term, Atom[]>();
  /** By term id. */
  private readonly marks: number[] = [];
  /** Equalities between numbers that arithmetic does not have so far. */
  private waiting: (readonly [Atom, Term])[] = [];
  private atomsRead = 0;

  /** Whether arithmetic has come to use a term that it did not before. */
  private hasNewNumbers = false;

  /** @param passesEagerly The solver passes equalities as they arise, so arithmetic needs only the terms that it computes with. */
  constructor(
    readonly problem: Problem,
    private readonly passesEagerly = false,
  ) {}

  catchUp(): this {
    const { problem } = this;
    if (this.atomsRead === problem.atomCount) return this;
    const refused = this.waiting.length;
    const batch: [Atom, Term][] = [];
    while (this.atomsRead < problem.atomCount) {
      const term = problem.atoms.get(++this.atomsRead);
      if (!term) continue;
      batch.push([this.atomsRead, term]);
      this.numbers.set(term, [...this.atomsFor(term), this.atomsRead]);
    }
    while (this.marks.length < problem.terms.length) this.marks.push(0);
    for (const term of this.unseenBelow(batch.map(([, term]) => term))) this.markUses(term);
    for (const [atom, term] of batch) this.assign(atom, term);
    const offered = this.waiting.splice(this.hasNewNumbers ? 0 : refused);
    for (const each of offered) if (!this.offerToArithmetic(...each)) this.waiting.push(each);
    this.hasNewNumbers = false;
    return this;
  }

  knows(atom: Atom): boolean {
    return this.closureAtoms.has(atom) || this.comparisons.has(atom);
  }

  /** A document may number one term twice. The last number is the one that lemmas use. */
  atomsFor(term: Term): readonly Atom[] {
    return this.numbers.get(term) ?? [];
  }

  usersOf(term: Term): Component[] {
    return COMPONENTS.filter((component) => this.has(term, USED_BY[component]));
  }

  /** Whether the arithmetic solver gives the term its value. */
  isArithmetic(term: Term): boolean {
    return this.has(term, USED_BY.arithmetic);
  }

  /** Whether both solvers have a say in the term's value. */
  isSharedNumber(term: Term): boolean {
    return this.isArithmetic(term) && this.has(term, USED_BY_CLOSURE | EQUATED);
  }

  /** After purification, only constants are. */
  isShared(term: Term): boolean {
    return term.sort !== BOOL && (this.isSharedNumber(term) || this.usersOf(term).length > 1);
  }

  isSharedEquality(atom: Atom): boolean {
    const term = this.problem.atoms.get(atom);
    return term?.op === "=" && term.args.every((side) => this.isShared(side));
  }

  private has(term: Term, marks: number): boolean {
    return (this.marks[term.id] & marks) !== 0;
  }

  /** Arguments first. */
  private unseenBelow(todo: Term[]): Term[] {
    const unseen: Term[] = [];
    for (let term = todo.pop(); term; term = todo.pop()) {
      if (this.has(term, SEEN)) continue;
      this.marks[term.id] |= SEEN;
      unseen.push(term);
      for (const arg of term.args) todo.push(arg);
    }
    return unseen.sort((a, b) => a.id - b.id);
  }

  /** A component uses the terms that its symbols make, their arguments, and what is equated with them. */
  private markUses(term: Term): void {
    const { marks } = this;
    const component = componentOf(term);
    if (component) marks[term.id] |= USED_BY[component] | (component === "arithmetic" ? 0 : HAS_ALIEN);
    for (const [i, arg] of term.args.entries()) {
      const user = term.op === "=" ? componentOf(term.args[1 - i]) : component;
      if (user === "arithmetic") this.giveToArithmetic(arg);
      marks[arg.id] |= ARGUMENT | (user ? USED_BY[user] : 0);
      marks[term.id] |= marks[arg.id] & HAS_ALIEN;
      if (arg.sort === BOOL) this.giveToClosure(arg);
    }
  }

  private assign(atom: Atom, term: Term): void {
    const isPropositional = isConstant(term) && this.atomsFor(term).length === 1;
    const isForArithmeticAlone = componentOf(term) === "arithmetic" && !this.has(term, HAS_ALIEN);
    if (this.has(term, ARGUMENT) || !(isPropositional || isForArithmeticAlone)) this.giveToClosure(term);
    if (!isComparison(term)) return;
    if (!this.closureAtoms.has(atom)) this.atoms.push(atom);
    // Passing equalities costs more than knowing them, so arithmetic takes constants that nobody else uses.
    if (!this.passesEagerly && !term.args.some((side) => this.has(side, USED_BY_CLOSURE)))
      for (const side of term.args) this.giveToArithmetic(side);
    this.waiting.push([atom, term]);
  }

  private giveToArithmetic(term: Term): void {
    if (!this.isArithmetic(term)) this.hasNewNumbers = true;
    this.marks[term.id] |= USED_BY.arithmetic;
  }

  private giveToClosure(term: Term): void {
    for (const atom of this.atomsFor(term)) {
      if (!this.knows(atom)) this.atoms.push(atom);
      this.closureAtoms.set(atom, term);
    }
  }

  private offerToArithmetic(atom: Atom, term: Term): boolean {
    const isTaken = term.args.every((side) => this.isArithmetic(side));
    if (isTaken) {
      this.comparisons.set(atom, term);
      this.comparisonOrder.push(atom);
    } else for (const side of term.args) this.marks[side.id] |= EQUATED;
    return isTaken;
  }
}

const partitions = new WeakMap<Problem, AtomPartition>();

/** Up to date with the problem as it is now. */
export function partitionOf(problem: Problem): AtomPartition {
  if (!partitions.has(problem)) partitions.set(problem, new AtomPartition(problem));
  return (partitions.get(problem) as AtomPartition).catchUp();
}

/** For a solver that passes equalities eagerly. Precondition: no other solver works on this copy of the problem. */
export function partitionEagerly(problem: Problem): void {
  partitions.set(problem, new AtomPartition(problem, true));
}
