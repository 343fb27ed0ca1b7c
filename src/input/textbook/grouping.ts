import { OPERATORS, spellingsIn } from "../../logic/operators.ts";
import { excerpt, fail, refuse, type Source, type SourceSpan } from "../source.ts";
import { type Infix, isArithmetic, PRECEDENCE, type Syntax } from "./syntax.ts";

const SIGNS: Partial<Record<Syntax["kind"], string>> = {
  and: "∧",
  or: "∨",
  xor: "⊕",
  nand: "↑",
  nor: "↓",
  implies: "→",
  follows: "←",
  iff: "↔",
};
for (const { op, textbook } of OPERATORS.values())
  if (textbook.form === "infix") SIGNS[op] = spellingsIn(textbook.signs)[0];

const precedenceOf = ({ kind }: Syntax): number => PRECEDENCE[kind as Infix];

/** Warns where books disagree on how a row without brackets is grouped, and fails where there is no custom. */
export function checkGrouping(source: Source, node: Syntax): void {
  const { kind, parts, operators } = node;
  if (kind === "relation" && parts.length > 2 && operators.some((token) => token.kind === "unequal")) {
    source.warn(operators[0], "A chain compares neighbours only. Write distinct(a, b, c) for all pairs.");
  }
  const shift = kind in SIGNS && parts.find((part) => part.operators[0]?.kind === "shift");
  if (shift)
    warn(
      source,
      node,
      shift,
      shift.operators[0],
      `As in Python, ${shift.text} binds more tightly than ${SIGNS[kind]}`,
    );
  if (!(kind in SIGNS)) return;
  const tuple = parts.find((part) => part.kind === "list" && part.text === "(" && part.parts.length > 1);
  if (tuple) fail(tuple, "A comma inside these brackets could mean ∧ or ∨. Write the one that is meant.");

  const isAlike = (part: Syntax): boolean => precedenceOf(part) === precedenceOf(node);
  const inner = parts.find(
    (part) => part.kind in SIGNS && (isAlike(part) || precedenceOf(node) >= PRECEDENCE.or),
  );
  const isRow = parts.length > 2;
  if ((inner && isAlike(inner)) || (isRow && (kind === "nand" || kind === "nor" || kind === "follows"))) {
    fail(operators[0], `Add brackets to show how this ${SIGNS[kind]} is grouped.`);
  }
  if (inner) {
    warn(
      source,
      node,
      inner,
      inner.operators[0],
      `${SIGNS[inner.kind]} binds more tightly than ${SIGNS[kind]}`,
    );
  } else if (isRow && (kind === "implies" || kind === "iff")) {
    warn(
      source,
      node,
      { start: parts[1].start, end: node.end },
      operators[0],
      `${SIGNS[kind]} groups to the right`,
    );
  }
}

/** SymPy's a >> b and b << a are implications that group to the left. Between terms they shift bits. */
export function implicationsOf({ parts, operators }: Syntax): Syntax {
  if (parts.some((part) => part.kind === "relation" || isArithmetic(part)))
    refuse(operators[0], "bit-vectors");
  return parts.reduce((left, right, i) => {
    const sign = operators[i - 1];
    const node = { text: sign.text, operators: [sign], start: left.start, end: right.end };
    const implication: Syntax = {
      ...node,
      kind: sign.text === ">>" ? "implies" : "follows",
      parts: [left, right],
    };
    return { ...node, kind: "list", parts: [implication] };
  });
}

function warn(source: Source, whole: SourceSpan, group: SourceSpan, at: SourceSpan, cause: string): void {
  if (source.hasWarned(cause)) return;
  const start = Math.max(whole.start, group.start - 20);
  const end = Math.min(whole.end, group.end + 20);
  const before = (start > whole.start ? "…" : "") + source.text.slice(start, group.start);
  const after = source.text.slice(group.end, end) + (end < whole.end ? "…" : "");
  const reading = `${excerpt(before)}(${excerpt(source.slice(group))})${excerpt(after)}`;
  source.warn(at, `${cause}, so this was read as ${reading}. Add brackets to be sure.`, cause);
}
