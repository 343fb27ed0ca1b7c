import { type ReactNode, useState } from "react";
import type { Literal } from "../../../logic/clause.ts";
import { listedLiterals, type Phrase, say } from "../../../logic/phrase.ts";
import type { TermRef } from "../../../theories/euf/certificate.ts";
import type { Argument, EqualityChain } from "../../../theories/euf/picture/chain.ts";
import { nameOf, sidesOf } from "../../../theories/euf/picture/terms.ts";
import { Lit } from "../../notation/Lit.tsx";
import { Sentence } from "../../notation/Sentence.tsx";
import { useDerivation } from "../../session/store.ts";
import type { Claim } from "../claims.ts";
import { TermText } from "./TermText.tsx";

/** So much of a long proof is shown until the user asks for all. */
const AT_FIRST = { cases: 8, chains: 12, links: 24 };

/** A chain with more letters than both of these gets a line for each link, with its reason at the side. */
const ONE_LINE = { letters: 52, perLink: 11 };

function headline(claim: Claim, cases: readonly Argument[]): [title: string, sentence: Phrase] {
  if (claim.kind === "inconsistent") return ["Theory conflict.", say`The literals of $M$ give:`];
  if (claim.kind !== "propagated") {
    const role = claim.kind === "learned" ? "is learned" : "is false in M";
    return [`Lemma ${claim.name} ${role}.`, say`Its literals cannot all be false:`];
  }
  const [literal, opposite] = [{ literal: claim.literal }, { literal: -claim.literal }];
  return [
    "T-Propagate.",
    cases[0]?.direct
      ? say`${literal} follows from $M$:`
      : say`${literal} holds, as ${opposite} would contradict $M$:`,
  ];
}

interface LinkProps {
  readonly sign: "=" | "≠";
  readonly to: TermRef;
  readonly children: ReactNode;
}

const Link = ({ sign, to, children }: LinkProps): ReactNode => (
  <span className="euf-link" data-sign={sign}>
    <span className="math euf-sign"> {sign} </span>
    <TermText term={to} />
    <span className="euf-reason">
      <span className="unseen"> by </span>
      {children}
    </span>
  </span>
);

interface ChainProps {
  readonly chain: EqualityChain;
  readonly number: number;
  /** The disequality that leads from the chain's end back to its start. */
  readonly closedBy: Literal | null | undefined;
  readonly supposed: Literal | undefined;
  readonly atMost: number;
}

function ChainText({ chain, number, closedBy, supposed, atMost }: ChainProps): ReactNode {
  const cite = (literal: Literal): ReactNode => (
    <>
      {literal === supposed && <b>supposing </b>}
      <Lit literal={literal} maxLength={36} />
    </>
  );
  const problem = useDerivation((derivation) => derivation.problem);
  const letters = [...chain.links.slice(0, atMost), ...(closedBy === undefined ? [] : [chain])]
    .flatMap(sidesOf)
    .reduce<number>((sum, term) => sum + nameOf(problem, term).length + 2, 0);
  const skipped = chain.links.length - atMost;
  return (
    <li
      className="euf-chain"
      data-stacked={
        letters > Math.max(ONE_LINE.letters, ONE_LINE.perLink * (chain.links.length + 1)) || undefined
      }
    >
      {number > 0 && <span className="euf-number">({number}) </span>}
      <TermText term={chain.left} />
      {chain.links.slice(0, atMost).map(({ right, literal, premises }) => (
        <Link key={String(right)} sign="=" to={right}>
          {literal === undefined ? `congruence (${premises.join(", ")})` : cite(literal)}
        </Link>
      ))}
      {chain.links.length === 0 && (
        <Link sign="=" to={chain.right}>
          reflexivity
        </Link>
      )}
      {skipped > 0 && (
        <Link sign="=" to={chain.right}>
          {skipped} more
        </Link>
      )}
      {closedBy !== undefined && (
        <Link sign="≠" to={chain.left}>
          {closedBy === null ? "always" : cite(closedBy)}
        </Link>
      )}
    </li>
  );
}

interface Props {
  readonly claim: Claim;
  readonly cases: readonly Argument[];
  /** The case that the figure shows. */
  readonly lit: Argument | undefined;
  readonly onLight: (argument: Argument) => void;
}

/** The chains of equalities behind a claim, as on a slide. */
export function Explanation({ claim, cases, lit, onLight }: Props): ReactNode {
  const [unfolded, setUnfolded] = useState<Claim>();
  const limit = unfolded === claim ? { cases: Infinity, chains: Infinity, links: Infinity } : AT_FIRST;
  const isCut =
    cases.length > limit.cases ||
    cases.some(
      ({ chains }) => chains.length > limit.chains || chains.some(({ links }) => links.length > limit.links),
    );
  const [title, sentence] = headline(claim, cases);
  const supposed = claim.kind === "propagated" ? -claim.literal : undefined;
  // biome-ignore-start lint/suspicious/noArrayIndexKey: cases and chains are known by their numbers
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard
    <section className="euf-explanation" aria-label="Chain of equalities" data-kind={claim.kind} tabIndex={0}>
      <p>
        <strong>{title}</strong> <Sentence phrase={sentence} />
      </p>
      {cases.slice(0, limit.cases).map(({ chains, violated, direct, assumed }, index) => (
        <div key={index} className="euf-case">
          {cases.length > 1 && (
            <h3>
              Case {index + 1} of {cases.length}
              {assumed.length > 0 && <Sentence phrase={say`: ${listedLiterals(assumed)}`} />}{" "}
              <button
                type="button"
                className="bare link"
                aria-disabled={cases[index] === lit}
                onClick={() => onLight(cases[index])}
              >
                {cases[index] === lit ? "In the figure" : "Show in the figure"}
              </button>
            </h3>
          )}
          <ol>
            {chains.slice(0, limit.chains).map((chain, number) => (
              <ChainText
                key={number}
                chain={chain}
                number={number}
                closedBy={number > 0 || direct ? undefined : violated}
                supposed={supposed}
                atMost={limit.links}
              />
            ))}
          </ol>
        </div>
      ))}
      {isCut && (
        <button type="button" className="bare link" onClick={() => setUnfolded(claim)}>
          Show the whole proof
        </button>
      )}
    </section>
  );
  // biome-ignore-end lint/suspicious/noArrayIndexKey: as above
}
