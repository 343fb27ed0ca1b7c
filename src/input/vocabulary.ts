import type { Atom, Literal } from "../logic/clause.ts";
import { constraintOf, isComparison } from "../logic/linear.ts";
import { numeralOf, signOf } from "../logic/number.ts";
import { printLiteral, printTerm } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import {
  type FunctionSymbol,
  isNumeric,
  type Sort,
  subtermsOf,
  symbolsOf,
  type Term,
  TermTable,
} from "../logic/term.ts";
import { aliasesOf, unfold } from "./aliases.ts";
import { nameKey } from "./names.ts";
import { EMPTY, isBraced } from "./textbook/shared-signs.ts";

/** The same key for x < y, y > x, 2x − 2y < 0 and, with the other sign, x ≥ y. */
function formOf(comparison: Term): { key: string; sign: number } {
  const { sum, relation } = constraintOf(comparison);
  const [leading] = sum.coefficients.values();
  if (!leading) {
    // Between numbers alone there is no side to turn to, but the truth value is known.
    const holds = relation.includes(["<", "=", ">"][signOf(sum.constant) + 1]);
    return { key: numeralOf(sum.constant.abs()), sign: holds ? 1 : -1 };
  }
  const isTurned = relation !== "=" && signOf(leading) < 0;
  const parts = [...sum.coefficients].map(
    ([{ id }, coefficient]) => `${numeralOf(coefficient.div(leading))} ${id}`,
  );
  const upright = isTurned ? (relation === "<" ? "<=" : "<") : relation;
  return { key: `${parts} ${numeralOf(sum.constant.div(leading))} ${upright}`, sign: isTurned ? -1 : 1 };
}

/** Atoms by their terms, and comparisons by what they say. */
export class AtomIndex {
  private readonly atoms = new Map<Atom, Term>();
  private readonly byTerm = new Map<Term, Atom>();
  private readonly byForm = new Map<string, Literal[]>();

  add(atom: Atom, term: Term): void {
    this.atoms.set(atom, term);
    if (isComparison(term)) {
      const { key, sign } = formOf(term);
      if (!this.byForm.get(key)?.push(sign * atom)) this.byForm.set(key, [sign * atom]);
    } else if (!this.byTerm.has(term)) this.byTerm.set(term, atom);
  }

  /** Of several literals that say the same, the one that is written the same is meant. */
  find(term: Term): Literal | undefined {
    if (!isComparison(term)) return this.byTerm.get(term);
    const { key, sign } = formOf(term);
    const literals = this.byForm.get(key)?.map((literal) => sign * literal) ?? [];
    const written = printTerm(term);
    return (
      literals.find((literal) => printLiteral({ atoms: this.atoms }, literal) === written) ?? literals[0]
    );
  }
}

/** The symbols and atoms that a problem has at one time. */
export class Vocabulary {
  /** For the terms of typed text, which must leave the problem as it is. */
  readonly scratch: TermTable;
  readonly atomCount: number;
  readonly hasNumbers: boolean;
  /** The sort of an ∅ that nothing else tells. */
  readonly emptySort: Sort | undefined;
  /** The names for the tokenizer. Digits are left to it, since they may be numbers as well. */
  readonly names: ReadonlySet<string>;
  private readonly index = new AtomIndex();
  private readonly written = new AtomIndex();
  private readonly symbols: ReadonlyMap<string, FunctionSymbol>;
  /** A symbol by its key, or undefined where several names share the key. */
  private readonly spellings = new Map<string, FunctionSymbol | undefined>();

  constructor(problem: Problem) {
    const { terms, atoms, atomCount } = problem;
    const used = subtermsOf(atoms.values());
    this.scratch = new TermTable(terms);
    this.atomCount = atomCount;
    this.hasNumbers = used.some(({ sort }) => isNumeric(sort));
    this.emptySort = (used.find(({ op }) => op === EMPTY) ?? used.find(({ sort }) => isBraced(sort)))?.sort;
    this.symbols = new Map(symbolsOf(used).map((symbol) => [symbol.name, symbol]));
    this.names = new Set([...this.symbols.keys()].filter((name) => !/^[1-9]\d*$/.test(name)));
    for (const [name, symbol] of this.symbols)
      this.spellings.set(nameKey(name), this.spellings.has(nameKey(name)) ? undefined : symbol);
    for (const [atom, term] of atoms) this.index.add(atom, term);
    this.addAsWritten(problem);
  }

  /** A purified atom is also known as the input has it. */
  private addAsWritten(problem: Problem): void {
    const aliases = aliasesOf(problem);
    if (aliases.size === 0) return;
    const defining = new Set([...aliases.values()].map(({ atom }) => atom));
    const pure = [...problem.atoms].filter(([atom]) => !defining.has(atom));
    const written = unfold(
      this.scratch,
      pure.map(([, term]) => term),
      aliases,
    );
    for (const [i, [atom, term]] of pure.entries())
      if (written[i] !== term) this.written.add(atom, written[i]);
  }

  hasAtom(formula: Term): boolean {
    return this.index.find(formula) !== undefined;
  }

  /** The literal that says the same as the formula. */
  find(formula: Term): Literal | undefined {
    return this.index.find(formula) ?? this.written.find(formula);
  }

  symbol(name: string): FunctionSymbol | undefined {
    return this.symbols.get(name) ?? this.spellings.get(nameKey(name));
  }

  /** 3, P3 and P₃ are the third atom, unless the problem has such a name of its own. */
  numbered(name: string): Atom | undefined {
    const key = nameKey(name);
    if (!/^P?\d+$/.test(key)) return undefined;
    const atom = Number(key.replace("P", ""));
    return atom <= this.atomCount && (key[0] !== "P" || !this.spellings.has(key)) ? atom : undefined;
  }
}

const vocabularies = new WeakMap<Problem, Vocabulary>();

export function vocabularyOf(problem: Problem): Vocabulary {
  const known = vocabularies.get(problem);
  if (known?.atomCount === problem.atomCount) return known;
  const vocabulary = new Vocabulary(problem);
  vocabularies.set(problem, vocabulary);
  return vocabulary;
}
