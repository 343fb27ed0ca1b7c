import { BOOL, isNumeric, type Sort, type Term, TermTable } from "../../logic/term.ts";
import { Builder } from "../builder.ts";
import { type Content, singleCheck } from "../input.ts";
import { ATOM_LIMIT_MESSAGE, MAX_ATOM } from "../limits.ts";
import { fail, type Source } from "../source.ts";
import { calculate, inOneSort, relate } from "./arithmetic.ts";
import { checkArrows, rolesIn, shareBounds } from "./bounds.ts";
import { collectionOperatorOf, converted, operate } from "./collections.ts";
import { expandCongruences } from "./congruences.ts";
import { type Declaration, declaredSorts, withNumberSets } from "./declarations.ts";
import { removeEquationNumbers } from "./equation-numbers.ts";
import { removeLabels } from "./labels.ts";
import { separateComparisons } from "./layout.ts";
import { Parser } from "./parse.ts";
import { isDistinct, isIte, type Signature, Sorts } from "./sorts.ts";
import { noteCollections, noteNumbers, noteSurprises } from "./surprises.ts";
import { isArithmetic, postOrder, type Syntax, unbracketed } from "./syntax.ts";
import { tokenize } from "./tokens.ts";

interface Analysis {
  /** Where the first formula starts. */
  readonly start: number;
  /** The parts come before the whole. */
  readonly nodes: readonly Syntax[];
  readonly declarations: readonly Declaration[];
  readonly sorts: Sorts;
}

/** The tokens do not outlive this call. */
function parse(source: Source): {
  items: Syntax[];
  isLabelled: boolean;
  declarations: readonly Declaration[];
} {
  const written = withNumberSets(source, removeEquationNumbers(source, tokenize(source)));
  const { tokens: unlabelled, isLabelled, declarations } = removeLabels(source, written);
  const tokens = separateComparisons(source, expandCongruences(unlabelled));
  const functions = declarations.flatMap(({ names, domain }) =>
    domain ? names.map(({ text }) => text) : [],
  );
  return { items: new Parser(source, tokens, new Set(functions)).items(), isLabelled, declarations };
}

/** Text becomes tokens, and then a syntax tree with sorts. */
export function analyse(source: Source): Analysis {
  const { items, isLabelled, declarations } = parse(source);
  if (items.length === 0) fail({ start: 0 }, "There is no formula. Try p ∨ q, ¬p.");
  const formulas = items.length === 1 ? formulasOf(source, items[0], isLabelled) : items;
  const declared = declaredSorts(declarations);
  const roleOf = rolesIn(formulas, declared);
  const roots = shareBounds(source, formulas, roleOf);
  const nodes = postOrder(roots);
  checkArrows(source, nodes, roleOf);
  const sorts = new Sorts(source, nodes, roots, declared);
  noteCollections(source, roots, sorts);
  return { start: items[0].start, nodes, declarations, sorts };
}

export function readTextbook(source: Source): Content {
  const { start, nodes, sorts } = analyse(source);
  const builder = new Builder(new TermTable());
  const assertions: Term[] = [];
  // Most nodes repeat a constant. Its name is enough to find it, unless it is digits that may be a number.
  const constants = new Map<string, Term>();
  nodes.forEach((node, index) => {
    const { kind, text, parts } = node;
    const isConstant = parts.length === 0 && (kind === "name" || (kind === "number" && !sorts.hasNumbers));
    let term = isConstant ? constants.get(text) : undefined;
    if (!term) {
      const args = assertions.splice(assertions.length - parts.length);
      term = termOf(builder, node, args, sorts.at(index), sorts.signatures);
      if (isConstant) constants.set(text, term);
    }
    assertions.push(term);
  });
  const { terms } = builder.table;
  noteSurprises(source, start, terms, sorts.signatures);
  return {
    ...singleCheck(terms, { line: source.lineOf(start), assertions, names: assertions.map(() => undefined) }),
    assumedReal: sorts.hasNumbers ? noteNumbers(source, sorts) : [],
  };
}

function isLiteral(node: Syntax): boolean {
  let inner = node;
  while (/^(?:not|negative)$/.test(inner.kind) || (inner.text === "(" && inner.parts.length === 1))
    inner = inner.parts[0];
  return inner.kind === "relation"
    ? inner.parts.length === 2
    : /^(?:name|number|true|false|select)$/.test(inner.kind);
}

/** A list of literals is a clause. Any other list is a set of clauses or formulas. */
const isClause = (list: Syntax): boolean => list.parts.every(isLiteral);

/** Where the whole input is one list of literals, it could be a clause as well as a set of unit clauses. */
function formulasOf(source: Source, item: Syntax, isLabelled: boolean): readonly Syntax[] {
  const { kind, parts } = item;
  if (kind !== "list" || parts.length === 1 || !isClause(item)) return [item];
  if (parts.length === 0) {
    source.warn(item, "This was read as the empty set of clauses. Write ⊥ for the empty clause.");
    return [];
  }
  if (isLabelled || postOrder(parts).some((node) => node.kind === "relation")) {
    source.warn(item, "This was read as a set of literals that all hold. For one clause, join them with ∨.");
    return parts;
  }
  source.warn(item, "This was read as one clause. For literals that all hold, leave out the brackets.");
  return [item];
}

function termOf(
  builder: Builder,
  node: Syntax,
  args: Term[],
  sort: Sort,
  signatures: ReadonlyMap<string, Signature>,
): Term {
  const { table } = builder;
  const { kind } = node;
  if (isArithmetic(node) || (kind === "negative" && sort !== BOOL)) return calculate(builder, node, args);
  if (kind === "number" && isNumeric(sort)) return builder.calculator.numeral(node, node.text, sort);
  const operator = collectionOperatorOf(node);
  if (operator) return operate(builder, operator, node.parts, args);
  switch (kind) {
    case "true":
    case "false":
    case "not":
    case "and":
    case "or":
    case "xor":
      return builder.connect(node, kind, args);
    case "negative":
      return table.build("not", args);
    case "nand":
    case "nor":
      return table.build("not", [table.build(kind === "nand" ? "and" : "or", args)]);
    case "implies":
    case "follows":
      return builder.connect(node, "=>", kind === "implies" ? args : args.reverse());
    case "iff":
      return args.reduceRight((right, left) => table.build("=", [left, right]));
    case "relation":
      return relate(builder, node, args);
    case "list":
      return args.length === 0 && sort !== BOOL ? table.emptySet(sort) : listOf(table, node, args);
    default: {
      if (isDistinct(node)) return builder.connect(node, "distinct", inOneSort(builder, node.parts, args));
      if (isIte(node))
        return builder.connect(node, "ite", [
          args[0],
          ...inOneSort(builder, node.parts.slice(1), args.slice(1)),
        ]);
      const { first, domain, range } = signatures.get(node.text) as Signature;
      if (kind === "number" && range.sort === BOOL) checkAtomNumber(node);
      return table.apply(
        first.text,
        args.map((arg, i) => converted(builder, node.parts[i], arg, domain[i].sort)),
        range.sort,
      );
    }
  }
}

function listOf(table: TermTable, list: Syntax, args: readonly Term[]): Term {
  const unclear = list.parts.find((part) => part.kind === "list" && part.parts.length > 1 && isMixed(part));
  if (unclear) fail(unclear, "A clause in a set holds only literals. Use ∧ and ∨ to say what is meant.");
  if (args.length === 1) return args[0];
  return table.build(isClause(list) ? "or" : "and", args);
}

const isMixed = (list: Syntax): boolean =>
  !isClause(list) && list.parts.every((part) => unbracketed(part).kind !== "list");

function checkAtomNumber(node: Syntax): void {
  if (node.text === "0") fail(node, "0 is not an atom: numbers start at 1. Write ⊥ or false for falsity.");
  if (Number(node.text) > MAX_ATOM) fail(node, ATOM_LIMIT_MESSAGE);
}
