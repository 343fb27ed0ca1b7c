import { isLinear } from "../smtlib/features.ts";
import { type Feature, refuse, type Span } from "../source.ts";
import { type Syntax, unbracketed } from "./syntax.ts";

const ARRAY_ARITIES = new Map(Object.entries({ read: 2, select: 2, write: 3, store: 3 }));

const isArithmetic = ({ kind }: Syntax): boolean => /^(?:plus|minus|times|divide)$/.test(kind);

/** Refuses the first use of a theory other than EUF. `nodes` has the parts before the whole. */
export function refuseOtherTheories(nodes: readonly Syntax[]): void {
  let first: { at: Span; feature: Feature } | undefined;
  const meet = (at: Span, feature: Feature): void => {
    if (!first || at.start < first.at.start) first = { at, feature };
  };
  // Without = or <, the numbers in p(1, 2) are only indices, and it does not matter that they differ.
  const hasRelations = nodes.some(({ kind }) => kind === "relation");
  const numbers = new Set<Syntax>();
  for (const node of nodes) {
    const { kind, text, parts, operators } = node;
    if (kind === "number" && text.includes(".")) meet(node, "arithmetic");
    if (kind === "name" && ARRAY_ARITIES.get(text) === parts.length) meet(node, "arrays");
    if (kind === "name" || kind === "relation") {
      for (const part of parts.map(unbracketed)) {
        if (part.kind === "negative" || (part.kind === "number" && hasRelations)) meet(part, "arithmetic");
      }
      for (const operator of operators) if (operator.kind === "compare") meet(operator, "arithmetic");
    }
    if (operators.length > 0 && isArithmetic(node)) meet(operators[0], "arithmetic");
    if (kind === "times" || kind === "divide") {
      const fixed = parts.map((part) => numbers.has(part));
      if (!isLinear(kind === "times" ? "*" : "/", fixed)) refuse(node, "nonlinear");
    }
    const isNumber = kind === "number" || (kind !== "name" && parts.every((part) => numbers.has(part)));
    if (isNumber) numbers.add(node);
  }
  if (first) refuse(first.at, first.feature);
}
