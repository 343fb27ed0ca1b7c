import type { Sort, Term } from "./term.ts";

/** A sort whose values are its constructors. A value is an index into them. */
export interface Enumeration {
  readonly name: string;
  readonly constructors: readonly string[];
}

const SPELLING = /\|([^|{},]*) = \{([^|{}]*)\}\|/g;

const escaped = (name: string): string =>
  name.replace(/[%|{},]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);

/** The sort lists its constructors, so that terms stay plain data: `|Colour = {red, green}|`. */
export const enumerationSort = ({ name, constructors }: Enumeration): Sort =>
  `|${escaped(name)} = {${constructors.map(escaped).join(", ")}}|`;

/** Those that the sort is, or is built from. */
export const enumerationsIn = (sort: Sort): Sort[] => sort.match(SPELLING) ?? [];

export const isEnumeration = (sort: Sort): boolean => sort.endsWith("}|") && enumerationsIn(sort)[0] === sort;

export function enumerationOf(sort: Sort): Enumeration | undefined {
  if (!isEnumeration(sort)) return undefined;
  const [name, ...constructors] = sort
    .slice(1, -2)
    .split(/ = \{|, /)
    .map(decodeURIComponent);
  return { name, constructors };
}

/** The sort with each enumeration in it called by its name alone. */
export const withEnumerationNames = (sort: Sort, print = (name: string): string => name): Sort =>
  sort.replace(SPELLING, (_, name) => print(decodeURIComponent(name)));

/** The value of a constructor, which is a constant that its sort lists. Undefined for any other term. */
export function constructorValue({ op, name, args, sort }: Term): number | undefined {
  const index = op === "apply" && args.length === 0 ? enumerationOf(sort)?.constructors.indexOf(name) : -1;
  return index === -1 ? undefined : index;
}

export const isConstructor = (term: Term): boolean => constructorValue(term) !== undefined;
