import type { ReactNode } from "react";
import { type Phrase, say } from "../../../logic/phrase.ts";
import {
  printDifference,
  printRational,
  printSum,
  printWeight,
  totalOf,
} from "../../../theories/difference/picture/notation.ts";
import type { EdgeSum } from "../../../theories/difference/picture/sums.ts";
import { Sentence } from "../../notation/Sentence.tsx";
import type { Claim } from "../claims.ts";
import { Inequalities } from "./Inequalities.tsx";

function headline(claim: Claim, sums: readonly EdgeSum[]): [title: string, sentence: Phrase] {
  const cycles = sums.length > 1 ? "a negative cycle on either side of a disequality" : "a negative cycle";
  if (claim.kind === "inconsistent") return ["Theory conflict.", say`$M$ has ${cycles}:`];
  if (claim.kind !== "propagated") {
    const role = claim.kind === "conflicting" ? "is false in M" : "is learned";
    return [`Lemma ${claim.name} ${role}.`, say`With all its literals false there is ${cycles}:`];
  }
  const [literal, opposite] = [{ literal: claim.literal }, { literal: -claim.literal }];
  if (!sums.every(({ implied }) => implied))
    return ["T-Propagate.", say`${literal} holds, as ${opposite} would give ${cycles}:`];
  if (sums.every(({ arcs }) => arcs.length === 0))
    return ["T-Propagate.", say`${literal} holds whatever the variables are:`];
  return ["T-Propagate.", say`${literal} follows from ${sums.length > 1 ? "a path each way" : "a path"}:`];
}

/** The inequalities added in a column, and then their weights in a line. */
function Addition({ sum: { arcs, implied } }: { readonly sum: EdgeSum }): ReactNode {
  const bounds = arcs.map(({ bound }) => bound);
  const { number, deltas } = totalOf(bounds);
  return (
    <div className="dl-addition">
      <Inequalities arcs={arcs} label={implied ? "Path" : "Cycle"}>
        {arcs.length > 1 && (
          <tr className="dl-total">
            <td className="math">{implied ? printDifference(implied.bound) : "0"}</td>
            <td className="math">
              {deltas > 0 ? "<" : "≤"} {printRational(number)}
            </td>
            <td className="hint">{implied ? "the sum" : "the sum: false"}</td>
          </tr>
        )}
      </Inequalities>
      <p className="math dl-sum">
        {printSum(bounds).replaceAll(/([−+=]) /g, "$1\u00a0")}
        {implied ? `\u00a0≤\u00a0${printWeight(implied.bound)}` : "\u00a0<\u00a00"}
      </p>
    </div>
  );
}

interface Props {
  readonly claim: Claim;
  readonly cases: readonly (readonly EdgeSum[])[];
  readonly shown: number;
  readonly onShow: (index: number) => void;
}

export function Explanation({ claim, cases, shown, onShow }: Props): ReactNode {
  const sums = cases[shown];
  const [title, sentence] = headline(claim, sums);
  return (
    <section aria-label="Sum of the weights">
      <p>
        <strong>{title}</strong> <Sentence phrase={sentence} />
      </p>
      {cases.length > 1 && (
        <p>
          Case {shown + 1} of {cases.length}.{" "}
          <button type="button" className="bare link" onClick={() => onShow((shown + 1) % cases.length)}>
            Next case
          </button>
        </p>
      )}
      {sums.map((sum, side) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the two sides of a disequality have a fixed order
        <Addition key={side} sum={sum} />
      ))}
    </section>
  );
}
