import type { ReactNode } from "react";
import type { Literal } from "../../../logic/clause.ts";
import { Lit } from "../../notation/Lit.tsx";
import { printDifference, printRational } from "./notation.ts";
import type { Arc } from "./story.ts";

interface Props {
  readonly arcs: readonly Arc[];
  readonly label: string;
  readonly latest?: Literal;
  /** Further rows. */
  readonly children?: ReactNode;
}

/** Edges in the form x − y ≤ k, each beside the literal that gives it. */
export function Inequalities({ arcs, label, latest, children }: Props): ReactNode {
  return (
    <table className="dl-inequalities" aria-label={label}>
      <tbody>
        {arcs.map(({ literal, bound }) => (
          <tr
            key={`${literal} ${bound.minuend?.id} ${bound.weight}`}
            aria-current={literal === latest || undefined}
          >
            <td className="math">{printDifference(bound)}</td>
            <td className="math">
              {bound.isStrict ? "<" : "≤"} {printRational(bound.weight)}
            </td>
            <td className="hint">
              by <Lit literal={literal} maxLength={30} />
            </td>
          </tr>
        ))}
        {children}
      </tbody>
    </table>
  );
}
