import { fail, quote, type SourceSpan } from "../source.ts";
import { type Syntax, unbracketed } from "./syntax.ts";
import type { Token } from "./token-list.ts";

interface CountForm {
  readonly sign: "≤" | "≥" | "=";
  /** Where the bound stands among the arguments. `one` is in the name. */
  readonly bound: "first" | "last" | "one";
  /** The arguments are pairs of a formula and its weight. */
  readonly isWeighted?: boolean;
}

/** The textbook spellings, then z3py's, then pySMT's. */
export const COUNTS: ReadonlyMap<string, CountForm> = new Map<string, CountForm>([
  ["atmost", { sign: "≤", bound: "first" }],
  ["atleast", { sign: "≥", bound: "first" }],
  ["exactly", { sign: "=", bound: "first" }],
  ["AtMost", { sign: "≤", bound: "last" }],
  ["AtLeast", { sign: "≥", bound: "last" }],
  ["PbLe", { sign: "≤", bound: "last", isWeighted: true }],
  ["PbGe", { sign: "≥", bound: "last", isWeighted: true }],
  ["PbEq", { sign: "=", bound: "last", isWeighted: true }],
  ["AtMostOne", { sign: "≤", bound: "one" }],
  ["ExactlyOne", { sign: "=", bound: "one" }],
]);

const isNumeral = (node: Syntax): boolean =>
  node.kind === "negative" ? isNumeral(node.parts[0]) : node.kind === "number";

const isPair = ({ kind, parts }: Syntax): boolean =>
  kind === "list" && parts.length === 2 && isNumeral(unbracketed(parts[1]));

/** A count as the comparison of a sum of `ite` terms. Undefined if the call is none. */
export function countNode(name: Token, args: readonly Syntax[], at: SourceSpan): Syntax | undefined {
  const form = COUNTS.get(name.text);
  if (!form) return undefined;
  const node = (kind: Syntax["kind"], text: string, parts: readonly Syntax[] = [], span = at): Syntax => ({
    kind,
    text,
    parts,
    operators: [],
    start: span.start,
    end: span.end,
  });
  const bound = form.bound === "one" ? node("number", "1") : args.at(form.bound === "first" ? 0 : -1);
  const rest = form.bound === "one" ? args : form.bound === "first" ? args.slice(1) : args.slice(0, -1);
  const isList = rest.length === 1 && rest[0].kind === "list" && !(form.isWeighted && isPair(rest[0]));
  const items = isList ? rest[0].parts : rest;
  if (
    !bound ||
    !isNumeral(unbracketed(bound)) ||
    items.length === 0 ||
    (form.isWeighted && !items.every(isPair))
  ) {
    // A word in lower case may well be a sheet's own symbol.
    if (form.bound === "first") return undefined;
    const example = form.isWeighted ? "[(p, 2), (q, 1)], 2" : form.bound === "one" ? "p, q, r" : "p, q, r, 1";
    fail(name, `Write ${quote(name.text)} as in ${name.text}(${example}).`);
  }
  const choices = items.map((item) => {
    const [formula, weight] = form.isWeighted ? item.parts : [item, node("number", "1")];
    return node("name", "ite", [formula, weight, node("number", "0")], item);
  });
  const sign: Token = { ...name, kind: form.sign === "=" ? "equal" : "compare", text: form.sign };
  const comparison = node("relation", name.text, [node("plus", "+", choices), bound]);
  return node("list", "(", [{ ...comparison, operators: [sign] }]);
}
