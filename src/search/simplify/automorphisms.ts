// Finds permutations of the literals that map N to itself, by colour refinement and individualisation (McKay 1981), and
// stops early at those that move few literals (Darga, Sakallah and Markov 2008). It never backtracks, so it may miss some.
// Colours are hashes, and nothing rests on them: each permutation is checked against the clauses.

import { scramble } from "../../logic/clause.ts";
import { stopIfAsked } from "../../logic/stop.ts";
import { type ClauseRef, HEADER, PERMANENT } from "../engine/clause-store.ts";
import type { Code } from "../engine/code.ts";
import type { Occurrences } from "./occurrences.ts";

/** The literals that it moves, with their images. The image of ¬l is the negation of that of l. */
export type Symmetry = ReadonlyMap<Code, Code>;

/** By code. A symmetry maps each literal to one of its colour. */
type Colouring = Int32Array;

const MAX_REFINEMENTS = 10;
const MAX_EARNINGS = 10;

/** The colouring in which all earlier bases have colours of their own, and the lowest literal that still has not. */
interface Level {
  readonly colouring: Colouring;
  readonly base: Code;
}

export class Automorphisms {
  readonly symmetries: Symmetry[] = [];
  /** For each base: the literals that it can be mapped to while all lower atoms stay in place. */
  readonly orbits: { readonly base: Code; readonly images: readonly Code[] }[] = [];
  private readonly refs: readonly ClauseRef[];
  /** The literals of the atoms that occur, in order. */
  private readonly codes: Code[] = [];
  private readonly levels: Level[] = [];
  private workLeft: number;

  /** Each of the first symmetries that are found earns the effort again. */
  constructor(
    private readonly occurrences: Occurrences,
    private readonly effort: number,
  ) {
    const { counts, formula } = occurrences;
    this.workLeft = effort;
    this.refs = formula.store.refsOf(PERMANENT, 2);
    for (let code = 2; code < counts.length; code++)
      if (counts[code] + counts[code ^ 1] > 0) this.codes.push(code);
  }

  search(): void {
    const { levels } = this;
    let colouring = this.refined(new Int32Array(this.occurrences.counts.length), 0);
    while (this.workLeft > 0) {
      const first = this.firstOfSharedColour(colouring);
      // The orbits rest on bases that are atoms in rising order, which a clash of hashes could upset.
      const base = (first & 1) === 0 && first > (levels.at(-1)?.base ?? 0) ? first : 0;
      levels.push({ colouring, base });
      if (base === 0) break;
      colouring = this.refined(colouring, base);
    }
    for (let depth = levels.length - 2; depth >= 0 && this.workLeft > 0; depth--) this.searchLevel(depth);
  }

  /** Precondition: the symmetries so far leave the atoms below this level's base in place. */
  private searchLevel(depth: number): void {
    const { colouring, base } = this.levels[depth];
    let orbit = this.orbitOf(base);
    for (const code of this.codes) {
      if (colouring[code] !== colouring[base] || orbit.has(code) || this.workLeft <= 0) continue;
      const symmetry = this.symmetryMapping(depth, code);
      if (!symmetry || [...symmetry.keys()].some((moved) => moved < base)) continue;
      if (this.symmetries.length < MAX_EARNINGS) this.workLeft += this.effort;
      this.symmetries.push(symmetry);
      orbit = this.orbitOf(base);
    }
    this.orbits.push({ base, images: [...orbit].slice(1) });
  }

  private orbitOf(base: Code): Set<Code> {
    const orbit = new Set([base]);
    for (const code of orbit) for (const symmetry of this.symmetries) orbit.add(symmetry.get(code) ?? code);
    this.workLeft -= orbit.size * this.symmetries.length;
    return orbit;
  }

  /** Goes down the levels again, with `image` in place of this one's base. */
  private symmetryMapping(depth: number, image: Code): Symmetry | undefined {
    let other = this.levels[depth].colouring;
    for (let at = depth + 1, chosen: Code | undefined = image; chosen && this.workLeft > 0; at++) {
      const { colouring, base } = this.levels[at];
      other = this.refined(other, chosen);
      if (sumOf(other) !== sumOf(colouring)) return undefined;
      const symmetry = this.permutationBetween(colouring, other);
      if (symmetry && this.keepsClauses(symmetry)) return symmetry;
      if (base === 0) return undefined;
      chosen = this.codes.find((code) => other[code] === colouring[base]);
    }
    return undefined;
  }

  /** Leaves in place the literals that have one colour in both. Undefined unless the colours then settle the rest. */
  private permutationBetween(from: Colouring, to: Colouring): Symmetry | undefined {
    const moved = this.codes.filter((code) => from[code] !== to[code]);
    const byColour = new Map(moved.map((code) => [to[code], code]));
    if (byColour.size < moved.length) return undefined;
    const symmetry = new Map(moved.map((code) => [code, byColour.get(from[code]) ?? 0]));
    const isPermutation = new Set(symmetry.values()).size === moved.length;
    return isPermutation &&
      [...symmetry].every(([code, image]) => image !== 0 && symmetry.get(code ^ 1) === (image ^ 1))
      ? symmetry
      : undefined;
  }

  private keepsClauses(symmetry: Symmetry): boolean {
    const { occurrences } = this;
    const before = occurrences.work;
    const keeps = [...symmetry.keys()].every((code) =>
      occurrences
        .clausesWith(code)
        .every((ref) =>
          occurrences.has(occurrences.formula.codesOf(ref).map((each) => symmetry.get(each) ?? each)),
        ),
    );
    this.workLeft -= occurrences.work - before;
    return keeps;
  }

  /** Gives `chosen` a new colour, and then mixes into each literal's colour those of its clauses, while that splits any. */
  private refined(start: Colouring, chosen: Code): Colouring {
    stopIfAsked();
    const colouring = start.slice();
    if (chosen !== 0) colouring[chosen] = scramble(~colouring[chosen]);
    for (let round = 0, before = 0; round < MAX_REFINEMENTS && this.workLeft > 0; round++) {
      this.mix(colouring, this.coloursOfClauses(colouring));
      const { count } = tally(colouring);
      if (count === before) break;
      before = count;
    }
    return colouring;
  }

  /** By code, summed over the clauses that hold it. */
  private coloursOfClauses(colouring: Colouring): Int32Array {
    const { refs } = this;
    const { data, end: size } = this.occurrences.formula.store;
    const sums = new Int32Array(colouring.length);
    this.workLeft -= size / 2 + 10 * colouring.length;
    for (let i = 0; i < refs.length; i++) {
      const first = refs[i] + HEADER;
      const end = first + data[refs[i]];
      let sum = end - first;
      for (let k = first; k < end; k++) sum = (sum + colouring[data[k]]) | 0;
      sum = scramble(sum);
      for (let k = first; k < end; k++) sums[data[k]] += sum;
    }
    return sums;
  }

  private mix(colouring: Colouring, sums: Int32Array): void {
    for (let i = 0; i < this.codes.length; i += 2) {
      const code = this.codes[i];
      const positive = scramble(colouring[code] ^ sums[code]);
      const negative = scramble(colouring[code + 1] ^ sums[code + 1]);
      colouring[code] = scramble((Math.imul(3, positive) + negative) | 0);
      colouring[code + 1] = scramble((Math.imul(3, negative) + positive) | 0);
    }
  }

  /** 0 if all colours differ. */
  private firstOfSharedColour(colouring: Colouring): Code {
    const { shared } = tally(colouring);
    return this.codes.find((code) => shared[code] === 1) ?? 0;
  }
}

const sumOf = (colouring: Colouring): number => colouring.reduce((sum, colour) => (sum + colour) | 0, 0);

/** How many colours there are, and by code whether a later literal has its colour. Colours are hashes already. */
function tally(colouring: Colouring): { count: number; shared: Uint8Array } {
  const firsts = new Int32Array(4 << (31 - Math.clz32(colouring.length)));
  const mask = firsts.length - 1;
  const shared = new Uint8Array(colouring.length);
  let count = 0;
  for (let code = 2; code < colouring.length; code++) {
    let slot = colouring[code] & mask;
    while (firsts[slot] !== 0 && colouring[firsts[slot]] !== colouring[code]) slot = (slot + 1) & mask;
    if (firsts[slot] !== 0) shared[firsts[slot]] = 1;
    else {
      firsts[slot] = code;
      count++;
    }
  }
  return { count, shared };
}
