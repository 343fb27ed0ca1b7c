export interface WordToken {
  readonly text: string;
  readonly start: number;
}

/** A name, a number or a literal has no arguments, and its text as `op`. */
export interface WordSyntax {
  readonly op: string;
  readonly args: readonly WordSyntax[];
  readonly start: number;
}

export type Fail = (offset: number, message: string) => never;

/** A line is read by recursion, so its length bounds the depth. */
const MAX_TOKENS = 1000;

/** From the loosest to the tightest. The signs on words bind as in Python, so more tightly than comparisons. */
const LEVELS: readonly Readonly<Record<string, string>>[] = [
  { iff: "↔ <->" },
  { "=>": "→ ->" },
  { or: "∨ || or", xor: "⊕" },
  { and: "∧ && and" },
  { "=": "= ==", "≠": "≠ !=", bvult: "<", bvule: "≤ <=", bvugt: ">", bvuge: "≥ >=" },
  { bvor: "|" },
  { bvxor: "^" },
  { bvand: "&" },
  { bvshl: "<<", bvlshr: ">>" },
  { bvadd: "+", bvsub: "− -" },
  { bvmul: "· * ×", bvudiv: "/", bvurem: "%" },
];

const COMPARISONS = LEVELS.findIndex((level) => "=" in level);

const INFIX = new Map(
  LEVELS.flatMap((operators, level) =>
    Object.entries(operators).flatMap(([op, signs]) =>
      signs.split(" ").map((sign) => [sign, { op, level }] as const),
    ),
  ),
);

const TOKEN =
  /\/\/.*|<->|->|<<|>>|[<>=!]=|&&|\|\||#\w+|0x[\da-fA-F]+|0b[01]+|\d+|[\p{L}_][\p{L}\p{N}_′']*|\S/gu;

export const tokensOf = (line: string, offset: number): WordToken[] =>
  [...line.matchAll(TOKEN)]
    .filter(([text]) => !text.startsWith("//"))
    .map((match) => ({ text: match[0], start: offset + match.index }));

/** The tokens between semicolons, where there are any. */
export function statementsOf(tokens: readonly WordToken[]): WordToken[][] {
  const statements: WordToken[][] = [[]];
  for (const token of tokens) {
    if (token.text === ";") statements.push([]);
    else statements[statements.length - 1].push(token);
  }
  return statements.filter((statement) => statement.length > 0);
}

export function parseLine(tokens: readonly WordToken[], fail: Fail): WordSyntax {
  if (tokens.length > MAX_TOKENS)
    fail(tokens[0].start, `A formula on words may have ${MAX_TOKENS} names and signs at most.`);
  let at = 0;
  const expected = (what: string): never =>
    at < tokens.length
      ? fail(tokens[at].start, `Expected ${what}, but found “${tokens[at].text}”.`)
      : fail(tokens[at - 1].start, `Expected ${what} after “${tokens[at - 1].text}”.`);
  const take = (...signs: string[]): boolean => signs.includes(tokens[at]?.text) && ++at > 0;
  const closed = <Result>(result: Result, bracket: string): Result =>
    take(bracket) ? result : expected(`“${bracket}”`);

  function primary(): WordSyntax {
    const { text, start } = tokens[at] ?? expected("a term");
    if (take("(")) return closed(expression(0), ")");
    if (!/^[\p{L}\d_#]/u.test(text)) expected("a term");
    at++;
    const args: WordSyntax[] = [];
    if (!take("(")) return { op: text, args, start };
    do args.push(expression(0));
    while (take(","));
    return closed({ op: text, args, start }, ")");
  }

  function operand(): WordSyntax {
    const start = tokens[at]?.start;
    if (take("¬", "!", "not")) return { op: "not", args: [expression(COMPARISONS)], start };
    if (take("~")) return { op: "bvnot", args: [operand()], start };
    if (take("-", "−")) return { op: "bvneg", args: [operand()], start };
    let node = primary();
    while (take("[")) {
      const high = primary();
      node = closed({ op: "extract", args: [node, high, take(":") ? primary() : high], start }, "]");
    }
    return node;
  }

  function expression(loosest: number): WordSyntax {
    let left = operand();
    for (
      let sign = INFIX.get(tokens[at]?.text);
      sign && sign.level >= loosest;
      sign = INFIX.get(tokens[at]?.text)
    ) {
      at++;
      const right = expression(sign.op === "=>" ? sign.level : sign.level + 1);
      left = { op: sign.op, args: [left, right], start: left.start };
    }
    return left;
  }

  const formula = expression(0);
  return at === tokens.length ? formula : expected("an operator or a new line");
}
