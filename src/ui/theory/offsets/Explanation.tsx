import type { ReactNode } from "react";
import type { Literal } from "../../../logic/clause.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { BOOL } from "../../../logic/term.ts";
import type { Base } from "../../../theories/offsets/atoms.ts";
import type {
  BaseRef,
  OffsetCertificate,
  OffsetChain,
  OffsetLink,
} from "../../../theories/offsets/certificate.ts";
import { Lit } from "../../notation/Lit.tsx";
import { Sentence } from "../../notation/Sentence.tsx";
import { useDerivation } from "../../session/store.ts";
import type { Claim } from "../claims.ts";
import { printShifted, signed } from "./notation.ts";

const AT_MOST = { chains: 12, links: 60 };

function headline(claim: Claim, [first]: readonly OffsetCertificate[]): [title: string, sentence: Phrase] {
  if (claim.kind === "inconsistent") return ["Theory conflict.", say`The literals of $M$ add up to:`];
  if (claim.kind !== "propagated") return [`Lemma ${claim.name}.`, say`Its literals cannot all be false:`];
  const { literal } = claim;
  return [
    "T-Propagate.",
    first?.denied === -literal
      ? say`${{ literal }} follows from $M$:`
      : say`${{ literal }} holds, as ${{ literal: -literal }} would contradict $M$:`,
  ];
}

interface SumProps {
  readonly chain: OffsetChain;
  /** The number by which a chain is cited. */
  readonly numberOf: (index: number) => number;
  readonly supposed: Literal | undefined;
  readonly children: ReactNode;
}

/** A chain as a column of equations, added up like a bill. */
function Sum({ chain: { from, links }, numberOf, supposed, children }: SumProps): ReactNode {
  const { terms } = useDerivation(({ problem }) => problem);
  const baseAt = (ref: BaseRef): Base => (ref === null ? null : terms[ref]);
  const bases = [from, ...links.map(({ to }) => to)].map(baseAt);
  const isBool = bases.some((base) => base?.sort === BOOL);
  const total = links.reduce((sum, { offset }) => sum + BigInt(offset), 0n);
  const cells = (left: Base, right: Base, offset: bigint): ReactNode => {
    // 0 = p − 1 is how the solver says true = p.
    const shift = isBool && !left && offset < 0n ? 1n : 0n;
    return (
      <>
        <td className="math">{printShifted(left, shift, isBool)}</td>
        <td className="math">= {printShifted(right, offset + shift, isBool)}</td>
        <td className="offsets-amount">{!isBool && signed(offset)}</td>
      </>
    );
  };
  const reasonFor = (link: OffsetLink): ReactNode => {
    if ("literal" in link)
      return (
        <>
          {link.literal === supposed ? <b>supposing </b> : "by "}
          <Lit literal={link.literal} maxLength={36} />
        </>
      );
    const cited = new Set(link.congruence.flatMap((index) => (index === null ? [] : [numberOf(index)])));
    return `by congruence${cited.size > 0 ? ` (${[...cited].join(", ")})` : ""}`;
  };
  return (
    <tbody>
      {links.slice(0, AT_MOST.links).map((link, i) => (
        <tr key={link.to}>
          {cells(bases[i], bases[i + 1], BigInt(link.offset))}
          <td className="offsets-reason">{reasonFor(link)}</td>
        </tr>
      ))}
      {links.length > AT_MOST.links && (
        <tr>
          <td colSpan={4} className="hint">
            and {links.length - AT_MOST.links} more
          </td>
        </tr>
      )}
      <tr className="offsets-total">
        {cells(bases[0], bases[links.length], total)}
        <td className="offsets-reason">{children}</td>
      </tr>
    </tbody>
  );
}

function Argument({ chains, denied, supposed }: OffsetCertificate & Pick<SumProps, "supposed">): ReactNode {
  const numberOf = (index: number): number => chains.length - 1 - index;
  const ending =
    denied === null ? (
      <strong>which is impossible</strong>
    ) : (
      <>
        <strong>{denied === supposed ? "that is, " : "against "}</strong>
        <Lit literal={denied === supposed ? -denied : denied} maxLength={36} />
      </>
    );
  return (
    <table className="offsets-sum">
      {chains.length > AT_MOST.chains && (
        <caption className="hint">
          The first {AT_MOST.chains} of {chains.length} chains
        </caption>
      )}
      <thead className="unseen">
        <tr>
          {["Term", "Equals", "Offset", "Reason"].map((title) => (
            <th key={title}>{title}</th>
          ))}
        </tr>
      </thead>
      {chains
        .slice(-AT_MOST.chains)
        .reverse()
        .map((chain, number) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a chain is known by its number
          <Sum key={number} chain={chain} numberOf={numberOf} supposed={supposed}>
            {number === 0 ? ending : `(${number})`}
          </Sum>
        ))}
    </table>
  );
}

interface Props {
  readonly claim: Claim;
  readonly certificates: readonly OffsetCertificate[];
}

/** The chains behind a claim, each with its offsets summed. */
export function Explanation({ claim, certificates }: Props): ReactNode {
  const [title, sentence] = headline(claim, certificates);
  const supposed = claim.kind === "propagated" ? -claim.literal : undefined;
  return (
    <section
      className="offsets-explanation"
      aria-label="Chain of offsets"
      data-kind={claim.kind}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
      tabIndex={0}
    >
      <p>
        <strong>{title}</strong> <Sentence phrase={sentence} />
      </p>
      {certificates.map((certificate, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a lemma is known by its place
        <Argument key={index} {...certificate} supposed={supposed} />
      ))}
    </section>
  );
}
