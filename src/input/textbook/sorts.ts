import { count } from "../../logic/print.ts";
import { BOOL, INT, isNumeric, REAL, type Sort } from "../../logic/term.ts";
import { nameKey } from "../names.ts";
import { fail, quote, type Source } from "../source.ts";
import { CLUE, Slot } from "./slot.ts";
import { isArithmetic, type Syntax, unbracketed } from "./syntax.ts";

/** A name under its first spelling, with the sorts of its arguments and its result. */
export interface Signature {
  readonly first: Syntax;
  readonly domain: readonly Slot[];
  readonly range: Slot;
  readonly declared: Sort | undefined;
}

export const isIte = ({ kind, text, parts }: Syntax): boolean =>
  kind === "name" && text === "ite" && parts.length === 3;

export const isDistinct = ({ kind, text, parts }: Syntax): boolean =>
  kind === "name" && text === "distinct" && parts.length > 0;

const NO_SLOTS: readonly Slot[] = [];

const DECLARED_CLUES = new Map([
  [BOOL, CLUE.formula],
  [INT, CLUE.number | CLUE.integer],
  [REAL, CLUE.number | CLUE.real],
]);

/** Infers the sorts of a formula's names and nodes. Terms that are compared or added get one sort. */
export class Sorts {
  /** By spelling. */
  readonly signatures = new Map<string, Signature>();
  /** Whether any term is a number. */
  readonly hasNumbers: boolean;
  private readonly byKey = new Map<string, Signature>();
  private readonly formula = new Slot(CLUE.formula);
  private readonly slots: Slot[];
  /** Without arithmetic or =, the digits in p(1, 2) are only indices, and it does not matter that they differ. */
  private readonly hasNumerals: boolean;

  /** `nodes` has the parts before the whole. */
  constructor(
    private readonly source: Source,
    nodes: readonly Syntax[],
    roots: readonly Syntax[],
    private readonly declared: ReadonlyMap<string, Sort>,
  ) {
    this.hasNumerals =
      [...declared.values()].some(isNumeric) ||
      nodes.some(
        (node) =>
          node.kind === "relation" || isArithmetic(node) || isDecimal(node) || hasNegativeArgument(node),
      );
    const pending: Slot[] = [];
    const termUses: { node: Syntax; slot: Slot }[] = [];
    this.slots = nodes.map((node) => {
      const parts = node.parts.length > 0 ? pending.splice(-node.parts.length) : NO_SLOTS;
      const slot = this.slotOf(node, parts);
      if (node.kind === "relation") termUses.push({ node, slot: parts[0] });
      else if (node.kind === "name" && !isIte(node))
        for (const part of parts) termUses.push({ node, slot: part });
      pending.push(slot);
      return slot;
    });
    for (const [i, root] of roots.entries()) this.join(root, pending[i], this.formula);
    for (const { node, slot } of termUses) if (slot.sort === BOOL) noteFormulaAsTerm(source, node);

    nodes.forEach((node, i) => {
      if (this.hasNumerals && node.kind === "number" && this.at(i) === BOOL)
        this.signatureOf(node).range.add(CLUE.formula);
    });

    this.hasNumbers = this.slots.some((slot) => isNumeric(slot.sort));
    // Beside x < 1, the names in y = z are numbers too.
    if (this.hasNumbers) {
      for (const { range } of this.symbols)
        if (!range.has(CLUE.formula | CLUE.applied)) range.add(CLUE.number);
    }
  }

  /** In the order of the text. */
  get symbols(): Signature[] {
    return [...this.byKey.values()].sort((a, b) => a.first.start - b.first.start);
  }

  /** The sort of the node with this index. */
  at(index: number): Sort {
    return this.slots[index].sort;
  }

  private slotOf(node: Syntax, parts: readonly Slot[]): Slot {
    const { kind } = node;
    if (kind === "list" && parts.length === 1) return parts[0];
    if (kind === "negative") return parts[0].add(CLUE.numberUnlessFormula);
    if (kind === "number" && this.hasNumerals) {
      return new Slot(isDecimal(node) ? CLUE.number | CLUE.real : CLUE.numberUnlessFormula);
    }
    if (isArithmetic(node)) return this.resultOf(node, parts);
    if (kind === "relation" || isDistinct(node)) {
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
    const { first, domain, range, declared } = this.signatureOf(node);
    if (domain.length !== parts.length) failAtArity(this.source, first, node);
    for (let i = 0; i < parts.length; i++) this.join(node.parts[i], parts[i], domain[i]);
    // A declared number keeps its sort, and is converted where it meets the other one.
    return declared && isNumeric(declared) ? new Slot(DECLARED_CLUES.get(declared)) : range;
  }

  private resultOf(node: Syntax, parts: readonly Slot[]): Slot {
    const { kind } = node;
    const isWhole = kind === "div" || kind === "mod";
    const operands = this.joinAll(node, parts, new Slot(CLUE.number | (isWhole ? CLUE.integer : 0)));
    if (isWhole) return new Slot(CLUE.number | CLUE.integer);
    if (kind === "divide") return new Slot(CLUE.number | CLUE.real);
    // ⌊x⌋ < x must not make x an integer.
    return kind === "floor" ? new Slot(CLUE.number) : operands;
  }

  private joinAll(node: Syntax, parts: readonly Slot[], common: Slot): Slot {
    for (let i = 0; i < parts.length; i++) this.join(node.parts[i], parts[i], common);
    return common;
  }

  private join(node: Syntax, slot: Slot, expected: Slot): Slot {
    const isFormula = slot.has(CLUE.formula);
    if (isFormula ? expected.has(CLUE.number) : slot.has(CLUE.number) && expected.has(CLUE.formula)) {
      const [found, needed] = isFormula ? ["formula", "number"] : ["number", "formula"];
      fail(
        node,
        `Expected a ${needed} here, but ${quote(this.source.slice(node))} is a ${found} or is used as one.`,
      );
    }
    slot.join(expected);
    return expected;
  }

  private signatureOf(node: Syntax): Signature {
    const known = this.signatures.get(node.text);
    if (known) return known;
    const key = nameKey(node.text);
    const declared = this.declared.get(key);
    const signature = this.byKey.get(key) ?? {
      first: node,
      domain: node.parts.map(() => new Slot(CLUE.applied)),
      range: new Slot(declared ? DECLARED_CLUES.get(declared) : node.parts.length > 0 ? CLUE.applied : 0),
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

const isDecimal = ({ kind, text }: Syntax): boolean => kind === "number" && text.includes(".");

const hasNegativeArgument = ({ kind, parts }: Syntax): boolean =>
  kind === "name" && parts.some((part) => part.kind === "negative");

function isDigits(node: Syntax): boolean {
  const inner = unbracketed(node);
  return inner.kind === "negative" ? isDigits(inner.parts[0]) : inner.kind === "number";
}

function noteFormulaAsTerm(source: Source, node: Syntax): void {
  const isComparison = node.kind === "relation" || isDistinct(node);
  const reading = isComparison
    ? "as comparing truth values, because one side is a formula or is used as one"
    : "as a function with a truth value as an argument";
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
