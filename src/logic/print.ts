import { RELATION_SIGNS, SINGLETON } from "../theories/signatures.ts";
import { atomOf, type Clause, type Literal } from "./clause.ts";
import { LOWERED } from "./lowered.ts";
import { OPERATORS } from "./operators.ts";
import { arithmeticPieces, type Piece } from "./print-arithmetic.ts";
import type { Problem } from "./problem.ts";
import type { OperatorNotation } from "./signature.ts";
import { BOOL, isEquation, isNumeric, type Relation, type Term } from "./term.ts";

/** Shared subterms can unfold exponentially, so printing stops at this many characters. */
const MAX_LENGTH = 400;

const CONNECTIVES: Partial<Record<Term["op"], string>> = { and: " ∧ ", or: " ∨ ", "=>": " → ", xor: " ⊕ " };

/** The relation that holds exactly where the given one does not. */
export const OPPOSITES: Record<Relation, Relation> = { "<=": ">", "<": ">=", ">=": "<", ">": "<=" };

export const isRelation = (op: Term["op"]): op is Relation => op in OPPOSITES;

const notationOf = ({ op }: Term): OperatorNotation | undefined => OPERATORS.get(op)?.textbook;

const firstOf = (signs: string): string => signs.split(" ", 1)[0];

const spacedSign = (relation: Relation): string => ` ${firstOf(RELATION_SIGNS[relation])} `;

const needsBrackets = (term: Term): boolean =>
  term.op in CONNECTIVES ? term.args.length > 1 : term.op === "=" && !isEquation(term);

const bracketed = (term: Term): Piece[] => (needsBrackets(term) ? ["(", term, ")"] : [term]);

/** What stands before ∈ is a formula in a set of Bool. */
const side = (term: Term): Piece[] =>
  term.sort === BOOL && term.args.length > 0 ? ["(", term, ")"] : [term];

/** Few readers know whether ∩ binds more tightly than ∪, so only a run of one operator goes unbracketed. */
function infixPieces({ op, args }: Term, joint: string): Piece[] {
  const [left, right] = args.map((arg, i): Piece[] =>
    notationOf(arg)?.form === "infix" && (i > 0 || arg.op !== op) ? ["(", arg, ")"] : [arg],
  );
  return [...left, joint, ...right];
}

function negated(term: Term): Piece[] {
  const notation = notationOf(term);
  if (notation?.form === "relation")
    return [...side(term.args[0]), ` ${firstOf(notation.negated)} `, term.args[1]];
  if (isRelation(term.op)) return [term.args[0], spacedSign(OPPOSITES[term.op]), term.args[1]];
  return isEquation(term) ? [term.args[0], " ≠ ", term.args[1]] : ["¬", ...bracketed(term)];
}

function piecesOf(term: Term): Piece[] {
  const { op, name, args } = term;
  if (op === "true" || (op === "and" && args.length === 0)) return ["true"];
  if (op === "false" || (op === "or" && args.length === 0)) return ["false"];
  if (op === "not") return negated(args[0]);
  if (op === SINGLETON) return ["{", args[0], "}"];
  const lowered = LOWERED.get(op);
  const own = lowered?.pieces?.(term);
  if (own) return own;
  const notation = op === "apply" ? undefined : notationOf(term);
  const head = notation ? firstOf(notation.signs) : name;
  if (notation?.form === "relation") return [...side(args[0]), ` ${head} `, args[1]];
  if (notation?.form === "infix") return infixPieces(term, ` ${head} `);
  if (notation || lowered || op === "apply" || op === "ite")
    return args.length === 0 ? [head] : [head, ...args.flatMap((arg, i) => [i ? ", " : "(", arg]), ")"];
  if (isRelation(op)) return [args[0], spacedSign(op), args[1]];
  if (isNumeric(term.sort)) return arithmeticPieces(term);
  const joint = CONNECTIVES[op] ?? (isEquation(term) ? " = " : " ↔ ");
  return args.flatMap((arg, i) => (i ? [joint, ...bracketed(arg)] : bracketed(arg)));
}

function printPieces(pieces: Piece[], maxLength: number): string {
  const todo = pieces.reverse();
  let text = "";
  for (let piece = todo.pop(); piece !== undefined; piece = todo.pop()) {
    if (text.length >= maxLength) return `${text}…`;
    if (typeof piece === "string") text += piece;
    else
      for (const part of (typeof piece === "function" ? piece() : piecesOf(piece)).reverse()) todo.push(part);
  }
  return text;
}

/** Textbook notation, cut off with … where it grows too long. */
export const printTerm = (term: Term, maxLength = MAX_LENGTH): string => printPieces([term], maxLength);

type Atoms = Problem["atoms"];

const comparisons = new WeakMap<Atoms, { size: number; keys: ReadonlySet<string> }>();

const keyOf = (op: Term["op"], [left, right]: readonly Term[]): string => `${op} ${left.id} ${right.id}`;

/** Whether y < 1 is an atom beside y ≥ 1. Then it cannot stand for the negation of that. */
export function hasOpposite(atoms: Atoms, { op, args }: Term): boolean {
  if (!isRelation(op)) return false;
  let known = comparisons.get(atoms);
  if (known?.size !== atoms.size) {
    const all = [...atoms.values()].filter((atom) => isRelation(atom.op));
    known = { size: atoms.size, keys: new Set(all.map((atom) => keyOf(atom.op, atom.args))) };
    comparisons.set(atoms, known);
  }
  return known.keys.has(keyOf(OPPOSITES[op], args));
}

export function printLiteral(
  problem: Pick<Problem, "atoms">,
  literal: Literal,
  maxLength = MAX_LENGTH,
): string {
  const term = problem.atoms.get(atomOf(literal));
  if (!term) return literal < 0 ? `¬${-literal}` : `${literal}`;
  if (literal < 0 && hasOpposite(problem.atoms, term)) return printPieces(["¬(", term, ")"], maxLength);
  return printPieces(literal < 0 ? negated(term) : [term], maxLength);
}

export const printClause = (problem: Pick<Problem, "atoms">, clause: Clause): string =>
  clause.length === 0 ? "⊥" : clause.map((literal) => printLiteral(problem, literal)).join(" ∨ ");

export const subscript = (value: number): string =>
  String(value).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

/** "1 clause", "2 clauses". */
/** A whole number with commas. `toLocaleString` is too slow for what is drawn at every step. */
export const printCount = (amount: number): string => String(amount).replace(/\B(?=(?:\d{3})+$)/g, ",");

export const count = (amount: number, noun: string, plural = `${noun}s`): string =>
  `${Number.isInteger(amount) ? printCount(amount) : amount.toLocaleString("en")} ${amount === 1 ? noun : plural}`;
