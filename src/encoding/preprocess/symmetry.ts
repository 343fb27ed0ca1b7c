import { isConstructor } from "../../logic/enumeration.ts";
import { isConstant, isEquation, subtermsOf, type Term, type TermTable } from "../../logic/term.ts";
import { Interchangeable } from "./interchangeable.ts";
import { byId, negation } from "./normal-form.ts";

/** The clauses grow with the square of the terms that they order, and with the number of values. */
const MAX_TERMS = 32;
const MAX_VALUES = 64;

/** Constants, and the terms that a conjunct t = c₁ ∨ … ∨ t = cₙ confines to them. */
interface Domain {
  readonly values: readonly Term[];
  readonly terms: Term[];
}

/**
 * Clauses that keep one of each set of models that differ only by a permutation of interchangeable
 * constants. They keep satisfiability, and are not entailed. Precondition: the conjuncts are in normal form.
 */
export function symmetryBreakers(table: TermTable, conjuncts: readonly Term[]): Term[] {
  const domains = domainsOf(conjuncts);
  if (domains.length === 0) return [];
  const interchangeable = new Interchangeable(table, conjuncts);
  const { uses } = interchangeable;
  const breakers: Term[] = [];
  // A constant that a breaker mentions is interchangeable no more.
  const spent = new Set<Term>();
  for (const { values, terms } of domains) {
    for (const found of interchangeable.classesAmong(values.filter((value) => !spent.has(value)))) {
      const members = found.filter((member) => !spent.has(member));
      const busiestFirst = terms.toSorted((a, b) => uses[b.id] - uses[a.id]);
      const clauses = precedence(table, members, busiestFirst);
      for (const term of subtermsOf(clauses)) spent.add(term);
      for (const clause of clauses) breakers.push(clause);
    }
  }
  return breakers;
}

export const hasDomain = (conjuncts: readonly Term[]): boolean => domainsOf(conjuncts).length > 0;

/** Those that confine most terms come first. */
function domainsOf(conjuncts: readonly Term[]): Domain[] {
  const domains = new Map<string, Domain>();
  for (const { op, args: cases } of conjuncts) {
    if (op !== "or" || cases.length > MAX_VALUES || !cases.every(isEquation)) continue;
    const term = cases[0].args.find((side) => cases.every(({ args }) => args.includes(side)));
    const values = cases.map(({ args }) => (args[0] === term ? args[1] : args[0])).sort(byId);
    if (!term || !values.every(isConstant) || values.some(isConstructor)) continue;
    const key = values.map(({ id }) => id).join();
    if (!domains.get(key)?.terms.push(term)) domains.set(key, { values, terms: [term] });
  }
  return [...domains.values()].sort((a, b) => b.terms.length - a.terms.length);
}

/**
 * Values are first taken in order: tₖ = cⱼ₊₁ → t₁ = cⱼ ∨ … ∨ tₖ = cⱼ, wherever t₁ … tₖ mention neither
 * constant. In a model that breaks such a clause, swapping the two leaves t₁ … tₖ as they are, and makes the
 * truth values of t₁ = c₁, t₁ = c₂, …, t₂ = c₁, … lexicographically greater. So the greatest model breaks none.
 */
function precedence(table: TermTable, values: readonly Term[], terms: readonly Term[]): Term[] {
  const firstFree = new Map(values.map((value, index) => [value, index + 1]));
  for (const term of subtermsOf(terms)) {
    const below = term.args.reduce((most, arg) => Math.max(most, firstFree.get(arg) ?? 0), 0);
    if (!firstFree.has(term)) firstFree.set(term, below);
  }
  const freeAfter = (term: Term): number => firstFree.get(term) ?? 0;
  const ordered = terms.toSorted((a, b) => freeAfter(a) - freeAfter(b)).slice(0, MAX_TERMS);

  const clauses: Term[] = [];
  ordered.forEach((term, k) => {
    for (let j = freeAfter(term); j + 1 < values.length; j++) {
      const taken = ordered.slice(0, k + 1).map((earlier) => table.build("=", [earlier, values[j]]));
      clauses.push(table.build("or", [negation(table, table.build("=", [term, values[j + 1]])), ...taken]));
    }
  });
  return clauses;
}
