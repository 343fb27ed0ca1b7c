import { withEnumerationNames } from "../../logic/enumeration.ts";
import type { Numeral } from "../../logic/number.ts";
import { definitionOf } from "../../logic/sort.ts";
import { REAL, type Sort, subtermsOf, type Term } from "../../logic/term.ts";
import { freshNames } from "../names.ts";
import { NEEDS_ESCAPE } from "./expression.ts";

const SIMPLE_SYMBOL = /^(?!-\d)[a-zA-Z~!$%^&*_+=<>?/-][\w~!@$%^&*+=<>.?/-]*$/;

const RESERVED =
  /^(?:par|BINARY|DECIMAL|HEXADECIMAL|NUMERAL|STRING|assert|echo|exit|pop|push|reset|simplify|include|(?:block|check|declare|define|get|set|reset)-.*)$/;

/** A subterm that is used twice gets a name if its text is longer than this. */
const MAX_REPEATED_LENGTH = 80;

/** Free as the name of a constant, though not of a function. */
const FREE_FOR_CONSTANTS = /^(?:implies|iff?|equals|equiv|choice)$/;

export function printSmtSymbol(name: string, arity = 0): string {
  if (NEEDS_ESCAPE.test(name) && (arity > 0 || !FREE_FOR_CONSTANTS.test(name))) return `|${name}#|`;
  return SIMPLE_SYMBOL.test(name) && !RESERVED.test(name) ? name : `|${name}|`;
}

export const printSmtSort = (sort: Sort): string => withEnumerationNames(sort, printSmtSymbol);

/** SMT-LIB has no negative numerals and no fractions: 3, (- 3), 3.0, (- (/ 5.0 2.0)). */
export function printSmtNumber(numeral: Numeral, sort: Sort): string {
  if (numeral[0] === "-") return `(- ${printSmtNumber(numeral.slice(1), sort)})`;
  if (sort !== REAL) return numeral;
  const [numerator, denominator] = numeral.split("/");
  return denominator ? `(/ ${numerator}.0 ${denominator}.0)` : `${numerator}.0`;
}

interface SharedText {
  /** The names of the shared subterms, each before its first use. */
  readonly bindings: readonly { readonly name: string; readonly term: Term; readonly text: string }[];
  /** The text of each root, which may use those names. */
  readonly texts: readonly string[];
}

/** Prints terms in space proportional to their graph, which may be exponentially smaller than their tree. */
export function printShared(roots: readonly Term[]): SharedText {
  const terms = subtermsOf(roots);
  const uses = new Map<Term, number>();
  for (const term of roots.concat(terms.flatMap(({ args }) => args)))
    uses.set(term, (uses.get(term) ?? 0) + 1);

  const fresh = freshNames(terms.map(({ name }) => name));
  const bindings: SharedText["bindings"][number][] = [];
  const texts = new Map<Term, string>();
  const textOf = (term: Term): string => texts.get(term) ?? "";
  for (const term of terms) {
    let text = printHead(term);
    if (term.args.length > 0) {
      for (const arg of term.args) text += ` ${textOf(arg)}`;
      text = `(${text})`;
      if (text.length > MAX_REPEATED_LENGTH && uses.get(term) !== 1) {
        const name = printSmtSymbol(fresh("s"));
        bindings.push({ name, term, text });
        text = name;
      }
    }
    texts.set(term, text);
  }
  return { bindings, texts: roots.map(textOf) };
}

function printHead({ op, name, args, sort }: Term): string {
  if (op === "number") return printSmtNumber(name, sort);
  if (op === "apply") return printSmtSymbol(name, args.length);
  if (args.length === 0 && (op === "and" || op === "or")) return String(op === "and");
  return op === "const" || (args.length === 0 && definitionOf(sort)?.arity)
    ? `(as ${name} ${printSmtSort(sort)})`
    : name;
}

/** SMT-LIB text, with `let` for long subterms that occur more than once. */
export function printSmtTerm(term: Term): string {
  const { bindings, texts } = printShared([term]);
  return (
    bindings.map(({ name, text }) => `(let ((${name} ${text})) `).join("") +
    texts[0] +
    ")".repeat(bindings.length)
  );
}
