import { derivationFrom } from "../../derivation/from-input.ts";
import type { Candidate, Level } from "../generate/draft.ts";
import { firstKept, type SeededRandom } from "../generate/random.ts";

const NAMES = [..."abcdpqrs"];

/** Each atom occurs once, so the formula depends on all of them and every definition matters. */
function formulaOver(
  random: SeededRandom,
  atoms: readonly string[],
  signs: string[],
  negations: number,
): string {
  if (atoms.length === 1) return (random.happens(0.3) ? "¬" : "") + atoms[0];
  const [sign, split] = [signs.pop(), random.between(1, atoms.length - 1)];
  const [left, right] = [atoms.slice(0, split), atoms.slice(split)].map((part) => {
    const text = formulaOver(random, part, signs, negations);
    return part.length === 1 ? text : `${random.happens(negations) ? "¬" : ""}(${text})`;
  });
  return `${left} ${sign} ${right}`;
}

export function drawFormula(random: SeededRandom, level: Level): Candidate {
  return firstKept(() => {
    const signs = random.shuffled([
      "∧",
      "∨",
      random.oneOf(level === 1 ? ["∧", "∨"] : ["→"]),
      ...(level === 3 ? ["↔"] : []),
    ]);
    const atoms = random.someOf(NAMES, signs.length + 1);
    const text = formulaOver(random, atoms, signs, level === 1 ? 0 : 0.4);
    const { derivation } = derivationFrom(text);
    // Without a new atom in the compact encoding, the clauses could simply be read off.
    const isNested = derivation.problem.definitions.length > 0;
    const fitsPage = derivation.problem.clauses.length <= 9;
    return isNested && fitsPage && (level === 1 || text.includes("¬(")) ? { derivation } : undefined;
  });
}
