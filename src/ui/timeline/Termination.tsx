import { range } from "d3";
import type { ReactNode } from "react";
import { count, subscript } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import type { SearchIndex } from "../../teaching/search-index.ts";
import {
  accountFor,
  atomsIn,
  compare,
  measureAt,
  type OrderComparison,
  type TerminationMeasure,
} from "../../teaching/termination.ts";
import { Prose, Sentence } from "../notation/Sentence.tsx";

/** How many levels get a column of their own. */
const SHOWN = 4;

const VERDICTS = { falls: "Falls.", stays: "Stays level.", rises: "Rises." } as const;

/** A level, a run of levels left out, or the whole trail. */
type Heading = number | "earlier" | "later" | "whole";

/** The levels around the one that decides. All before it are equal, and none after it matters. */
function headingsFor(measures: readonly TerminationMeasure[], by: OrderComparison["by"]): Heading[] {
  const levels = Math.max(...measures.map((measure) => (measure === "fail" ? 0 : measure.parts.length)));
  if (levels <= SHOWN + 1) return [...range(levels), "whole"];
  const first = Math.max(0, Math.min(levels - SHOWN, typeof by === "number" ? by - 2 : levels));
  const earlier: Heading[] = first > 0 ? ["earlier"] : [];
  const later: Heading[] = first + SHOWN < levels ? ["later"] : [];
  return [...earlier, ...range(first, first + SHOWN), ...later, "whole"];
}

function titleOf(heading: Heading): ReactNode {
  if (typeof heading === "number") return `m(M${subscript(heading)})`;
  return heading === "whole" ? "m(M)" : <abbr title={`${heading} levels`}>…</abbr>;
}

interface RowProps {
  readonly name: string;
  readonly measure: TerminationMeasure;
  readonly headings: readonly Heading[];
  readonly by: OrderComparison["by"];
}

function Row({ name, measure, headings, by }: RowProps): ReactNode {
  const entry = (heading: Heading): ReactNode => {
    if (measure === "fail") return undefined;
    if (heading === "whole") return measure.whole;
    if (typeof heading === "number") return measure.parts[heading];
    const lastShown = headings[headings.length - 3] as number;
    return (heading === "earlier" || measure.parts.length > lastShown + 1) && "…";
  };
  return (
    <tr>
      <th scope="row">{name}</th>
      {measure === "fail" ? (
        <td className="math" colSpan={headings.length} data-decides>
          fail
        </td>
      ) : (
        headings.map((heading) => (
          <td key={heading} className="math" data-decides={heading === by || undefined}>
            {entry(heading)}
          </td>
        ))
      )}
    </tr>
  );
}

function Statement({ atoms }: { readonly atoms: number }): ReactNode {
  const m = (prime: string, index: string): ReactNode => (
    <span className="math">
      m(M{prime}
      <sub>{index}</sub>)
    </span>
  );
  return (
    <details>
      <summary>The order, exactly</summary>
      <p>
        Write the trail as{" "}
        <span className="math">
          M₀ l₁ M₁ … l<sub>p</sub> M<sub>p</sub>
        </span>
        <Prose>{", where the $l$ are its $p$ decisions, and likewise $M′$ with $p′$. The input has "}</Prose>
        <Prose>{`$n = ${atoms}$ atoms, and $m(X)$ is $n$ less the length of $X$. Then $M ‖ N ≻ M′ ‖ N′$ if`}</Prose>
      </p>
      <p>
        (i) <Prose>for some $i ≤ p, p′$:</Prose> {m("", "j")} = {m("′", "j")}{" "}
        <Prose>{"for all $j < i$"}</Prose>, and {m("", "i")} &gt; {m("′", "i")}; or
      </p>
      <p>
        (ii) {m("", "j")} = {m("′", "j")} <Prose>{"for all $j ≤ p$, and $m(M) > m(M′)$."}</Prose>
      </p>
      <p>
        <Prose>
          $fail$ is the least state. There are at most $n + 1$ levels, each with a number from 0 to $n$, so
          nothing can fall for ever.
        </Prose>{" "}
        This is Theorem 5 of Nieuwenhuis, Oliveras and Tinelli,{" "}
        <cite>Abstract DPLL and Abstract DPLL Modulo Theories</cite>.
      </p>
    </details>
  );
}

interface Props {
  readonly index: SearchIndex;
  readonly position: number;
  readonly problem: Problem;
}

export function Termination({ index, position, problem }: Props): ReactNode {
  const atoms = atomsIn(problem, index);
  const now = measureAt(index, position, atoms);
  const before = position > 0 ? measureAt(index, position - 1, atoms) : undefined;
  const comparison = before && compare(before, now);
  const by = comparison?.by;
  const headings = headingsFor(before ? [before, now] : [now], by);
  const afterTheoryConflict = index.theoryConflicts.between(position - 1, position) > 0;
  return (
    <section className="termination" aria-label="Termination order">
      <p className="hint">
        <b>Why it ends.</b>{" "}
        <Prose>{`$m$ counts what is missing: ${count(atoms, "atom")}, less the literals there. $M₀$, $M₁$, … are the levels without their decisions. The first difference from the left decides.`}</Prose>
      </p>
      <div className="termination-step">
        <table>
          <thead>
            <tr>
              <td />
              {headings.map((heading) => (
                <th key={heading} scope="col" className="math" data-decides={heading === by || undefined}>
                  {titleOf(heading)}
                  {heading === by && <span className="unseen">, which decides</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {before && <Row name="before" measure={before} headings={headings} by={by} />}
            <Row name="now" measure={now} headings={headings} by={by} />
          </tbody>
        </table>
        <p>
          {comparison ? (
            <>
              <b>{VERDICTS[comparison.direction]}</b>{" "}
              <Sentence
                phrase={accountFor(
                  index.line,
                  index.line.steps[position - 1],
                  comparison,
                  afterTheoryConflict,
                )}
              />
            </>
          ) : (
            "The empty trail is the greatest state: every literal is missing. Take a step to see it fall."
          )}
        </p>
      </div>
      <Statement atoms={atoms} />
    </section>
  );
}
