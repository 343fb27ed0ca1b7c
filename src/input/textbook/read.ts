import { enumerationOf, enumerationsIn } from "../../logic/enumeration.ts";
import { OPERATORS } from "../../logic/operators.ts";
import { BOOL, isNumeric, type Sort, type Term, TermTable } from "../../logic/term.ts";
import { Builder } from "../builder.ts";
import { isProlog, readProlog } from "../ground/prolog.ts";
import { isTptp, readTptp } from "../ground/tptp.ts";
import { type Check, type Content, singleCheck } from "../input.ts";
import { ATOM_LIMIT_MESSAGE, MAX_ATOM } from "../limits.ts";
import { PASS, reachedIn } from "../progress.ts";
import { type Edit, fail, type Source } from "../source.ts";
import { calculate, inOneSort, relate } from "./arithmetic.ts";
import { checkArrows, rolesIn, shareBounds } from "./bounds.ts";
import { withCommaClauses, withSpacedClauses } from "./clause-lines.ts";
import { expandCongruences } from "./congruences.ts";
import { type Declaration, declaredSorts, withNumberSets } from "./declarations.ts";
import { removeEquationNumbers } from "./equation-numbers.ts";
import { removeLabels } from "./labels.ts";
import { separateComparisons } from "./layout.ts";
import { withListedSets } from "./listed-sets.ts";
import { findObjectives, type ObjectiveHeading, withObjectivesAsBounds } from "./objectives.ts";
import { withOtherSigns } from "./other-signs.ts";
import { Parser, THEORY_CALLS } from "./parse.ts";
import { withDefinitions } from "./paste/definitions.ts";
import { withoutModules } from "./paste/modules.ts";
import { isProgram } from "./paste/program.ts";
import { readProgram } from "./paste/python.ts";
import { EMPTY } from "./shared-signs.ts";
import { clauseLabels, type Entry, entriesOf, type Label, noteConclusion } from "./sheet.ts";
import { isDistinct, isIte, type NameSignature, Sorts } from "./sorts.ts";
import { DenseMap } from "./spelling-table.ts";
import { forEachNode } from "./stored-syntax.ts";
import {
  checkConstantNames,
  checkOperatorNames,
  noteCollections,
  noteNumbers,
  noteSurprises,
} from "./surprises.ts";
import { isArithmetic, isClause, postOrder, type Syntax, unbracketed } from "./syntax.ts";
import { converted, operate } from "./theory-terms.ts";
import type { Lexeme } from "./token-list.ts";
import { tokenize } from "./tokens.ts";

interface Analysis {
  /** Where the first formula starts. */
  readonly start: number;
  readonly roots: readonly Syntax[];
  readonly declarations: readonly Declaration[];
  readonly sorts: Sorts;
  readonly labels: Check["labels"];
  /** Which of the formulas stand for objectives. */
  readonly objectives: ReturnType<typeof findObjectives>;
}

const isBrace = ({ text }: Lexeme): boolean => text === "{";

/** The tokens do not outlive this call. */
function parse(source: Source): {
  items: Syntax[];
  isLabelled: boolean;
  labels: readonly Label[];
  declarations: readonly Declaration[];
  headings?: readonly ObjectiveHeading[];
  hasBraces: boolean;
} {
  if (isProgram(source.text)) {
    const { tokens, declarations } = readProgram(source);
    const ownNames = new Set(declarations.flatMap(({ names }) => names.map(({ text }) => text)));
    return {
      items: new Parser(source, tokens, ownNames).items(),
      isLabelled: false,
      labels: [],
      declarations,
      hasBraces: tokens.has(isBrace),
    };
  }
  const { text, headings } = withObjectivesAsBounds(source.text);
  const written = withNumberSets(
    source,
    removeEquationNumbers(source, withoutModules(tokenize(source, undefined, text))),
  );
  const {
    tokens: unlabelled,
    isLabelled,
    labels,
    declarations,
  } = removeLabels(source, withDefinitions(source, written));
  const tokens = separateComparisons(
    source,
    expandCongruences(withSpacedClauses(source, withOtherSigns(source, unlabelled, declarations))),
  );
  const functions = declarations.flatMap(({ names, domain }) =>
    names
      .map(({ text }) => text)
      .filter((name) => domain || !(THEORY_CALLS.has(name) || /^(?:abs|floor|div|mod)$/.test(name))),
  );
  return {
    items: new Parser(source, tokens, new Set(functions)).items(),
    isLabelled,
    labels,
    declarations,
    headings,
    hasBraces: tokens.has(isBrace),
  };
}

/** Text becomes tokens, and then a syntax tree with sorts. */
export function analyse(source: Source): Analysis {
  const { items, isLabelled, labels, declarations, headings = [], hasBraces } = parse(source);
  if (items.length === 0) fail({ start: 0 }, "There is no formula. Try p ∨ q, ¬p.");
  const written = entriesOf(items, labels);
  const entries =
    written.length === 1 ? formulasOf(source, written[0], isLabelled) : withCommaClauses(source, written);
  noteConclusion(source, entries);
  const formulas = entries.map(({ formula }) => formula);
  const declared = declaredSorts(declarations);
  const roleOf = rolesIn(formulas, declared);
  const bounded = shareBounds(source, formulas, roleOf);
  const roots = hasBraces ? withListedSets(bounded) : bounded;
  checkArrows(source, roots, roleOf);
  const sorts = new Sorts(source, roots, declared);
  checkOperatorNames(source, sorts);
  checkConstantNames(source, sorts);
  noteCollections(source, roots, sorts);
  return {
    start: items[0].start,
    roots,
    declarations,
    sorts,
    labels: clauseLabels(source, entries),
    objectives: findObjectives(source, headings, roots),
  };
}

/** TPTP and Prolog count as textbook notation, but their signs and capitals mean other things. */
export const groundReaderFor = (text: string): ((source: Source) => Content) | undefined =>
  isTptp(text) ? readTptp : isProlog(text) ? readProlog : undefined;

export function readTextbook(source: Source): Content {
  const readGround = groundReaderFor(source.text);
  if (readGround) return readGround(source);
  const { start, roots, sorts, labels, objectives } = analyse(source);
  const builder = new Builder(new TermTable());
  const assertions: Term[] = [];
  // Most nodes repeat a constant or its negation. A spelling tells the constant, unless digits may be a number.
  const constants = new DenseMap<Term>();
  const negations = new DenseMap<Term>();
  let lastConstant = -1;
  // The array is not shrunk along with the stack, which would be slow.
  let [index, height] = [0, 0];
  forEachNode(roots, (node, spelling) => {
    const { kind, parts } = node;
    const isConstant = parts.length === 0 && (kind === "name" || (kind === "number" && !sorts.hasNumbers));
    const known = kind === "not" ? negations : constants;
    const key = kind === "not" ? lastConstant : isConstant ? spelling : -1;
    height -= parts.length;
    let term = known.get(key);
    if (!term) {
      const args = assertions.slice(height, height + parts.length);
      term = termOf(builder, node, args, sorts.at(index), sorts.signatures);
      known.set(key, term);
    }
    lastConstant = isConstant ? spelling : -1;
    assertions[height++] = term;
    reachedIn(PASS.terms, node.end, source.text);
    index++;
  });
  assertions.length = height;
  const goals = objectives.map(({ index, ...rest }) => ({ ...rest, term: assertions[index].args[1] }));
  const isAsserted = (_: unknown, i: number): boolean => objectives.every(({ index }) => index !== i);
  const asserted = assertions.filter(isAsserted);
  // So that no fresh constant takes the name of a constructor that the formula leaves out.
  for (const sort of new Set(builder.table.terms.map((term) => term.sort)))
    for (const own of enumerationsIn(sort))
      for (const name of enumerationOf(own)?.constructors ?? []) builder.table.apply(name, [], own);
  const { terms } = builder.table;
  noteSurprises(source, start, roots, terms, sorts.signatures);
  return {
    ...singleCheck(terms, {
      line: source.lineOf(start),
      assertions: asserted,
      names: asserted.map(() => undefined),
      ...(labels && { labels: labels.filter(isAsserted) }),
      ...(goals.length > 0 && { objectives: goals }),
    }),
    assumedReal: sorts.hasNumbers ? noteNumbers(source, sorts) : [],
  };
}

/** Where the whole input is one list of literals, it could be a clause as well as a set of unit clauses. */
function formulasOf(source: Source, entry: Entry, isLabelled: boolean): readonly Entry[] {
  const item = entry.formula;
  const { kind, parts } = item;
  if (kind !== "list" || parts.length === 1 || !isClause(item)) return [entry];
  if (parts.length === 0) {
    source.warn(item, "This was read as the empty set of clauses. Write ⊥ for the empty clause.");
    return [];
  }
  const joinedBy = (sign: string) => (): Edit[] => [
    {
      start: item.start,
      end: item.end,
      text: `(${parts.map((part) => source.slice(part)).join(` ${sign} `)})`,
    },
  ];
  // z3py prints its assertions as a list.
  const isPrinted = item.text === "[" && /(?:Not|Distinct|If)\(/.test(source.slice(item));
  if (isLabelled || isPrinted || postOrder(parts).some((node) => node.kind === "relation")) {
    source.offer(
      item,
      "This was read as a set of literals that all hold. For one clause, join them with ∨.",
      {
        name: "one clause",
        edits: joinedBy("∨"),
      },
    );
    return parts.map((formula) => ({ formula }));
  }
  source.offer(item, "This was read as one clause. For literals that all hold, leave out the brackets.", {
    name: "literals that all hold",
    edits: joinedBy("∧"),
  });
  return [entry];
}

function termOf(
  builder: Builder,
  node: Syntax,
  args: Term[],
  sort: Sort,
  signatures: ReadonlyMap<string, NameSignature>,
): Term {
  const { table } = builder;
  const { kind } = node;
  if (kind === "not" || kind === "or" || kind === "and") return table.build(kind, args);
  if (isArithmetic(node) || (kind === "negative" && sort !== BOOL)) return calculate(builder, node, args);
  if (kind === "number" && isNumeric(sort)) return builder.calculator.numeral(node, node.text, sort);
  const operator = OPERATORS.get(kind);
  if (operator) return operate(builder, operator, node.parts, args);
  switch (kind) {
    case "true":
    case "false":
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
    case "equivalent":
      return builder.connect(node, "=", args);
    case "relation":
      return relate(builder, node, args);
    case "list":
      return args.length === 0 && sort !== BOOL ? table.constant(EMPTY, sort) : listOf(table, node, args);
    default: {
      if (isDistinct(node)) return builder.connect(node, "distinct", inOneSort(builder, node.parts, args));
      if (isIte(node))
        return builder.connect(node, "ite", [
          args[0],
          ...inOneSort(builder, node.parts.slice(1), args.slice(1)),
        ]);
      const { first, domain, range } = signatures.get(node.text) as NameSignature;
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
  // z3 prints a goal as [[…]].
  if (unclear && (list.text !== "[" || args.length > 1))
    fail(unclear, "A clause in a set holds only literals. Use ∧ and ∨ to say what is meant.");
  if (args.length === 1) return args[0];
  return table.build(isClause(list) ? "or" : "and", args);
}

const isMixed = (list: Syntax): boolean =>
  !isClause(list) && list.parts.every((part) => unbracketed(part).kind !== "list");

function checkAtomNumber(node: Syntax): void {
  if (node.text === "0") fail(node, "0 is not an atom: numbers start at 1. Write ⊥ or false for falsity.");
  if (Number(node.text) > MAX_ATOM) fail(node, ATOM_LIMIT_MESSAGE);
}
