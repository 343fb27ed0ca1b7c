import { effectsOf } from "../../kernel/rule.ts";
import type { AnyStep } from "../../kernel/step.ts";
import { type Call, callsConfirming } from "../../search/inspect-theory.ts";
import { STRATEGIES } from "../../search/strategies.ts";
import { theoryOf } from "../../theories/registry.ts";
import type { EngineScene } from "./scene.ts";

/** For how many steps a T-Propagate that the engine did not make stays in the list. */
const RECENT = 12;

/** One call, or a run of those with which `exhaustive` tried open literals in vain. */
export type CallItem = Call | { readonly probes: readonly Call[] };

export interface CallGroup {
  readonly position: number;
  /** The calls were made afterwards, to confirm the T-Propagate that led to the position. */
  readonly confirming: boolean;
  readonly items: readonly CallItem[];
}

/** Probing begins once the cheap consequences have run out. A probe ends in `backtrack`, and a fruitful one asks for the conflict. */
function foldProbes(calls: readonly Call[]): CallItem[] {
  const from = calls.findIndex(({ method, answer }) => method === "nextConsequence" && answer === 0) + 1;
  let to = from;
  for (let at = from; from > 0 && at < calls.length; at++) {
    const { method } = calls[at];
    if (method === "backtrack" && at > to) to = at + 1;
    else if (method !== "setTrue" && (method !== "checkPartial" || at === to)) break;
  }
  return to > from
    ? [...calls.slice(0, from), { probes: calls.slice(from, to) }, ...calls.slice(to)]
    : [...calls];
}

/** The newest T-Propagate from before the engine took over has no calls of its own, so the solver is asked now. */
function confirmation({ derivation: { line, position, problem }, inspection }: EngineScene): CallGroup[] {
  const theory = theoryOf(problem);
  for (let at = inspection.startedAt; theory && at > Math.max(0, position - RECENT); at--) {
    const step: AnyStep = line.steps[at - 1];
    if (effectsOf(line, step).addsLiteral !== "theory" || !step.clause || !step.literal) continue;
    const items = callsConfirming(theory, step.clause, step.literal);
    return items.length > 0 ? [{ position: at, confirming: true, items }] : [];
  }
  return [];
}

/** The calls of the last steps. The position on screen comes last, even if it has none. */
export function callGroupsOf(scene: EngineScene, folded: boolean): CallGroup[] {
  const { position, strategy } = scene.derivation;
  const folds = folded && STRATEGIES[strategy].theory?.propagation === "exhaustive";
  const { calls } = scene.inspection;
  const made = calls.at(-1)?.position === position ? calls : [...calls, { position, calls: [] }];
  return [
    ...confirmation(scene),
    ...made.map((group) => ({
      position: group.position,
      confirming: false,
      items: folds ? foldProbes(group.calls) : group.calls,
    })),
  ];
}
