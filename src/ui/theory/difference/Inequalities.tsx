import type { ReactNode } from "react";
import { atomOf, type Literal } from "../../../logic/clause.ts";
import { constraintOf } from "../../../logic/linear.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import { printDifference, printRational } from "../../../theories/difference/picture/notation.ts";
import type { LiteralEdge } from "../../../theories/difference/picture/view-model.ts";
import { Lit } from "../../notation/Lit.tsx";
import { useDerivation } from "../../session/store.ts";

/** Beside more letters than this, the literal goes on a line of its own. */
const ROOM = 13;

interface Props {
  readonly arcs: readonly LiteralEdge[];
  readonly label: string;
  readonly latest?: Literal;
  /** Further rows. */
  readonly children?: ReactNode;
}

/** What was done to the literal to get its edge, beyond moving terms across. */
function reworking({ atoms }: Problem, { literal, bound }: Pick<LiteralEdge, "literal" | "bound">): string {
  const { coefficients, constant } = constraintOf(atoms.get(atomOf(literal)) as Term).sum;
  const [factor] = [...coefficients.values()].map((each) => each.abs());
  if (!factor) return "";
  const divided = factor.equals(1) ? "" : `, divided by ${printRational(factor)}`;
  return bound.weight.abs().equals(constant.div(factor).abs()) ? divided : `${divided}, rounded for integers`;
}

/** Edges in the form x − y ≤ k, each beside the literal that gives it. */
export function Inequalities({ arcs, label, latest, children }: Props): ReactNode {
  const problem = useDerivation((derivation) => derivation.problem);
  const isCase = (literal: Literal): boolean => problem.atoms.get(-literal)?.op === "=";
  const isWide = arcs.some(
    ({ bound }) => (printDifference(bound) + printRational(bound.weight)).length > ROOM,
  );
  return (
    <table className="dl-inequalities" data-wide={isWide || undefined} aria-label={label}>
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
              {isCase(literal) ? "one case of" : "by"} <Lit literal={literal} maxLength={30} />
              {reworking(problem, { literal, bound })}
            </td>
          </tr>
        ))}
        {children}
      </tbody>
    </table>
  );
}
