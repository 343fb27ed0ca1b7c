import { type ReactNode, useMemo } from "react";
import "./cells.css";
import { atomOf } from "../../../logic/clause.ts";
import { count } from "../../../logic/print.ts";
import { isSetSort } from "../../../logic/sort.ts";
import type { Term } from "../../../logic/term.ts";
import { Lit } from "../../notation/Lit.tsx";
import { More } from "../../result/More.tsx";
import { useScene } from "../../session/store.ts";
import { Classes, termsOf } from "./classes.ts";
import { type Membership, membershipsOf } from "./members.ts";
import { ClassHead, Name } from "./Names.tsx";
import type { PictureProps } from "./picture.ts";

const MAX_RELATIONS = 6;

const SIGNS: Record<Membership, string> = { in: "∈", out: "∉", both: "∈ and ∉", open: "" };

const relatesSets = (atom: Term | undefined): boolean =>
  (atom?.op === "=" || atom?.op === "set.subset") && isSetSort(atom.args[0].sort);

/** Which elements the trail puts in which sets. */
export function Sets({ lemma, columns }: PictureProps): ReactNode {
  const { problem, state } = useScene();
  const { tables, relations, classes, focus } = useMemo(() => {
    const literals = state.trail.literals();
    const [classes, focus] = [new Classes(problem, literals), termsOf(problem, lemma ?? [])];
    const relations = literals.filter((literal) => relatesSets(problem.atoms.get(atomOf(literal))));
    return { classes, focus, relations, tables: membershipsOf(problem, literals, classes, focus, columns) };
  }, [problem, state.trail, lemma, columns]);
  const asked = [...focus].filter(({ op }) => op === "set.member");
  const isAsked = (element: Term, set: Term): boolean =>
    asked.some(({ args }) => args[1] === set && classes.areEqual(args[0], element));
  return (
    <div className="cells-picture">
      {tables.map(({ elements, rows, elementCount, setCount }) => (
        <div key={rows[0].set.sort}>
          <table className="cells" data-sets aria-label="Sets by element">
            <thead>
              <tr>
                <th scope="col" className="label">
                  {elements.length > 0 ? "element" : "No element is named yet."}
                </th>
                {elements.map((element) => (
                  <ClassHead key={element[0].id} members={element} classes={classes} focus={focus} />
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ set, cells }) => (
                <tr key={set.id}>
                  <th scope="row">
                    <Name term={set} />
                  </th>
                  {elements.map(([element], place) => (
                    <td
                      key={element.id}
                      className="cells-box math"
                      data-membership={cells[place]}
                      data-focus={isAsked(element, set) || undefined}
                    >
                      {SIGNS[cells[place]] || <span className="unseen">open</span>}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          {(rows.length < setCount || elements.length < elementCount) && (
            <p className="hint cells-fold">
              Folded to what matters now: {rows.length} of {count(setCount, "set")}, {elements.length} of{" "}
              {count(elementCount, "element")}.
            </p>
          )}
        </div>
      ))}
      {relations.length > 0 && (
        <section className="cells-relations" aria-label="Between sets">
          <h3>Between sets</h3>
          {relations.slice(-MAX_RELATIONS).map((literal) => (
            <Lit key={literal} literal={literal} maxLength={30} />
          ))}
          <More total={relations.length} shown={MAX_RELATIONS} />
        </section>
      )}
    </div>
  );
}
