// Reads the TeX of a note into a tree. Every format is written from the tree, so no command is ever passed on.
import { INFIX, NEGATED, SIGN_OF_COMMAND } from "./signs.ts";

export type NoteFormula = readonly FormulaPart[];

export type Decoration = "sub" | "sup" | "overline" | "underline" | "root" | "bold" | "upright" | "script";

export type FormulaPart =
  | { readonly kind: "sign"; readonly sign: string; readonly infix?: boolean }
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: Decoration; readonly body: NoteFormula }
  | { readonly kind: "fraction"; readonly above: NoteFormula; readonly below: NoteFormula };

/** TeX itself allows only so many groups within each other. */
const MAX_DEPTH = 12;

const DECORATIONS: ReadonlyMap<string, Decoration> = new Map([
  ["_", "sub"],
  ["^", "sup"],
  ["\\overline", "overline"],
  ["\\bar", "overline"],
  ["\\underline", "underline"],
  ["\\sqrt", "root"],
  ["\\mathbf", "bold"],
  ["\\boldsymbol", "bold"],
  ["\\mathrm", "upright"],
  ["\\mathsf", "upright"],
  ["\\mathtt", "upright"],
  ["\\operatorname", "upright"],
  ["\\mathcal", "script"],
]);

const NUMBER_SETS: Readonly<Record<string, string>> = { N: "ℕ", Z: "ℤ", Q: "ℚ", R: "ℝ" };

const TYPED: Readonly<Record<string, string>> = { "-": "−", "'": "′", "*": "∗" };

const TOKEN = /\\(?:text(?:rm|it|sf|tt|bf)?|mbox)\s*\{[^{}\\]*\}|\\[a-zA-Z]+|\\.|:=|\S/gsu;

class NotMathematics extends Error {}

/** A sign is infix only after an operand: the minus of −1 is not. */
function spaced(parts: NoteFormula): NoteFormula {
  return parts.map((part, index) => {
    if (part.kind !== "sign" || !INFIX.test(part.sign) || index === 0) return part;
    const before = parts[index - 1];
    const opens = before.kind === "sign" && (INFIX.test(before.sign) || "([{,".includes(before.sign));
    return opens && "+−±".includes(part.sign) ? part : { ...part, infix: true };
  });
}

/** The formula, or what keeps the source from being one. */
export function readFormula(source: string): { formula: NoteFormula } | { fault: string } {
  const tokens = source.normalize("NFC").match(TOKEN) ?? [];
  let at = 0;
  const refuse = (fault: string): never => {
    throw new NotMathematics(fault);
  };
  const sign = (character: string): NoteFormula => [{ kind: "sign", sign: character }];

  function sequence(depth: number): NoteFormula {
    const parts: FormulaPart[] = [];
    while (at < tokens.length && tokens[at] !== "}") parts.push(...item(depth));
    return spaced(parts);
  }

  function signFrom(
    table: (sign: string) => string | undefined,
    command: string,
    depth: number,
  ): NoteFormula {
    const [only, more] = item(depth + 1);
    const found = only?.kind === "sign" && !more ? table(only.sign) : undefined;
    return sign(found ?? refuse(`${command} is not known with what follows it`));
  }

  function item(depth: number): NoteFormula {
    if (depth > MAX_DEPTH) refuse("it is nested too deeply");
    const token = tokens[at++];
    if (token === undefined || token === "}") return refuse(`something is missing after ${tokens[at - 2]}`);
    if (token === "{") {
      const group = sequence(depth + 1);
      return tokens[at++] === "}" ? group : refuse("a { is not closed");
    }
    if (token === "\\sqrt" && tokens[at] === "[") refuse("only square roots are known");
    const kind = DECORATIONS.get(token);
    if (kind) return [{ kind, body: item(depth + 1) }];
    if (/^\\[dt]?frac$/.test(token))
      return [{ kind: "fraction", above: item(depth + 1), below: item(depth + 1) }];
    if (token === "\\mathit") return item(depth + 1);
    if (token === "\\not") return signFrom((each) => NEGATED.get(each), token, depth);
    if (token === "\\mathbb") return signFrom((each) => NUMBER_SETS[each], token, depth);
    if (/^\\(left|right|[bB]igg?[lr]?|!|displaystyle)$/.test(token)) {
      if (/left|right/.test(token) && tokens[at] === ".") at++;
      return [];
    }
    if (/^(~|\\([\s,;:]|q?quad))$/.test(token)) return [{ kind: "text", text: " " }];
    if (/^\\(min|max|log|gcd)$/.test(token)) return [{ kind: "text", text: token.slice(1) }];
    if (/^\\b?mod$/.test(token)) return [{ kind: "text", text: " mod " }];
    if (/^\\[a-z]+\s*\{/.test(token))
      return [{ kind: "text", text: token.slice(token.indexOf("{") + 1, -1) }];
    if (token === ":=") return sign("≔");
    if (token[0] !== "\\") return sign(TYPED[token] ?? token);
    return sign(SIGN_OF_COMMAND.get(token) ?? refuse(`${token} is not known`));
  }

  try {
    const formula = sequence(0);
    return at < tokens.length ? { fault: "a } closes nothing" } : { formula };
  } catch (error) {
    if (error instanceof NotMathematics) return { fault: error.message };
    throw error;
  }
}
