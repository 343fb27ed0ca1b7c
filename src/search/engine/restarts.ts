import type { Settings } from "../settings.ts";

const UNIT = 100;

/** The conflicts of the first focused period. The work that they take is the measure of all later periods. */
const FIRST_PERIOD = 1000;
const STABLE_UNIT = 1024;
/**
 * Where learned clauses span more than this share of the levels, conflicts are not local, and there is nothing to focus
 * on. So it is in random and most combinatorial problems. The mode that suits less gets only a part of its period.
 */
const LOCAL_SPAN = 0.55;
const FOCUSED_PART = 0.03;
const STABLE_PART = 0.5;
/** A focused search restarts when recent clauses have this many times the usual LBD. */
const MARGIN = 1.1;
const RECENT = 32;
const USUAL = 8192;
const LEAST_GAP = 2;
/** On the record a restart takes back level 0 too, and each literal that comes again is a step. */
const LEAST_RECORDED_GAP = 50;

/** 1 1 2 1 1 2 4 1 1 2 1 1 2 4 8 …, from index 1. */
export function luby(index: number): number {
  const power = 1 << (31 - Math.clz32(index));
  return index === 2 * power - 1 ? power : luby(index - power + 1);
}

/**
 * When to restart. The intervals grow without bound, so the search ends (Nieuwenhuis and Oliveras 2005, Thm. 12).
 *
 * `alternating` takes turns between two modes (Oh 2015). The focused one restarts whenever the learned clauses get
 * worse (Audemard and Simon 2012; Biere and Fröhlich 2015), which suits refutations. The stable one hardly ever
 * does, which suits the search for a model.
 */
export class Restarts {
  isStable = false;
  private done = 0;
  /** Since the last restart, and in all. */
  private conflicts = 0;
  private total = 0;
  private interval: number;
  /** Moving averages of the LBD in the focused mode, and of how many. */
  private recent = 0.5;
  private usual = 0.5;
  private samples = 0;
  /** The same for the level of a conflict. */
  private usualLevel = 0.5;
  private periods = 0;
  private firstWork = 0;
  private periodEnd = 0;

  constructor(private readonly policy: Settings["restarts"]) {
    this.interval = policy === "never" ? Number.POSITIVE_INFINITY : UNIT;
  }

  noteConflict(lbd: number, level: number): void {
    this.conflicts++;
    this.total++;
    if (this.isStable) return;
    this.samples++;
    this.recent += (lbd - this.recent) / Math.min(this.samples, RECENT);
    this.usual += (lbd - this.usual) / Math.min(this.samples, USUAL);
    this.usualLevel += (level - this.usualLevel) / Math.min(this.samples, USUAL);
  }

  get conflictsAreLocal(): boolean {
    return this.usual < LOCAL_SPAN * this.usualLevel;
  }

  /** True once for each restart. `work` is that of all propagation so far. */
  takeDue(work: number, isRecorded: boolean): boolean {
    const isDue =
      this.policy === "alternating" ? this.isDueByMode(work, isRecorded) : this.isDueByCount(UNIT);
    if (isDue) this.conflicts = 0;
    return isDue;
  }

  private isDueByCount(unit: number): boolean {
    if (this.conflicts < this.interval) return false;
    this.done++;
    this.interval = unit * (this.policy === "geometric" ? 1.5 ** this.done : luby(this.done + 1));
    return true;
  }

  private isDueByMode(work: number, isRecorded: boolean): boolean {
    if (this.total < UNIT || this.conflicts < (isRecorded ? LEAST_RECORDED_GAP : LEAST_GAP)) return false;
    if (this.total >= FIRST_PERIOD && work >= this.periodEnd) {
      this.switchMode(work);
      return true;
    }
    return this.isStable ? this.isDueByCount(STABLE_UNIT) : this.recent > MARGIN * this.usual;
  }

  private switchMode(work: number): void {
    if (this.periods++ === 0) this.firstWork = work;
    this.isStable = !this.isStable;
    const isLocal = this.conflictsAreLocal;
    const part = this.isStable ? (isLocal ? STABLE_PART : 1) : isLocal ? 1 : FOCUSED_PART;
    this.periodEnd = work + part * this.firstWork * ((this.periods >> 1) + 1) ** 2;
    this.done = 0;
    this.interval = STABLE_UNIT;
  }
}
