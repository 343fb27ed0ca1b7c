import { range } from "d3";
import type { Derivation } from "../../derivation/derivation.ts";
import { derivationFrom } from "../../derivation/from-input.ts";
import { replay } from "../../derivation/replay.ts";
import type { State } from "../../kernel/state.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import { atomOf, type Clause, isSubset, isTautology, type Literal } from "../../logic/clause.ts";
import { runTask } from "../../search/proof-task.ts";
import { prove } from "../../search/prove.ts";
import type { StrategyName } from "../../search/strategies.ts";
import type { SeededRandom } from "./random.ts";

export const LEVELS = [1, 2, 3] as const;

export type Level = (typeof LEVELS)[number];

/** A state that shows its point, and what is asked about it. */
export interface Candidate<Task = never> {
  readonly derivation: Derivation;
  readonly task?: Task;
  /** The rules that the student may use, unless all of the system's. */
  readonly rules?: readonly RuleName[];
}

/** A statement and its negation, in textbook notation. */
export interface Fact {
  readonly holds: string;
  readonly fails: string;
}

/** A formula and its first steps, in numbers of its own. */
export interface Draft {
  readonly clauses: readonly Clause[];
  readonly steps?: readonly Step[];
  /** What 1, 2, … stand for. Without them, the atoms are written as letters. */
  readonly facts?: readonly Fact[];
  readonly declaration?: string;
}

export const negated = ({ holds, fails }: Fact): Fact => ({ holds: fails, fails: holds });

export const stateOf = ({ line, position }: Derivation): State => line.stateAt(position);

/** No clause is a tautology, and none repeats or weakens another. */
export const isTidy = (clauses: readonly Clause[]): boolean =>
  clauses.every(
    (clause, i) => !isTautology(clause) && clauses.every((other, j) => i === j || !isSubset(other, clause)),
  );

/** A conjunction: each fact is a unit clause, and is on M. */
export function conjunction(facts: readonly Fact[], declaration?: string): Draft {
  const literals = range(1, facts.length + 1);
  return {
    facts,
    declaration,
    clauses: literals.map((literal) => [literal]),
    steps: literals.map((literal) => ({ rule: "UnitPropagate", literal, clause: [literal] })),
  };
}

function renamed(step: Step, rename: (literal: Literal) => Literal): Step {
  return {
    ...step,
    ...("literal" in step && { literal: rename(step.literal) }),
    ...("clause" in step && { clause: step.clause.map(rename) }),
  };
}

/** Numbers the atoms from 1 with random signs, and shuffles the clauses, so that the construction does not show. */
export function disguised(random: SeededRandom, { clauses, steps = [] }: Draft): Draft {
  const atoms = random.shuffled([...new Set(clauses.flat().map(atomOf))]);
  const names = new Map(atoms.map((atom, index) => [atom, random.signed(index + 1)]));
  const rename = (literal: Literal): Literal => Math.sign(literal) * (names.get(atomOf(literal)) as Literal);
  return {
    clauses: random
      .shuffled(clauses)
      .map((clause) => clause.map(rename).sort((a, b) => atomOf(a) - atomOf(b))),
    steps: steps.map((step) => renamed(step, rename)),
  };
}

/**
 * A number could be taken for a level. The reader numbers letters by the alphabet, so each atom keeps its place.
 * Left out are those that stand for a literal or a level, or look like 0, 1 or ∨.
 */
const LETTERS = "abcdefghmnpqrstuwxyz";

function textOf({ clauses, facts, declaration }: Draft): string {
  const write = (literal: Literal): string => {
    const place = atomOf(literal) - 1;
    const fact = facts?.[place] ?? { holds: LETTERS[place], fails: `¬${LETTERS[place]}` };
    return literal > 0 ? fact.holds : fact.fails;
  };
  const rows = clauses.map((clause) => clause.map(write).join(" ∨ "));
  return `${[...(declaration ? [declaration] : []), ...rows].join("\n")}\n`;
}

/**
 * Reads the draft as if a person had typed it, and takes its steps through the reducer.
 * Undefined if two of its facts turn out to be one atom, or if a step is illegal.
 */
export function realise(draft: Draft, strategy: StrategyName): Derivation | undefined {
  const { derivation } = derivationFrom(textOf(draft), { strategy });
  const { problem, line } = derivation;
  const [drafted, read] = [draft.clauses.flat(), problem.clauses.flat()];
  const atomsIn = (literals: readonly Literal[]): number => new Set(literals.map(atomOf)).size;
  if (drafted.length !== read.length || atomsIn(drafted) !== atomsIn(read)) return undefined;

  const names = new Map(drafted.map((literal, place) => [literal, read[place]]));
  const rename = (literal: Literal): Literal => names.get(literal) ?? -(names.get(-literal) as Literal);
  const steps = (draft.steps ?? []).map((step) => renamed(step, rename));
  const illegal = runTask(replay(problem, line, steps), (question) => prove(problem, question));
  return illegal ? undefined : { ...derivation, position: line.length };
}
