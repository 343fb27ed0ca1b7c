// The trail by levels, as in "DL1: ¬A:nil, ¬B:c0", at each conflict and at the end, with the resolvents between.
import { analyse } from "../analysis/analysis.ts";
import { resolvesConflict } from "../analysis/step-kinds.ts";
import type { Derivation } from "../derivation/derivation.ts";
import { effectsOf } from "../kernel/rule.ts";
import type { State } from "../kernel/state.ts";
import type { AnyStep } from "../kernel/step.ts";
import { isDecision, type Trail } from "../kernel/trail.ts";
import { type Clause, isSubset } from "../logic/clause.ts";
import { say } from "../logic/phrase.ts";
import { familyOf, ruleTitle } from "../systems/systems.ts";
import { originLabel } from "../teaching/spelling.ts";
import type { PrintedRow } from "./forms.ts";
import type { Pieces } from "./markup.ts";
import { commentOn } from "./rows.ts";
import { joined, type Naming, ownPartOf } from "./states.ts";

function* levelsOf(state: State, position: number, name: Naming): Generator<PrintedRow> {
  const levels: Pieces[][] = [];
  for (const entry of state.trail.entries()) {
    const member = entry.reason && state.clauses.find(entry.reason.clause);
    const origin = isDecision(entry) ? "nil" : originLabel(state, entry);
    levels[entry.level] ??= [];
    levels[entry.level].push([{ literal: entry.literal }, ":", member ? { math: name(member.id) } : origin]);
  }
  for (const [level, entries] of levels.entries())
    if (entries) yield { position, cells: [[`DL${level}:`], joined(entries, ", ")] };
}

function named({ clauses }: State, clause: Clause, name: Naming): Pieces {
  const member = clauses.find(clause);
  return member ? say`${{ math: name(member.id) }}: ${{ clause }}` : [{ clause }];
}

/** The false clause, and the resolvents that lead from it to the step's clause, if the trail's reasons do. */
function* analysisOf(state: State, step: AnyStep, position: number, name: Naming): Generator<PrintedRow> {
  const conflict = step.conflict ?? step.clause;
  if (!conflict) return;
  yield { position, cells: [["Conflict:"], named(state, conflict, name)] };
  const { clause: target } = step;
  if (!step.conflict || !target) return;
  const { stages } = analyse(state.trail, conflict);
  const last = stages.findIndex(({ clause }) => isSubset(clause, target));
  for (const { clause, pivot } of stages.slice(1, last + 1)) {
    if (!pivot) continue;
    const member = state.clauses.find(pivot.reason.clause);
    const reason = member ? { math: name(member.id) } : { clause: pivot.reason.clause };
    const atom = { literal: Math.abs(pivot.literal) };
    yield { position, cells: [["Resolvent:"], say`${{ clause }} (with ${reason}, on ${atom})`] };
  }
}

export function* levelRows(derivation: Derivation, upTo: number, name: Naming): Generator<PrintedRow> {
  const { line, system, settings, notes } = derivation;
  const { printOwn } = familyOf(system);
  let shown: Trail = line.stateAt(0).trail;
  let hasGrown = false;
  for (let position = 0; position < upTo; position++) {
    const [state, step] = [line.stateAt(position), line.steps[position]];
    const { addsLiteral, undoes, opensConflict } = effectsOf(line, step);
    const note = notes?.get(step);
    if (addsLiteral && !undoes) {
      hasGrown = true;
      if (note)
        yield {
          position: position + 1,
          cells: [[`Step ${position + 1}:`], [{ literal: (step as AnyStep).literal as number }]],
          note,
        };
      continue;
    }
    // A system with a conflict clause has steps of its own for the analysis.
    const analyses = !printOwn && resolvesConflict(line, step);
    if (shown !== state.trail && (hasGrown || analyses || opensConflict)) {
      yield* levelsOf(state, position, name);
      shown = state.trail;
    }
    hasGrown = false;
    if (analyses) yield* analysisOf(state, step, position, name);
    const after = line.stateAt(position + 1);
    const conflict = (!addsLiteral && !after.failedOn && ownPartOf(after, settings)) || [];
    const said = [
      commentOn(step, state, after, name),
      conflict.length > 0 ? [{ math: "C" }, " = ", ...conflict] : [],
    ];
    const details = joined(
      said.filter((phrase) => phrase.length > 0),
      "; ",
    );
    const title = ruleTitle(line.calculus, step.rule);
    yield { position: position + 1, cells: [[details.length > 0 ? `${title}:` : title], details], note };
  }
  const end = line.stateAt(upTo);
  if (!end.failedOn && end.trail !== shown) yield* levelsOf(end, upTo, name);
}
