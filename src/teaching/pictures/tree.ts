// Which part of the search a scene's tree shows, and what it says of it.

import { printPhrase } from "../../logic/phrase.ts";
import type { Size } from "../../pictures/geometry.ts";
import type { NodeLabeller, TreeNodeStyle } from "../../pictures/tree/labels.ts";
import { type Layout, layOut, NODE_HEIGHT } from "../../pictures/tree/layout.ts";
import type { TreeNode } from "../../pictures/tree/node.ts";
import { MARGIN, MIN_ROW_HEIGHT, type TreeScene } from "../../pictures/tree/picture.ts";
import type { Scene } from "../scene.ts";
import type { SearchIndex } from "../search-index.ts";
import { searchTrees, type Tip, type TreeRequest } from "../search-tree.ts";
import { type Focus, focusAt, MIN_ROWS } from "../tree-focus.ts";
import { describeFolds, describeJump, describeNode } from "../tree-words.ts";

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

interface Fitted {
  readonly trees: readonly TreeNode[];
  readonly layout: Layout<TreeNodeStyle>;
}

/** The fullest picture that is no wider than this, or else the barest. */
function fitTree(request: Omit<TreeRequest, "budget">, labeller: NodeLabeller, width: number): Fitted {
  const draw = ({ budget, onPath, elsewhere }: Detail, opened?: readonly string[]): Fitted => {
    const trees = searchTrees({ ...request, budget, opened });
    const faceOf = (node: TreeNode): TreeNodeStyle =>
      labeller.faceOf(node, node.role === "path" ? onPath : elsewhere);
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
  // The detail is chosen without the opened folds, so that opening one folds nothing else.
  return best && !request.opened?.length ? best : draw(DETAILS[low], request.opened);
}

function tipOf(
  { conflict, theoryStatus, derivation }: Scene,
  { path }: Focus,
  hasModel: boolean,
): Tip | undefined {
  const { rejectedAt } = path[path.length - 1];
  if (rejectedAt !== undefined && rejectedAt <= derivation.position) return "theory-conflict";
  if (conflict) return "conflict";
  if (theoryStatus?.lemma) return "theory-conflict";
  return hasModel ? "model" : undefined;
}

/** Precondition: the index has been read up to the scene's position. */
export function treeSceneOf(
  scene: Scene,
  index: SearchIndex,
  hasModel: boolean,
  labeller: NodeLabeller,
  room: Size,
  opened?: readonly string[],
): TreeScene {
  const { position, problem } = scene.derivation;
  const rows = Math.max(MIN_ROWS, Math.floor((room.height - NODE_HEIGHT - 2 * MARGIN) / MIN_ROW_HEIGHT) + 1);
  const focus = focusAt(index, position, rows);
  const request = { index, position, focus, tip: tipOf(scene, focus, hasModel), rows, opened };
  const { trees, layout } = fitTree(request, labeller, room.width - 2 * MARGIN);
  return {
    layout,
    room,
    describe: (node) => printPhrase(problem, describeNode(node)),
    caption: describeJump(index, focus),
    folds: describeFolds(trees),
  };
}
