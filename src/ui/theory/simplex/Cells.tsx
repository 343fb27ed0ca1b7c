import type { ReactNode } from "react";
import { type Multiple, printMultiple, printMultiples } from "../../../theories/simplex/picture/notation.ts";

/** A column for each variable, or undefined if that takes more than `room` characters. */
export function columnsOf(sums: readonly (readonly Multiple[])[], room: number): number[] | undefined {
  const widths = new Map<number, number>();
  for (const each of sums.flat())
    widths.set(each.column, Math.max(widths.get(each.column) ?? 0, printMultiple(each, false).length + 1));
  const total = [...widths.values()].reduce((sum, width) => sum + width, 0);
  return widths.size > 0 && total <= room ? [...widths.keys()].sort((a, b) => a - b) : undefined;
}

interface Props {
  readonly multiples: readonly Multiple[];
  readonly columns: readonly number[] | undefined;
  readonly marked?: number;
}

/** A sum as the cells of a table's row. */
export function Cells({ multiples, columns, marked }: Props): ReactNode {
  if (multiples.length === 0)
    return (
      <td className="math lra-cell" colSpan={columns?.length}>
        {printMultiples(multiples)}
      </td>
    );
  if (!columns)
    return (
      <td className="math lra-flowing">
        {multiples.map((each, i) => (
          <span key={each.column} data-column={each.column === marked || undefined}>
            {printMultiple(each, i === 0)}
          </span>
        ))}
      </td>
    );
  return columns.map((column) => {
    const i = multiples.findIndex((each) => each.column === column);
    return (
      <td key={column} className="math lra-cell" data-column={column === marked || undefined}>
        {i >= 0 && printMultiple(multiples[i], i === 0)}
      </td>
    );
  });
}
