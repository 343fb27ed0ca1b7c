import { type ReactNode, useEffect, useState } from "react";
import { createPortal, flushSync } from "react-dom";
import { type FigureBlock, figure } from "../../pictures/blocks.ts";
import { SHEET_WIDTH, sheetOf } from "../../pictures/layout.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { Figure } from "../picture/Figure.tsx";
import { pictureOnScreen } from "../picture/on-screen.ts";
import "./print.css";
import { headingsOf, printedFormOf, printedRows, rowAt } from "../../export/forms.ts";
import { needsCommas, type Pieces, paragraphsOf } from "../../export/markup.ts";
import { type DerivationRow, legendOf, rowsOf, typesetName } from "../../export/rows.ts";
import { count } from "../../logic/print.ts";
import type { Scene } from "../../teaching/scene.ts";
import SetNote from "../notation/SetNote.tsx";
import { Written } from "../notation/Written.tsx";
import { currentScene } from "../session/store.ts";
import { isExportWithheld } from "./withheld.ts";

/** A handout is a few pages. The exports have no such limit. */
const MAX_CLAUSES = 120;
const MAX_STEPS = 200;
/** A higher picture could not be read on one page. */
const MAX_HEIGHT = 1100;

interface Contents {
  readonly scene: Scene;
  readonly picture: FigureBlock | undefined;
  /** What the page says about the step. */
  readonly narration: Node | undefined;
}

/** Nothing on paper is ever reordered, so its place is key enough. */
function each<Item>(items: readonly Item[], show: (item: Item, key: number) => ReactNode): ReactNode {
  return items.map(show);
}

const written = (pieces: Pieces): ReactNode => <Written pieces={pieces} />;

const noted = (note: string | undefined): ReactNode =>
  each(paragraphsOf(note), (text, key) => (
    <p key={key} className="handout-note">
      <SetNote note={text} />
    </p>
  ));

function StateRow({ row, scene }: { readonly row: DerivationRow; readonly scene: Scene }): ReactNode {
  const { trail, clauses, rule, comment, note } = row;
  const joint = needsCommas(scene.derivation, trail) ? ",\u2002" : "\u2002";
  return (
    <tr>
      <td>{written(trail.flatMap((part, i) => (i > 0 ? [joint, part] : [part])))}</td>
      <td className="math">{clauses && `‖\u2002${clauses}`}</td>
      <td>{rule && written([{ math: "⟹" }, `\u2002(${rule})`])}</td>
      <td>
        {written(comment)}
        {noted(note)}
      </td>
    </tr>
  );
}

/** The table of simplified clauses is too wide for this page, so that form is printed as transitions. */
function StateRows({ scene, from }: { readonly scene: Scene; readonly from: number }): ReactNode {
  const { derivation, problem } = scene;
  const { position } = derivation;
  const form = printedFormOf(derivation);
  if (form === "papers")
    return each([...rowsOf(derivation, position, from)], (row, key) => (
      <StateRow key={key} row={row} scene={scene} />
    ));
  const name = (id: number): string => typesetName(problem, id);
  const headings = headingsOf(derivation, name);
  const rows =
    form === "levels" && from === 0
      ? [...printedRows(derivation, position, name)]
      : Array.from({ length: position - from + 1 }, (_, i) => rowAt(derivation, from + i, position, name));
  return each(headings ? [{ position: 0, cells: headings }, ...rows] : rows, ({ cells, note }, key) => (
    <tr key={key}>
      {each(cells, (cell, column) => (
        <td key={column}>
          {written(cell)}
          {column === cells.length - 1 && noted(note)}
        </td>
      ))}
    </tr>
  ));
}

const holding =
  (node: Node) =>
  (element: Element | null): void =>
    element?.replaceChildren(node);

function Page({ scene, picture, narration }: Contents): ReactNode {
  const { derivation, problem } = scene;
  const { title, position, settings, notes } = derivation;
  const from = Math.max(0, position - MAX_STEPS);
  const unlisted = problem.clauses.length - MAX_CLAUSES;
  return (
    <article className="handout">
      <h1>{title ?? "Derivation"}</h1>
      {noted(notes?.get("start"))}
      <h2>The clauses of {written([{ math: settings.clauseSet }])}</h2>
      <ul className="handout-clauses">
        {each(problem.clauses.slice(0, MAX_CLAUSES), (clause, key) => (
          <li key={key}>{written([{ math: typesetName(problem, key + 1) }, ":\u2002", { clause }])}</li>
        ))}
        {unlisted > 0 && <li>and {count(unlisted, "more clause")}</li>}
      </ul>
      {each(legendOf(derivation).slice(0, MAX_CLAUSES), (entry, key) => (
        <p key={key}>{written(entry)}</p>
      ))}
      <section>
        <h2>{position === 0 ? "At the start" : `After step ${position.toLocaleString("en")}`}</h2>
        {narration && <div ref={holding(narration)} />}
        {picture && (
          <figure>
            <Figure figure={picture} style={{ width: picture.frame.right }} />
          </figure>
        )}
      </section>
      <h2>Derivation{from > 0 && `: the last ${MAX_STEPS} steps`}</h2>
      <table>
        <tbody>
          <StateRows scene={scene} from={from} />
        </tbody>
      </table>
    </article>
  );
}

function printedPicture({ derivation }: Scene): FigureBlock | undefined {
  const picture = pictureOnScreen();
  if (!picture) return undefined;
  const { width, height, marks, title } = sheetOf(picture, SHEET_WIDTH, spellerFor(derivation));
  return height > MAX_HEIGHT
    ? undefined
    : figure({ left: 0, top: 0, right: width, bottom: height }, marks, { label: title });
}

/** Takes the page's place on paper. The panels could not: their lists hold only the rows in sight. */
export default function Handout(): ReactNode {
  const [sheet, setSheet] = useState<Contents>();
  useEffect(() => {
    const listening = new AbortController();
    const finish = (): void => setSheet(undefined);
    const prepare = (): void => {
      const scene = currentScene();
      // The page then prints as it is.
      if (isExportWithheld(scene)) return;
      const narration = document.querySelector(".narration")?.cloneNode(true);
      flushSync(() => setSheet({ scene, picture: printedPicture(scene), narration }));
    };
    addEventListener("beforeprint", prepare, listening);
    addEventListener("afterprint", finish, listening);
    return () => listening.abort();
  }, []);
  return sheet && createPortal(<Page {...sheet} />, document.body);
}
