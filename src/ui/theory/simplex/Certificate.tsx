import { type ReactNode, useState } from "react";
import type { Literal } from "../../../logic/clause.ts";
import { count } from "../../../logic/print.ts";
import { multiplesOf, printComparison, printRational } from "../../../theories/simplex/picture/notation.ts";
import type { SumLine, WeightedSum } from "../../../theories/simplex/picture/sums.ts";
import { ClauseText } from "../../notation/ClauseText.tsx";
import { Lit } from "../../notation/Lit.tsx";
import type { Claim } from "../claims.ts";
import { Cells, columnsOf } from "./Cells.tsx";

const MAX_LINES = 8;

/** Of the type, as simplex.css sets it. */
const SCALES = { large: 1.4, normal: 1.1, small: 0.9 };

interface Props {
  readonly claim: Claim;
  readonly sums: readonly WeightedSum[];
  /** In characters. */
  readonly room: number;
}

export function Certificate({ claim, sums, room }: Props): ReactNode {
  const supposed = claim.kind === "propagated" ? -claim.literal : undefined;
  const { clause } = claim.proof;
  return (
    <div className="lra-certificate" data-kind={claim.kind}>
      <p>
        <Opening claim={claim} />
        {sums.some(({ supposing }) => supposing) && " A disequality leaves two cases, and both fail."}
      </p>
      {sums.map((sum, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a case is its position
        <Sum key={i} sum={sum} supposed={supposed} room={room} />
      ))}
      {clause.length <= MAX_LINES && (
        <p className="lra-lemma">
          <span className="label">Theory lemma</span> <ClauseText clause={clause} />
        </p>
      )}
    </div>
  );
}

function Opening({ claim }: Pick<Props, "claim">): ReactNode {
  if (claim.kind === "inconsistent")
    return (
      <>
        <strong>Theory conflict.</strong> These literals of the trail add up to a contradiction.
      </>
    );
  if (claim.kind === "propagated")
    return (
      <>
        <strong>T-Propagate.</strong> <Lit literal={claim.literal} /> must hold: suppose its opposite, and a
        contradiction follows.
      </>
    );
  return (
    <>
      <strong>Lemma {claim.name}.</strong> If all its literals were false, they would add up to a
      contradiction.
    </>
  );
}

interface SumProps {
  readonly sum: WeightedSum;
  readonly supposed: Literal | undefined;
  readonly room: number;
}

function Sum({ sum, supposed, room }: SumProps): ReactNode {
  const { total, sign, divisor, supposing } = sum;
  const [unfolded, setUnfolded] = useState<WeightedSum>();
  const lines =
    unfolded === sum || sum.lines.length <= MAX_LINES + 1 ? sum.lines : sum.lines.slice(0, MAX_LINES);
  const hidden = sum.lines.length - lines.length;
  const products = lines.map(({ product }) => multiplesOf(product));
  const sourceWidth = Math.max(...lines.map((line) => printComparison(line.product, line.sign).length));
  const columnsAt = (scale: number): number[] | undefined =>
    columnsOf([...products, multiplesOf(total)], room / scale - sourceWidth - 10);
  const columns = columnsAt(SCALES.small);
  const size = (["large", "normal"] as const).find((each) => columnsAt(SCALES[each])) ?? "small";
  const constant = printRational(total.constant.neg());
  return (
    <div>
      <table className="lra-sum" aria-label="Weighted sum" data-size={size}>
        {supposing && (
          <caption>
            Case <span className="math">{supposing}</span>
          </caption>
        )}
        <tbody>
          {lines.map((line, i) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a literal may be added twice
            <tr key={i}>
              <td className="math lra-multiplier">{printRational(line.multiplier)} ×</td>
              <th scope="row">
                <span className="math">({line.reading || <Lit literal={line.literal} />})</span>
                {line.literal === supposed && <span className="label"> supposed</span>}
              </th>
              <Cells multiples={products[i]} columns={columns} />
              <td className="math lra-sign">{line.sign}</td>
              <td className="math lra-cell">{printRational(line.product.constant.neg())}</td>
            </tr>
          ))}
          {hidden > 0 && (
            <tr>
              <td colSpan={4 + (columns?.length ?? 1)}>
                <button type="button" className="bare link" onClick={() => setUnfolded(sum)}>
                  Show the other {count(hidden, "line")}
                </button>
              </td>
            </tr>
          )}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              <span className="label">Sum</span>
            </th>
            <Cells multiples={multiplesOf(total)} columns={columns} />
            <td className="math lra-sign">{sign}</td>
            <td className="math lra-cell">{constant}</td>
          </tr>
        </tfoot>
      </table>
      <ul className="lra-remarks">
        {lines.map((line, i) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: as above
          <Remark key={i} line={line} />
        ))}
        {divisor && (
          <li>
            For integers, the left side is a multiple of{" "}
            <span className="math">{printRational(divisor)}</span>, the gcd of its coefficients. But{" "}
            <span className="math">{constant}</span> is not.
          </li>
        )}
      </ul>
    </div>
  );
}

function Remark({ line: { literal, opposite, isRounded, reading } }: { readonly line: SumLine }): ReactNode {
  if (opposite !== undefined)
    return (
      <li>
        {isRounded ? "Over the integers" : "Together"}, <Lit literal={literal} /> and{" "}
        <Lit literal={opposite} /> give <span className="math">{reading}</span>.
      </li>
    );
  return (
    isRounded && (
      <li>
        Over the integers, <Lit literal={literal} /> rounds to <span className="math">{reading}</span>.
      </li>
    )
  );
}
