import { bisector } from "d3";
import { rejectsTrail, resolvesConflict } from "../analysis/step-kinds.ts";
import type { StepHistory } from "../derivation/step-history.ts";
import { effectsOf } from "../kernel/rule.ts";
import type { AnyStep } from "../kernel/step.ts";
import { type Atom, atomOf, type Clause, type Literal } from "../logic/clause.ts";
import { Series, StepMarks } from "./series.ts";

/** Why the search left a branch. It may also restart, or in AD backjump, with nothing wrong. */
export type Ending = "conflict" | "theory-conflict" | "left";

/**
 * A node of the search tree: one literal, and all that is implied before the next choice. It has at most two
 * children: the decision made next, and the literal asserted by the jump that undid that decision.
 */
export interface Branch {
  /** Its place in time, which is also its place in a walk of the tree from the left. */
  readonly id: number;
  readonly kind: "root" | "decision" | "asserted";
  /** 0 for a root. */
  readonly literal: Literal;
  /** The position just after the step that opened it. */
  readonly start: number;
  readonly parent: Branch | undefined;
  asserted: Branch | undefined;
  /** The position at which a theory lemma was learned that M makes false. */
  rejectedAt: number | undefined;
  /** Set for a leaf: how it ended, and the position at which it was left. */
  end: { readonly ending: Ending; readonly position: number } | undefined;
}

const byStart = bisector((branch: Branch) => branch.start);

/** What the steps of a line do to the search. It reads the steps alone, and so never replays a state. */
export class SearchIndex {
  /** How many steps have been read. */
  length = 0;
  readonly branches: Branch[] = [];
  readonly roots: Branch[] = [];
  readonly levels = new Series();
  readonly trailSizes = new Series();
  /** How many clauses of N were learned. */
  readonly learned = new Series();
  /** Theory conflicts are among them. */
  readonly conflicts = new StepMarks();
  readonly theoryConflicts = new StepMarks();
  readonly restarts = new StepMarks();
  /** The atoms of the splits, new or not. */
  readonly splitAtoms = new Set<Atom>();

  private readonly trail: Literal[] = [];
  private readonly places = new Map<Atom, number>();
  /** Those on the trail. */
  private readonly decisions: Branch[] = [];

  /** Where a step made the pending conflict a part of the state. */
  private openedAt: number | undefined;

  constructor(readonly line: StepHistory) {
    this.plantTree(0);
    this.record(0);
  }

  /** Reads at most this many more steps. */
  extend(amount = Number.POSITIVE_INFINITY): this {
    const end = Math.min(this.line.length, this.length + amount);
    for (; this.length < end; this.length++) {
      this.read(this.line.steps[this.length]);
      this.record(this.length + 1);
    }
    return this;
  }

  /** From the root down to the branch that the search is in. */
  pathAt(position: number): Branch[] {
    return pathTo(this.branches[byStart.right(this.branches, position) - 1]);
  }

  private get current(): Branch {
    return this.branches[this.branches.length - 1];
  }

  private read(step: AnyStep): void {
    const { line, decisions } = this;
    const { literal = 0, clause = [] } = step;
    const after = this.length + 1;
    const does = effectsOf(line, step);
    if (rejectsTrail(line, step, (lemma) => this.isFalse(lemma))) this.current.rejectedAt ??= this.length;
    if (does.opensConflict) this.openedAt = this.length;
    if (does.addsAtoms || does.excludesModels) for (const each of clause) this.splitAtoms.add(atomOf(each));
    if (line.failsAt(after)) this.leave(true);
    if (does.undoes === "all") this.restart();
    if (does.undoes === "last-level" || does.undoes === "to-level")
      this.jump(line.levels[after], literal, resolvesConflict(line, step));
    if (does.addsLiteral === "decision") decisions.push(this.open("decision", after, literal, this.current));
    this.trail.length = line.trailSizes[after] - (does.addsLiteral ? 1 : 0);
    if (does.addsLiteral) this.assign(literal);
  }

  private record(position: number): void {
    this.levels.push(this.decisions.length);
    this.trailSizes.push(this.trail.length);
    this.learned.push(this.line.learned[position]);
  }

  private assign(literal: Literal): void {
    this.places.set(atomOf(literal), this.trail.push(literal) - 1);
  }

  private isFalse(clause: Clause): boolean {
    return clause.every((literal) => this.trail[this.places.get(atomOf(literal)) ?? 0] === -literal);
  }

  private open(kind: Branch["kind"], start: number, literal: Literal, parent?: Branch): Branch {
    const id = this.branches.length;
    this.branches.push({
      id,
      kind,
      literal,
      start,
      parent,
      asserted: undefined,
      rejectedAt: undefined,
      end: undefined,
    });
    return this.current;
  }

  private plantTree(start: number): void {
    this.roots.push(this.open("root", start, 0));
  }

  private leave(inConflict: boolean): void {
    const { current, length: position } = this;
    const ending = current.rejectedAt !== undefined ? "theory-conflict" : inConflict ? "conflict" : "left";
    current.end = { ending, position };
    const metAt = this.openedAt ?? position;
    this.openedAt = undefined;
    if (ending !== "left") this.conflicts.push(metAt);
    if (ending === "theory-conflict") this.theoryConflicts.push(metAt);
  }

  private jump(level: number, literal: Literal, inConflict: boolean): void {
    this.leave(inConflict);
    const undone = this.decisions[level];
    const parent = undone.parent as Branch;
    parent.asserted = this.open("asserted", this.length + 1, literal, parent);
    this.decisions.length = level;
  }

  private restart(): void {
    this.leave(false);
    this.restarts.push(this.length);
    this.plantTree(this.length + 1);
    this.decisions.length = 0;
  }
}

/** The branches from a root down to this one. */
export function pathTo(last: Branch): Branch[] {
  const path: Branch[] = [];
  for (let branch: Branch | undefined = last; branch; branch = branch.parent) path.push(branch);
  return path.reverse();
}

const indexes = new WeakMap<StepHistory, SearchIndex>();

/** The line's one index, as far as it has been extended. */
export function indexOf(line: StepHistory): SearchIndex {
  const index = indexes.get(line) ?? new SearchIndex(line);
  indexes.set(line, index);
  return index;
}
