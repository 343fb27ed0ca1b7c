import { argumentAtomsOf } from "../../kernel/vocabulary.ts";
import { type Atom, atomOf, type Clause, clauseOf, type Literal } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Theory, TheorySolver } from "../../theories/theory.ts";
import { type Assignment, UNEXPLAINED } from "./assignment.ts";
import { type ClauseRef, type ClauseStore, OUTSIDE } from "./clause-store.ts";
import { type Code, codeOf, literalOf, positive } from "./code.ts";
import { PolarityFilter } from "./polarity-filter.ts";
import { clauseFrom, type Recording } from "./recorder.ts";
import { widened } from "./widened.ts";

function lemmaAgainst(literals: readonly Literal[]): Code[] {
  const lemma: Code[] = [];
  for (let i = 0; i < literals.length; i++) lemma.push(codeOf(literals[i]) ^ 1);
  return lemma;
}

type Cases = Recording["proveByCases"];

/** Keeps a theory solver's stack in step with the trail. */
export class TheoryLink {
  readonly solver: TheorySolver;
  /** By position on the trail: 1 where `propagate` put the literal. */
  propagated: Uint8Array;
  private isTheoryAtom: Uint8Array;
  /** How many of the theory's atoms `isTheoryAtom` marks. */
  private marked = 0;
  private markedUpTo = 0;
  private arguments: { readonly upTo: number; readonly atoms: readonly Atom[] } | undefined;
  /** For each literal on the solver's stack, its position on the trail. */
  private readonly positions: number[] = [];
  /** The trail before this position has been told to the solver. */
  private told = 0;
  private consistent = true;
  private readonly filters: boolean;
  /** Made once N is loaded. */
  private filter: PolarityFilter | undefined;
  /** The solver's stack has not changed since `checkPartial`. */
  private checked = false;

  constructor(
    private readonly problem: Problem,
    readonly theory: Theory,
    private readonly assignment: Assignment,
    private readonly store: ClauseStore,
  ) {
    this.solver = theory.createSolver();
    this.filters = this.solver.wantsOnlyOccurring ?? false;
    this.propagated = new Uint8Array(assignment.atomCount + 1);
    this.isTheoryAtom = new Uint8Array(assignment.atomCount + 1);
    this.markNewAtoms();
  }

  grow(atomCount: number): void {
    this.propagated = widened(this.propagated, atomCount + 1);
    this.isTheoryAtom = widened(this.isTheoryAtom, atomCount + 1);
  }

  /** Precondition: the tables have room for all of the problem's atoms. */
  markNewAtoms(): void {
    if (this.marked > 0 && this.solver.volunteer) {
      // All that such a solver adds is the theory's, whose list can be slow to follow.
      this.isTheoryAtom.fill(1, this.markedUpTo + 1, this.problem.atomCount + 1);
    } else {
      const { atoms } = this.theory;
      for (; this.marked < atoms.length; this.marked++) this.isTheoryAtom[atoms[this.marked]] = 1;
    }
    this.markedUpTo = this.problem.atomCount;
  }

  /** Tells the solver the rest of the trail. False if it is T-inconsistent. */
  catchUp(): boolean {
    const { trail, size } = this.assignment;
    if (this.filters) this.filter ??= new PolarityFilter(this.store);
    const { filter } = this;
    for (; this.consistent && this.told < size; this.told++) {
      if (this.isTheoryAtom[trail[this.told] >> 1] === 0) continue;
      if (filter?.withholds(trail[this.told])) continue;
      this.positions.push(this.told);
      this.consistent = this.solver.setTrue(literalOf(trail[this.told]));
      this.checked = false;
    }
    if (this.consistent && !this.checked) this.consistent = this.checkPartial();
    this.checked = true;
    return this.consistent;
  }

  /** Forgets the trail from this position on. */
  shrinkTo(size: number): void {
    this.propagated.fill(0, size, this.assignment.size);
    if (size >= this.told) return;
    const { positions } = this;
    const before = positions.length;
    while (positions.length > 0 && positions[positions.length - 1] >= size) positions.pop();
    this.told = size;
    if (positions.length === before) return;
    this.solver.backtrack(positions.length);
    this.consistent = true;
    this.checked = false;
  }

  /** After the solver has reported an inconsistency: a lemma that the trail makes false. */
  lemma(): Code[] {
    return lemmaAgainst(this.solver.conflict());
  }

  /** The negation of all the theory's literals on the trail. */
  blockingClause(): Code[] {
    return lemmaAgainst(this.assignment.literals()).filter((code) => this.isTheoryAtom[code >> 1] === 1);
  }

  /** The atoms that are arguments of terms. While one has no value, the solver can miss an inconsistency. */
  argumentAtoms(): readonly Atom[] {
    const upTo = this.problem.atomCount;
    if (this.arguments?.upTo !== upTo) this.arguments = { upTo, atoms: argumentAtomsOf(this.problem) };
    return this.arguments.atoms;
  }

  undefinedArguments(): Atom[] {
    return this.argumentAtoms().filter((atom) => !this.assignment.values[positive(atom)]);
  }

  /** After the final check has succeeded: the cases that must be settled before its answer counts. */
  splits(): Clause[] {
    const asked = this.solver.splits?.() ?? [];
    return asked.length > 0 ? asked : this.undefinedArguments().map((atom) => [atom, -atom]);
  }

  /** The theory has agreed, so the search ends with a trail that the solver's model makes true. */
  finish(): void {
    this.filter?.correct(this.assignment, this.problem, this.solver.model());
  }

  /** Asks for an explanation only when analysis needs it, and keeps it as the reason. */
  reasonOf(atom: Atom): ClauseRef {
    const { reasons, values } = this.assignment;
    if (reasons[atom] === UNEXPLAINED) {
      const literal = values[positive(atom)] > 0 ? atom : -atom;
      const lemma = lemmaAgainst(this.solver.explain(literal));
      lemma.push(codeOf(literal));
      reasons[atom] = this.store.add(lemma, OUTSIDE);
    }
    return reasons[atom];
  }

  /** Implies the next cheap consequence that `isOpen`. Returns it, or 0. Precondition: caught up. */
  propagate(isOpen: (code: Code) => boolean): Code {
    for (
      let literal = this.solver.nextConsequence();
      literal !== 0;
      literal = this.solver.nextConsequence()
    ) {
      if (isOpen(codeOf(literal))) return this.imply(literal);
    }
    return 0;
  }

  /** After the final check has succeeded: implies an equality that one theory passes to another. Returns it, or 0. */
  passEquality(isOpen: (code: Code) => boolean): Code {
    const literal = this.solver.sharedEquality?.() ?? 0;
    return literal !== 0 && isOpen(codeOf(literal)) ? this.imply(literal) : 0;
  }

  /** As `propagate`, but finds any consequence, by trying the negation of each open literal. */
  propagateByTrial(isOpen: (code: Code) => boolean, proveByCases: Cases): Code {
    const splitAtoms = proveByCases ? this.undefinedArguments() : [];
    for (const atom of this.theory.atoms) {
      if (!isOpen(positive(atom))) continue;
      for (const literal of [atom, -atom]) {
        const lemma = this.lemmaFor(literal, splitAtoms, proveByCases);
        if (!lemma) continue;
        this.assignment.imply(codeOf(literal), this.store.add(lemma, OUTSIDE));
        return codeOf(literal);
      }
    }
    return 0;
  }

  private imply(literal: Literal): Code {
    this.propagated[this.assignment.size] = 1;
    this.assignment.imply(codeOf(literal), UNEXPLAINED);
    return codeOf(literal);
  }

  private checkPartial(): boolean {
    return this.solver.checkPartial?.() ?? true;
  }

  private lemmaFor(literal: Literal, splitAtoms: readonly Atom[], proveByCases: Cases): Code[] | undefined {
    const isPossible = this.solver.setTrue(-literal) && this.checkPartial();
    // The trial may bring to light an older inconsistency, which does not name the literal.
    const lemma = isPossible ? undefined : lemmaAgainst(clauseOf([...this.solver.conflict(), -literal]));
    const isSettled = lemma || this.extendsTo(splitAtoms.filter((atom) => atom !== atomOf(literal)));
    this.solver.backtrack(this.positions.length);
    this.checked = false;
    if (isSettled) return lemma;
    const proved = proveByCases?.([...clauseFrom(this.blockingClause()), literal]);
    return proved && clauseOf([...proved.lemma, literal]).map(codeOf);
  }

  /** Gives the atoms values greedily, above a trial literal. That mostly succeeds, and saves a search. */
  private extendsTo(atoms: readonly Atom[]): boolean {
    let size = this.positions.length + 1;
    for (const atom of atoms) {
      if (!this.solver.setTrue(atom)) {
        this.solver.backtrack(size);
        if (!this.solver.setTrue(-atom)) return false;
      }
      size++;
    }
    return this.checkPartial();
  }
}
