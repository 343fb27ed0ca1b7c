import { isRestart } from "../analysis/step-kinds.ts";
import { effectsOf } from "../kernel/rule.ts";
import type { Literal } from "../logic/clause.ts";
import type { SubtreeCounts, TreeNode, TreeNodeContent } from "../pictures/tree/node.ts";
import type { Branch, SearchIndex } from "./search-index.ts";
import type { Focus } from "./tree-focus.ts";

/** How many of a branch's implied literals are named. */
const NAMED = 6;

/** How many branches, one under another, an opened fold shows. */
const OPENED_DEPTH = 3;

/** What the current state is, if the path ends there. */
export type Tip = "conflict" | "theory-conflict" | "model";

export interface TreeRequest {
  readonly index: SearchIndex;
  readonly position: number;
  readonly focus: Focus;
  readonly tip: Tip | undefined;
  readonly rows: number;
  /** How many branches outside the focus are drawn. The newest come first. */
  readonly budget: number;
  /** The folds that the user has opened, by their `opens`. */
  readonly opened?: readonly string[];
}

/** Where a subtree stands. */
interface Place {
  readonly row: number;
  /** The position just after the step that left it, or else the current one. */
  readonly until: number;
  /** The branch asserted by the jump that left it. */
  readonly leftBy?: Branch;
  /** How many more rows an opened fold above it shows. */
  readonly open?: number;
}

/** The trees up to a position, oldest first. The cost depends on what is drawn, not on the line's length. */
export const searchTrees = (request: TreeRequest): TreeNode[] => new Unfolding(request).trees();

class Unfolding {
  private budget: number;

  constructor(private readonly request: TreeRequest) {
    this.budget = request.budget;
  }

  trees(): TreeNode[] {
    const { index, position } = this.request;
    let last = index.restarts.between(0, position);
    const trees = [this.subtree(index.roots[last], { row: 0, until: position })];
    for (; last > 0 && (this.budget > 0 || this.isOpened(`trees ${last}`)); last--)
      trees.unshift(
        this.subtree(index.roots[last - 1], {
          row: 0,
          until: index.roots[last].start,
          open: this.isOpened(`trees ${last}`) ? OPENED_DEPTH : 0,
        }),
      );
    return last > 0 ? [this.folded(index.roots[0], index.roots[last].start, last), ...trees] : trees;
  }

  private isOpened(fold: string): boolean {
    return !!this.request.opened?.includes(fold);
  }

  private subtree(branch: Branch, place: Place): TreeNode {
    const { focus, rows } = this.request;
    const resumed = focus.gaps.get(branch);
    if (resumed && !this.isOpened(`gap ${branch.id}`)) return this.gap(branch, resumed, place);
    const open = this.isOpened(`branch ${branch.id}`) ? OPENED_DEPTH : (place.open ?? 0);
    if (!focus.kept.has(branch) && open <= 0) {
      if (this.budget === 0 || place.row + 1 >= rows) return this.folded(branch, place.until, 0);
      this.budget--;
    }
    return {
      key: `branch ${branch.id}`,
      content: this.contentOf(branch),
      position: branch.start,
      role: this.roleOf(branch),
      jumpFrom: branch.kind === "asserted" ? `leaf ${branch.id - 1}` : undefined,
      children: this.childrenOf(branch, { ...place, row: place.row + 1, open: open - 1 }),
    };
  }

  private roleOf(branch: Branch): TreeNode["role"] {
    const { kept, path } = this.request.focus;
    if (!kept.has(branch)) return undefined;
    return path.includes(branch) ? "path" : "undone";
  }

  private childrenOf(branch: Branch, place: Place): TreeNode[] {
    const { index, position } = this.request;
    const decision: Branch | undefined = index.branches[branch.id + 1];
    if (decision?.kind !== "decision" || decision.start > position) return this.leafOf(branch);
    const { asserted } = branch;
    if (!asserted || asserted.start > position) return this.withSkipped(decision, place);
    const newer = this.subtree(asserted, place);
    return [...this.withSkipped(decision, { ...place, until: asserted.start, leftBy: asserted }), newer];
  }

  /** A branch and, if it is a decision that a jump undid without flipping it in place, its other value. */
  private withSkipped(branch: Branch, place: Place): TreeNode[] {
    const node = this.subtree(branch, place);
    const { leftBy } = place;
    if (!leftBy || node.content.kind !== "decision") return [node];
    const isAsserted = leftBy.literal === -branch.literal;
    if (isAsserted && leftBy.parent === branch.parent) return [node];
    const content: TreeNodeContent = { kind: isAsserted ? "lifted" : "skipped", literal: -branch.literal };
    return [
      node,
      { key: `skipped ${branch.id}`, content, position: leftBy.start, role: node.role, children: [] },
    ];
  }

  private leafOf(branch: Branch): TreeNode[] {
    const { index, position, tip } = this.request;
    const { end, id } = branch;
    const leaf = { key: `leaf ${id}`, role: this.roleOf(branch), children: [] };
    if (!end || end.position >= position) return tip ? [{ ...leaf, content: { kind: tip }, position }] : [];
    const step = index.line.steps[end.position];
    if (effectsOf(index.line, step).excludesModels)
      return [{ ...leaf, content: { kind: "model", leftBy: step.rule }, position: end.position }];
    const leftBy = isRestart(index.line, step) ? "Restart" : step.rule;
    return [{ ...leaf, content: { kind: end.ending, leftBy }, position: branch.rejectedAt ?? end.position }];
  }

  private contentOf({ id, kind, literal, start }: Branch): TreeNodeContent {
    const { index, position } = this.request;
    const last = Math.min(position, (index.branches[id + 1]?.start ?? Number.POSITIVE_INFINITY) - 1);
    // An analysis may have taken literals off the trail again.
    const impliedCount =
      index.trailSizes.extremes(start, Math.max(start, last) + 1).high - index.trailSizes.at(start);
    const implied: Literal[] = [];
    for (let at = start; implied.length < Math.min(NAMED, impliedCount); at++) {
      const step = index.line.steps[at];
      if ("literal" in step && effectsOf(index.line, step).addsLiteral) implied.push(step.literal);
    }
    const tree = kind === "root" ? index.restarts.between(0, start) + 1 : undefined;
    return { kind, literal, level: index.levels.at(start), tree, implied, impliedCount };
  }

  private folded(first: Branch, until: number, trees: number): TreeNode {
    const tally = this.tally(first, until, until);
    const content: TreeNodeContent = { kind: "folded", tally, trees: first.kind === "root" ? trees || 1 : 0 };
    const opens = trees > 0 ? `trees ${trees}` : `branch ${first.id}`;
    return { key: `branch ${first.id}`, opens, content, position: until - 1, children: [] };
  }

  private gap(first: Branch, resumed: Branch, place: Place): TreeNode {
    const { levels } = this.request.index;
    const last = resumed.parent as Branch;
    const content: TreeNodeContent = {
      kind: "gap",
      tally: this.tally(first, resumed.start - 1, resumed.start),
      levels: [levels.at(first.start), levels.at(last.start)],
    };
    const children = this.withSkipped(resumed, { ...place, row: place.row + 1 });
    return {
      key: `gap ${first.id}`,
      opens: `gap ${first.id}`,
      content,
      position: last.start,
      role: this.roleOf(first),
      children,
    };
  }

  private tally({ start }: Branch, decisionsUntil: number, conflictsUntil: number): SubtreeCounts {
    const { line, conflicts } = this.request.index;
    return {
      decisions: line.countsAt(decisionsUntil).decisions - line.countsAt(start - 1).decisions,
      conflicts: conflicts.between(start, conflictsUntil),
    };
  }
}
