import { hierarchy, tree } from "d3";
import { isLeaf, partsOf } from "../../encoding/lectures/formula.ts";
import type { Term } from "../../logic/term.ts";
import { type FigureBlock, figure } from "../../pictures/blocks.ts";
import { boxAround, type Size } from "../../pictures/geometry.ts";
import { box, group, lettering, line, runWidth } from "../../pictures/marks.ts";

/** One occurrence of a subformula. A compound one has no children where the tree is cut off. */
interface Occurrence {
  readonly term: Term;
  children?: Occurrence[];
}

const MAX_NODES = 40;
const [TYPE_SIZE, NODE_HEIGHT, LEVEL_HEIGHT, NAME_WIDTH] = [17, 26, 44, 26];

const SIGNS: Partial<Record<Term["op"], string>> = {
  not: "¬",
  and: "∧",
  or: "∨",
  "=>": "→",
  "=": "↔",
  xor: "⊕",
};

/** Level by level, as far as there is room: shared subformulas can unfold exponentially. */
function unfolded(root: Term): Occurrence[] {
  const all: Occurrence[] = [{ term: root }];
  for (const occurrence of all) {
    const parts = partsOf(occurrence.term);
    if (parts.length === 0 || all.length + parts.length > MAX_NODES) continue;
    occurrence.children = parts.map((term) => ({ term }));
    all.push(...occurrence.children);
  }
  return all;
}

export interface FormulaTree {
  readonly root: Term;
  /** The subformula that the step is about. */
  readonly current?: Term;
  readonly names: ReadonlyMap<Term, Term>;
  print(formula: Term, maxLength: number): string;
}

/** A tree that is too large to show the current subformula starts at that. */
export function formulaTree({ root, current, names, print }: FormulaTree, room: Size): FigureBlock {
  const whole = unfolded(root);
  const [top] = !current || whole.some(({ term }) => term === current) ? whole : unfolded(current);
  const labelOf = ({ term, children }: Occurrence): string =>
    isLeaf(term) ? print(term, 18) : `${SIGNS[term.op] ?? term.op}${children ? "" : " …"}`;
  const widthOf = (occurrence: Occurrence): number =>
    Math.max(NODE_HEIGHT, runWidth({ text: labelOf(occurrence), math: true, size: TYPE_SIZE }) + 12);
  // Room for a name is kept from the start, so that the tree stands still.
  const reachOf = (occurrence: Occurrence): number =>
    widthOf(occurrence) / 2 + (isLeaf(occurrence.term) ? 4 : NAME_WIDTH);
  const placed = tree<Occurrence>()
    .nodeSize([1, LEVEL_HEIGHT])
    .separation((a, b) => reachOf(a.data) + reachOf(b.data))(hierarchy(top));
  const nodes = placed.descendants();

  const edges = placed.links().map(({ source, target }) =>
    line(
      [
        [source.x, source.y],
        [target.x, target.y],
      ],
      { colour: "edge" },
    ),
  );
  const boxes = nodes.map(({ data, x, y }) => {
    const [name, isCurrent, width] = [names.get(data.term), data.term === current, widthOf(data)];
    const colour = isCurrent ? "cut" : name ? "decision" : "edge";
    const font = { math: true, size: TYPE_SIZE };
    return group(
      [
        box(boxAround([0, 0], width, NODE_HEIGHT), isLeaf(data.term) ? 5 : NODE_HEIGHT / 2, {
          fill: isCurrent ? "cut-wash" : isLeaf(data.term) ? "well" : "panel",
          stroke: { colour, width: isCurrent ? 2.5 : 1 },
        }),
        lettering(labelOf(data), [0, 5], font),
        name &&
          lettering(name.name, [width / 2 + 4, 3], {
            ...font,
            anchor: "start",
            colour: isCurrent ? "cut" : "decision-ink",
            halo: true,
          }),
      ],
      { at: [x, y], title: print(data.term, 200), current: isCurrent, part: "subformula" },
    );
  });
  const frame = {
    left: Math.min(...nodes.map(({ data, x }) => x - reachOf(data))),
    right: Math.max(...nodes.map(({ data, x }) => x + reachOf(data))),
    top: -NODE_HEIGHT / 2 - 3,
    bottom: placed.height * LEVEL_HEIGHT + NODE_HEIGHT / 2 + 3,
  };
  // A small tree is not blown up to fill its room.
  const padding = Math.max(0, room.width / 1.2 - (frame.right - frame.left)) / 2;
  return figure(
    { ...frame, left: frame.left - padding, right: frame.right + padding },
    [...edges, ...boxes],
    {
      ...room,
      label: `The tree of ${print(top.term, 200)}`,
    },
  );
}
