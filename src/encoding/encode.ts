import type { Input } from "../input/input.ts";
import { freshNames } from "../input/names.ts";
import { type Clause, clauseOf, hasRepeat, type Literal } from "../logic/clause.ts";
import { tidyLabels } from "../logic/clause-names.ts";
import { type Definition, type Problem, propositionalProblem } from "../logic/problem.ts";
import { BOOL, isConstant, type Term, TermTable } from "../logic/term.ts";
import { forEachClause, type Outline } from "./clausify.ts";
import type { CountingEncoding } from "./counting/count.ts";
import { encodeCounts } from "./counting/counting.ts";
import { outlineOf } from "./lectures/outline.ts";
import type { LectureEncoding } from "./lectures/step.ts";
import { encodingSteps } from "./lectures/steps.ts";
import { liftComparisons } from "./lifting.ts";
import { lowerInput } from "./lower.ts";
import { inNaturalOrder, Numbering, ownNumber } from "./numbering.ts";
import { purify } from "./purify.ts";
import { Tseitin } from "./tseitin.ts";

/** Stands for `true` while clauses are built, so that its negation stands for `false`. */
const TRUE: Literal = Infinity;

/** The choices in translating the formula itself. */
export interface TranslatedCheck {
  /** In place of the compact encoding. */
  readonly cnf?: LectureEncoding;
  /** y ≥ 1 and y < 1 are two atoms, which only the theory relates. */
  readonly bySpelling?: boolean;
  /** In place of the sequential counter. */
  readonly counting?: Exclude<CountingEncoding, "sequential">;
}

export interface Translated {
  readonly problem: Problem;
  readonly ends: number[];
  readonly hasOpposites?: boolean;
  /** Whether a count became propositional. */
  readonly hasCounts?: boolean;
  /** The last clauses are so many for the counts, and then so many bounds for the `ite` terms of other sums. */
  readonly counted?: { readonly clauses: number; readonly bounds: number };
}

/** The clauses of one check: those of the input first, then those that define new constants. */
export const encode = (input: Input, check = 0): Problem =>
  purify(translate(input, check).problem, namesOf(input, check));

/**
 * The same before purification. The assertions are divided into groups at the indexes `starts`, and `ends` tells
 * how many clauses there are after each group.
 */
export function translate(
  original: Input,
  check: number,
  starts: readonly number[] = [],
  { cnf, bySpelling, counting }: TranslatedCheck = {},
): Translated {
  if (!original.checks[check]) throw new RangeError(`The input has no check ${check}.`);
  const input = lowerInput(original, check, namesOf(original, check));
  const question = input.checks[check];
  if (question.clauses)
    return { problem: propositionalProblem(question.clauses, question.variableCount), ends: [] };

  const table = new TermTable(input.terms);
  const freshName = freshNames(namesOf(input, check));
  const tseitin = new Tseitin(table, freshName, bySpelling);
  const counts = encodeCounts(table, question.assertions, freshName, counting);
  for (const { constant } of counts.definitions) tseitin.keep(constant);
  for (const formula of counts.formulas) tseitin.replace(formula);
  // The later groups are not the user's, so a lecture's encoding takes only the first.
  const written = question.assertions.slice(0, starts[0]);
  const lecture =
    cnf && outlineOf(table, written, encodingSteps(table, written, cnf, freshName), tseitin, counts.rewrite);
  const assertions = liftComparisons(table, question.assertions.map(counts.rewrite));
  const graphSize = table.terms.reduce((size, term) => size + term.args.length, assertions.length);
  // Atoms get their numbers once all are known. Until then a clause names each member by its term's id, from 1.
  const drafts: number[][] = [];
  const labelsOfDrafts: (string | undefined)[] = [];
  const isReplaced = new Uint8Array(table.terms.length);
  const draftCounts = [0, ...starts].map((start, group) => {
    const draft = ({ members, assertion }: Outline): void => {
      drafts.push(
        members.map(({ term, positive }) => {
          if (!isReplaced[term.id]) tseitin.replace(term);
          isReplaced[term.id] = 1;
          return positive ? term.id + 1 : -(term.id + 1);
        }),
      );
      if (question.labels) labelsOfDrafts.push(question.labels[start + assertion]);
    };
    if (lecture && group === 0) lecture.outline.forEach(draft);
    else forEachClause(assertions.slice(start, starts[group]), graphSize, draft);
    return drafts.length;
  });
  for (const bound of counts.bounds) tseitin.replace(bound);

  const named = counts.definitions.concat(lecture?.named ?? []);
  const numbering = numberAtoms(input, tseitin.atoms, [...named, ...tseitin.definitions]);
  const literalOf = (term: Term): Literal => {
    if (term.op === "not") return -literalOf(term.args[0]);
    if (term.op === "true" || term.op === "false") return term.op === "true" ? TRUE : -TRUE;
    return numbering.numberOf(term);
  };
  const clauses: Clause[] = [];
  const add = (literals: readonly Literal[]): void => {
    if (literals.includes(TRUE)) return;
    const kept = literals.includes(-TRUE) ? literals.filter((literal) => literal !== -TRUE) : literals;
    clauses.push(hasRepeat(kept) ? clauseOf(kept) : kept);
  };
  const known = new Int32Array(table.terms.length);
  const literalFor = (member: number): Literal => {
    const id = Math.abs(member) - 1;
    const literal = known[id] || literalOf(tseitin.replace(table.terms[id]));
    // The array turns TRUE into 0, so that is found anew.
    known[id] = literal;
    return member > 0 ? literal : -literal;
  };
  const given: (string | undefined)[] = [];
  const ends = draftCounts.map((end, group) => {
    for (let i = draftCounts[group - 1] ?? 0; i < end; i++) {
      const literals = drafts[i];
      for (let k = 0; k < literals.length; k++) literals[k] = literalFor(literals[k]);
      add(literals);
      if (question.labels && given.length < clauses.length) given.push(labelsOfDrafts[i]);
    }
    return clauses.length;
  });
  for (const definition of tseitin.definitions) tseitin.clausesOf(definition, literalOf).forEach(add);
  const addAll = (added: readonly (readonly Term[])[]): number => {
    const before = clauses.length;
    for (const clause of added) add(clause.map((member) => literalOf(tseitin.replace(member))));
    return clauses.length - before;
  };
  const counted = { clauses: addAll(counts.clauses), bounds: addAll(counts.bounds.map((bound) => [bound])) };
  const definitions = named.concat(tseitin.definitions);
  const { atomCount } = numbering;
  const problem = { atomCount, clauses, terms: table.terms, atoms: numbering.sortedAtoms(), definitions };
  const labels = tidyLabels(given);
  return {
    problem: labels ? { ...problem, labels } : problem,
    ends,
    hasOpposites: tseitin.hasOpposites,
    hasCounts: counts.hasCounts,
    counted,
  };
}

/** The user's names, with those that occur in no term but will be shown in this check's model. */
export function* namesOf({ terms, commands }: Input, check: number): Generator<string> {
  for (const term of terms) if (term.op === "apply") yield term.name;
  const request = commands.findLast((command) => command.kind === "get-model" && command.check === check);
  if (request?.kind === "get-model") for (const { name } of request.symbols) yield name;
}

function numberAtoms(
  { format }: Input,
  atoms: readonly Term[],
  definitions: readonly Definition[],
): Numbering {
  const numbering = new Numbering();
  for (const term of atoms) {
    const atom = ownNumber(term);
    if (atom) numbering.assign(atom, term);
  }
  const isPropositional = format === "textbook" && atoms.every(isConstant);
  for (const term of isPropositional ? inNaturalOrder(atoms) : atoms) numbering.numberOf(term);
  for (const { constant } of definitions) if (constant.sort === BOOL) numbering.numberOf(constant);
  return numbering;
}
