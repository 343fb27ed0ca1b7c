// What a caller holds of a history: a few facts, and no way to its insides.

import { clauseOfHeld } from "../analysis/held-conflict.ts";
import { readLiterals } from "../input/clause.ts";
import { InputError } from "../input/error.ts";
import type { State } from "../kernel/state.ts";
import { numeralOf } from "../logic/number.ts";
import { printLiteral } from "../logic/print.ts";
import { conclusionOf } from "../search/conclusion.ts";
import { boundIn } from "../systems/goals/rules/improve.ts";
import { familyOf } from "../systems/systems.ts";
import { checkedLiteral, checkedText, clockOf, reading } from "./arguments.ts";
import { BackjumpError } from "./error.ts";
import { advance, type History, stepsOf } from "./history.ts";
import { plainStep } from "./plain.ts";
import { pursue } from "./pursue.ts";
import type { Derivation, Found, GoalStep, Literal, SystemStep, TimeLimit } from "./types.ts";

const histories = new WeakMap<object, History>();

export function historyBehind(derivation: Derivation<SystemStep | GoalStep>): History {
  const history = histories.get(derivation);
  if (history) return history;
  throw new BackjumpError("argument", "derivation: expected one that a function of this package returned");
}

export function facadeOf<S extends SystemStep | GoalStep>(history: History): Derivation<S> {
  const { origin, problem, state, length } = history;
  const steps = lazily(() => stepsOf(history).map(plainStep) as S[]);
  const trail = lazily(() =>
    state.trail.entries().map(({ literal, level, rule }) => ({ literal, level, rule: rule as S["rule"] })),
  );
  const clauses = lazily(() => state.clauses.members().map(({ clause }) => [...clause]));
  const learned = lazily(() => state.clauses.members().flatMap((it) => (it.learned ? [[...it.clause]] : [])));
  const held = familyOf(origin.system).heldConflict?.(state);
  const conflict = held && clauseOfHeld(held);
  const warnings = lazily(() =>
    history.warnings.map(({ message, line, column }) => ({ message, line, column })),
  );
  const derivation = Object.freeze<Derivation<S>>({
    system: origin.system,
    strategy: origin.strategy,
    length,
    get steps() {
      return steps();
    },
    get trail() {
      return trail();
    },
    get clauses() {
      return clauses();
    },
    get learned() {
      return learned();
    },
    conflict: conflict && Object.freeze([...conflict]),
    get warnings() {
      return warnings();
    },
    found: foundIn(state),
    status: (options) => statusOf(history, options),
    textOf: (literal) => printLiteral(problem, checkedLiteral(problem, literal)),
    literalOf: (text) => reading(() => literalOf(history, checkedText("text", text))),
  });
  histories.set(derivation, history);
  return derivation;
}

/** A list is made when it is first read, so that a step does not cost the length of the derivation. */
function lazily<List extends object>(make: () => List): () => List {
  let list: List | undefined;
  return () => (list ??= deeplyFrozen(make()));
}

function deeplyFrozen<Data extends object>(data: Data): Data {
  for (const part of Object.values(data)) if (typeof part === "object") deeplyFrozen(part);
  return Object.freeze(data);
}

function foundIn({ calculus, clauses: { exclusion }, failedOn }: State): Found | undefined {
  if (!exclusion) return undefined;
  const bound = calculus.problem?.goal?.kind === "optimum" ? boundIn(calculus, exclusion.clause) : undefined;
  const best =
    bound && (bound.kind === "unbounded" ? bound : { kind: bound.kind, value: numeralOf(bound.value) });
  return deeplyFrozen({ models: exclusion.number, isComplete: !!failedOn, ...(best && { best }) });
}

function statusOf(history: History, options?: TimeLimit): ReturnType<Derivation["status"]> {
  const clock = clockOf(options);
  if (history.state.clauses.exclusion) return "sat";
  const { kind } = advance(history, ({ problem }) =>
    pursue(conclusionOf(problem, history.state), clock),
  ).result;
  return kind === "sat" || kind === "unsat" ? kind : "unfinished";
}

function literalOf({ problem }: History, text: string): Literal {
  const literals = readLiterals(text, problem);
  if (literals.length === 1) return literals[0];
  throw new InputError(`expected one literal, not ${literals.length}`);
}
