import { type Branch, pathTo, type SearchIndex } from "./search-index.ts";

/** Enough for a root, a gap, the branch that a jump returns to, and four rows of what it left. */
export const MIN_ROWS = 7;

/** The part of a search tree that is never folded into a triangle: the current path and the last jump. */
export interface Focus {
  readonly path: readonly Branch[];
  /** The branch that the last jump in this tree asserted. */
  readonly jump: Branch | undefined;
  /** The path, and the branches that the jump left. */
  readonly kept: ReadonlySet<Branch>;
  /** Where these are too long for the rows: from the first branch left out to the next one shown. */
  readonly gaps: ReadonlyMap<Branch, Branch>;
}

/** The branches that a jump undid, from its first decision down to its conflict. */
export function undoneBy(index: SearchIndex, jump: Branch): Branch[] {
  const path = pathTo(index.branches[jump.id - 1]);
  return path.slice(path.indexOf(jump.parent as Branch) + 1);
}

/** Precondition: at least `MIN_ROWS` rows. A chain of branches needs one more, for its leaf. */
export function focusAt(index: SearchIndex, position: number, rows: number): Focus {
  const path = index.pathAt(position);
  const jumpRow = path.findLastIndex(({ kind }) => kind === "asserted");
  const jump: Branch | undefined = path[jumpRow];
  const undone = jump ? undoneBy(index, jump) : [];
  const gaps = new Map<Branch, Branch>();

  const deepest = Math.max(path.length + 1, jumpRow + Math.min(undone.length + 1, rows - 3));
  const savedOnPath = Math.max(0, deepest - rows);
  if (savedOnPath > 0) gaps.set(path[1], path[savedOnPath + 2]);

  const savedOnUndone = jumpRow - savedOnPath + undone.length + 1 - rows;
  if (savedOnUndone > 0 && savedOnUndone + 2 < undone.length) gaps.set(undone[1], undone[savedOnUndone + 2]);
  return { path, jump, kept: new Set([...path, ...undone]), gaps };
}
