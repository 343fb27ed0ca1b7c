import { enumerationOf } from "../../logic/enumeration.ts";
import { OPERATORS, type OperatorEntry } from "../../logic/operators.ts";
import { count } from "../../logic/print.ts";
import type { SortPattern } from "../../logic/signature.ts";
import { SORTS } from "../../logic/sort.ts";
import { BOOL, isNumeric, type Sort } from "../../logic/term.ts";
import { nameKey } from "../names.ts";
import { PASS, reachedIn } from "../progress.ts";
import { fail, quote, refuse, type Source } from "../source.ts";
import type { Declared } from "./declarations.ts";
import { isListing } from "./listed-sets.ts";
import { BRACED, isMembership } from "./shared-signs.ts";
import { ANY_THEORY_SORT, CLUE, clueOf, openParameters, Slot } from "./slot.ts";
import { DenseMap } from "./spelling-table.ts";
import { THEORY_RELATIONS } from "./spellings.ts";
import { forEachNode } from "./stored-syntax.ts";
import { isArithmetic, isEmptyBraces, type Syntax, unbracketed } from "./syntax.ts";

/** A name under its first spelling, with the sorts of its arguments and its result. */
export interface NameSignature {
  readonly first: Syntax;
  readonly domain: readonly Slot[];
  readonly range: Slot;
  readonly declared: Declared | undefined;
}

export const isIte = ({ kind, text, parts }: Syntax): boolean =>
  kind === "name" && text === "ite" && parts.length === 3;

export const isDistinct = ({ kind, text, parts }: Syntax): boolean =>
  kind === "name" && text === "distinct" && parts.length > 0;

const NO_NUMBER =
  CLUE.formula | CLUE.applied | CLUE.universe | CLUE.enumerated | CLUE.emptyUnlessFormula | ANY_THEORY_SORT;

const BRACED_CLUE = clueOf(BRACED);

const NO_SLOTS: readonly Slot[] = [];

/** Infers the sorts of a formula's names and nodes. Terms that are compared or added get one sort. */
export class Sorts {
  /** By spelling. */
  readonly signatures = new Map<string, NameSignature>();
  /** Whether any term is a number. */
  readonly hasNumbers: boolean;
  private readonly byKey = new Map<string, NameSignature>();
  private readonly formula = new Slot(CLUE.formula);
  private readonly slots: Slot[];
  /** Without arithmetic or =, the digits in p(1, 2) are only indices, and it does not matter that they differ. */
  private readonly hasNumerals: boolean;

  constructor(
    private readonly source: Source,
    roots: readonly Syntax[],
    private readonly declared: ReadonlyMap<string, Declared>,
  ) {
    let hasNumerals = [...declared.values()].some(({ domain = [], sort }) => /Int|Real/.test(domain + sort));
    let hasEmptyBraces = false;
    let size = 0;
    forEachNode(roots, (node) => {
      hasNumerals ||= showsNumerals(node);
      hasEmptyBraces ||= isEmptyBraces(node);
      size++;
    });
    this.hasNumerals = hasNumerals;
    this.slots = new Array(size);
    const termSlots = this.infer(roots);
    if (termSlots.some((slot) => slot.sort === BOOL)) this.noteTruthValues(roots);

    this.hasNumbers = this.slots.some((slot) => isNumeric(slot.sort));
    // Beside x < 1, the names in y = z are numbers too.
    if (this.hasNumbers) {
      for (const { range } of this.symbols) if (!range.has(NO_NUMBER)) range.add(CLUE.number);
    }
    if (hasEmptyBraces || this.hasTheorySorts()) this.spellSorts(roots);
  }

  /** Gives each node its slot. Returns those of the digits, and of what stands where a term is usual. */
  private infer(roots: readonly Syntax[]): Slot[] {
    const { slots } = this;
    const termSlots = new Set<Slot>();
    const newTermSlots: Slot[] = [];
    const constants = new DenseMap<Slot>();
    let settled = 0;
    // By now most of the latest slots have been joined to older ones, and need not be kept.
    const settle = (end: number): void => {
      for (; settled < end; settled++) slots[settled] = slots[settled].root();
      for (const slot of newTermSlots.splice(0)) termSlots.add(slot.root());
    };
    const rootSlots = foldSlots(roots, (node, parts, i, spelling) => {
      if (i % 4096 === 0) settle(i);
      reachedIn(PASS.sorts, node.end, this.source.text);
      const isConstant = node.kind === "name" && parts.length === 0;
      const known = isConstant ? constants.get(spelling) : undefined;
      slots[i] = known?.root() ?? this.slotOf(node, parts);
      // A declared name gets a new slot at each use.
      if (isConstant && (known || !this.signatureOf(node).declared)) constants.set(spelling, slots[i]);
      if (node.kind === "number" && this.hasNumerals) newTermSlots.push(slots[i]);
      if (parts.length > 0) for (const slot of termsAmong(node, parts)) newTermSlots.push(slot);
      return slots[i];
    });
    for (let i = 0; i < roots.length; i++) this.join(roots[i], rootSlots[i], this.formula);
    return [...termSlots, ...newTermSlots];
  }

  /** Warns of formulas that stand as terms, and makes atoms of the digits that stand as formulas. */
  private noteTruthValues(roots: readonly Syntax[]): void {
    foldSlots(roots, (node, parts, i) => {
      if (termsAmong(node, parts).some(({ sort }) => sort === BOOL)) noteFormulaAsTerm(this.source, node);
      return this.slots[i];
    });
    this.forEachSlot(roots, (node, slot) => {
      if (this.hasNumerals && node.kind === "number" && slot.sort === BOOL)
        this.signatureOf(node).range.add(CLUE.formula);
    });
  }

  private forEachSlot(roots: readonly Syntax[], visit: (node: Syntax, slot: Slot) => void): void {
    let index = 0;
    forEachNode(roots, (node) => visit(node, this.slots[index++]));
  }

  private hasTheorySorts(): boolean {
    const isOfTheory = (slot: Slot): boolean => slot.has(ANY_THEORY_SORT);
    return (
      this.slots.some(isOfTheory) ||
      [...this.byKey.values()].some(({ domain, range }) => isOfTheory(range) || domain.some(isOfTheory))
    );
  }

  /** In the order of the text. */
  get symbols(): NameSignature[] {
    return [...this.byKey.values()].sort((a, b) => a.first.start - b.first.start);
  }

  /** The sort of the node with this index. */
  at(index: number): Sort {
    return this.slots[index].sort;
  }

  private spellSorts(roots: readonly Syntax[]): void {
    const spell = (node: Syntax, slot: Slot): void => {
      if (slot.has(BRACED_CLUE) && isListing(node)) refuse(node, "set-operators");
      if (!slot.spell())
        fail(node, `The sort of ${quote(this.source.slice(node))} contains itself, or is too large.`);
    };
    // An empty set can be a member of another set, so all are known for sets before any sort is written out.
    this.forEachSlot(roots, (node, slot) => {
      if (isEmptyBraces(node) && !slot.has(CLUE.formula)) this.join(node, slot, Slot.built(BRACED));
    });
    this.forEachSlot(roots, spell);
    for (const { first, domain, range } of this.byKey.values())
      for (const slot of [...domain, range]) spell(first, slot);
  }

  private slotOf(node: Syntax, parts: readonly Slot[]): Slot {
    const { kind } = node;
    if (kind === "name" && parts.length === 0) return this.slotOfName(node, parts);
    if (kind === "list" && parts.length === 1) return parts[0];
    if (kind === "negative") return this.joinAll(node, parts, new Slot(CLUE.numberUnlessFormula));
    if (isEmptyBraces(node)) return new Slot(CLUE.emptyUnlessFormula);
    if (kind === "number" && this.hasNumerals) {
      return new Slot(isDecimal(node) ? CLUE.number | CLUE.real : CLUE.numberUnlessFormula);
    }
    if (isConnecting(node)) return this.joinAll(node, parts, this.formula);
    if (isArithmetic(node)) return this.resultOf(node, parts);
    const operator = OPERATORS.get(kind);
    if (operator) return this.operate(operator, node, parts);
    if (node.operators.some((sign) => THEORY_RELATIONS.has(sign.kind))) return this.relate(node, parts);
    if (kind === "relation" || isDistinct(node)) {
      const listing = node.parts.find((part) => isListing(part) && part.parts.length > 1);
      if (listing) refuse(listing, "set-operators");
      const isNumber =
        node.operators.some((token) => token.kind === "compare") ||
        (this.hasNumerals && node.parts.some(isDigits));
      this.joinAll(node, parts, isNumber ? new Slot(CLUE.number) : parts[0]);
      return this.formula;
    }
    if (isIte(node)) {
      this.join(node.parts[0], parts[0], this.formula);
      return this.join(node.parts[2], parts[2], parts[1]);
    }
    if (kind !== "name" && kind !== "number") return this.joinAll(node, parts, this.formula);
    return this.slotOfName(node, parts);
  }

  private slotOfName(node: Syntax, parts: readonly Slot[]): Slot {
    const { first, domain, range, declared } = this.signatureOf(node);
    if (declared?.domain && domain.length !== parts.length) {
      fail(
        node,
        `${quote(first.text)} is declared with ${count(domain.length, "argument")}, but has ${parts.length} here.`,
      );
    }
    if (domain.length !== parts.length) failAtArity(this.source, first, node);
    // What is declared gets new slots at each use. So it keeps its sort, and a number is converted where it must be.
    for (let i = 0; i < parts.length; i++)
      this.join(node.parts[i], parts[i], declared?.domain ? Slot.of(declared.domain[i], true) : domain[i]);
    return declared && !SORTS.has(declared.sort) ? Slot.of(declared.sort) : range;
  }

  private operate(operator: OperatorEntry, node: Syntax, parts: readonly Slot[]): Slot {
    const { domain, range } = operator;
    const slotFor = instantiate(operator);
    for (const [i, part] of parts.entries()) this.join(node.parts[i], part, slotFor(domain[i] ?? range));
    const result = slotFor(range);
    // An Int that is read may be compared with a Real.
    return result.has(CLUE.onlyInteger) ? new Slot(CLUE.number | CLUE.integer) : result;
  }

  /** A chain in which some link is a relation of a signature. */
  private relate(node: Syntax, parts: readonly Slot[]): Slot {
    for (const [i, sign] of node.operators.entries()) {
      const relation = THEORY_RELATIONS.get(sign.kind);
      const common = new Slot(sign.kind === "compare" ? CLUE.number : CLUE.applied);
      const sides = relation?.operator.domain.map(instantiate(relation.operator)) ?? [common, common];
      if (relation?.isConverse) sides.reverse();
      this.join(node.parts[i + 1], parts[i + 1], sides[1]);
      this.join(node.parts[i], parts[i], sides[0]);
    }
    return this.formula;
  }

  private resultOf(node: Syntax, parts: readonly Slot[]): Slot {
    const { kind } = node;
    const isWhole = kind === "div" || kind === "mod";
    const operands = this.joinAll(
      node,
      parts,
      new Slot(CLUE.number | (isWhole || kind === "real" ? CLUE.integer : 0)),
    );
    if (isWhole) return new Slot(CLUE.number | CLUE.integer);
    if (kind === "divide" || kind === "real") return new Slot(CLUE.number | CLUE.real);
    // ⌊x⌋ < x must not make x an integer.
    return kind === "floor" ? new Slot(CLUE.number) : operands;
  }

  private joinAll(node: Syntax, parts: readonly Slot[], common: Slot): Slot {
    for (let i = 0; i < parts.length; i++) this.join(node.parts[i], parts[i], common);
    return common;
  }

  private join(node: Syntax, slot: Slot, expected: Slot): Slot {
    if (expected.has(BRACED_CLUE) && isListing(node)) refuse(node, "set-operators");
    const clash = slot.join(expected);
    if (!clash) return expected;
    const { found, needed, isInside } = clash;
    const written = quote(this.source.slice(node));
    fail(
      node,
      isInside
        ? `The sort of ${written} has ${found} where ${needed} is expected here.`
        : `Expected ${needed} here, but ${written} is ${found} or is used as one.`,
    );
  }

  private signatureOf(node: Syntax): NameSignature {
    const known = this.signatures.get(node.text);
    if (known) return known;
    const key = nameKey(node.text);
    const declared = this.declared.get(key);
    const listed = enumerationOf(declared?.sort ?? "")?.constructors.find((name) => nameKey(name) === key);
    if (listed !== undefined && (listed !== node.text || node.parts.length > 0))
      fail(node, `Write this value as its enumeration lists it: ${quote(listed)}.`);
    const signature = this.byKey.get(key) ?? {
      first: node,
      domain:
        declared?.domain?.map((sort) => Slot.of(sort)) ??
        (node.parts.length > 0 ? node.parts.map(() => new Slot(CLUE.applied)) : NO_SLOTS),
      range: declared
        ? SORTS.has(declared.sort)
          ? Slot.built(declared.sort)
          : Slot.of(declared.sort)
        : new Slot(node.parts.length > 0 ? CLUE.applied : 0),
      declared,
    };
    if (signature.first !== node) {
      this.source.warn(
        node,
        `${quote(node.text)} and ${quote(signature.first.text)} were read as one name.`,
        "spelling",
      );
    }
    this.byKey.set(key, signature);
    this.signatures.set(node.text, signature);
    return signature;
  }
}

/** Gives each node a slot from those of its parts, in the order of `forEachNode`. Returns those of the roots. */
function foldSlots(
  roots: readonly Syntax[],
  slotOf: (node: Syntax, parts: readonly Slot[], index: number, spelling: number) => Slot,
): Slot[] {
  const stack: Slot[] = [];
  let [height, index] = [0, 0];
  forEachNode(roots, (node, spelling) => {
    const { length } = node.parts;
    height -= length;
    stack[height] = slotOf(
      node,
      length > 0 ? stack.slice(height, height + length) : NO_SLOTS,
      index++,
      spelling,
    );
    height++;
  });
  return stack;
}

/** The slots of the parts that are usually terms. */
function termsAmong(node: Syntax, parts: readonly Slot[]): readonly Slot[] {
  if (isConnecting(node)) return NO_SLOTS;
  if (node.kind === "name" && !isIte(node)) return parts;
  const place = node.kind === "relation" ? 0 : (OPERATORS.get(node.kind)?.domain.indexOf(0) ?? -1);
  return place >= 0 ? [parts[place]] : NO_SLOTS;
}

/** The commonest nodes with parts. Asking this first saves looking up their kind. */
const isConnecting = ({ kind }: Syntax): boolean => kind === "not" || kind === "or" || kind === "and";

function showsNumerals(node: Syntax): boolean {
  const { kind, parts } = node;
  if (kind === "name") return parts.length > 0 && parts.some((part) => part.kind === "negative");
  if (isConnecting(node)) return false;
  return kind === "relation" || OPERATORS.has(kind) || isArithmetic(node) || isDecimal(node);
}

/** The sorts of one use of an operator. */
function instantiate({ signature }: OperatorEntry): (pattern: SortPattern) => Slot {
  const name = signature.sort?.name ?? "";
  const parameters = openParameters(name);
  const own = Slot.built(name, parameters);
  return (pattern) =>
    typeof pattern === "number" ? parameters[pattern] : pattern === name ? own : Slot.of(pattern, true);
}

const isDecimal = ({ kind, text }: Syntax): boolean => kind === "number" && text.includes(".");

function isDigits(node: Syntax): boolean {
  const inner = unbracketed(node);
  return inner.kind === "negative" ? isDigits(inner.parts[0]) : inner.kind === "number";
}

function noteFormulaAsTerm(source: Source, node: Syntax): void {
  const isComparison = node.kind === "relation" ? !node.operators.some(isMembership) : isDistinct(node);
  const reading = isComparison
    ? "as comparing truth values, because one side is a formula or is used as one"
    : node.kind === "name"
      ? "as a function with a truth value as an argument"
      : "with a truth value as an index or a member";
  if (!source.hasWarned(reading))
    source.warn(node, `${quote(source.slice(node))} was read ${reading}.`, reading);
}

function failAtArity(source: Source, one: Syntax, other: Syntax): never {
  const [first, second] = one.start < other.start ? [one, other] : [other, one];
  const use = (node: Syntax): string =>
    `${count(node.parts.length, "argument")} in ${quote(source.slice(node))}`;
  fail(
    second,
    `${quote(first.text)} has ${use(second)}, but ${use(first)} on line ${source.lineOf(first.start)}.`,
  );
}
