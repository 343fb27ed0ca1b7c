import { OPERATORS } from "../../logic/operators.ts";
import { SORTS as THEORY_SORTS } from "../../logic/sort.ts";

/** SMT-LIB's spelling, and what other languages have for it, in lower case. */
type Spellings = readonly (readonly [right: string, others: string])[];

const SYMBOLS: Spellings = [
  ["true", "true ⊤ #t"],
  ["false", "false ⊥ #f"],
  ["not", "not ~ ¬ neg"],
  ["and", "and && & ∧ /\\"],
  ["or", "or || ∨ \\/"],
  ["xor", "xor ⊕"],
  ["=>", "implies imply -> --> ==> → ⇒"],
  ["=", "== === eq iff <=> <-> <==> ↔ ⇔ ≡"],
  ["distinct", "distinct != !== /= <> ~= =/= ≠ ne neq"],
  ["ite", "ite if ?"],
  ["<=", "=< ≤ le leq"],
  [">=", "≥ ge geq"],
  ["<", "lt"],
  [">", "gt"],
  ["+", "add plus sum"],
  ["-", "− – sub minus"],
  ["*", "× · mul times"],
  ["div", "div //"],
  ["mod", "mod % modulo"],
  ["abs", "abs"],
  ["to_int", "to_int to-int toint floor"],
  ["to_real", "to_real to-real toreal"],
  ...[...OPERATORS.values()].flatMap(({ op, textbook }) =>
    textbook.form === "call" ? [[op, textbook.signs] as const] : [],
  ),
  ["let", "let let*"],
  ["(ite (< a b) a b)", "min"],
  ["(ite (< a b) b a)", "max"],
];

const SORTS: Spellings = [
  ["Bool", "bool boolean"],
  ["Int", "int integer ints ℤ"],
  ["Real", "real reals rational float double ℝ"],
  ...[...THEORY_SORTS.keys()].map((name) => [name, name.toLowerCase()] as const),
];

const COMMANDS: Spellings = [
  ["check-sat", "checksat check solve"],
  ["declare-const", "declare declare-var declare-variable declare-constant"],
  ["declare-fun", "declare-func declare-function"],
  ["define-fun", "define define-func define-function"],
  ["get-model", "getmodel model"],
];

const COMMAND =
  /^(?:assert|push|pop|echo|exit|reset(?:-assertions)?|check-sat(?:-assuming)?|de(?:clare|fine)-(?:sort|fun|const)|set-logic|[gs]et-(?:option|info)|get-(?:model|value|unsat-(?:core|assumptions)))$/;

const spellingIn = (spellings: Spellings, word: string): string | undefined =>
  spellings.find(([, others]) => others.split(" ").includes(word.toLowerCase()))?.[0];

const sentence = (right: string | undefined): string => (right ? ` SMT-LIB writes “${right}”.` : "");

/** Each hint is a sentence to put after the error, or "". */
export function symbolHint(word: string): string {
  const negated = /^[-−]([a-zA-Z]\w{0,40})$/.exec(word)?.[1];
  const denied = /^[!~¬]([a-zA-Z]\w{0,40})$/.exec(word)?.[1];
  const fraction = /^(\d{1,40})\/(\d{1,40})$/.exec(word);
  if (negated) return sentence(`(- ${negated})`);
  if (denied) return sentence(`(not ${denied})`);
  if (fraction) return sentence(`(/ ${fraction[1]} ${fraction[2]})`);
  if (/^\.\d{1,40}$/.test(word)) return sentence(`0${word}`);
  if (word.includes(",")) return " SMT-LIB puts spaces between arguments, not commas.";
  return sentence(spellingIn(SYMBOLS, word));
}

export const sortHint = (word: string): string => sentence(spellingIn(SORTS, word));

export function commandHint(word: string): string {
  const plain = word.toLowerCase().replaceAll("_", "-");
  return sentence(COMMAND.test(plain) ? plain : spellingIn(COMMANDS, plain));
}
