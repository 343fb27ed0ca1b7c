import { type Edit, fail, type Source } from "../source.ts";
import { hasRelations } from "./calls.ts";
import { type Lexeme, type Token, type TokenList, touches } from "./token-list.ts";

type NameTest = (name: Token | undefined) => boolean;

/** Letters side by side, as Boolean algebra writes a product: AB'C. */
const PRODUCT = /^(?:[A-Z]\d*'*){2,6}$|^(?:[a-z]\d*'*){2,6}$/;

const factorsOf = (name: string): string[] =>
  PRODUCT.test(name) ? (name.match(/[a-z]\d*'*/gi) ?? []) : [name];

const withoutPrimes = (name: string): [name: string, primes: number] => {
  let end = name.length;
  while (name[end - 1] === "'") end--;
  return [name.slice(0, end), name.length - end];
};

/** A prime is part of a name, as in next-state variables, unless one follows a bracket: then all negate. */
export function withPrimes(source: Source, all: TokenList): TokenList {
  const isPrimed = ({ kind, text }: Lexeme): boolean =>
    kind === "name" &&
    text.includes("'") &&
    (text.endsWith("'") || (PRODUCT.test(text) && /'[a-z]/i.test(text)));
  const negates = all.has(({ kind }) => kind === "prime");
  const isAlgebra = all.has(({ kind }) => kind === "plus" || kind === "times");
  if (!negates && !isAlgebra && !all.has(isPrimed)) return all;
  const isPropositional = !hasRelations(all);
  const isAtom = (token: Token, i: number): boolean =>
    token.kind === "name" && all.get(i + 1).text !== ":" && !inArguments[i];
  // In A(B + C)' the bracket is a factor.
  const isCall = (name: Token | undefined): boolean =>
    name?.kind === "name" && !/^[vVΛ]$|'$/.test(name.text) && !(negates && isAlgebra);
  if (negates && !isPropositional)
    fail(
      all.find(({ kind }) => kind === "prime") as Token,
      "A prime negates only in propositional formulas. Write ¬ before the bracket.",
    );
  if (!isPropositional) return all;

  const inArguments = argumentPlaces(all, isCall);
  const atoms = all.filter(isAtom);
  const hasProducts =
    isAlgebra &&
    atoms.every(({ text }) => PRODUCT.test(text) || /^[a-z]\d*'*$/i.test(text)) &&
    sharesLetters(atoms);
  const spelled = (name: string): [string, number][] =>
    (hasProducts || /'[a-z]/i.test(name) ? factorsOf(name) : [name]).map(withoutPrimes);
  if (negates) return negated(all, isAtom, isCall, spelled);

  const primed = atoms.find(isPrimed);
  const first = primed || (hasProducts && atoms.find(({ text }) => PRODUCT.test(text)));
  if (!first) return all;
  const message = primed
    ? "A prime was read as part of a name. If it means negation, write ¬ instead."
    : "Letters side by side were read as one name. If they are a product, put ∧ between them.";
  const edits = (): Edit[] =>
    atoms.flatMap(({ text, start, end }) => {
      const literals = spelled(text).map(([name, primes]) => "¬".repeat(primes) + name);
      if (literals[0] === text) return [];
      return [{ start, end, text: literals.length > 1 ? `(${literals.join(" ∧ ")})` : literals[0] }];
    });
  source.offer(first, message, { name: primed ? "primes that negate" : "products of letters", edits });
  return all;
}

/** Whether a letter occurs in two names, as in AB + AC and not in UP + DOWN. */
function sharesLetters(atoms: readonly Token[]): boolean {
  const names = [...new Set(atoms.map(({ text }) => text))];
  const letters = names.flatMap((name) => [
    ...new Set(factorsOf(name).map((factor) => withoutPrimes(factor)[0])),
  ]);
  return new Set(letters).size < letters.length;
}

/** For each token, whether it stands among the arguments or indexes of a name. */
function argumentPlaces(tokens: TokenList, isCall: NameTest): Uint8Array {
  const open: boolean[] = [];
  return Uint8Array.from({ length: tokens.length }, (_, i) => {
    const { kind } = tokens.get(i);
    if (kind === "open") open.push(open.at(-1) || isCall(tokens.get(i - 1)));
    else if (kind === "close") open.pop();
    return Number(open.at(-1) ?? false);
  });
}

/** Moves each prime before what it negates. */
function negated(
  all: TokenList,
  isAtom: (token: Token, i: number) => boolean,
  isCall: NameTest,
  spelled: (name: string) => [string, number][],
): TokenList {
  const primesAt = new Map<number, number>();
  const starts: number[] = [];
  let lastGroup = 0;
  for (let i = 0; i < all.length; i++) {
    const token = all.get(i);
    // The prime of P(a)' negates the whole atom.
    if (token.kind === "open") starts.push(isCall(all.get(i - 1)) ? i - 1 : i);
    else if (token.kind === "close") lastGroup = starts.pop() ?? 0;
    else if (token.kind === "prime") primesAt.set(lastGroup, (primesAt.get(lastGroup) ?? 0) + 1);
  }
  const tokens = all.draft();
  const add = (token: Token, kind: Token["kind"], text: string, times = 1): void => {
    for (let i = 0; i < times; i++) tokens.push({ ...token, kind, text });
  };
  for (let i = 0; i < all.length; i++) {
    const token = all.get(i);
    const follows =
      tokens.at(-1)?.kind === "close" || (tokens.at(-1)?.kind === "name" && !isCall(all.get(i - 1)));
    const isFactor =
      (token.kind === "open" || token.kind === "name") && i > 0 && touches(all.get(i - 1), token);
    if (follows && isFactor && ![all.get(i - 1), token].some(({ text }) => /^[vVΛ]$/.test(text)))
      add(token, "and", "∧");
    add(token, "not", "¬", primesAt.get(i) ?? 0);
    if (!isAtom(token, i)) {
      if (token.kind !== "prime") tokens.push(token);
      continue;
    }
    const factors = spelled(token.text);
    if (factors.length > 1) add(token, "open", "(");
    for (const [k, [name, primes]] of factors.entries()) {
      if (k > 0) add(token, "and", "∧");
      add(token, "not", "¬", primes);
      add(token, "name", name);
    }
    if (factors.length > 1) add(token, "close", ")");
  }
  return tokens;
}
