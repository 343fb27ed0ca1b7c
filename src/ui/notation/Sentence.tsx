import { Fragment, type ReactNode } from "react";
import { markUp, type Part, type Phrase, withoutTheory } from "../../logic/phrase.ts";
import { theoryOf } from "../../theories/registry.ts";
import { ClauseText } from "./ClauseText.tsx";
import { useNotation } from "./context.tsx";
import { Lit } from "./Lit.tsx";

/** Mathematics of our own, such as a rule's schema, in the course's notation. */
export function Schema({ children }: { readonly children: string }): ReactNode {
  const {
    problem,
    settings: { clauseSet, decisionMark },
  } = useNotation();
  const text = (theoryOf(problem) ? children : withoutTheory(children))
    .replaceAll("N", clauseSet)
    .replace("⟹", "\u00a0⟹\u00a0");
  const typeset = (piece: string): ReactNode => {
    if (piece === "_T") return <sub>T</sub>;
    if (piece !== "lᵈ") return piece;
    return decisionMark === "d" ? (
      <>
        l<sup>d</sup>
      </>
    ) : decisionMark === "bold" ? (
      <b>l</b>
    ) : (
      "•l"
    );
  };
  return <span className="math schema">{inOrder(text.split(/(_T|lᵈ)/).map(typeset))}</span>;
}

function inOrder(nodes: readonly ReactNode[]): ReactNode {
  // biome-ignore lint/suspicious/noArrayIndexKey: the parts of a sentence have no identity but their place
  return nodes.map((node, index) => <Fragment key={index}>{node}</Fragment>);
}

function typesetPart(part: Part): ReactNode {
  if (typeof part === "string") return part;
  if ("math" in part) return <Schema>{part.math}</Schema>;
  if ("clause" in part) return <ClauseText clause={part.clause} atMost={8} />;
  return <Lit literal={part.literal} decision={part.decision} />;
}

export function Sentence({ phrase }: { readonly phrase: Phrase }): ReactNode {
  return inOrder(phrase.map(typesetPart));
}

/** Our own text with mathematics between `$`. Never the user's. */
export function Prose({ children }: { readonly children: string }): ReactNode {
  return <Sentence phrase={markUp(children)} />;
}
