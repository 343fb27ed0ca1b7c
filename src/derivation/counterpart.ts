import { InputError } from "../input/error.ts";
import type { Step } from "../kernel/step.ts";
import { listed, type Phrase, say } from "../logic/phrase.ts";
import { count } from "../logic/print.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { fits } from "../search/strategies.ts";
import "../systems/all.ts";
import { objectionToSystem } from "../systems/listing.ts";
import { ruleTitle, type SystemName } from "../systems/systems.ts";
import { theoryOf } from "../theories/registry.ts";
import { type Derivation, startDerivation } from "./derivation.ts";
import { Restatement } from "./restating.ts";
import type { StepHistory } from "./step-history.ts";

export interface Counterpart {
  readonly derivation: Derivation;
  /** No line is cut short. */
  readonly isWhole: boolean;
  /** Sentences about all that has no counterpart. Empty if everything has. */
  readonly remarks: Phrase;
}

/**
 * The derivation in another system, or in its own under changed settings. Each line is restated up to its first
 * step without a counterpart, with its notes. Throws an InputError if the system cannot take the problem.
 */
export function* inSystem(old: Derivation, system: SystemName): ProofTask<Counterpart> {
  const objection = objectionToSystem(system, theoryOf(old.problem));
  if (objection) throw new InputError(objection);
  const fresh = startDerivation({
    ...old,
    system,
    strategy: fits(old.strategy, system) ? old.strategy : undefined,
  });
  const notes = new Map<Step | "start", string>([...(old.notes ?? [])].filter(([key]) => key === "start"));
  const unplaced = new Set([...(old.notes?.keys() ?? [])].filter((key) => key !== "start"));
  const absorbed = new Set<string>();
  const results: { from: StepHistory; restated: Restatement; line: StepHistory; fault?: Phrase }[] = [];

  for (const from of [old.line, ...old.branches]) {
    const shared = results.map((it) => Math.min(it.from.sharedWith(from), it.restated.reached));
    const start = Math.max(0, ...shared);
    const restated = results[shared.indexOf(start)]?.restated.fork(start) ?? Restatement.from(fresh);
    let fault: Phrase | undefined;
    for (let index = start; index < from.length; index++) {
      if (index % 512 === 511) yield undefined;
      fault = yield* restated.extend(from);
      if (fault) break;
      const step = from.steps[index];
      if (restated.line.length === restated.positionFor(index))
        absorbed.add(ruleTitle(from.calculus, step.rule));
      const note = old.notes?.get(step);
      if (!note) continue;
      const key = restated.line.steps.at(-1) ?? "start";
      notes.set(key, notes.has(key) ? `${notes.get(key)}\n${note}` : note);
      unplaced.delete(step);
    }
    // A step that failed may have left a part of its counterpart behind.
    const line = fault ? restated.line.fork(restated.positionFor(from.length)) : restated.line;
    results.push({ from, restated, line, fault });
  }

  const [main, ...others] = results;
  const branches = others.filter(({ line }, index) =>
    results.slice(0, index + 1).every((earlier) => earlier.line.sharedWith(line) < line.length),
  );
  const shortened = others.filter(({ fault }) => fault).length;
  const remarks = [
    main.fault && say`The derivation is cut short: ${main.fault}.`,
    shortened > 0 && say`These rules cut ${count(shortened, "branch", "branches")} short.`,
    unplaced.size > 0 && say`That leaves out ${count(unplaced.size, "note")}.`,
    absorbed.size > 0 &&
      say`${listed([...absorbed])} ${absorbed.size > 1 ? "take" : "takes"} no step of ${absorbed.size > 1 ? "their" : "its"} own here.`,
  ].filter((sentence) => !!sentence);
  return {
    derivation: {
      ...fresh,
      line: main.line,
      branches: branches.map(({ line }) => line),
      position: main.restated.positionFor(old.position),
      notes: notes.size > 0 ? notes : undefined,
    },
    isWhole: results.every(({ fault }) => !fault),
    remarks: remarks.flatMap((sentence, i) => (i === 0 ? sentence : [" ", ...sentence])),
  };
}
