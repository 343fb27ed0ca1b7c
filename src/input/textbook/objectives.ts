import type { Objective } from "../input.ts";
import { fail, matchAt, quote, type Source } from "../source.ts";
import { postOrder, type Syntax } from "./syntax.ts";

/** The word starts a line or follows a separator, and a term follows it. The term may be named, as in z = 2x. */
const HEADING =
  /(?<=(?:^|[,;])[ \t]{0,40})(?:(?:max|min)imi[sz]e(?::[ \t]*|[ \t]+)|(?:max|min):?[ \t]+(?!\())(?:\p{L}\w*[ \t]*=[ \t]*)?(?=[\p{L}\d(|⌊]|[-−][\p{L}\d(]|(?<=e:?[ \t]+)[-−])(?!(?:and|x?or|nand|nor|implies|iff|in|mod|div|v)\b)/gimu;

const CONSTRAINTS_FOLLOW = /\b(?:subject to\b|such that\b|s\. ?t\.):?/gi;

/** It would share the bound that stands for the heading. */
const BARE_NAME_FOLLOWS = /[ \t]*,[ \t]*[\p{L}\p{N}_]+[ \t]*(?:[,;\n\r]|$)/uy;

const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|\(\*[\s\S]*?(?:\*\)|$)|(?:#(?![bx][\da-fA-F])|%|\/\/|^[ \t]*;).*/gm;

export interface ObjectiveHeading {
  readonly start: number;
  readonly end: number;
  readonly direction: Objective["direction"];
}

/**
 * Turns `maximize t` into the formula `0 ≤ t` of the same length, so that t is parsed and given its sort like any
 * other term, and every place stays where it is. That formula is never asserted.
 */
export function withObjectivesAsBounds(text: string): { text: string; headings: ObjectiveHeading[] } {
  const headings: ObjectiveHeading[] = [];
  if (!/m(?:ax|in)/i.test(text)) return { text, headings };
  const code = text.replace(COMMENT, (comment) => "#".repeat(comment.length));
  const bounded = text.replace(HEADING, (heading: string, start: number) => {
    const isLabel = /^...:/.test(heading) && /^[^\n,;]*[=<>≤≥≠∧∨]/.test(text.slice(start + heading.length));
    if (code[start] === "#" || isLabel) return heading;
    headings.push({
      start,
      end: start + heading.length,
      direction: /^max/i.test(heading) ? "maximize" : "minimize",
    });
    return "0 ≤".padEnd(heading.length);
  });
  if (headings.length === 0) return { text, headings };
  return { text: bounded.replace(CONSTRAINTS_FOLLOW, (words) => "\n".padEnd(words.length)), headings };
}

/** The index of the formula that each heading has become, and the text of its term. */
export function findObjectives(
  source: Source,
  headings: readonly ObjectiveHeading[],
  formulas: readonly Syntax[],
): (Omit<Objective, "term"> & { index: number })[] {
  return headings.map(({ start, end, direction }) => {
    const index = formulas.findIndex((formula) => formula.start === start);
    const formula = formulas[index];
    if (formula?.kind !== "relation" || formula.parts.length !== 2)
      fail({ start }, "An objective is one term on a line of its own, such as: maximize 5x + 4y");
    if (matchAt(BARE_NAME_FOLLOWS, source.text, formula.end))
      fail(
        { start: formula.end },
        "This comma could list objectives. Give each objective a line of its own.",
      );
    const name = /([\p{L}\w]+)\s*=\s*$/u.exec(source.slice({ start, end }))?.[1];
    if (name && postOrder(formulas).some(({ kind, text }) => kind === "name" && text === name))
      fail(
        { start },
        `${quote(name)} names this objective, so it cannot occur in a formula too. Write its equation as a constraint.`,
      );
    return { index, direction, text: source.slice({ start: end, end: formula.end }) };
  });
}
