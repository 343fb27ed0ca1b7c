import { memo, type ReactNode } from "react";
import { cached } from "../../logic/cached.ts";
import "./notation.css";
import { isNewAtom } from "../../kernel/vocabulary.ts";
import { atomOf, type Literal } from "../../logic/clause.ts";
import { printTerm } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Term } from "../../logic/term.ts";
import { BULLETS, spell } from "../../teaching/spelling.ts";
import { useNotation } from "./context.tsx";
import { usePointing } from "./pointing.ts";

const meaningsIn = cached(
  ({ definitions }: Problem) => new Map(definitions.map(({ constant, meaning }) => [constant, meaning])),
);

/** What a constant that the encoding made up stands for. */
export const meaningOf = (problem: Problem, constant: Term | undefined): Term | undefined =>
  constant && meaningsIn(problem).get(constant);

/** In characters, even on a phone. */
const FITS_A_LINE = 24;

interface Props {
  readonly literal: Literal;
  readonly decision?: boolean;
  readonly maxLength?: number;
}

export const Lit = memo(function Lit({ literal, decision, maxLength }: Props): ReactNode {
  const { problem, settings } = useNotation();
  const { text, overlined } = spell(problem, settings, literal, maxLength);
  const term = problem.atoms.get(atomOf(literal));
  const meaning =
    meaningOf(problem, term) ?? (settings.atoms === "abstract" || text.endsWith("…") ? term : undefined);
  const mark = decision ? settings.decisionMark : undefined;
  const isNew = !!term && isNewAtom(problem, literal);
  const isRaised = mark === "d" || mark === "D";
  const bracketed = isRaised && text.includes(" ");
  return (
    <span
      className="math lit"
      data-mark={mark}
      data-long={text.length > FITS_A_LINE || undefined}
      data-new={isNew || undefined}
      title={meaning ? printTerm(meaning) : isNew ? "A new atom: it came with a split" : undefined}
      {...usePointing(literal)}
    >
      {(mark === "bullet" || mark === "separator") && BULLETS[mark]}
      {bracketed && "("}
      {overlined && <span className="unseen">¬</span>}
      {overlined ? <span className="overlined">{text}</span> : text}
      {bracketed && ")"}
      {isRaised && <sup>{mark}</sup>}
    </span>
  );
});
