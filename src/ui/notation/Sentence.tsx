import { Fragment, memo, type ReactNode } from "react";
import type { Clause } from "../../logic/clause.ts";
import { hasSchemaLetters, markUp, type Part, type Phrase, withoutTheory } from "../../logic/phrase.ts";
import { withRuleNames } from "../../teaching/rule-names.ts";
import { BULLETS, spell } from "../../teaching/spelling.ts";
import { theoryOf } from "../../theories/registry.ts";
import { withLinks } from "../reference/Term.tsx";
import { ClauseText } from "./ClauseText.tsx";
import { useNotation } from "./context.tsx";
import { Lit } from "./Lit.tsx";

/** A formula of up to so many characters stays on one line. */
const SHORT = 22;

/** A negated literal that is a letter or a number, as in ¬l₁ or ¬8. Not ¬C, and not ¬p(a). */
const NEGATION = "¬(?:[a-z][₀-₉ᵢₙ′]*|\\d+)(?![\\p{L}\\p{N}(′])";
const WHOLE_NEGATION = new RegExp(`^${NEGATION}$`, "u");
const PIECES = new RegExp(`(_T|lᵈ|${NEGATION})`, "u");

/** Mathematics of our own, such as a rule's schema, in the course's notation. */
export const Schema = memo(function Schema({ children }: { readonly children: string }): ReactNode {
  const {
    problem,
    general,
    settings: { clauseSet, decisionMark, negation },
  } = useNotation();
  const text = (general || theoryOf(problem) ? children : withoutTheory(children))
    .replaceAll("N", clauseSet)
    .replace("⟹", "\u00a0⟹\u00a0");
  const typeset = (piece: string): ReactNode => {
    if (piece === "_T") return <sub>T</sub>;
    if (negation === "overline" && WHOLE_NEGATION.test(piece))
      return (
        <>
          <span className="unseen">¬</span>
          <span className="overlined">{piece.slice(1)}</span>
        </>
      );
    if (piece !== "lᵈ") return piece;
    if (decisionMark === "bold") return <b>l</b>;
    if (decisionMark === "bullet" || decisionMark === "separator") return `${BULLETS[decisionMark]}l`;
    // A schema must tell a decision from other literals, even where trails do not.
    return (
      <>
        l<sup>{decisionMark === "D" ? "D" : "d"}</sup>
      </>
    );
  };
  return (
    <span className="math schema" data-short={text.length <= SHORT || undefined}>
      {inOrder(text.split(PIECES).map(typeset))}
    </span>
  );
});

export function inOrder(nodes: readonly ReactNode[]): ReactNode {
  // biome-ignore lint/suspicious/noArrayIndexKey: the parts of a sentence have no identity but their place
  return nodes.map((node, index) => <Fragment key={index}>{node}</Fragment>);
}

/** About this many characters of a clause fit in a sentence. */
const ROOM = 70;

function BriefClause({ clause }: { readonly clause: Clause }): ReactNode {
  const { problem, settings } = useNotation();
  let length = 0;
  const fitting = clause.slice(0, 12).findIndex((literal) => {
    length += spell(problem, settings, literal).text.length + 3;
    return length > ROOM;
  });
  return <ClauseText clause={clause} atMost={fitting < 0 ? 11 : Math.max(2, fitting)} />;
}

function typesetPart(part: Part): ReactNode {
  if (typeof part === "string") return part;
  if ("math" in part) {
    const hasUsersName = !part.isSchema && hasSchemaLetters(part.math);
    return hasUsersName ? <span className="math">{part.math}</span> : <Schema>{part.math}</Schema>;
  }
  if ("clause" in part) return <BriefClause clause={part.clause} />;
  return <Lit literal={part.literal} decision={part.decision} />;
}

export function Sentence({
  phrase,
  linked,
  fixed = linked,
}: {
  readonly phrase: Phrase;
  /** The first mention of each term leads to the reference. Not for the inside of a button. */
  readonly linked?: boolean;
  /** The words are all our own, so the rules in them get the profile's names. */
  readonly fixed?: boolean;
}): ReactNode {
  const { profile } = useNotation().settings;
  const spoken = fixed ? withRuleNames(phrase, profile?.rules) : phrase;
  return inOrder(linked ? withLinks(spoken, typesetPart) : spoken.map(typesetPart));
}

/** Our own text with mathematics between `$`. Never the user's. */
export const Prose = memo(function Prose({
  children,
  linked,
}: {
  readonly children: string;
  readonly linked?: boolean;
}): ReactNode {
  return <Sentence phrase={markUp(children)} linked={linked} fixed />;
});
