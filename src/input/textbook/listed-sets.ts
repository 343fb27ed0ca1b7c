import { OPERATORS } from "../../logic/operators.ts";
import { SINGLETON, UNION } from "../../theories/signatures.ts";
import { nameKey } from "../names.ts";
import { BRACED, isMembership } from "./shared-signs.ts";
import { THEORY_RELATIONS } from "./spellings.ts";
import { forEachNode } from "./stored-syntax.ts";
import { postOrder, type Syntax } from "./syntax.ts";

export const isListing = ({ kind, text, parts }: Syntax): boolean =>
  kind === "list" && text === "{" && parts.length > 0;

const makesSet = ({ kind }: Syntax): boolean => OPERATORS.get(kind)?.range === BRACED;

/** The parts that the node's own signs show to be sets. */
function setsBelow(node: Syntax): readonly Syntax[] {
  const { kind, operators, parts } = node;
  if (kind !== "relation") return makesSet(node) ? parts : [];
  return operators.flatMap((sign, i) => {
    if (THEORY_RELATIONS.get(sign.kind)?.operator.domain[1] !== BRACED) return [];
    return isMembership(sign) ? [parts[i + 1]] : [parts[i], parts[i + 1]];
  });
}

/** Braces that list a set stand below a relation or an operator of sets. */
function mayListSets(roots: readonly Syntax[]): boolean {
  let [hasRelation, hasOperand] = [false, false];
  forEachNode(roots, (node) => {
    const isRelation = node.kind === "relation";
    hasRelation ||= isRelation;
    hasOperand ||= node.parts.length > 0 && (isRelation || makesSet(node)) && node.parts.some(isListing);
  });
  return hasRelation && hasOperand;
}

/** The same trees, of nodes that keep their identity. */
function allUnpacked(roots: readonly Syntax[]): Syntax[] {
  const stack: Syntax[] = [];
  forEachNode(roots, (node) =>
    stack.push({ ...node, parts: stack.splice(stack.length - node.parts.length) }),
  );
  return stack;
}

/** Reads {a, b} as {a} ∪ {b} where only a set can stand. Elsewhere braces hold clauses, or are brackets. */
export function withListedSets(written: readonly Syntax[]): readonly Syntax[] {
  if (!mayListSets(written)) return written;
  const roots = allUnpacked(written);
  const nodes = postOrder(roots);
  const sets = new Set(nodes.flatMap(setsBelow));
  const names = new Set([...sets].filter(({ kind }) => kind === "name").map(({ text }) => nameKey(text)));
  const isSet = (node: Syntax): boolean =>
    makesSet(node) ||
    (isListing(node) && node.parts.length > 1) ||
    (node.kind === "name" && names.has(nameKey(node.text)));
  for (const { kind, operators, parts } of nodes) {
    const isEquation = kind === "relation" && operators.every((sign) => /^(?:un)?equal$/.test(sign.kind));
    if (isEquation && parts.some(isSet)) for (const part of parts) sets.add(part);
  }
  for (const set of sets) if (isListing(set)) for (const part of set.parts) sets.add(part);

  const images = new Map<Syntax, Syntax>();
  const imageOf = (node: Syntax): Syntax => images.get(node) ?? node;
  for (const node of nodes) {
    const parts = node.parts.map(imageOf);
    if (sets.has(node) && isListing(node)) {
      const singletons = parts.map((part): Syntax => ({ ...node, kind: SINGLETON, parts: [part] }));
      images.set(node, parts.length > 1 ? { ...node, kind: UNION, parts: singletons } : singletons[0]);
    } else if (parts.some((part, i) => part !== node.parts[i])) images.set(node, { ...node, parts });
  }
  return roots.map(imageOf);
}
