import { BOOL, isNumeric } from "../../logic/term.ts";
import { MAX_EXPANSION } from "../limits.ts";
import { nameKey } from "../names.ts";
import { fail, quote, type Source } from "../source.ts";
import type { Declared } from "./declarations.ts";
import { isMembership, MEMBERSHIP } from "./shared-signs.ts";
import { RELATIONS } from "./spellings.ts";
import { forEachNode, unpacked } from "./stored-syntax.ts";
import { isArithmetic, postOrder, type Syntax, unbracketed } from "./syntax.ts";
import type { Token } from "./token-list.ts";

type Role = "number" | "formula";

/** What a name is plainly used as, before sorts are inferred. */
export type Roles = (name: Syntax) => Role | undefined;

const isComparison = (node: Syntax): boolean =>
  node.kind === "relation" && node.operators.every((sign) => sign.kind === "compare");

const isNumeral = (node: Syntax): boolean =>
  node.kind === "number" ||
  ((node.kind === "negative" || node.kind === "divide") && node.parts.every(isNumeral));

export function rolesIn(roots: readonly Syntax[], declared: ReadonlyMap<string, Declared>): Roles {
  let roles: Map<string, Role> | undefined;
  const collect = (): Map<string, Role> => {
    const found = new Map<string, Role>();
    forEachNode(roots, (node) => {
      const isNumber =
        isArithmetic(node) || isComparison(node) || (node.kind === "relation" && node.parts.some(isNumeral));
      if (!isNumber && !/^(?:not|and|or|xor|iff|implies|follows)$/.test(node.kind)) return;
      for (const { kind, text } of node.parts)
        if (kind === "name" && (isNumber || !found.has(nameKey(text))))
          found.set(nameKey(text), isNumber ? "number" : "formula");
    });
    for (const [key, { sort }] of declared)
      if (sort === BOOL || isNumeric(sort)) found.set(key, sort === BOOL ? "formula" : "number");
    return found;
  };
  return ({ text }) => {
    roles ??= collect();
    return roles.get(nameKey(text));
  };
}

/** `x ∈ [0, 1)` is the chain 0 ≤ x < 1. Any other node stays as it is. */
export function withInterval(source: Source, node: Syntax): Syntax {
  if (node.kind !== "relation" || node.parts.length !== 2) return node;
  const [[sign], [member, interval]] = [node.operators, node.parts];
  if (!isMembership(sign) || interval.kind !== "list" || interval.text === "{" || interval.parts.length !== 2)
    return node;
  const operators = [interval.text === "[", source.text[interval.end - 1] === "]"].map(
    (isClosed): Token => ({ ...sign, kind: "compare", text: isClosed ? "≤" : "<" }),
  );
  const chain = { ...node, operators, parts: [interval.parts[0], member, interval.parts[1]] };
  return sign.kind === MEMBERSHIP ? chain : { ...node, kind: "not", operators: [], parts: [chain] };
}

/** The name that `x ≥ 0`, `x ≠ 0` or `x ∈ [0, 1]` bounds. */
function subjectOf(node: Syntax): Syntax | undefined {
  if (node.kind !== "relation") return undefined;
  const { parts } = node;
  const isBound = isComparison(node) || (parts.length === 2 && isNumeral(parts[1]));
  return isBound ? parts.find(({ kind, start }) => kind === "name" && start === node.start) : undefined;
}

const isListed = (source: Source, left: Syntax, right: Syntax): boolean =>
  /^(?:[ \t]|\\[,; ])*,(?:[ \t]|\\[,; ])*$/.test(source.text.slice(left.end, right.start));

const looksLikeAtom = ({ text }: Syntax): boolean => /^[pqrPQR]/.test(text);

/** Reads `x, y ≥ 0` as a bound on each name. */
export function shareBounds(source: Source, items: readonly Syntax[], roleOf: Roles): Syntax[] {
  const roots = [...items];
  let copied = 0;
  for (let i = 1; i < items.length; i++) {
    noteTwoSided(source, items, i, roleOf);
    if (items[i - 1].kind !== "name") continue;
    const bound = unpacked(items[i]);
    const subject = subjectOf(bound);
    if (!subject) continue;
    let size: number | undefined;
    for (let j = i - 1; j >= 0 && items[j].kind === "name" && isListed(source, items[j], items[j + 1]); j--) {
      const name = items[j];
      const role = roleOf(name);
      if (role === "formula" || (!role && looksLikeAtom(name) && !looksLikeAtom(subject))) break;
      if (!role) {
        const theoryStatus = "If it is an atom, put a semicolon after it.";
        source.warn(
          name,
          `${quote(source.slice(name))} was read as a number with the same bound. ${theoryStatus}`,
          "bound",
        );
      }
      size ??= Math.max(bound.end - bound.start, postOrder([bound]).length);
      copied += size;
      if (copied > MAX_EXPANSION) fail(name, "Too many names share a bound. Give each its own.");
      roots[j] = {
        ...bound,
        start: name.start,
        parts: bound.parts.map((part) => (part === subject ? name : part)),
      };
    }
  }
  return roots;
}

/** On slides, `0 ≤ x, y ≤ 1` often bounds both names on both sides. */
function noteTwoSided(source: Source, items: readonly Syntax[], i: number, roleOf: Roles): void {
  const first = items[i - 1];
  const next = items[i];
  if (!isComparison(first) || first.parts.length !== 2 || first.parts[1].kind !== "name") return;
  const direction = ({ operators }: Syntax): string | undefined => RELATIONS.get(operators[0].text)?.[0];
  const name = next.kind === "name" ? next : subjectOf(next);
  const mayShare =
    name === next
      ? roleOf(next) !== "formula" && !looksLikeAtom(next)
      : next.parts.length === 2 && isComparison(next) && direction(next) === direction(first);
  if (!name || !mayShare || !isNumeral(first.parts[0]) || !isListed(source, first, next)) return;
  if (source.slice(name) === source.slice(first.parts[1])) return;
  const reading = `The comma ends ${quote(source.slice(first))}, so no bound reaches across it.`;
  source.warn(first, `${reading} To bound each name on both sides, write x, y ∈ [0, 1].`, "two-sided");
}

const ARROWS: ReadonlyMap<string, string> = new Map([
  ["=>", "“=>” means “implies”. Write >= or ≥ to compare numbers."],
  ["<-", "“<-” means “is implied by”. Write “< -” to compare with a negative number."],
]);

/** An arrow beside a number was meant as a comparison. */
export function checkArrows(source: Source, roots: readonly Syntax[], roleOf: Roles): void {
  if (![...ARROWS.keys()].some((arrow) => source.text.includes(arrow))) return;
  forEachNode(roots, (node) => {
    const message = node.operators.length > 0 && ARROWS.get(node.text);
    if (!message) return;
    const sides = node.parts.map(unbracketed);
    const isNumber = (side: Syntax): boolean =>
      isArithmetic(side) || (side.kind === "name" && roleOf(side) === "number");
    if (sides.some(isNumber)) fail(node.operators[0], message);
    if (sides[0].kind === "name" && isNumeral(sides[1])) source.warn(node.operators[0], message);
  });
}
