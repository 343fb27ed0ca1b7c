import { type Atom, atomOf, type Clause, type Literal } from "../../logic/clause.ts";
import type { Interpretation, Model } from "../../logic/model.ts";
import { numeralOf } from "../../logic/number.ts";
import { trichotomyOf } from "../inequalities.ts";
import type { TheorySolver } from "../theory.ts";
import type { DifferenceAtoms } from "./atoms.ts";
import { ABOVE, AT_LEAST, AT_MOST, BELOW } from "./bounds.ts";
import { ALWAYS, ImpliedEdges } from "./consequences.ts";
import { DensePropagation } from "./dense-propagation.ts";
import { EdgeTable } from "./edge-table.ts";
import { type Edge, Edges } from "./edges.ts";
import { ConstraintGraph, NOW } from "./graph.ts";
import { neededToTie } from "./irredundant.ts";
import type { EdgePropagation } from "./propagation.ts";
import { SparsePropagation } from "./sparse-propagation.ts";
import { withNoCaseLeft } from "./splits.ts";

/**
 * With up to this many atoms, every push tests the disequalities. With more they are left to splits: a conflict
 * that only the final check finds costs a whole descent, while the cases of a split propagate from then on.
 */
const FEW_ATOMS = 100;

/** Up to this many nodes, a table of all distances is affordable. */
export const FEW_NODES = 400;

const LEAST_ROOM = 1000;

/** The time of a literal is its place on the stack. */
export class DifferenceSolver implements TheorySolver {
  private readonly stack: Literal[] = [];
  protected readonly disequalities: Atom[] = [];
  protected readonly table = new EdgeTable();
  /** By atom: its time, or NOW if it is not on the stack. */
  private readonly times: number[] = [];
  protected graph = new ConstraintGraph(new Edges([]));
  /** Made when a consequence is first asked for. */
  private propagation: EdgePropagation | undefined;
  private readonly consequences = new ImpliedEdges();
  /** Implied edges whose literals are to be given out, from `given` on. */
  private readonly queue: Edge[] = [];
  private given = 0;
  /** This many of the graph's edges have been searched for consequences. */
  private searched = 0;
  private inconsistent: Literal[] = [];

  /** With `keepsRoom`, new atoms mostly join the graph in place. Its potential then differs from that of a new graph. */
  constructor(
    private readonly atoms: DifferenceAtoms,
    private readonly keepsRoom = false,
  ) {}

  setTrue(literal: Literal): boolean {
    this.catchUp();
    const atom = atomOf(literal);
    const first = this.table.firstEdges[atom];
    this.times[atom] = this.stack.push(literal) - 1;
    if (!this.table.isEquality[atom]) {
      if (!this.assert(first + (literal > 0 ? AT_MOST : ABOVE))) return false;
    } else if (literal < 0) {
      this.disequalities.push(atom);
      if (this.isImplied(first + AT_MOST)) return this.allowsUnequal(atom);
    } else if (this.isUnsolvable(first)) return this.fail([literal]);
    else if (!this.assert(first + AT_MOST) || !this.assert(first + AT_LEAST)) return false;
    return this.table.atoms.length > FEW_ATOMS || this.finalCheck();
  }

  backtrack(size: number): void {
    const { stack, disequalities, times, queue } = this;
    while (disequalities.length > 0 && times[disequalities[disequalities.length - 1]] >= size)
      disequalities.pop();
    while (stack.length > size) times[atomOf(stack.pop() ?? 0)] = NOW;
    this.graph.backtrack(size);
    this.consequences.backtrack(size);
    this.searched = Math.min(this.searched, this.graph.stack.length);
    this.propagation?.backtrack?.(this.searched);
    let kept = 0;
    for (let i = this.given; i < queue.length; i++) if (this.isImplied(queue[i])) queue[kept++] = queue[i];
    queue.length = kept;
    this.given = 0;
  }

  finalCheck(): boolean {
    this.catchUp();
    const violated = this.violatedDisequalities();
    const testsAll = violated.length === 0 || this.table.atoms.length <= FEW_ATOMS;
    const tested = testsAll ? violated : withNoCaseLeft(this.atoms.problem, violated, this.stack);
    return tested.every((atom) => this.allowsUnequal(atom));
  }

  conflict(): Literal[] {
    return this.inconsistent.slice();
  }

  nextConsequence(): Literal {
    this.catchUp();
    const { queue, graph } = this;
    for (;;) {
      while (this.given < queue.length) {
        const literal = this.table.literals[queue[this.given++]];
        if (this.times[atomOf(literal)] === NOW) return literal;
      }
      if (this.searched === graph.stack.length) return 0;
      const edge = graph.stack[this.searched++];
      this.propagation ??=
        graph.edges.variables.length <= FEW_NODES
          ? new DensePropagation(graph.edges)
          : new SparsePropagation(graph);
      this.propagation.findImplied(edge, (implied) => this.noteImplied(implied, graph.times[edge]));
    }
  }

  explain(literal: Literal): Literal[] {
    const first = this.table.firstEdges[atomOf(literal)];
    const pathFor = (place: number): Edge[] =>
      this.graph.pathAgainst((first + place) ^ 1, this.consequences.timeOf(first + place)) ?? [];
    if (!this.table.isEquality[atomOf(literal)])
      return this.table.literalsOf(pathFor(literal > 0 ? AT_MOST : ABOVE));
    if (literal > 0) return this.reasonForEquality(literal, [...pathFor(AT_MOST), ...pathFor(AT_LEAST)]);
    if (this.isUnsolvable(first)) return [];
    return this.table.literalsOf(pathFor(this.consequences.has(first + ABOVE) ? ABOVE : BELOW));
  }

  splits(): Clause[] {
    return this.violatedDisequalities().map((atom) => trichotomyOf(this.atoms.problem, atom));
  }

  model(): Model {
    this.catchUp();
    const model = new Map<string, Interpretation>();
    for (const [node, variable] of this.graph.edges.variables.entries())
      if (variable)
        model.set(variable.name, { rows: [{ args: [], value: numeralOf(this.graph.valueAt(node)) }] });
    return model;
  }

  /** An edge that older ones imply stays out of the graph, where it would only slow the searches. */
  private assert(edge: Edge): boolean {
    if (this.consequences.has(edge) || this.graph.add(edge, this.stack.length - 1)) return true;
    return this.fail(this.table.literalsOf([...(this.graph.pathAgainst(edge) ?? []), edge]));
  }

  private fail(inconsistent: Literal[]): false {
    this.inconsistent = inconsistent;
    return false;
  }

  protected violatedDisequalities(): Atom[] {
    return this.disequalities.filter((atom) => this.hasEqualSides(atom));
  }

  protected hasEqualSides(equality: Atom): boolean {
    const first = this.table.firstEdges[equality];
    return this.graph.slackOf(first + AT_MOST) >= 0 && this.graph.slackOf(first + AT_LEAST) >= 0;
  }

  private allowsUnequal(equality: Atom): boolean {
    if (!this.hasEqualSides(equality)) return true;
    const below = this.graph.pathAgainst(this.table.firstEdges[equality] + BELOW);
    const above = below && this.graph.pathAgainst(this.table.firstEdges[equality] + ABOVE);
    if (!below || !above) return true;
    return this.fail([...this.reasonForEquality(equality, [...below, ...above]), -equality]);
  }

  private reasonForEquality(equality: Atom, paths: readonly Edge[]): Literal[] {
    const { from, to } = this.graph.edges;
    const links = paths.flatMap((edge) => {
      const link = { literal: this.table.literals[edge], from: from[edge], to: to[edge] };
      return this.table.isEquality[atomOf(link.literal)]
        ? [link, { ...link, from: link.to, to: link.from }]
        : [link];
    });
    return neededToTie(from[this.table.firstEdges[equality]], to[this.table.firstEdges[equality]], links);
  }

  /** Such as 2x = 1 over the integers, whose two edges are a negative cycle by themselves. */
  private isUnsolvable(first: Edge): boolean {
    const { weights } = this.graph.edges;
    return weights[first + AT_MOST] + weights[first + AT_LEAST] < 0;
  }

  /** Whether the edge's literal is known to follow. An equality needs both of its edges. */
  private isImplied(edge: Edge): boolean {
    const literal = this.table.literals[edge];
    if (literal < 0 || !this.table.isEquality[literal]) return this.consequences.has(edge);
    const first = this.table.firstEdges[literal];
    return this.consequences.has(first + AT_MOST) && this.consequences.has(first + AT_LEAST);
  }

  private noteImplied(edge: Edge, time: number): void {
    if (this.consequences.has(edge) || this.times[this.table.atomOf(edge)] <= time) return;
    this.consequences.add(edge, time);
    if (this.isImplied(edge)) this.queue.push(edge);
  }

  private catchUp(): void {
    if (this.table.atoms.length < this.atoms.all.length) this.takeNewAtoms();
  }

  /** New atoms may need a finer scale, and then the graph is built again. Edges and nodes keep their numbers. */
  private takeNewAtoms(): void {
    const newAtoms = this.atoms.all.slice(this.table.atoms.length);
    while (this.times.length <= this.atoms.problem.atomCount) this.times.push(NOW);
    for (const atom of newAtoms) this.table.enter(atom, this.atoms.boundsOf(atom) ?? []);
    const { bounds } = this.table;
    const old = this.graph;
    const first = old.edges.count;
    if (old.edges.extend(bounds.slice(first)))
      for (let edge = first; edge < bounds.length; edge++) this.propagation?.watch(edge);
    else {
      this.graph = new ConstraintGraph(new Edges(bounds, this.keepsRoom ? bounds.length + LEAST_ROOM : 0));
      for (const edge of old.stack) this.graph.add(edge, old.times[edge]);
      this.propagation = undefined;
      this.searched = 0;
    }
    this.consequences.grow(this.table.bounds.length);
    for (const atom of newAtoms) this.noteIfConstant(atom);
  }

  private noteIfConstant(atom: Atom): void {
    const { from, to, weights } = this.graph.edges;
    const first = this.table.firstEdges[atom];
    const last = first + (this.table.isEquality[atom] ? BELOW : ABOVE);
    if (this.table.isEquality[atom] && this.isUnsolvable(first)) {
      for (let edge = first; edge <= last; edge++) this.consequences.add(edge, ALWAYS);
      this.queue.push(first + ABOVE);
    } else if (from[first] === to[first])
      for (let edge = first; edge <= last; edge++) if (weights[edge] >= 0) this.noteImplied(edge, ALWAYS);
  }
}
