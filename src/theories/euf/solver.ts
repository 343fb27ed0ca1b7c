import { type Atom, atomOf, type Literal } from "../../logic/clause.ts";
import type { Model } from "../../logic/model.ts";
import { BOOL, type Term } from "../../logic/term.ts";
import { AtomTable, TRUE_IS_FALSE } from "./atom-table.ts";
import type { EufAtoms } from "./atoms.ts";
import { CongruenceClosure } from "./congruence.ts";
import { ImpliedEqualities } from "./consequences.ts";
import { Disequalities } from "./disequalities.ts";
import { Explainer } from "./explanation.ts";
import { modelOf } from "./model.ts";
import { EqualityPropagation } from "./propagation.ts";
import type { SubSolver } from "./rebuilding.ts";
import { Shortcuts } from "./shortcuts.ts";
import { FALSE, NONE, type Node, TermGraph, TRUE } from "./term-graph.ts";

/** Nodes and atoms that joined while the stack had this size. */
interface Extension {
  readonly stackSize: number;
  readonly firstNode: Node;
  /** An index of `added`. */
  readonly firstAtom: number;
  readonly signatureChanges: number;
}

/**
 * The EUF solver. A true equality merges the classes of its sides, a false one keeps them apart, and a
 * predicate merges with its truth value. The stack is T-inconsistent when a merge joins what must stay apart.
 */
export class EufSolver implements SubSolver {
  /** How many atoms it has. */
  atomCount: number;
  readonly atoms: AtomTable;
  readonly closure: CongruenceClosure;
  private readonly disequalities = new Disequalities();
  private readonly consequences: ImpliedEqualities;
  private readonly propagation: EqualityPropagation;
  private readonly shortcuts: Shortcuts;
  readonly explainer: Explainer;
  /** By stack position: how many there were before that literal came. */
  private readonly mergesBefore: Int32Array;
  private readonly disequalitiesBefore: Int32Array;
  /** The false equality whose sides are equal, or NONE while the stack is consistent. */
  private violated: Atom = NONE;

  /** The atoms that came by `extend`, and the calls that brought them. Backtracking joins the calls that it undoes. */
  private readonly added: Atom[] = [];
  private readonly extensions: Extension[] = [];

  /** @param room For about this many atoms and terms more. */
  constructor(atoms: EufAtoms, room = 0) {
    this.atomCount = atoms.size;
    const graph = new TermGraph(atoms.values(), room);
    this.atoms = new AtomTable(atoms, graph, room);
    this.closure = new CongruenceClosure(graph, this.atoms.equalities);
    this.consequences = new ImpliedEqualities(this.atoms.size);
    this.propagation = new EqualityPropagation(
      this.atoms,
      this.closure.classes,
      this.disequalities,
      this.consequences,
    );
    // An equality that is an argument equates two pairs of nodes.
    this.shortcuts = new Shortcuts(graph.capacity, 2 * (atoms.size + room));
    this.explainer = new Explainer(this.closure, this.shortcuts, this.atoms.size);
    this.mergesBefore = new Int32Array(atoms.size + room);
    this.disequalitiesBefore = new Int32Array(atoms.size + room);
  }

  knows(atom: Atom): boolean {
    const { size, left, node } = this.atoms;
    return atom < size && (left[atom] !== NONE || node[atom] !== NONE);
  }

  /**
   * Takes more atoms, in the middle of a search. False, with nothing changed, if a new solver is needed.
   * Precondition: the stack is consistent, and the caller's own has none of these atoms.
   */
  extend(atoms: EufAtoms): boolean {
    const { graph } = this.closure;
    const terms = graph.missingFor(atoms.values());
    const own = new Set(atoms.values());
    const hasRoom =
      graph.size + terms.length <= graph.capacity &&
      this.atomCount + atoms.size <= this.mergesBefore.length &&
      [...atoms.keys()].every((atom) => atom < this.atoms.size);
    // An old equality that becomes an argument would have to be merged with its truth value after the fact.
    const isOldAtom = (term: Term): boolean => term.sort === BOOL && !own.has(term);
    if (!hasRoom || terms.some(isOldAtom)) return false;
    const [firstNode, firstAtom] = [graph.size, this.added.length];
    for (const term of terms) graph.add(term);
    for (const [atom, term] of atoms) {
      this.atoms.add(atom, term);
      this.added.push(atom);
    }
    this.atomCount += atoms.size;
    this.settle(firstNode, firstAtom);
    return true;
  }

  setTrue(literal: Literal): boolean {
    const atom = atomOf(literal);
    const position = this.consequences.stackSize;
    this.mergesBefore[position] = this.closure.mergeCount;
    this.disequalitiesBefore[position] = this.disequalities.size;
    this.consequences.push(atom);

    const { left, right, node } = this.atoms;
    if (left[atom] !== NONE) {
      if (literal > 0) this.equate(left[atom], right[atom], literal, position);
      else if (this.closure.areEqual(left[atom], right[atom])) this.violated = atom;
      else this.propagation.separate(atom);
    }
    if (node[atom] !== NONE && this.violated === NONE) {
      this.equate(node[atom], literal > 0 ? TRUE : FALSE, literal, position);
    }
    return this.violated === NONE;
  }

  backtrack(size: number): void {
    if (size >= this.consequences.stackSize) return;
    this.violated = NONE;
    this.closure.undoTo(this.mergesBefore[size]);
    this.disequalities.truncate(this.disequalitiesBefore[size]);
    this.consequences.backtrack(size);
    this.shortcuts.backtrack(size);
    const { extensions } = this;
    let undone: Extension | undefined;
    while (extensions.length > 0 && extensions[extensions.length - 1].stackSize > size)
      undone = extensions.pop();
    if (!undone) return;
    this.closure.signatures.undoTo(undone.signatureChanges);
    this.settle(undone.firstNode, undone.firstAtom);
  }

  /** Every Bool term is an atom, so once all have values no case is left to split on. */
  finalCheck(): boolean {
    return this.violated === NONE;
  }

  conflict(): Literal[] {
    this.explainer.require(this.atoms.left[this.violated], this.atoms.right[this.violated]);
    return this.collectWith(this.violated, this.consequences.stackSize);
  }

  nextConsequence(): Literal {
    return this.consequences.next();
  }

  explain(literal: Literal): Literal[] {
    const atom = atomOf(literal);
    const { left, right, witness, foundAt } = this.consequences;
    if (literal > 0) {
      this.explainer.require(left[atom], right[atom]);
      return this.explainer.collect(foundAt[atom]);
    }
    this.explainer.require(left[atom], this.atoms.left[witness[atom]]);
    this.explainer.require(right[atom], this.atoms.right[witness[atom]]);
    return this.collectWith(witness[atom], foundAt[atom]);
  }

  /** For two nodes of one class: literals on the stack that make them equal. */
  explainEquality(a: Node, b: Node): Literal[] {
    this.explainer.require(a, b);
    return this.explainer.collect(this.consequences.stackSize);
  }

  model(): Model {
    return modelOf(this.closure.graph, this.closure.classes.root);
  }

  /** Brings the newest nodes and atoms up to the stack. No literal speaks of those nodes, so no conflict can arise. */
  private settle(firstNode: Node, firstAtom: number): void {
    const { closure, consequences, propagation, added } = this;
    const { graph, signatures } = closure;
    const { stackSize, status } = consequences;
    this.extensions.push({ stackSize, firstNode, firstAtom, signatureChanges: signatures.changeCount });
    for (let node = firstNode; node < graph.size; node++)
      if (graph.args.lengthOf(node) > 0) closure.file(node);
    for (let absorbed = closure.mergeCongruent(); absorbed !== NONE; absorbed = closure.mergeCongruent())
      propagation.afterMerge(absorbed);
    const { left, right } = this.atoms;
    for (let i = firstAtom; i < added.length; i++) {
      const atom = added[i];
      if (status[atom] === 0 && left[atom] !== NONE) propagation.review(atom, left[atom], right[atom]);
    }
  }

  /** Merges two nodes, and then all that become congruent, up to the first violated disequality. */
  private equate(a: Node, b: Node, literal: Literal, position: number): void {
    const { closure } = this;
    if (closure.areEqual(a, b)) {
      this.addShortcut(a, b, literal, position);
      return;
    }
    for (
      let absorbed = closure.merge(a, b, literal);
      absorbed !== NONE;
      absorbed = closure.mergeCongruent()
    ) {
      this.violated = this.disequalities.between(absorbed, closure.classes.root[absorbed]);
      if (this.violated !== NONE) return;
      this.propagation.afterMerge(absorbed);
    }
  }

  private addShortcut(a: Node, b: Node, literal: Literal, position: number): void {
    if (a === b) return;
    const { equalities } = this.atoms;
    const bIsBusier = b === TRUE || b === FALSE || equalities.lengthOf(a) <= equalities.lengthOf(b);
    if (bIsBusier) this.shortcuts.add(a, b, literal, position);
    else this.shortcuts.add(b, a, literal, position);
  }

  /** The literals behind the required equalities, and the one that makes `witness` false. */
  private collectWith(witness: Atom, stackSize: number): Literal[] {
    const literals = this.explainer.collect(stackSize);
    // An equality that is an argument may be there already, for its truth value.
    if (witness !== TRUE_IS_FALSE && !literals.includes(-witness)) literals.push(-witness);
    return literals;
  }
}
