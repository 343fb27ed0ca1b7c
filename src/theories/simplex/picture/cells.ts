import { type TableCell, type TextBlock, type TextOptions, text } from "../../../pictures/blocks.ts";
import { formula, joined, span } from "../../../pictures/text.ts";
import { type Multiple, printMultiple, printMultiples } from "./notation.ts";

/** In pixels, at the normal size of type. */
export const CHARACTER_WIDTH = 7.5;

export const CELL = { pad: [1.5, 4] } as const;

export const mathCell = (content: string, look?: TextOptions): TextBlock =>
  text(formula(content), { ...CELL, align: "end", nowrap: true, ...look });

/** A column for each variable, or undefined if that takes more than `room` characters. */
export function columnsOf(sums: readonly (readonly Multiple[])[], room: number): number[] | undefined {
  const widths = new Map<number, number>();
  for (const each of sums.flat())
    widths.set(each.column, Math.max(widths.get(each.column) ?? 0, printMultiple(each, false).length + 1));
  const total = [...widths.values()].reduce((sum, width) => sum + width, 0);
  return widths.size > 0 && total <= room ? [...widths.keys()].sort((a, b) => a - b) : undefined;
}

/** A sum as the cells of a table's row. Without columns it is one cell, which wraps. */
export function cellsOf(
  multiples: readonly Multiple[],
  columns: readonly number[] | undefined,
  look?: TextOptions,
  marked?: { readonly column: number; readonly look: TextOptions },
): TableCell[] {
  if (multiples.length === 0)
    return [{ ...mathCell(printMultiples(multiples), look), columns: columns?.length }];
  const printed = multiples.map((each, i) => printMultiple(each, i === 0));
  const lookOf = (column: number): TextOptions | undefined =>
    column === marked?.column ? marked.look : undefined;
  if (columns)
    return columns.map((column) =>
      mathCell(printed[multiples.findIndex((each) => each.column === column)] ?? "", {
        ...look,
        ...lookOf(column),
      }),
    );
  const parts = multiples.map(({ column }, i) => {
    const { fill, stroke } = lookOf(column) ?? {};
    // A span has no outline, so the pivot element is set in the outline's colour.
    return span(formula(printed[i].replace(" ", "\u00a0")), {
      fill,
      ...(stroke && { bold: true, colour: stroke.colour }),
    });
  });
  return [text(joined(parts, " "), { ...CELL, ...look })];
}
