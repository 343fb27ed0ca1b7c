import { atomOf, type Clause, clauseOf, type Literal } from "../logic/clause.ts";
import { count } from "../logic/print.ts";
import { type Content, singleCheck } from "./input.ts";
import { ATOM_LIMIT_MESSAGE, MAX_ATOM } from "./limits.ts";
import { fail, matchAt, quote, refuse, type Source } from "./source.ts";

interface Header {
  readonly start: number;
  readonly variables: number;
  readonly clauses: number;
}

const REST_OF_LINE = /[^\r\n]*/y;
const END_OF_DOS_FILE = "\x1a";
const COMMENT = /^(?:[cC#%;]|\/\/)/;
const INTEGER = /^(?:0+|[-−–+]?0*[1-9]\d*)$/;

/** DIMACS has a header, or starts with numbers that textbook notation would need to separate. */
export function isDimacs(text: string): boolean {
  for (const [match] of text.matchAll(/\S[^\r\n]*/g)) {
    if (COMMENT.test(match)) continue;
    if (/^(?:0\s*$|[-−–+]?\d+\s+[-−–+]?\d+(?:\s*$|\s+[-−–+\dc]))/.test(match)) return true;
    if (!INTEGER.test(match.trim())) break;
  }
  return /^[ \t\ufeff]*p[^\S\r\n]+w?cnf\b/im.test(text);
}

export function readDimacs(source: Source): Content {
  const { text } = source;
  const literals: Literal[] = [];
  const starts: number[] = [];
  let header: Header | undefined;
  let highest = 0;
  let continuesAt = -1;
  const words = /\S+/g;
  for (let match = words.exec(text); match; match = words.exec(text)) {
    const { 0: word, index: start } = match;
    if (INTEGER.test(word)) {
      const literal = Number(word) || Number(word.replace(/[−–]/, "-"));
      highest = Math.max(highest, atomOf(literal));
      if (highest > MAX_ATOM) fail({ start }, ATOM_LIMIT_MESSAGE);
      literals.push(literal);
      starts.push(start);
      continue;
    }
    const line = matchAt(REST_OF_LINE, text, start);
    words.lastIndex = start + line.length;
    // SATLIB ends its files with "%" and a "0" that is no empty clause. Before literals, "%" is a comment.
    if (line.trim() === "%" && continuesAt < start) continuesAt = nextLiterals(text, start);
    if (continuesAt === Infinity || word === END_OF_DOS_FILE) break;
    if (COMMENT.test(word)) continue;
    if (word.toLowerCase() !== "p") failAtWord(word, start);
    if (header) fail({ start }, "This is a second header. A DIMACS file holds one problem.");
    header = readHeader(line, start, source);
  }

  const clauses = splitClauses(literals, starts, header, source);
  compareWithHeader(header, clauses, highest, source);
  return singleCheck([], { clauses, variableCount: Math.max(highest, header?.variables || 0) });
}

/** The offset of the next line of literals, or Infinity. */
function nextLiterals(text: string, offset: number): number {
  const pattern = /^[ \t]*[-−–+]?0*[1-9]/gm;
  pattern.lastIndex = offset;
  return pattern.exec(text)?.index ?? Infinity;
}

function failAtWord(word: string, start: number): never {
  if (word === "a" || word === "e") refuse({ start }, "quantifiers");
  if (/^x-?\d*$/.test(word)) fail({ start }, "XOR clauses are not part of DIMACS CNF.");
  fail(
    { start },
    `Expected a literal such as 3 or -3, or the 0 that ends a clause, but found ${quote(word)}.`,
  );
}

function readHeader(line: string, start: number, source: Source): Header {
  const [, format = "", ...sizes] = line.toLowerCase().trim().split(/\s+/);
  if (format === "wcnf") refuse({ start }, "optimisation");
  if (format !== "cnf") fail({ start }, "Expected the header “p cnf VARIABLES CLAUSES”.");
  if (sizes.length > 2 && !COMMENT.test(sizes[2])) {
    fail({ start }, "The header has two numbers, and the clauses start on the next line.");
  }
  const [variables, clauses] = [0, 1].map((i) => (/^\d+$/.test(sizes[i]) ? Number(sizes[i]) : Number.NaN));
  if (variables > MAX_ATOM) fail({ start }, ATOM_LIMIT_MESSAGE);
  if (Number.isNaN(variables + clauses)) {
    source.warn({ start }, "The header should be “p cnf VARIABLES CLAUSES”. All clauses were read.");
  }
  return { start, variables, clauses };
}

function splitClauses(
  literals: readonly Literal[],
  starts: readonly number[],
  header: Header | undefined,
  source: Source,
): Clause[] {
  const byLine = !literals.includes(0) && header?.clauses !== 1;
  const clauses: Clause[] = [];
  let first = 0;
  for (let i = 0; i < literals.length; i++) {
    const isZero = literals[i] === 0;
    const isLast = i === literals.length - 1;
    if (!isZero && !isLast && !(byLine && source.lineOf(starts[i]) < source.lineOf(starts[i + 1]))) continue;
    const at = { start: starts[first] };
    if (byLine) source.warn(at, "No clause ends with 0, so each line was read as a clause.");
    else if (!isZero) source.warn(at, "The last clause does not end with 0. It was read all the same.");
    else if (first === i && clauses.length >= (header?.clauses ?? 0)) {
      source.warn(at, "This 0 alone was read as the empty clause, which makes the problem unsatisfiable.");
    }
    clauses.push(clauseOf(literals.slice(first, isZero ? i : i + 1)));
    first = i + 1;
  }
  return clauses;
}

function compareWithHeader(
  header: Header | undefined,
  clauses: readonly Clause[],
  highest: number,
  source: Source,
): void {
  if (!header) {
    source.warn({ start: 0 }, "There is no “p cnf” header. The input was read as DIMACS.");
    return;
  }
  if (highest > header.variables) {
    source.warn(
      header,
      `The header announces ${count(header.variables, "variable")}, but ${highest} occurs.`,
    );
  }
  if (header.clauses >= 0 && header.clauses !== clauses.length) {
    const found = count(clauses.length, "clause");
    source.warn(
      header,
      `The header announces ${count(header.clauses, "clause")}, but the file has ${found}.`,
    );
  }
}
