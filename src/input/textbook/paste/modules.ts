import { fail, quote, refuse } from "../../source.ts";
import { isKeyword, meaningOf, NUMERIC_FUNCTION, REFUSED_NAMES } from "../operator-names.ts";
import type { Lexeme, Token, TokenList } from "../token-list.ts";

const MODULE = /^(?:z3(?:py)?|sympy|sp|sym|smp|np|numpy|math|cvc5|pysmt)\./;

/** What SymPy keeps in Q and S. */
const MEMBERS: ReadonlyMap<string, Partial<Token>> = new Map([
  ...["Eq", "Ne", "Lt", "Le", "Gt", "Ge"].map((text) => [`Q.${text.toLowerCase()}`, { text }] as const),
  ["Q.is_true", { text: "And" }],
  ["S.Zero", { kind: "number", text: "0" }],
  ["S.One", { kind: "number", text: "1" }],
] as [string, Partial<Token>][]);

const CONSTANT = /^(?:Half|NegativeOne|(?:Negative|Complex)?Infinity|[Pp]i|E|e|Exp1|I|oo|inf|NaN|nan)$/;

/** The token without its module, or as it is if its dots are part of a name. */
function unqualified(token: Token, next: Token, after: Token | undefined): Token {
  const { text } = token;
  const [path, name] = [text.replace(MODULE, ""), text.slice(text.lastIndexOf(".") + 1)];
  const isModule = path !== text;
  const isApplied = next.kind === "open";
  const member = MEMBERS.get(path);
  if (member) return { ...token, ...member };
  if (/^(?:true|false)$/i.test(name) && (isModule || path.startsWith("S.")))
    return { ...token, kind: /^t/i.test(name) ? "true" : "false", text: name };
  const isOperator = meaningOf(name) || REFUSED_NAMES.has(name) || /^(?:ForAll|Exists)$/.test(name);
  const isKnown = isOperator || NUMERIC_FUNCTION.test(name) || /^(?:abs|floor|prove)$/.test(name);
  if (isApplied && (isModule ? isKnown : isOperator && (/^[A-Z]/.test(name) || isKeyword(name)))) {
    if (!/^(?:ForAll|Exists)$/.test(name)) return { ...token, text: name };
    refuse(token, "quantifiers", text);
  }
  const isForeign = isApplied
    ? isModule ||
      /^Q\.[a-z_]{3,}$/.test(path) ||
      (/^(?:s|solver)\./.test(text) && !meaningOf(text)) ||
      after?.kind === "close"
    : CONSTANT.test(name) && (isModule || (path.startsWith("S.") && name.length > 1));
  if (isForeign) fail(token, `${quote(text)} is not supported. If it is a symbol of your own, declare it.`);
  return token;
}

/** z3.And is And, and Q.gt is Gt. What else a module has is refused, unless the input declares that name. */
export function withoutModules(tokens: TokenList): TokenList {
  const isDotted = ({ kind, text }: Lexeme): boolean => kind === "name" && text.includes(".");
  if (!tokens.has(isDotted)) return tokens;
  const declared = new Set(
    tokens.filter((_, i) => tokens.get(i + 1)?.kind === "colon").map(({ text }) => text),
  );
  return tokens.map((token, i) =>
    isDotted(token) && !declared.has(token.text)
      ? unqualified(token, tokens.get(i + 1), tokens.get(i + 2))
      : token,
  );
}
