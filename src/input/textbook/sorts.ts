import { count } from "../../logic/print.ts";
import { BOOL, type Sort } from "../../logic/term.ts";
import { nameKey } from "../names.ts";
import { fail, quote, type Source } from "../source.ts";
import type { Syntax } from "./syntax.ts";

/** The sort of everything that is not shown to be a formula. */
const UNIVERSE: Sort = "U";

/** A sort that is not known yet: a node of a union-find structure. */
class Slot {
  private parent: Slot = this;

  constructor(private known?: Sort) {}

  get sort(): Sort {
    return this.root().known ?? UNIVERSE;
  }

  join(other: Slot): void {
    const [from, to] = [this.root(), other.root()];
    if (from.known) to.parent = from;
    else from.parent = to;
  }

  private root(): Slot {
    let slot: Slot = this;
    while (slot.parent !== slot) {
      slot.parent = slot.parent.parent;
      slot = slot.parent;
    }
    return slot;
  }
}

/** A name under its first spelling, with the sorts of its arguments and its result. */
export interface Signature {
  readonly first: Syntax;
  readonly domain: readonly Slot[];
  readonly range: Slot;
}

export const isIte = ({ kind, text, parts }: Syntax): boolean =>
  kind === "name" && text === "ite" && parts.length === 3;

export const isDistinct = ({ kind, text, parts }: Syntax): boolean =>
  kind === "name" && text === "distinct" && parts.length > 0;

/** Finds each name's signature, by its spelling. `nodes` has the parts before the whole. */
export function inferSorts(
  source: Source,
  nodes: readonly Syntax[],
  propositions: ReadonlySet<string>,
): ReadonlyMap<string, Signature> {
  const formula = new Slot(BOOL);
  const byKey = new Map<string, Signature>();
  const bySpelling = new Map<string, Signature>();

  function signatureOf(node: Syntax): Signature {
    const known = bySpelling.get(node.text);
    if (known) return known;
    const key = nameKey(node.text);
    const range = propositions.has(key) ? formula : new Slot();
    const signature = byKey.get(key) ?? { first: node, domain: node.parts.map(() => new Slot()), range };
    if (signature.first !== node) {
      source.warn(
        node,
        `${quote(node.text)} and ${quote(signature.first.text)} were read as one name.`,
        "spelling",
      );
    }
    byKey.set(key, signature);
    bySpelling.set(node.text, signature);
    return signature;
  }

  function slotOf(node: Syntax, parts: readonly Slot[]): Slot {
    if (node.kind === "list" && parts.length === 1) return parts[0];
    if (isIte(node)) {
      parts[0].join(formula);
      parts[1].join(parts[2]);
      return parts[1];
    }
    const isComparison = node.kind === "relation" || isDistinct(node);
    if (isComparison || (node.kind !== "name" && node.kind !== "number")) {
      for (const part of parts) part.join(isComparison ? parts[0] : formula);
      return formula;
    }
    const { first, domain, range } = signatureOf(node);
    if (domain.length !== parts.length) failAtArity(source, first, node);
    for (const [i, part] of parts.entries()) part.join(domain[i]);
    return range;
  }

  const slots: Slot[] = [];
  const termUses: [Syntax, Slot][] = [];
  for (const node of nodes) {
    const parts = slots.splice(slots.length - node.parts.length);
    slots.push(slotOf(node, parts));
    if (node.kind === "relation") termUses.push([node, parts[0]]);
    else if (node.kind === "name" && !isIte(node)) for (const part of parts) termUses.push([node, part]);
  }
  for (const root of slots) root.join(formula);
  for (const [node, slot] of termUses) if (slot.sort === BOOL) noteFormulaAsTerm(source, node);
  return bySpelling;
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
