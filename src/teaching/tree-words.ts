import { resolvesConflict } from "../analysis/step-kinds.ts";
import { effectsOf } from "../kernel/rule.ts";
import { listed, listedLiterals, type Phrase, say } from "../logic/phrase.ts";
import { count } from "../logic/print.ts";
import { levelRange, nodesOf, type SubtreeCounts, type TreeNode } from "../pictures/tree/node.ts";
import type { SearchIndex } from "./search-index.ts";
import { type Focus, undoneBy } from "./tree-focus.ts";

const tallied = ({ decisions, conflicts }: SubtreeCounts): string =>
  `${count(decisions, "decision")} and ${count(conflicts, "conflict")}`;

const LEAVES = {
  conflict: "Conflict",
  "theory-conflict": "Theory conflict",
  left: "The branch is given up",
  model: "A model",
} as const;

/** A node in words, for those who cannot see it or who point at it. */
export function describeNode({ content, role, position }: TreeNode): Phrase {
  const place = say`${role === "path" ? ", on the current path" : ""}. Step ${position}`;
  switch (content.kind) {
    case "root":
    case "decision":
    case "asserted": {
      const { kind, literal, level, tree = 1, implied, impliedCount } = content;
      const name =
        kind === "root"
          ? [tree === 1 ? "The start" : `Restart ${tree - 1}`]
          : say`${kind === "decision" ? "Decision" : "A jump adds"} ${{ literal }} at level ${level}`;
      const more = impliedCount > implied.length ? [`${impliedCount - implied.length} more`] : [];
      const then = listed([...implied.map((each) => ({ literal: each })), ...more], implied.length + 1);
      return say`${name}${impliedCount > 0 ? say`, then ${then}` : ""}${place}`;
    }
    case "skipped":
      return say`Skipped branch ${{ literal: content.literal }}${place}`;
    case "lifted":
      return say`The other value, ${{ literal: content.literal }}, which the jump put at a lower level${place}`;
    case "folded":
      return say`Folded: ${content.trees ? `${count(content.trees, "earlier tree")}, each ended by a restart,` : "a subtree"} with ${tallied(content.tally)}${place}`;
    case "gap":
      return say`Folded: ${levelRange(content.levels)}, with ${tallied(content.tally)}${place}`;
    default:
      return say`${LEAVES[content.kind]}${content.leftBy ? `, then ${content.leftBy}` : ""}${place}`;
  }
}

/** What the last jump did, and what it spared. */
export function describeJump(index: SearchIndex, { jump, path }: Focus): Phrase {
  if (!jump) {
    const opening = index.line.steps[path[0].start - 1];
    if (effectsOf(index.line, opening).excludesModels)
      return say`Step ${path[0].start} was ${opening.rule}: it excluded a model, emptied the trail and began a new tree.`;
    return path[0].start > 0
      ? say`Step ${path[0].start} was a restart: it emptied the trail and began a new tree. The learned clauses stayed.`
      : say`Each decision opens a branch. The literals that come after it stand beside it.`;
  }
  const { start, literal } = jump;
  const [from, to] = [index.levels.at(start - 1), index.levels.at(start)];
  const step = index.line.steps[start - 1];
  const opening = say`${step.rule} at step ${start} went from level ${from} to level ${to}`;
  const [last, ...earlier] = undoneBy(index, jump)
    .flatMap((branch) => (branch.kind === "decision" ? [branch.literal] : []))
    .reverse();
  if (earlier.length === 0 && literal === -last)
    return say`${opening} and flipped the last decision to ${{ literal }}.`;
  const over = from - to > 1 ? `, over ${levelRange([to + 1, from - 1])},` : "";
  const done = say`${opening}${over} and added ${{ literal }}.`;
  // Without a conflict, chronological search would not have turned back at all.
  if (index.branches[jump.id - 1].end?.ending === "left" || !resolvesConflict(index.line, step)) return done;
  // Some systems call their jump Backtrack, and then that name cannot stand for the contrast.
  const flipped = say`${done} ${step.rule === "Backtrack" ? "Chronological search" : "Backtrack"} would have put ${{ literal: -last }} at level ${from - 1}`;
  if (earlier.length === 0) return say`${flipped} instead.`;
  return say`${flipped}, under ${{ literal: earlier[0] }}, and kept ${listedLiterals(earlier.map((decision) => -decision))} to try later.`;
}

/** What the picture leaves out, if anything. */
export function describeFolds(trees: readonly TreeNode[]): string | undefined {
  const folds = nodesOf(trees).flatMap(({ content }) => ("tally" in content ? [content.tally] : []));
  if (folds.length === 0) return undefined;
  const total = (part: keyof SubtreeCounts): number => folds.reduce((sum, tally) => sum + tally[part], 0);
  return `folded: ${tallied({ decisions: total("decisions"), conflicts: total("conflicts") })}`;
}
