import { Fragment, type ReactNode, useMemo } from "react";
import "./cells.css";
import { count, printTerm } from "../../../logic/print.ts";
import type { Term } from "../../../logic/term.ts";
import { chainsOf } from "../../../theories/arrays/chains.ts";
import { useScene } from "../../session/store.ts";
import { type Cell, type Grid, gridsOf, namelessIn, type Row } from "./cells.ts";
import { Classes, termsOf } from "./classes.ts";
import { folded } from "./fold.ts";
import { ClassHead, Name, Opposites } from "./Names.tsx";
import type { PictureProps } from "./picture.ts";

const MAX_GRIDS = 4;
const MAX_NAME = 26;

interface Context {
  readonly classes: Classes;
  readonly focus: ReadonlySet<Term>;
  readonly nameless: readonly Term[];
}

function Content({
  cell: { read, written, alsoWritten },
  classes,
  focus,
  nameless,
}: Context & { readonly cell: Cell }): ReactNode {
  const subject = written ?? read;
  if (!subject)
    return (
      <td className="cells-box" data-empty>
        <span className="unseen">not read</span>
      </td>
    );
  const shown = (term: Term): ReactNode => {
    const name = term.args.length === 0 ? term : classes.nameOf(term);
    const number = nameless.indexOf(name) + 1;
    return number > 0 ? <span className="cells-number">#{number}</span> : <Name term={name} atMost={16} />;
  };
  // Until the axiom is learned, the solver does not know that a read finds what was written.
  const rival = read && !classes.areEqual(read, subject) && read;
  return (
    <td
      className="cells-box"
      data-written={!!written || undefined}
      data-focus={(read && focus.has(read)) || undefined}
    >
      {shown(subject)}
      {rival && classes.areApart(rival, subject) ? (
        <span className="cells-note"> is written, yet reading gives a different value, {shown(rival)}</span>
      ) : (
        <>
          <Opposites term={subject} classes={classes}>
            {shown}
          </Opposites>
          {rival && <span className="cells-note"> is written; reading gives {shown(rival)}</span>}
        </>
      )}
      {alsoWritten.map((value) => (
        <span key={value.id} className="cells-note">
          {" "}
          {shown(value)} is written here too
        </span>
      ))}
    </td>
  );
}

/** What a write does to each cell of the array before it. */
function Write({ row: { version, cells, continues } }: { readonly row: Row }): ReactNode {
  const { write } = version;
  if (!write) return null;
  return (
    <tr className="cells-write">
      <th scope="row">
        {continues && <span aria-hidden="true">↓ </span>}write <Name term={write.value} atMost={14} /> at{" "}
        <Name term={write.index} atMost={14} />
        {!continues && (
          <>
            {" "}
            in <Name term={write.from} atMost={14} />
          </>
        )}
      </th>
      {cells.map(({ index, effect }) => (
        <td key={index[0].id} data-effect={effect}>
          {effect === "open" ? (
            <>
              kept if <Name term={index[0]} atMost={8} /> <span className="math">≠</span>{" "}
              <Name term={write.index} atMost={8} />
            </>
          ) : (
            effect
          )}
        </td>
      ))}
    </tr>
  );
}

/** A long chain is named by its last write, since its beginning is the same in every row. */
function ArrayName({ version: { term, write } }: Pick<Row, "version">): ReactNode {
  if (!write || printTerm(term).length <= MAX_NAME) return <Name term={term} atMost={MAX_NAME} />;
  return (
    <span className="math" title={printTerm(term)}>
      write(…, {printTerm(write.index, 8)}, {printTerm(write.value, 8)})
    </span>
  );
}

function Table({ grid, ...context }: Context & { readonly grid: Grid }): ReactNode {
  const { indexes, rows, indexCount, arrayCount } = grid;
  return (
    <div>
      {(rows.length < arrayCount || indexes.length < indexCount) && (
        <p className="hint cells-fold">
          Folded to what matters now: {rows.length} of {count(arrayCount, "array")}, {indexes.length} of{" "}
          {count(indexCount, "index", "indexes")}.
        </p>
      )}
      <table className="cells" aria-label="Arrays by index">
        <thead>
          <tr>
            <th scope="col" className="label">
              {indexes.length > 0 ? "index" : "Nothing is read or written yet."}
            </th>
            {indexes.map((index) => (
              <ClassHead key={index[0].id} members={index} {...context} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, place) => {
            const { term, equals } = row.version;
            return (
              <Fragment key={term.id}>
                {place > 0 && !row.continues && <tr className="cells-gap" />}
                <Write row={row} />
                <tr>
                  <th scope="row">
                    <ArrayName version={row.version} />
                    {equals.length > 0 && (
                      <span className="cells-note math">
                        {" = "}
                        <Name term={equals[0]} atMost={26} />
                        {equals.length > 1 && " = …"}
                      </span>
                    )}
                    <Opposites term={term} classes={context.classes} />
                  </th>
                  {row.cells.map((cell) => (
                    <Content key={cell.index[0].id} cell={cell} {...context} />
                  ))}
                </tr>
              </Fragment>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

/** Each array is a row of cells, and a write leads from one row to the next. */
export function Arrays({ lemma, columns }: PictureProps): ReactNode {
  const { problem, state } = useScene();
  const { grids, sorts, ...context } = useMemo(() => {
    const literals = state.trail.literals();
    const [classes, focus] = [new Classes(problem, literals), termsOf(problem, lemma ?? [])];
    const all = gridsOf(chainsOf(problem, literals), classes, focus, columns);
    const grids = folded(all, MAX_GRIDS, ({ rows }) => rows.some(({ version }) => focus.has(version.term)));
    return { classes, focus, grids, sorts: all.length, nameless: namelessIn(grids, classes) };
  }, [problem, state.trail, lemma, columns]);
  return (
    <div className="cells-picture">
      {grids.map((grid) => (
        <Table key={grid.rows[0].version.term.sort} grid={grid} {...context} />
      ))}
      {context.nameless.length > 0 && (
        <ul className="cells-key hint" aria-label="Values without a name">
          {context.nameless.map((read, place) => (
            <li key={read.id}>
              <span className="cells-number">#{place + 1}</span> is <Name term={read} atMost={40} />
            </li>
          ))}
        </ul>
      )}
      {grids.length < sorts && (
        <p className="hint cells-fold">
          Folded to {grids.length} of {sorts} sorts of arrays.
        </p>
      )}
    </div>
  );
}
