import { type Expression, readExpressions } from "../input/smtlib/expression.ts";
import { printSmtSymbol } from "../input/smtlib/print.ts";
import type { Atom } from "../logic/clause.ts";
import { enumerationOf, enumerationSort } from "../logic/enumeration.ts";
import { SORTS } from "../logic/sort.ts";
import { type Sort, subtermsOf, type Term, TermTable } from "../logic/term.ts";
import { SIGNATURES } from "../theories/signatures.ts";

/** The names that a logic keeps for itself, by a pattern of the logic's name. Bars do not free them. */
const KEPT: readonly (readonly [logic: RegExp, names: RegExp])[] = [
  [/^/, /^[@.]|[\\|]|^(?:Relation|Table)$/],
  [/L[IR]|DL|^ALL$/, /^(?:[-+*/^<>]|[<>]=|abs|div|mod|to_real|to_int|is_int|divisible|int\.pow2)$/],
  ...SIGNATURES.flatMap(({ logic }) =>
    logic
      ? [[new RegExp(`^ALL$|^QF_${logic.prefix ?? ""}.*${logic.suffix ?? ""}`), logic.reserved] as const]
      : [],
  ),
];

export interface Renamed {
  readonly atoms: Map<Atom, Term>;
  /** The new name of each symbol or sort that has one. */
  readonly newNames: ReadonlyMap<string, string>;
}

/** The atoms with other names for those symbols and sorts that the logic does not let a script declare. */
export function withFreeNames(atoms: ReadonlyMap<Atom, Term>, logic: string): Renamed {
  const kept = KEPT.filter(([pattern]) => pattern.test(logic));
  const terms = subtermsOf(atoms.values());
  const sorts = new Map(
    [...new Set(terms.map(({ sort }) => sort))].map((sort) => [sort, [...readExpressions(sort)][0]]),
  );
  const taken = new Set([...terms.map(({ name }) => name), ...[...sorts.values()].flatMap(wordsOf)]);
  const newNames = new Map<string, string>();
  const rename = (name: string): string => {
    if (!kept.some(([, names]) => names.test(name))) return name;
    let free = newNames.get(name);
    if (free !== undefined) return free;
    free = `_${name.replace(/[\\|]/g, "_")}`;
    while (taken.has(free)) free += "_";
    taken.add(free);
    newNames.set(name, free);
    return free;
  };
  const renameSort = (sort: Expression): Sort => {
    const [head, ...args] = sort.items;
    const own = head ? undefined : enumerationOf(`|${sort.text}|`);
    if (own) return enumerationSort({ name: rename(own.name), constructors: own.constructors.map(rename) });
    if (!head) return printSmtSymbol(rename(sort.text));
    // A script's own sort is between bars if a signature has one of that name.
    const isBuiltIn = head.kind === "symbol" && SORTS.has(head.text);
    const symbol = isBuiltIn ? head.text : renameSort(head);
    const name = !isBuiltIn && SORTS.has(symbol) ? `|${symbol}|` : symbol;
    return `(${name} ${args.map(renameSort).join(" ")})`;
  };
  const newSorts = new Map([...sorts].map(([sort, expression]) => [sort, renameSort(expression)]));

  const table = new TermTable();
  const copies: Term[] = [];
  for (const term of terms) {
    const name = term.op === "apply" ? rename(term.name) : term.name;
    const args = term.args.map(({ id }) => copies[id]);
    copies[term.id] = table.withArgs({ ...term, name, sort: newSorts.get(term.sort) as Sort }, args);
  }
  return { atoms: new Map([...atoms].map(([atom, { id }]) => [atom, copies[id]])), newNames };
}

const wordsOf = ({ text, items }: Expression): string[] => [text, ...items.flatMap(wordsOf)];
