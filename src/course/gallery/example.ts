import type { Derivation, View } from "../../derivation/derivation.ts";
import { derivationFrom } from "../../derivation/from-input.ts";
import { replay } from "../../derivation/replay.ts";
import type { Step } from "../../kernel/step.ts";
import type { SearchGoal } from "../../logic/goal.ts";
import type { Problem } from "../../logic/problem.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { type Settings, TEACHING } from "../../search/settings.ts";
import type { StrategyName } from "../../search/strategies.ts";
import type { SystemName } from "../../systems/listing.ts";

/** An entry of the gallery. */
export interface Example {
  readonly id: string;
  readonly group: string;
  readonly title: string;
  /** One sentence: what to watch for. Literals and clauses stand between `$`. */
  readonly point: string;
  /** Where the formula and its derivation were published. */
  readonly credit: string;
  readonly input: string;
  readonly strategy: StrategyName;
  /** Unless it is the strategy’s own. */
  readonly system?: SystemName;
  readonly solver?: Problem["solver"];
  readonly goal?: SearchGoal["kind"];
  readonly settings?: Partial<Settings>;
  readonly view?: View;
  /** The first decisions, as the input writes literals. */
  readonly decide?: string;
  /** The published steps, where the strategy alone would take others. It goes on from their end. */
  readonly steps?: readonly Step[];
}

/** The example at ∅ ‖ N, with its published steps ahead. */
export function* openExample(example: Example): ProofTask<Derivation> {
  const { input, title, strategy, system, solver, goal, decide, steps = [] } = example;
  const { derivation } = derivationFrom(input, {
    title,
    strategy,
    system,
    solver,
    goal,
    decide,
    settings: { ...TEACHING, ...example.settings },
  });
  const illegal = yield* replay(derivation.problem, derivation.line, steps);
  if (illegal) throw new Error(`step ${illegal.number} of the example ${example.id} is illegal`);
  return { ...derivation, view: example.view ?? {} };
}
