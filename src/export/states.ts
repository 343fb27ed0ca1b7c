// A state taken apart as the course writes it: M ‖ N, ⟨M, Δ, C⟩, (M, F, D, K) or (M; N; U; k; C).
import type { ClauseSet } from "../kernel/clause-set.ts";
import type { State } from "../kernel/state.ts";
import { isDecision, type TrailEntry } from "../kernel/trail.ts";
import { printLiteral } from "../logic/print.ts";
import type { Problem } from "../logic/problem.ts";
import type { Settings } from "../search/settings.ts";
import { familyOf, SYSTEMS, type SystemName } from "../systems/systems.ts";
import { type Notation, needsCommas, type Pieces, type PrintedPart } from "./markup.ts";

/** A longer trail begins with "…". Nothing is lost: that part stands in earlier rows. */
const MAX_TRAIL_LENGTH = 240;

/** A state that is a clause set alone is written out up to this size, and by names beyond it. */
const MAX_WRITTEN_OUT = 8;

export type Naming = (id: number) => string;

type StateForm = "bars" | "angles" | "decision-set" | "learned-set" | "clauses";

export function stateFormOf(system: SystemName, { stateForm }: Settings): StateForm {
  if (SYSTEMS[system].hasTrail === false) return "clauses";
  if (stateForm !== "system") return stateForm;
  return system === "conflict-clause" ? "angles" : system === "skip-resolve" ? "learned-set" : "bars";
}

/** The other systems end in ⊥, and have no state `fail`. */
export const endsInFail = (system: SystemName): boolean => SYSTEMS[system].rules.includes("Fail");

/** The end of M that fits a row. */
export function lastEntries(problem: Problem, { trail }: State): TrailEntry[] {
  const entries: TrailEntry[] = [];
  for (let index = trail.size - 1, length = 0; index >= 0 && length <= MAX_TRAIL_LENGTH; index--) {
    entries.unshift(trail.at(index));
    length += printLiteral(problem, entries[0].literal).length + 1;
  }
  return entries;
}

/** The input clauses that are gone, and the clauses that have come, by their names. */
function changesOf(clauses: ClauseSet, problem: Problem, name: Naming): { gone: string[]; added: string[] } {
  const inputSize = problem.clauses.length;
  const ids = clauses.members().map(({ id }) => id);
  const learned = ids.filter((id) => id > inputSize);
  const added = ranges(learned, name);
  if (ids.length - learned.length === inputSize) return { gone: [], added };
  const present = new Set(ids);
  const forgotten = Array.from({ length: inputSize }, (_, i) => i + 1).filter((id) => !present.has(id));
  // Labels need not be in order, so a range of them would not say which are meant.
  return { gone: problem.labels ? forgotten.map(name) : ranges(forgotten, name), added };
}

function ranges(ids: readonly number[], name: Naming): string[] {
  const texts: string[] = [];
  for (let first = 0, last = 0; first < ids.length; first = ++last) {
    while (ids[last + 1] === ids[last] + 1) last++;
    const joint = last - first > 1 ? "–" : ", ";
    texts.push(first === last ? name(ids[first]) : name(ids[first]) + joint + name(ids[last]));
  }
  return texts;
}

const setOf = (names: readonly string[]): string => (names.length > 0 ? `{${names.join(", ")}}` : "∅");

/** "N", "N, C5–C9" or "N ∖ {C2}, C5". Within a tuple a comma would mislead, so there it is "N ∪ {C5}". */
export function printClauseSet(
  clauses: ClauseSet,
  problem: Problem,
  letter: string,
  name: Naming,
  asUnion = false,
): string {
  const { gone, added } = changesOf(clauses, problem, name);
  const input = gone.length > 0 ? `${letter} ∖ ${setOf(gone)}` : letter;
  if (!asUnion || added.length === 0) return [input, ...added].join(", ");
  return `${gone.length > 0 ? `(${input})` : input} ∪ ${setOf(added)}`;
}

export const joined = (items: readonly Pieces[], ...between: Pieces): Pieces =>
  items.flatMap((item, i) => (i > 0 ? [...between, ...item] : item));

function trailOf(notation: Notation, state: State, name?: Naming): Pieces {
  const entries = lastEntries(notation.problem, state);
  if (entries.length === 0) return [{ math: "∅" }];
  const literals = entries.map((entry): PrintedPart => {
    const member = name && entry.reason && state.clauses.find(entry.reason.clause);
    return {
      literal: entry.literal,
      decision: isDecision(entry),
      reason: member ? name(member.id) : undefined,
    };
  });
  const all = entries.length < state.trail.size ? [{ math: "…" }, ...literals] : literals;
  const gap = { gap: true } as const;
  return joined(
    all.map((piece) => [piece]),
    ...(needsCommas(notation, literals) ? [",", gap] : [gap]),
  );
}

const braced = (items: readonly PrintedPart[]): Pieces =>
  items.length === 0
    ? [{ math: "∅" }]
    : [
        { math: "{" },
        ...joined(
          items.map((item) => [item]),
          ", ",
        ),
        { math: "}" },
      ];

/** What the system keeps beside M and N. */
export function ownPartOf(state: State, settings: Settings): Pieces | undefined {
  const { ownParts, printOwn } = familyOf(state.calculus.system);
  return ownParts?.(state, settings).find(({ symbol }) => symbol === "C")?.value ?? printOwn?.(state);
}

export interface StatePart {
  readonly symbol: string;
  readonly value: Pieces;
}

/** The same parts for every state of a derivation, even for `fail`. */
export function partsOf(notation: Notation, state: State, name: Naming): StatePart[] {
  const { problem, settings } = notation;
  const { trail, clauses, calculus } = state;
  const form = stateFormOf(calculus.system, settings);
  const letter = settings.clauseSet;
  const part = (symbol: string, value: Pieces | string): StatePart => ({
    symbol,
    value: typeof value === "string" ? [{ math: value }] : value,
  });
  const own = ownPartOf(state, settings);
  const conflict = own ? [part(form === "decision-set" ? "K" : "C", own)] : [];
  if (form === "learned-set") {
    const learned = setOf(changesOf(clauses, problem, name).added);
    const m = part("M", trailOf(notation, state, name));
    return [m, part(letter, letter), part("U", learned), part("k", String(trail.level)), ...conflict];
  }
  if (form === "clauses" && clauses.size <= MAX_WRITTEN_OUT)
    return [part(letter, braced(clauses.members().map(({ clause }) => ({ clause }))))];
  const set = part(letter, printClauseSet(clauses, problem, letter, name, form !== "bars"));
  if (form === "clauses") return [set];
  const m = part("M", trailOf(notation, state));
  if (form !== "decision-set") return [m, set, ...conflict];
  const decisions = Array.from({ length: trail.level }, (_, i) => ({
    literal: trail.decisionOf(i + 1).literal,
  }));
  return [m, set, part("D", braced(decisions)), ...conflict];
}

const PUNCTUATION: Record<StateForm, readonly [open: string, between: Pieces, close: string]> = {
  bars: ["", [" ", { math: "‖" }, " "], ""],
  angles: ["⟨", [", "], "⟩"],
  "decision-set": ["(", [", "], ")"],
  "learned-set": ["(", ["; "], ")"],
  clauses: ["", [], ""],
};

export const isFail = ({ failedOn, calculus }: State): boolean => !!failedOn && endsInFail(calculus.system);

/** The state in one piece. */
export function printState(notation: Notation, state: State, name: Naming): Pieces {
  if (isFail(state)) return [{ math: "fail" }];
  const [open, between, close] = PUNCTUATION[stateFormOf(state.calculus.system, notation.settings)];
  const parts = partsOf(notation, state, name).map(({ value }) => value);
  return open ? [{ math: open }, ...joined(parts, ...between), { math: close }] : joined(parts, ...between);
}
