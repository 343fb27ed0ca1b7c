import { sameStep } from "../../derivation/derivation.ts";
import { listedLiterals, type Phrase, say } from "../../logic/phrase.ts";
import { count } from "../../logic/print.ts";
import type { Inspection } from "../../search/inspect.ts";
import { STRATEGIES } from "../../search/strategies.ts";
import { ruleTitle } from "../../systems/systems.ts";
import type { EngineScene } from "./scene.ts";

function takeover({ startedAt, cause }: Inspection): Phrase {
  const afresh = "with fresh watches and activities. ";
  if (cause === "settings")
    return say`The strategy or its settings changed after step ${startedAt}, so the engine began there, ${afresh}`;
  return cause === "departure"
    ? say`Step ${startedAt} is legal, but not this engine's own choice. It took over from there, ${afresh}`
    : say`The engine took over after step ${startedAt}, ${afresh}`;
}

function otherChoice({
  derivation: { line, position, strategy },
  inspection: { proposal },
}: EngineScene): Phrase {
  if (position === line.length || (proposal && sameStep(proposal, line.steps[position]))) return [];
  if (!proposal) return say`Left to itself, the engine would stop here.`;
  const rule = ruleTitle(
    { system: STRATEGIES[strategy].system, theory: STRATEGIES[strategy].theory },
    proposal.rule,
  );
  const literal = "literal" in proposal ? say` ${{ literal: proposal.literal }}` : [];
  return say`Left to itself, the engine would go on with ${rule}${literal}. The derivation has another legal step.`;
}

/** Where the engine and the line on screen are not simply in step. */
export function remarksOn(scene: EngineScene): Phrase {
  const { inspection, ahead } = scene;
  const batch =
    ahead.length > 0
      ? say`The engine propagates in batches and is ${count(ahead.length, "step")} ahead: it has already set ${listedLiterals(ahead)}. `
      : [];
  return [...batch, ...(inspection.startedAt > 0 ? takeover(inspection) : []), ...otherChoice(scene)];
}
