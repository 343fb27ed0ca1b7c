import {
  type Block,
  column,
  divider,
  hint,
  row,
  type TableRow,
  type TextOptions,
  table,
  text,
} from "../../../pictures/blocks.ts";
import { formula, rich, span, strong, unseen } from "../../../pictures/text.ts";
import type { TracedBound } from "../trace.ts";
import { CELL, CHARACTER_WIDTH, cellsOf, columnsOf, mathCell } from "./cells.ts";
import { printMultiples, printValue } from "./notation.ts";
import { multiplesIn, type PivotStage, samePlace, type TracedTrail, violatedAt } from "./view-model.ts";

export function tableau(run: TracedTrail, { frame, pivot }: PivotStage, width: number): Block {
  const marked = pivot ? pivot.leaving : run.trace.conflict?.row?.basic;
  const [tone, wash] = pivot
    ? (["theory", "theory-wash"] as const)
    : (["conflict-ink", "conflict-wash"] as const);
  const sums = frame.rows.map(({ sum }) => multiplesIn(run, sum));
  const columns = columnsOf(sums, width / CHARACTER_WIDTH - 12);
  const rows = frame.rows.map(({ basic }, i): TableRow => {
    const isMarked = basic === marked;
    const look: TextOptions = { fill: wash, ...(isMarked && { stroke: { colour: tone, width: 2 } }) };
    return {
      cells: [
        { ...mathCell(run.names[basic], { align: "start" }), header: "row" },
        mathCell("="),
        ...cellsOf(sums[i], columns, undefined, pivot && { column: pivot.entering, look }),
        hint(isMarked ? (pivot ? "pivot row" : "conflict") : "", {
          ...CELL,
          minWidth: 67,
          colour: tone,
          bold: true,
          nowrap: true,
        }),
      ],
      fill: isMarked ? wash : undefined,
    };
  });
  return table(rows, { label: "Tableau", size: 15 });
}

export function boundsTable(run: TracedTrail, stage: PivotStage): Block {
  const { values } = stage.frame;
  const { variables } = run.trace;
  const violated = violatedAt(run, stage);
  const boundCell = (variable: number, side: TracedBound["side"]): Block => {
    const bound = stage.bounds.find((each) => each.variable === variable && each.side === side);
    if (!bound) return text("");
    const isViolated = !!violated && samePlace(bound, violated);
    const limit = formula(`${isViolated ? "×\u00a0" : ""}${printValue(bound.value)}`);
    const source = span(
      { literal: bound.literal, maxLength: 40 },
      {
        size: 11,
        bold: false,
        ...(isViolated ? { fill: "conflict-wash" } : { fill: "well", colour: "muted" }),
      },
    );
    return text([limit, unseen(isViolated ? ", violated, from" : ", from"), " ", source], {
      ...CELL,
      ...(isViolated && { fill: "conflict-wash", colour: "conflict-ink", bold: true }),
    });
  };
  // A slack keeps its row without bounds too, since the row defines it.
  const hasRow = variables.map(
    ({ term }, variable) => !term || stage.bounds.some((each) => each.variable === variable),
  );
  const head: TableRow = {
    cells: ["Variable", "Lower bound", "Value", "Upper bound"].map((title) => ({
      ...hint(title, { ...CELL, size: 11, nowrap: true }),
      header: "col",
    })),
  };
  const rows = variables.map(({ term, definition }, variable): TableRow => {
    const meaning = term ? "" : ` = ${printMultiples(multiplesIn(run, definition))}`;
    return {
      ...divider("top"),
      cells: [
        { ...text(formula(run.names[variable] + meaning), { ...CELL, minWidth: 88 }), header: "row" },
        boundCell(variable, "lower"),
        text(formula(printValue(values[variable])), { ...CELL, colour: "theory", bold: true }),
        boundCell(variable, "upper"),
      ],
    };
  });
  const free = values.flatMap((value, variable) =>
    hasRow[variable]
      ? []
      : text([formula(`${run.names[variable]} = `), strong(formula(printValue(value)), "theory")]),
  );
  return column(
    [
      table([head, ...rows.filter((_, variable) => hasRow[variable])], { label: "Bounds and values" }),
      free.length > 0 &&
        row([hint("Without bounds"), ...free], {
          ...divider("top"),
          wrap: true,
          gap: [2, 13],
          pad: [3, 4, 5, 4],
        }),
      stage.bounds.some(({ variable }) => variables[variable].isInteger) &&
        hint("Bounds on integers are rounded to integers."),
      [...values, ...stage.bounds.map(({ value }) => value)].some(({ delta }) => delta !== "0") &&
        hint(rich`$δ$ is a positive number, as small as needed: $x < c$ becomes $x ≤ c − δ$.`),
    ],
    { grow: 1 },
  );
}
