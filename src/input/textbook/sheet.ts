import { subscript } from "../../logic/print.ts";
import { matchAt, type Source } from "../source.ts";
import { isClause, type Syntax } from "./syntax.ts";

/** What a sheet calls a formula, as it is displayed, and where that stands. */
export interface Label {
  readonly text: string;
  readonly start: number;
}

export interface Entry {
  readonly formula: Syntax;
  readonly label?: string;
}

/** c_0 is displayed as c₀, and a bare number or letter of a list in brackets. */
export function labelOf(name: string, start: number, isListed = /^\d/.test(name)): Label {
  const text = name.replace(/(?<=\p{L})_(\d{1,9})(?='*$)/u, (_, digits) => subscript(Number(digits)));
  return { text: isListed ? `(${name})` : text, start };
}

/** The formulas, each with the label before it. A set or a conjunction of labelled members falls into them. */
export function entriesOf(items: readonly Syntax[], labels: readonly Label[]): Entry[] {
  const entries: Entry[] = [];
  let next = 0;
  const add = (formula: Syntax, outer?: string): void => {
    let label = outer;
    while (labels[next]?.start < formula.start) label = labels[next++].text;
    if (labels[next]?.start < formula.end && (formula.kind === "list" || formula.kind === "and")) {
      // In c1: A ∧ c2: B, the first label is that of A.
      for (const part of formula.parts) add(part, part.start === formula.start ? label : undefined);
    } else entries.push({ formula, label });
    while (labels[next]?.start < formula.end) next++;
  };
  for (const item of items) add(item);
  return entries;
}

export const isConclusion = (label = ""): boolean =>
  /^(?:conclusion|conjecture|goal|prove|show|query)$/i.test(label);

/** A sheet may give its conclusion as it is to be proved, or already negated. */
export function noteConclusion(source: Source, entries: readonly Entry[]): void {
  const { formula, label = "" } = entries.find((entry) => entry.label && isConclusion(entry.label)) ?? {};
  if (!formula) return;
  const start = source.text.lastIndexOf(label, formula.start - 1);
  source.offer(
    formula,
    `The formula after “${label}” was read as one that holds. To prove it, negate it: it follows if that is unsatisfiable.`,
    {
      name: "a conclusion to prove",
      edits: () => [
        { start: start < 0 ? formula.start : start, end: formula.end, text: `¬(${source.slice(formula)})` },
      ],
    },
  );
}

const TRAILING_LABEL =
  /(?:[ \t,.$&]|\\q?quad){1,200}\( ?[\w.'′–-]{1,20} ?\)|[ \t,.$&]{0,200}\\tag\*?\{[^{}\n\r]{1,20}\}/y;

/** The label of each formula. One that names the whole problem, or several formulas, is no clause's. */
export function clauseLabels(source: Source, entries: readonly Entry[]): (string | undefined)[] | undefined {
  const uses = new Map<string, number>();
  const labels = entries.map(({ formula, label }, i) => {
    const isSet = formula.kind === "list" && formula.parts.length > 1 && !isClause(formula);
    const text = label ?? trailingLabel(source, formula.end, entries[i + 1]?.formula.start);
    if (!text || isSet || (entries.length === 1 && !/\p{N}/u.test(text))) return undefined;
    uses.set(text, (uses.get(text) ?? 0) + 1);
    return text;
  });
  return uses.size > 0 ? labels.map((text) => (text && uses.get(text) === 1 ? text : undefined)) : undefined;
}

function trailingLabel({ text }: Source, start: number, limit = text.length): string | undefined {
  const written = matchAt(TRAILING_LABEL, text, start);
  if (!written || start + written.length > limit) return undefined;
  return `(${written.slice(written.search(/[({]/) + 1, -1).trim()})`;
}
