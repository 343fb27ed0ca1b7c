import { type CSSProperties, type ReactNode, useMemo } from "react";
import "./printed.css";
import { headingsOf, type PrintedRow, printedFormOf, printedRows, rowAt } from "../../export/forms.ts";
import { type Pieces, PLAIN, write } from "../../export/markup.ts";
import { clauseName } from "../../logic/clause-names.ts";
import { VirtualList } from "../common/VirtualList.tsx";
import { Written } from "../notation/Written.tsx";
import { goTo } from "../session/stepping.ts";
import { useScene } from "../session/store.ts";

/** The columns are as wide as this many rows need. */
const SAMPLE = 60;

/** The trail by levels is made from the start, and so for this many steps at most. */
const MAX_LEVEL_STEPS = 3000;

const cellsOf = (cells: readonly Pieces[]): ReactNode =>
  cells.map((cell, column) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: a cell is known by its column
    <span key={column}>
      <Written pieces={cell} />
    </span>
  ));

/** The derivation in the rows that its exports have. */
export function PrintedView(): ReactNode {
  const { derivation, problem } = useScene();
  const { line, position } = derivation;
  const name = (id: number): string => clauseName(problem, id);
  const form = printedFormOf(derivation);
  const upTo = Math.min(position, MAX_LEVEL_STEPS);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the rows depend on no other part of the derivation
  const levels = useMemo(
    () => (form === "levels" ? [...printedRows(derivation, upTo, name)] : undefined),
    [form, line, upTo, derivation.settings],
  );
  const count = levels?.length ?? line.length + 1;
  const at = (index: number): PrintedRow => levels?.[index] ?? rowAt(derivation, index, line.length, name);
  const headings = headingsOf(derivation, name);
  if (count === 0) return <p className="hint">The trail is empty.</p>;

  // Each row is a grid of its own, since a long list holds only those in sight.
  const sample = Array.from({ length: Math.min(count, SAMPLE) }, (_, index) => at(index).cells);
  const columns = sample[0].map((_, column) => {
    const widest = Math.max(3, ...sample.map((cells) => write(PLAIN, derivation, cells[column]).length));
    if (levels) return column === 0 ? "6rem" : "minmax(0, 1fr)";
    return `minmax(0, ${Math.min(widest, 60) + 3}fr)`;
  });
  const row = (index: number): ReactNode => {
    const { cells, position: own } = at(index);
    return (
      <button
        type="button"
        className="bare paper-row"
        tabIndex={-1}
        aria-current={own === position ? "step" : undefined}
        data-future={own > position || undefined}
        onClick={() => goTo(own)}
      >
        {cellsOf(cells)}
      </button>
    );
  };
  return (
    <div className="printed" style={{ "--columns": columns.join(" ") } as CSSProperties}>
      {headings && <div className="paper-row printed-head">{cellsOf(headings)}</div>}
      <VirtualList label="States" count={count} estimate={28} focus={levels ? count - 1 : position}>
        {row}
      </VirtualList>
      {levels && position > upTo && (
        <p className="hint">These are the first {upTo.toLocaleString("en")} steps. An export has all.</p>
      )}
    </div>
  );
}
