import type { Step } from "../kernel/step.ts";
import { type Atom, hashClause, scramble } from "../logic/clause.ts";
import type { Problem } from "../logic/problem.ts";
import { theoryOf } from "../theories/registry.ts";
import { Engine } from "./engine/engine.ts";
import { bumpedBetween, type EngineReading, movesBetween, read, type WatchMove } from "./inspect-space.ts";
import { type Call, withLog } from "./inspect-theory.ts";
import { recordingFor } from "./run.ts";
import type { Settings } from "./settings.ts";
import type { Snapshot } from "./snapshot.ts";
import { STRATEGIES, type StrategyName } from "./strategies.ts";

/** For how many steps back the theory's calls are given. */
const CALL_HISTORY = 12;

interface Interior {
  readonly reading: EngineReading;
  readonly moves: readonly WatchMove[];
  readonly bumped: readonly Atom[];
}

/** The engine just as it proposes a step: it has done all the work that the step before gave it. */
interface Frame {
  /** Absent once the engine has its verdict. */
  readonly proposal: Step | undefined;
  readonly calls: readonly Call[];
  readonly interior: Interior | undefined;
}

/** Why an engine is set up: new settings, a step that the last one did not propose, or only to catch up. */
export type Cause = "settings" | "departure" | "catching-up";

export interface Inspection extends Interior {
  readonly proposal: Step | undefined;
  /** The position at which this engine was set up. It knows nothing of the search before. */
  readonly startedAt: number;
  readonly cause: Cause;
  /** The calls made at each of the last positions, this one last. */
  readonly calls: readonly { readonly position: number; readonly calls: readonly Call[] }[];
}

export interface Start {
  readonly strategy: StrategyName;
  readonly settings: Settings;
  readonly from: Snapshot;
  readonly position: number;
  readonly cause: Cause;
}

/** The same for equal steps, and rarely for others. A million of these are cheap to send to a worker. */
export function markOf(step: Step): number {
  const { literal = 0, level = 0, clause = [] } = step as Partial<Step<"Backjump">>;
  let mark = scramble(scramble(hashClause(clause) + literal) + level);
  for (let i = 0; i < step.rule.length; i++) mark = (31 * mark + step.rule.charCodeAt(i)) | 0;
  return mark;
}

/** Whether the engine finds a whole run of unit propagations before it reports the first. */
export const propagatesInBatches = (strategy: StrategyName, { units }: Settings): boolean =>
  units === "as-found" && STRATEGIES[strategy].theory?.propagation !== "exhaustive";

/** A reading copies all of N, so the larger N is, the fewer positions can be kept for stepping back. */
export const positionsKept = (clauseCount: number): number =>
  Math.max(2, Math.min(200, Math.floor(200_000 / (clauseCount + 1))));

/** The engine, led along a line of steps and read on the way. */
export class Inspector {
  private readonly engine: Engine;
  private readonly frames = new Map<number, Frame>();
  private readonly startedAt: number;
  private readonly cause: Cause;
  private readonly kept: number;
  /** The position of the next frame, and of the oldest. */
  private end: number;
  private oldest: number;
  /** The line and the engine agree up to this position. */
  private agreed: number;
  private calls: Call[] = [];
  /** Set during a move that is being read. `last` is its latest frame. */
  private move: { readonly before: EngineReading; last?: Frame } | undefined;

  constructor(problem: Problem, { strategy: name, settings, from, position, cause }: Start) {
    this.cause = cause;
    this.startedAt = this.end = this.oldest = this.agreed = position;
    this.kept = Math.max(CALL_HISTORY, positionsKept(from.clauses.length));
    const [strategy, plain] = [STRATEGIES[name], theoryOf(problem)];
    const theory = plain && withLog(plain, (call) => this.calls.push(call));
    const owed: Step[] = [];
    const recording = recordingFor(problem, (step) => (this.engine ? this.note(step) : owed.push(step)));
    this.engine = new Engine({ problem, theory, strategy, settings, from, recording });
    // A resumed engine may propose a step before it is fully built, and can be read only now.
    this.move = { before: read(this.engine.space) };
    for (const step of owed) this.note(step);
  }

  /**
   * Goes on along the steps with these marks, for as long as the engine proposes them, and returns the
   * position reached. Only the moves that begin at `readFrom` or later are read.
   */
  follow(marks: Int32Array, readFrom: number): number {
    for (const mark of marks) {
      const { proposal } = this.frameAtFront(readFrom);
      if (!proposal || markOf(proposal) !== mark) break;
      this.agreed++;
      while (this.oldest < this.agreed - this.kept) this.frames.delete(this.oldest++);
    }
    return this.agreed;
  }

  /** Undefined for a position that was not read, or is too far back. */
  inspect(position: number): Inspection | undefined {
    const frame = position === this.agreed ? this.frameAtFront(0) : this.frames.get(position);
    if (!frame?.interior) return undefined;
    const calls = Array.from({ length: CALL_HISTORY }, (_, i) => position - CALL_HISTORY + 1 + i)
      .map((at) => ({ position: at, calls: this.frames.get(at)?.calls ?? [] }))
      .filter((group) => group.calls.length > 0);
    return {
      ...frame.interior,
      proposal: frame.proposal,
      startedAt: this.startedAt,
      cause: this.cause,
      calls,
    };
  }

  private frameAtFront(readFrom: number): Frame {
    while (this.end <= this.agreed) {
      this.move = this.end >= readFrom ? { before: read(this.engine.space) } : undefined;
      if (this.engine.run(1)) this.note(undefined);
    }
    return this.frames.get(this.agreed) as Frame;
  }

  private note(proposal: Step | undefined): void {
    const frame = { proposal, calls: this.calls, interior: this.interiorAt(proposal) };
    this.frames.set(this.end++, frame);
    this.calls = [];
    if (this.move) this.move.last = frame;
  }

  /** Watches move only before a move's first step, so a run of like steps shares one reading. */
  private interiorAt(proposal: Step | undefined): Interior | undefined {
    if (!this.move) return undefined;
    const { before, last } = this.move;
    const earlier = last?.interior;
    if (earlier && last.proposal?.rule === proposal?.rule) {
      if (proposal?.rule === "UnitPropagate") return earlier;
      if (proposal?.rule === "Forget") return { ...earlier, moves: [] };
    }
    const reading = read(this.engine.space);
    const moves = earlier ? [] : movesBetween(before, reading);
    return { reading, moves, bumped: bumpedBetween(before, reading) };
  }
}
