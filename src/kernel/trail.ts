import { atomOf, type Clause, type Literal, scramble } from "../logic/clause.ts";
import { IntMap } from "./int-map.ts";
import type { Proof } from "./proof.ts";
import type { RuleName } from "./step.ts";

export interface TrailEntry {
  readonly literal: Literal;
  readonly index: number;
  /** The number of decisions up to and including this entry. */
  readonly level: number;
  readonly rule: RuleName;
  /** The clause that implied the literal. It need not be in N. Decisions and pure literals have none. */
  readonly reason: Proof | undefined;
  /** Of the trail up to here. */
  readonly hash: number;
}

/** Every system calls its rule for a decision Decide. */
export const isDecision = (entry: TrailEntry): boolean => entry.rule === "Decide";

/** The sequence M. Immutable; a shorter trail shares the maps of a longer one and ignores their excess. */
export class Trail {
  static readonly empty = new Trail(0, IntMap.from(), IntMap.from());

  private constructor(
    readonly size: number,
    private readonly byIndex: IntMap<TrailEntry>,
    private readonly byAtom: IntMap<TrailEntry>,
  ) {}

  get last(): TrailEntry | undefined {
    return this.size === 0 ? undefined : this.at(this.size - 1);
  }

  /** The number of decisions. */
  get level(): number {
    return this.last?.level ?? 0;
  }

  at(index: number): TrailEntry {
    return this.byIndex.get(index) as TrailEntry;
  }

  /** Where the literal's atom was set, to either value. */
  entryOf(literal: Literal): TrailEntry | undefined {
    const entry = this.byAtom.get(atomOf(literal));
    return entry && entry.index < this.size && this.at(entry.index) === entry ? entry : undefined;
  }

  isTrue(literal: Literal): boolean {
    const entry = this.byAtom.get(atomOf(literal));
    return entry?.literal === literal && entry.index < this.size && this.at(entry.index) === entry;
  }

  isFalse(literal: Literal): boolean {
    return this.isTrue(-literal);
  }

  isUndefined(literal: Literal): boolean {
    return !this.entryOf(literal);
  }

  /** M ⊨ ¬C */
  falsifies(clause: Clause): boolean {
    return clause.every((literal) => this.isFalse(literal));
  }

  push(literal: Literal, rule: string, reason?: Proof): Trail {
    const { last, size } = this;
    const decided = rule === "Decide" ? 1 : 0;
    const hash = scramble((last?.hash ?? 0) + 2 * literal + decided);
    const entry: TrailEntry = {
      literal,
      index: size,
      level: (last?.level ?? 0) + decided,
      rule: rule as RuleName,
      reason,
      hash,
    };
    return new Trail(size + 1, this.byIndex.set(size, entry), this.byAtom.set(atomOf(literal), entry));
  }

  /** Without the last literal. Precondition: there is one. */
  pop(): Trail {
    return new Trail(this.size - 1, this.byIndex, this.byAtom);
  }

  /** The literals older than this one's atom, or all if that has no value. */
  before(literal: Literal): Trail {
    return new Trail(this.entryOf(literal)?.index ?? this.size, this.byIndex, this.byAtom);
  }

  /** The longest beginning that has at most this many decisions. */
  upToLevel(level: number): Trail {
    let [low, high] = [0, this.size];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.at(middle).level <= level) low = middle + 1;
      else high = middle;
    }
    return new Trail(low, this.byIndex, this.byAtom);
  }

  /** The decision that opens a level from 1 up. */
  decisionOf(level: number): TrailEntry {
    return this.at(this.upToLevel(level - 1).size);
  }

  entries(): TrailEntry[] {
    return Array.from({ length: this.size }, (_, index) => this.at(index));
  }

  literals(): Literal[] {
    return this.entries().map((entry) => entry.literal);
  }
}
