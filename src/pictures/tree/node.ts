import type { Literal } from "../../logic/clause.ts";

export interface SubtreeCounts {
  readonly decisions: number;
  readonly conflicts: number;
}

export type TreeNodeContent =
  | {
      readonly kind: "root" | "decision" | "asserted";
      readonly literal: Literal;
      readonly level: number;
      /** Which tree a root begins, from 1. */
      readonly tree?: number;
      /** The first few of `impliedCount`. */
      readonly implied: readonly Literal[];
      readonly impliedCount: number;
    }
  | { readonly kind: "conflict" | "theory-conflict" | "left" | "model"; readonly leftBy?: string }
  /** The other value of an undone decision, to which chronological search would have come back. */
  | { readonly kind: "skipped"; readonly literal: Literal }
  /** Such a value that the jump itself asserted, where Backtrack would have put it. */
  | { readonly kind: "lifted"; readonly literal: Literal }
  /** A finished subtree, or this many whole trees. */
  | { readonly kind: "folded"; readonly tally: SubtreeCounts; readonly trees: number }
  /** A stretch of a long path, with all that hangs from it. */
  | { readonly kind: "gap"; readonly tally: SubtreeCounts; readonly levels: readonly [number, number] };

export interface TreeNode {
  readonly key: string;
  readonly content: TreeNodeContent;
  /** Where a click leads. */
  readonly position: number;
  /** Of a fold: what a click adds to the opened ones, instead of leading anywhere. */
  readonly opens?: string;
  /** On the current path, or among what the last jump undid. */
  readonly role?: "path" | "undone";
  /** For an asserted literal: the key of the leaf that its jump came from. */
  readonly jumpFrom?: string;
  readonly children: readonly TreeNode[];
}

export const nodesOf = (trees: readonly TreeNode[]): TreeNode[] =>
  trees.flatMap((node) => [node, ...nodesOf(node.children)]);

export const levelRange = ([first, last]: readonly [number, number]): string =>
  first === last ? `level ${first}` : `levels ${first}–${last}`;
