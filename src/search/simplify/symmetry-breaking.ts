// A symmetry maps models to models, so if there is a model then there is one that no symmetry makes smaller, read as a
// binary number with the lowest atom first. Clauses that ask for that spare the search all mirror images of a dead end
// (Crawford, Ginsberg, Luks and Roy 1996; Devriendt, Bogaerts, Bruynooghe and Denecker 2016).

import { PERMANENT } from "../engine/clause-store.ts";
import { ALWAYS_FALSE, type Code, positive } from "../engine/code.ts";
import type { Search } from "../engine/search.ts";
import { Automorphisms, type Symmetry } from "./automorphisms.ts";
import { Occurrences } from "./occurrences.ts";
import { FRESH, SHRUNK, type WorkingFormula } from "./working-formula.ts";

/** Only this many atoms are compared for each symmetry. */
const MAX_COMPARED = 50;

/** Returns the number of symmetries. Precondition: N is swept, has no frozen atoms, and will gain no clause that it does not entail. */
export function breakSymmetries(search: Search, formula: WorkingFormula, effort: number): number {
  // The effort would not last for the first few colourings.
  if (formula.store.end > effort / 4) return 0;
  const automorphisms = new Automorphisms(new Occurrences(formula), effort);
  automorphisms.search();
  const { symmetries, orbits } = automorphisms;
  if (symmetries.length === 0) return 0;

  let atom = formula.assignment.atomCount;
  search.makeRoomFor(atom + MAX_COMPARED * symmetries.length);
  formula.grow(SHRUNK | FRESH);
  for (const { base, images } of orbits)
    for (const image of images) formula.add([base ^ 1, image], PERMANENT);
  for (const symmetry of symmetries) {
    /** False if all pairs so far are equal. */
    let differs = ALWAYS_FALSE;
    pairsOf(symmetry).forEach(([code, image], index, pairs) => {
      formula.add([differs, code ^ 1, image], PERMANENT);
      if (index === pairs.length - 1) return;
      const equal = positive(++atom);
      search.space.decider.reconsider(atom);
      formula.add([differs, code ^ 1, equal], PERMANENT);
      formula.add([differs, image, equal], PERMANENT);
      differs = equal ^ 1;
    });
  }
  formula.sweepIfNewUnits();
  return symmetries.length;
}

/** Each atom with its image, in order. Two that are swapped need comparing only once. */
const pairsOf = (symmetry: Symmetry): [Code, Code][] =>
  [...symmetry]
    .filter(([code, image]) => (code & 1) === 0 && !(image < code && symmetry.get(image) === code))
    .sort(([a], [b]) => a - b)
    .slice(0, MAX_COMPARED);
