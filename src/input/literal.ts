import type { Literal } from "../logic/clause.ts";
import { growthOf } from "../logic/growth.ts";
import { OPERATORS } from "../logic/operators.ts";
import { isRelation } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import { elementSortOf } from "../logic/sort.ts";
import { BOOL, INT, isNumeric, subtermsOf, type Term } from "../logic/term.ts";
import { Builder } from "./builder.ts";
import { fail, quote, type Source } from "./source.ts";
import { calculate, relate } from "./textbook/arithmetic.ts";
import { bracedSort, EMPTY, isBraced, isMembership } from "./textbook/shared-signs.ts";
import { THEORY_RELATIONS } from "./textbook/spellings.ts";
import { isArithmetic, isEmptyBraces, mayBeAtom, postOrder, type Syntax } from "./textbook/syntax.ts";
import { operate } from "./textbook/theory-terms.ts";
import { AtomIndex, type Vocabulary, vocabularyOf } from "./vocabulary.ts";

const BELOW_ATOMS: ReadonlySet<Term["op"]> = new Set([
  "apply",
  "true",
  "false",
  "number",
  "+",
  "-",
  "*",
  "to_real",
]);

/** Whether a term may stand below an atom as it is. The encoding gives every other one a constant. */
export const fitsBelowAtom = ({ op }: Term): boolean => BELOW_ATOMS.has(op) || OPERATORS.has(op);

/** Whether the search gives the formula a value of its own. Its arguments are not looked at. */
export const isAtom = (term: Term): boolean =>
  term.op === "="
    ? term.args[0].sort !== BOOL
    : isRelation(term.op) || (term.sort === BOOL && fitsBelowAtom(term) && !isTruthValue(term));

const isTruthValue = ({ op }: Term): boolean => op === "true" || op === "false";

/** Finds the literals of one typed text among the atoms of a problem. */
export class LiteralReader {
  readonly vocabulary: Vocabulary;
  private readonly builder: Builder;
  private readonly newTerms: Term[] = [];
  private readonly newIndex = new AtomIndex();

  constructor(
    private readonly source: Source,
    private readonly problem: Problem,
    private readonly allowsNew: boolean,
  ) {
    this.vocabulary = vocabularyOf(problem);
    this.builder = new Builder(this.vocabulary.scratch);
  }

  /** A new atom gets the number that it will have after `grow`. */
  literalOf(node: Syntax): Literal {
    const { kind, text, parts } = node;
    const { vocabulary } = this;
    const written = quote(this.source.slice(node));
    if (kind === "relation" ? parts.length > 2 : kind !== "name" && kind !== "number" && !mayBeAtom(kind))
      fail(node, `${written} is not a literal.`);
    const formula = kind === "number" ? this.application(text, []) : this.termOf(node);
    const [term, sign] = formula?.op === "not" ? [formula.args[0], -1] : [formula, 1];
    const known =
      (term && (vocabulary.find(term) ?? this.newIndex.find(term))) ??
      (parts.length === 0 ? vocabulary.numbered(text) : undefined);
    if (known) return sign * known;
    if (!this.allowsNew) fail(node, `${written} is not an atom of this problem.`);
    if (term?.sort !== BOOL || (term.op === "=" && term.args[0].sort === BOOL)) {
      fail(node, `${written} is not an atom over the symbols of this problem, with their sorts.`);
    }
    const isFit = (part: Term): boolean => fitsBelowAtom(part) && (!isAtom(part) || vocabulary.hasAtom(part));
    if (!subtermsOf(term.args).every(isFit)) {
      fail(
        node,
        "A new atom is made of symbols, numbers, sums, multiples, arrays and sets. A formula in it must be an atom already.",
      );
    }
    const atom = vocabulary.atomCount + this.newTerms.push(term);
    this.newIndex.add(atom, term);
    return sign * atom;
  }

  /** Adds the new atoms to the problem. */
  grow(): void {
    if (this.newTerms.length === 0) return;
    const { table, atomFor } = growthOf(this.problem);
    const copies = new Map<Term, Term>();
    const copyOf = (term: Term): Term => copies.get(term) as Term;
    for (const term of subtermsOf(this.newTerms))
      copies.set(term, table.withArgs(term, term.args.map(copyOf)));
    for (const term of this.newTerms) atomFor(copyOf(term));
  }

  /** Undefined if a symbol is not the problem's, or the sorts do not fit. */
  private termOf(root: Syntax): Term | undefined {
    const terms: Term[] = [];
    for (const node of postOrder([root])) {
      const term = this.combine(
        node,
        this.withSortedEmptySets(node, terms.splice(terms.length - node.parts.length)),
      );
      if (!term) return undefined;
      terms.push(term);
    }
    return terms[0];
  }

  /** ∅ comes with the sort of the problem's first empty set, or of any set. Its neighbour may know better. */
  private withSortedEmptySets({ operators }: Syntax, args: Term[]): Term[] {
    const other = args.find(({ op }) => op !== EMPTY);
    if (!other || operators.length === 0 || !args.some(({ op }) => op === EMPTY)) return args;
    const sort = !isMembership(operators[0])
      ? other.sort
      : other === args[0]
        ? bracedSort(other.sort)
        : elementSortOf(other.sort);
    return args.map((arg) =>
      arg.op === EMPTY && isBraced(sort) ? this.builder.table.constant(EMPTY, sort) : arg,
    );
  }

  private combine(node: Syntax, args: readonly Term[]): Term | undefined {
    const { builder, vocabulary } = this;
    const { kind, text, operators } = node;
    const areNumbers = args.every(({ sort }) => isNumeric(sort));
    const operator = OPERATORS.get(kind);
    if (operator) return operate(builder, operator, node.parts, args);
    if (kind === "number" && vocabulary.hasNumbers) return builder.calculator.numeral(node, text, INT);
    if (kind === "name" || kind === "number") return this.application(text, args);
    if (kind === "true" || kind === "false") return builder.table.build(kind);
    if (isEmptyBraces(node) && vocabulary.emptySort)
      return builder.table.constant(EMPTY, vocabulary.emptySort);
    if (kind === "list") return args.length === 1 ? args[0] : undefined;
    if (kind === "relation") {
      const isOfSignature = operators.every((sign) => THEORY_RELATIONS.has(sign.kind));
      const isEquation =
        operators.every((sign) => sign.kind !== "compare") && args.every(({ sort }) => sort === args[0].sort);
      return areNumbers || isOfSignature || isEquation ? relate(builder, node, args) : undefined;
    }
    return areNumbers && (kind === "negative" || isArithmetic(node))
      ? calculate(builder, node, args)
      : undefined;
  }

  private application(name: string, operands: readonly Term[]): Term | undefined {
    const symbol = this.vocabulary.symbol(name);
    if (symbol?.domain.length !== operands.length) return undefined;
    const args = operands
      .map((operand, i) => this.builder.calculator.convert(operand, symbol.domain[i]))
      .map((arg, i) =>
        arg.op === EMPTY && isBraced(symbol.domain[i])
          ? this.builder.table.constant(EMPTY, symbol.domain[i])
          : arg,
      );
    const fits = args.every(({ sort }, i) => sort === symbol.domain[i]);
    return fits ? this.builder.table.apply(symbol.name, args, symbol.range) : undefined;
  }
}
