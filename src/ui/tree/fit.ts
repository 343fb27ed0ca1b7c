import type { TreeNodeStyle, Typesetter } from "../../pictures/tree/labels.ts";
import { type Layout, layOut } from "../../pictures/tree/layout.ts";
import { searchTrees, type TreeNode, type TreeRequest } from "../../teaching/search-tree.ts";

interface Detail {
  /** How many branches are drawn besides the current path and the last jump. */
  readonly budget: number;
  /** The room for implied literals on the current path, and elsewhere. */
  readonly onPath: number;
  readonly elsewhere: number;
}

/** From the fullest picture to the barest. */
const DETAILS: readonly Detail[] = [
  { budget: 40, onPath: 220, elsewhere: 220 },
  { budget: 40, onPath: 110, elsewhere: 60 },
  ...[40, 20, 12, 8, 5, 3, 1, 0].map((budget) => ({ budget, onPath: 70, elsewhere: 0 })),
  { budget: 0, onPath: 0, elsewhere: 0 },
];

export interface Fitted {
  readonly trees: readonly TreeNode[];
  readonly layout: Layout<TreeNodeStyle>;
}

/** The fullest picture that is no wider than this, or else the barest. */
export function fitTree(request: Omit<TreeRequest, "budget">, typesetter: Typesetter, width: number): Fitted {
  const draw = ({ budget, onPath, elsewhere }: Detail): Fitted => {
    const trees = searchTrees({ ...request, budget });
    const faceOf = (node: TreeNode): TreeNodeStyle =>
      typesetter.faceOf(node, node.role === "path" ? onPath : elsewhere);
    return { trees, layout: layOut(trees, faceOf) };
  };
  // Less detail nearly always means less width, so a bisection finds the place with few layouts.
  let best: Fitted | undefined;
  let [low, high] = [0, DETAILS.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const fitted = draw(DETAILS[middle]);
    if (fitted.layout.width <= width) [best, high] = [fitted, middle];
    else low = middle + 1;
  }
  return best ?? draw(DETAILS[low]);
}
