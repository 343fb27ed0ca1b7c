import type { AnyStep, Step } from "../kernel/step.ts";
import type { Clause } from "../logic/clause.ts";
import { elaborate } from "../search/elaborate.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { bringGoalAtoms, countingAgain, exclusionsIn } from "./carry-goal.ts";
import type { Derivation } from "./derivation.ts";
import { type Renumbering, renumbering } from "./renumbering.ts";
import type { IllegalStep } from "./replay.ts";
import type { StepHistory } from "./step-history.ts";

/** A line that has lost so many steps has little to do with the new clauses, and each try may take a search. */
const MAX_DROPPED = 100;

/** A step of the old line. Without a refusal, it names an atom that the new problem lacks. */
export type Dropped = Pick<IllegalStep, "number" | "rule"> & Partial<Pick<IllegalStep, "refusal">>;

export interface Carried {
  readonly derivation: Derivation;
  /** The numbers of the steps of the main line that went, ascending. */
  readonly dropped: readonly number[];
  readonly firstDropped: Dropped | undefined;
  readonly droppedFromBranches: number;
  /** Notes whose step went. Each is now at the last step before it that stayed. */
  readonly movedNotes: number;
}

/** A long loop pauses after so many turns. */
const STRETCH = 4096;

/**
 * Whether half of the text or half of the clauses stayed. Otherwise one formula was typed over another.
 * It yields where it can pause.
 */
export function* isEditOf(old: Derivation, fresh: Derivation): Generator<number, boolean> {
  const [before, after] = [old.source?.text ?? "", fresh.source?.text ?? ""];
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) if (++start % STRETCH === 0) yield 0;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end))
    if (++end % STRETCH === 0) yield 0;
  if (before && 2 * (start + end) >= before.length) return true;

  const renumber = renumbering(old.problem, fresh.problem);
  const { clauses } = old.problem;
  const present = fresh.line.stateAt(0).clauses;
  let stayed = 0;
  for (const [index, clause] of clauses.entries()) {
    if (index % STRETCH === 0) yield index / clauses.length;
    const renumbered = clauseUnder(renumber, clause);
    if (renumbered && present.find(renumbered) && 2 * ++stayed >= clauses.length) return true;
  }
  return false;
}

function clauseUnder(renumber: Renumbering, clause: Clause): Clause | undefined {
  const literals = clause.map(renumber);
  return literals.every((literal) => literal !== undefined) ? literals : undefined;
}

/** Without its evidence and its conflict, which are found again among the new clauses. */
function stepUnder(renumber: Renumbering, step: Step): Step | undefined {
  const { evidence: _evidence, conflict: _conflict, ...fields }: AnyStep = step;
  const premises = fields.premises?.map((premise) => clauseUnder(renumber, premise));
  const named = {
    ...(premises && { premises }),
    ...("literal" in step && { literal: renumber(step.literal) }),
    ...("clause" in step && { clause: clauseUnder(renumber, step.clause) }),
  };
  return Object.values(named).flat().includes(undefined) ? undefined : ({ ...fields, ...named } as Step);
}

/** What has become of one of the old lines. */
interface Successor {
  readonly old: StepHistory;
  readonly line: StepHistory;
  /** The new position for each old one. */
  readonly positions: number[];
}

/** Gives ∅ ‖ N of an edited formula the old title and notes, and each old step that is legal in its turn. */
export function* carryOver(old: Derivation, fresh: Derivation): ProofTask<Carried> {
  const counting = countingAgain(old, fresh);
  const carried = counting && (yield* carrySteps(old, counting));
  // With no blocking clause left, the derivation ends at its first model again.
  return carried && exclusionsIn(carried.derivation).length > 0 ? carried : yield* carrySteps(old, fresh);
}

function* carrySteps(old: Derivation, fresh: Derivation): ProofTask<Carried> {
  bringGoalAtoms(old, fresh);
  const renumber = renumbering(old.problem, fresh.problem);
  const notes = new Map([...(old.notes ?? [])].filter(([key]) => key === "start"));
  const dropped: number[] = [];
  const successors: Successor[] = [];
  let firstDropped: Dropped | undefined;
  let [droppedFromBranches, movedNotes] = [0, 0];

  for (const oldLine of [old.line, ...old.branches]) {
    const shared = successors.map((earlier) => earlier.old.sharedWith(oldLine));
    const from = Math.max(0, ...shared);
    const parent = successors[shared.indexOf(from)] ?? { line: fresh.line, positions: [0] };
    const line = parent.line.fork(parent.positions[from]);
    const positions = parent.positions.slice(0, from + 1);
    for (let index = from; index < oldLine.length; index++) {
      const oldStep = oldLine.steps[index];
      const step = index - line.length < MAX_DROPPED ? stepUnder(renumber, oldStep) : undefined;
      if (step && index % 512 === 511) yield undefined;
      const refusal =
        step && line.append((yield* elaborate(fresh.problem, line.stateAt(line.length), step)).step);
      const went = !step || !!refusal;
      positions.push(line.length);
      if (went && oldLine === old.line) {
        dropped.push(index + 1);
        firstDropped ??= { number: index + 1, rule: oldStep.rule, refusal };
      } else if (went) droppedFromBranches++;

      const note = old.notes?.get(oldStep);
      if (!note) continue;
      if (went) movedNotes++;
      const key = line.steps.at(-1) ?? "start";
      const text = went ? `On a step that an edit removed: ${note}` : note;
      notes.set(key, notes.has(key) ? `${notes.get(key)}\n${text}` : text);
    }
    successors.push({ old: oldLine, line, positions });
  }

  const [main, ...others] = successors;
  const addsSteps = ({ line }: Successor, index: number): boolean =>
    successors.slice(0, index + 1).every((earlier) => earlier.line.sharedWith(line) < line.length);
  const [decide, prefer] = [old.settings.decide, old.settings.prefer].map((literals) =>
    literals.flatMap((literal) => renumber(literal) ?? []),
  );
  const derivation: Derivation = {
    ...fresh,
    // The title of a lesson or an exercise names that, and the edit leaves it.
    title: old.lesson || old.exercise ? undefined : old.title,
    panels: old.panels,
    settings: { ...fresh.settings, decide, prefer },
    line: main.line,
    branches: others.filter(addsSteps).map(({ line }) => line),
    position: main.positions[old.position],
    notes: notes.size > 0 ? notes : undefined,
  };
  return { derivation, dropped, firstDropped, droppedFromBranches, movedNotes };
}
