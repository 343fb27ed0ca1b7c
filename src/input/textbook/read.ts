import { BOOL, isConstant, type Term, TermTable } from "../../logic/term.ts";
import { Builder } from "../builder.ts";
import { type Content, singleCheck } from "../input.ts";
import { ATOM_LIMIT_MESSAGE, MAX_ATOM } from "../limits.ts";
import { fail, type Source } from "../source.ts";
import { refuseOtherTheories } from "./features.ts";
import { removeLabels } from "./labels.ts";
import { Parser } from "./parse.ts";
import { inferSorts, isDistinct, isIte, type Signature } from "./sorts.ts";
import { postOrder, type Syntax, unbracketed } from "./syntax.ts";
import { type Token, tokenize } from "./tokens.ts";

/** Text becomes tokens, then a syntax tree, and then, once the sorts are inferred, terms. */
export function readTextbook(source: Source): Content {
  const { tokens, isLabelled, propositions } = removeLabels(source, tokenize(source));
  const items = new Parser(source, tokens).items();
  if (items.length === 0) fail({ start: 0 }, "There is no formula. Try p ∨ q, ¬p.");
  const roots = items.length === 1 ? formulasOf(source, items[0], isLabelled) : items;
  const nodes = postOrder(roots);
  refuseOtherTheories(nodes);
  const signatures = inferSorts(source, nodes, propositions);

  const builder = new Builder(new TermTable());
  const assertions: Term[] = [];
  for (const node of nodes) {
    const args = assertions.splice(assertions.length - node.parts.length);
    assertions.push(termOf(builder, node, args, signatures));
  }
  const { terms } = builder.table;
  noteSurprises(source, tokens, terms, signatures);
  const line = source.lineOf(items[0].start);
  return singleCheck(terms, { line, assertions, names: assertions.map(() => undefined) });
}

function isLiteral(node: Syntax): boolean {
  let inner = node;
  while (/^(?:not|negative)$/.test(inner.kind) || (inner.text === "(" && inner.parts.length === 1))
    inner = inner.parts[0];
  return inner.kind === "relation"
    ? inner.parts.length === 2
    : /^(?:name|number|true|false)$/.test(inner.kind);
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
  signatures: ReadonlyMap<string, Signature>,
): Term {
  const { table } = builder;
  const { kind } = node;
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
      return builder.all(
        node.operators.map(({ kind }, i) =>
          builder.connect(node, kind === "equal" ? "=" : "distinct", args.slice(i, i + 2)),
        ),
      );
    case "list":
      return listOf(table, node, args);
    default: {
      if (isIte(node) || isDistinct(node))
        return builder.connect(node, isIte(node) ? "ite" : "distinct", args);
      const { first, range } = signatures.get(node.text) as Signature;
      if (kind === "number" && range.sort === BOOL) checkAtomNumber(node);
      return table.apply(first.text, args, range.sort);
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

/** Warns of input that is well formed, but is probably not what was meant. */
function noteSurprises(
  source: Source,
  tokens: readonly Token[],
  terms: readonly Term[],
  signatures: ReadonlyMap<string, Signature>,
): void {
  const isPositive = terms.every((term) => isConstant(term) || term.op === "or" || term.op === "and");
  if (isPositive && terms.filter((term) => term.op === "or").length >= 3) {
    source.warn(
      tokens[0],
      "No literal is negated. If this was copied from a PDF, its overlines may be lost.",
    );
  }
  // An atom that looks like a truth value, without the neighbour that it would have as an ordinary name.
  for (const [name, neighbour, value] of [
    ["T", "S", "true"],
    ["F", "E", "false"],
    ["1", "2", "true"],
  ]) {
    const signature = signatures.get(name);
    const isAlone =
      !signatures.has(neighbour) && (name !== "1" || tokens.some(({ kind }) => kind === "name"));
    if (signature?.range.sort === BOOL && signature.domain.length === 0 && isAlone) {
      source.warn(signature.first, `“${name}” was read as an atom. Write ${value} for the truth value.`);
    }
  }
  for (const [name, { first, range }] of signatures) {
    if (range.sort === BOOL && /^[a-z]\d*(?:v[a-z]\d*)+$/i.test(name)) {
      source.warn(first, `“${name}” was read as one atom. A v that means ∨ needs spaces around it.`, "v");
    }
  }
  const glued = tokens.find(
    ({ kind, text, end }) => kind === "name" && text.endsWith("6") && source.text.startsWith("= ", end),
  );
  if (glued) source.warn(glued, "The 6 was read as part of this name. If “6=” comes from a PDF, write ≠.");
}
