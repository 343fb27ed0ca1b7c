import { type CSSProperties, type ReactNode, useContext } from "react";
import type { Font } from "../../pictures/style.ts";
import { type Inline, inlinesOf, type RichText, SPAN_PAD, type TextSpan } from "../../pictures/text.ts";
import { ClauseText } from "../notation/ClauseText.tsx";
import { Lit } from "../notation/Lit.tsx";
import { inOrder, Sentence } from "../notation/Sentence.tsx";
import { ActionContext, cssColour, rem } from "./context.ts";

export const fontStyle = ({ size, colour, bold }: Font): CSSProperties => ({
  fontSize: size === undefined ? undefined : `max(${rem(size)}, var(--least-type, 0px))`,
  color: colour && cssColour(colour),
  fontWeight: bold === undefined ? undefined : bold ? 650 : 400,
});

function Styled({ span }: { readonly span: TextSpan }): ReactNode {
  const { action, fill, struck, unseen, title } = span;
  const act = useContext(ActionContext);
  const inside = <Inlines text={span.span} />;
  if (action)
    return (
      <button type="button" className="bare link" onClick={() => act(action)}>
        {inside}
      </button>
    );
  const ground = fill && { background: cssColour(fill), padding: `0 ${rem(SPAN_PAD)}`, borderRadius: rem(4) };
  const Tag = struck ? "s" : "span";
  return (
    <Tag className={unseen ? "unseen" : undefined} title={title} style={{ ...fontStyle(span), ...ground }}>
      {inside}
    </Tag>
  );
}

function typeset(part: Inline): ReactNode {
  if (typeof part === "string") return part;
  if ("span" in part) return <Styled span={part} />;
  if ("formula" in part) return <span className="math">{part.formula}</span>;
  if ("maxLength" in part) return <Lit {...part} />;
  return "atMost" in part ? <ClauseText {...part} /> : <Sentence phrase={[part]} />;
}

export function Inlines({ text }: { readonly text: RichText }): ReactNode {
  return inOrder(inlinesOf(text).map(typeset));
}
