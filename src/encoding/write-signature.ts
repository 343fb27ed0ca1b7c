import { readExpressions } from "../input/smtlib/expression.ts";
import { printShared, printSmtSort, printSmtSymbol } from "../input/smtlib/print.ts";
import { enumerationOf, enumerationsIn, isConstructor, withEnumerationNames } from "../logic/enumeration.ts";
import { termsOf } from "../logic/goal.ts";
import type { Problem } from "../logic/problem.ts";
import { SORTS } from "../logic/sort.ts";
import { BOOL, isNumeric, type Sort, subtermsOf, symbolsOf } from "../logic/term.ts";
import { ownNumber } from "./numbering.ts";

/** What a document says about its atoms, in SMT-LIB. */
export interface DocumentSignature {
  declarations: string[];
  /** An atom's term, by its number. */
  atoms: Record<string, string>;
  /** The term that a made-up constant stands for, by its name. */
  definitions: Record<string, string>;
  /** The terms of the problem's goal, if it has one. */
  goalTerms?: string[];
}

export function writeSignature({ atoms, definitions, goal }: Problem): DocumentSignature {
  const below = new Set([...atoms.values()].flatMap((term) => term.args));
  const others = new Set([...atoms].flatMap(([atom, term]) => (ownNumber(term) === atom ? [] : [term])));
  // An atom that is its own number goes without saying, unless another atom has its term too.
  const listed = [...atoms].filter(([, term]) => others.has(term) || below.has(term));
  const roots = [
    ...listed.map(([, term]) => term),
    ...definitions.flatMap((it) => [it.meaning, it.constant]),
    ...(goal ? termsOf(goal) : []),
  ];
  const { bindings, texts } = printShared(roots);
  const terms = subtermsOf(roots);
  const symbols = symbolsOf(terms.filter((term) => !isConstructor(term)));
  return {
    declarations: [
      ...declareSorts(terms.map(({ sort }) => sort)),
      ...symbols.map(
        (it) =>
          `(declare-fun ${printSmtSymbol(it.name, it.domain.length)} (${it.domain.map(printSmtSort).join(" ")}) ${printSmtSort(it.range)})`,
      ),
      ...bindings.map(({ name, term, text }) => `(define-fun ${name} () ${printSmtSort(term.sort)} ${text})`),
    ],
    atoms: Object.fromEntries(listed.map(([atom], i) => [atom, texts[i]])),
    definitions: Object.fromEntries(
      definitions.map((it, i) => [it.constant.name, texts[listed.length + 2 * i]]),
    ),
    ...(goal && { goalTerms: texts.slice(listed.length + 2 * definitions.length) }),
  };
}

/** A sort such as `(Pair U V)` needs three declarations. */
function declareSorts(sorts: readonly Sort[]): string[] {
  const arities = new Map<string, number>();
  const todo = [...new Set(sorts)].flatMap((sort) => [
    ...readExpressions(withEnumerationNames(sort, () => BOOL)),
  ]);
  for (const sort of todo) {
    const [head = sort, ...args] = sort.items;
    const isBuiltIn = head.kind === "symbol" && SORTS.get(head.text)?.arity === args.length;
    if (head.text !== BOOL && !isNumeric(head.text) && !isBuiltIn) arities.set(head.text, args.length);
    todo.push(...args);
  }
  const datatypes = [...new Set([...new Set(sorts)].flatMap(enumerationsIn))].map((sort) => {
    const cases = enumerationOf(sort)?.constructors.map((name) => `(${printSmtSymbol(name)})`) ?? [];
    return `(declare-datatype ${printSmtSort(sort)} (${cases.join(" ")}))`;
  });
  return [
    ...datatypes,
    ...[...arities].map(([name, arity]) => `(declare-sort ${printSmtSymbol(name)} ${arity})`),
  ];
}
