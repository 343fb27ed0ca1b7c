import { atomOf, type Clause, clauseOf, hasRepeat, type Literal } from "../logic/clause.ts";
import { count } from "../logic/print.ts";
import { type Content, singleCheck } from "./input.ts";
import { ATOM_LIMIT_MESSAGE, MAX_ATOM } from "./limits.ts";
import { reached } from "./progress.ts";
import { fail, matchAt, quote, refuse, type Source } from "./source.ts";

interface Header {
  readonly start: number;
  readonly variables: number;
  readonly clauses: number;
}

const REST_OF_LINE = /[^\r\n]*/y;
const MINUS = 45;
const ZERO = 48;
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
  const starts = new Int32Array((text.length + 1) >> 1);
  let header: Header | undefined;
  let continuesAt = -1;
  const words = /\S+/g;
  for (;;) {
    words.lastIndex = readPlainLiterals(text, words.lastIndex, literals, starts);
    const match = words.exec(text);
    if (!match) break;
    const { 0: word, index: start } = match;
    if (INTEGER.test(word)) {
      const literal = Number(word) || Number(word.replace(/[−–]/, "-"));
      if (atomOf(literal) > MAX_ATOM) fail({ start }, ATOM_LIMIT_MESSAGE);
      starts[literals.length] = start;
      literals.push(literal);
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

  const highest = literals.reduce((most, literal) => Math.max(most, atomOf(literal)), 0);
  const clauses = splitClauses(literals, starts, header, source);
  compareWithHeader(header, clauses, highest, source);
  return singleCheck([], { clauses, variableCount: Math.max(highest, header?.variables || 0) });
}

const isBlank = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** Reads on while the words are literals in ASCII, as nearly all are. Returns the offset at which it stopped. */
function readPlainLiterals(text: string, from: number, literals: Literal[], starts: Int32Array): number {
  // The last word is left over, so that no character is read past the end, which would slow the loop.
  const last = text.length - 1;
  let start = from;
  while (start < last) {
    let at = start;
    let code = text.charCodeAt(at);
    if (isBlank(code)) {
      start++;
      continue;
    }
    const isNegative = code === MINUS;
    if (isNegative) code = text.charCodeAt(++at);
    let atom = 0;
    for (; code >= ZERO && code <= ZERO + 9 && at < last && atom <= MAX_ATOM; code = text.charCodeAt(++at))
      atom = 10 * atom + code - ZERO;
    if (!isBlank(code) || atom > MAX_ATOM || (isNegative && atom === 0)) break;
    starts[literals.length] = start;
    literals.push(isNegative ? -atom : atom);
    start = at + 1;
  }
  return start;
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
  starts: Int32Array,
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
    reached(at.start);
    const clause = literals.slice(first, isZero ? i : i + 1);
    clauses.push(hasRepeat(clause) ? clauseOf(clause) : clause);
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
