// From formulas in normal form to clauses. A gate gets an atom, and clauses only for the directions in which it is
// used (Plaisted and Greenbaum 1986).
import { InputError } from "../../input/error.ts";
import { ATOM_LIMIT_MESSAGE, MAX_ATOM } from "../../input/limits.ts";
import {
  type Atom,
  type Clause,
  clauseOf,
  hasRepeat,
  isTautology,
  type Literal,
} from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL, isConstant, type Term, TermTable } from "../../logic/term.ts";
import { withoutNot } from "./formulas.ts";

const POSITIVE = 1;
const NEGATIVE = 2;
const BOTH = POSITIVE | NEGATIVE;
/** The term is a theory's atom, or stands below one. */
const IN_THEORY = 4;

const flipped = (polarity: number): number => ((polarity & POSITIVE) << 1) | ((polarity & NEGATIVE) >> 1);

const isGate = ({ op, sort, args }: Term): boolean =>
  op === "or" || (op === "ite" && sort === BOOL) || (op === "=" && args[0].sort === BOOL);

export interface Clausal {
  /** Its terms are those of the theories' atoms alone. */
  readonly problem: Problem;
  /** The names of the atoms that are Bool constants and have no term in the problem. */
  readonly variables: ReadonlyMap<Atom, string>;
}

/** Precondition: the conjuncts are in normal form, and none of their terms `needsName`. */
export const clausesOf = (terms: readonly Term[], conjuncts: readonly Term[]): Clausal =>
  new ClauseWriter(terms).write(conjuncts);

class ClauseWriter {
  /** By id: the polarities in which the term occurs, and IN_THEORY. */
  private readonly marks: Uint8Array;
  /** By id: 1 for each ∨ that the term is a member of, and 2 for each other use. */
  private readonly uses: Int32Array;
  private readonly atoms: Int32Array;
  private readonly clauses: Clause[] = [];
  private atomCount = 0;

  constructor(private readonly terms: readonly Term[]) {
    this.marks = new Uint8Array(terms.length);
    this.uses = new Int32Array(terms.length);
    this.atoms = new Int32Array(terms.length);
  }

  write(conjuncts: readonly Term[]): Clausal {
    const { terms, marks, clauses } = this;
    for (const conjunct of conjuncts) {
      const formula = withoutNot(conjunct);
      if (isGate(formula)) this.markArguments(formula, formula === conjunct ? POSITIVE : NEGATIVE);
      else this.mark(conjunct, POSITIVE, 2);
    }
    for (let id = terms.length - 1; id >= 0; id--)
      if (marks[id] !== 0) this.markArguments(terms[id], marks[id]);

    const { atoms, variables, table } = this.numberAtoms();
    const gates = terms.filter((term) => marks[term.id] !== 0 && isGate(term) && !this.isInner(term));
    for (const { id } of gates) this.atoms[id] = ++this.atomCount;
    if (this.atomCount > MAX_ATOM) throw new InputError(ATOM_LIMIT_MESSAGE);

    for (const conjunct of conjuncts) {
      const formula = withoutNot(conjunct);
      if (isGate(formula)) this.imply([], formula, formula === conjunct ? 1 : -1);
      else clauses.push(conjunct.op === "false" ? [] : [this.literalOf(conjunct)]);
    }
    for (const gate of gates) {
      if (marks[gate.id] & POSITIVE) this.imply([-this.atoms[gate.id]], gate, 1);
      if (marks[gate.id] & NEGATIVE) this.imply([this.atoms[gate.id]], gate, -1);
    }
    const problem = { atomCount: this.atomCount, clauses, terms: table.terms, atoms, definitions: [] };
    return { problem, variables };
  }

  private mark(formula: Term, polarity: number, uses: number): void {
    const { id } = withoutNot(formula);
    this.marks[id] |= formula.op === "not" ? flipped(polarity) : polarity;
    this.uses[id] += formula.op === "not" ? 2 : uses;
  }

  private markArguments(term: Term, polarity: number): void {
    const { op, args } = term;
    if (!isGate(term)) {
      if (args.length > 0) this.marks[term.id] |= IN_THEORY;
      for (const { id } of args) this.marks[id] |= IN_THEORY;
    } else {
      for (let i = 0; i < args.length; i++)
        this.mark(args[i], op === "or" || (op === "ite" && i > 0) ? polarity : BOTH, op === "or" ? 1 : 2);
    }
  }

  /** Whether the term is a ∨ that only one other ∨ uses, and so becomes a part of that. */
  private isInner({ id, op }: Term): boolean {
    return op === "or" && this.uses[id] === 1;
  }

  private numberAtoms(): { atoms: Map<Atom, Term>; variables: Map<Atom, string>; table: TermTable } {
    const { terms, marks } = this;
    const atoms = new Map<Atom, Term>();
    const variables = new Map<Atom, string>();
    const table = new TermTable();
    const copies = new Array<Term>(terms.length);
    const copyOf = ({ id }: Term): Term => copies[id];
    for (const term of terms) {
      const { id, op } = term;
      if (marks[id] & IN_THEORY) copies[id] = table.withArgs(term, term.args.map(copyOf));
      if (marks[id] === 0 || term.sort !== BOOL || op === "true" || op === "false" || isGate(term)) continue;
      this.atoms[id] = ++this.atomCount;
      if (isConstant(term) && !copies[id]) variables.set(this.atomCount, term.name);
      else atoms.set(this.atomCount, copies[id]);
    }
    return { atoms, variables, table };
  }

  private literalOf(formula: Term): Literal {
    return formula.op === "not" ? -this.atoms[formula.args[0].id] : this.atoms[formula.id];
  }

  /** Adds clauses that say: one of the literals holds, or else the gate does, or with sign −1 its negation. */
  private imply(literals: readonly Literal[], gate: Term, sign: number): void {
    if (gate.op === "or") {
      const members = this.membersOf(gate);
      if (sign > 0) this.add(literals.concat(members));
      else for (const member of members) this.add([...literals, -member]);
      return;
    }
    const [condition, ifTrue, ifFalse = -ifTrue] = gate.args.map((arg) => this.literalOf(arg));
    this.add([...literals, -condition, sign * ifTrue]);
    this.add([...literals, condition, sign * ifFalse]);
  }

  private membersOf(disjunction: Term): Literal[] {
    const members: Literal[] = [];
    const todo = [disjunction];
    for (let next = todo.pop(); next; next = todo.pop()) {
      for (const member of next.args) {
        if (this.isInner(member)) todo.push(member);
        else members.push(this.literalOf(member));
      }
    }
    return members;
  }

  private add(literals: Literal[]): void {
    if (!isTautology(literals)) this.clauses.push(hasRepeat(literals) ? clauseOf(literals) : literals);
  }
}
