import { DEFAULT_FOLLOW, type Posed, pose } from "../../derivation/exercise.ts";
import type { SystemName } from "../../systems/listing.ts";
import { KIND_NAMES, kindOf } from "../registry.ts";
import { LEVELS, type Level } from "./draft.ts";
import { inSystem } from "./in-system.ts";
import { SeededRandom } from "./random.ts";

export { LEVELS, type Level };

export const PRACTICE_KINDS = KIND_NAMES.filter((kind) => kindOf({ kind }).generator);

/**
 * A fresh exercise that shows the point of its kind and level, in the given system where it can be.
 * The same arguments always give the same one.
 */
export function generate(
  kind: (typeof PRACTICE_KINDS)[number],
  level: Level,
  seed: number,
  system?: SystemName,
): Posed {
  const { title, generator } = kindOf({ kind });
  if (!generator) throw new RangeError(`exercises of the kind ${kind} are not generated`);
  const { derivation, task, rules } = generator.draw(
    new SeededRandom(KIND_NAMES.indexOf(kind), level, seed),
    level,
  );
  const posed = pose(
    { ...derivation, title },
    { ...task, ...(rules && { rules }), kind, hints: true, follow: DEFAULT_FOLLOW, origin: { level, seed } },
  );
  return (system && inSystem(posed, system)) ?? posed;
}
