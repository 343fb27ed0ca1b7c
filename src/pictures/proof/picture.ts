import type { State } from "../../kernel/state.ts";
import { count } from "../../logic/print.ts";
import { type Block, column, hint, row, text } from "../blocks.ts";
import { formula, joined, link, type RichText } from "../text.ts";
import { givenAs, givenIn, type ProofLine } from "./lines.ts";

/** A proof of more lines is not exported as a picture. */
export const MAX_DRAWN_LINES = 1000;

function justification(
  line: ProofLine,
  { calculus, clauses }: State,
  cite: (number: number) => RichText,
): RichText {
  if (line.kind === "input") return [`${givenAs(line)} ${clauses.nameOf(line)}`];
  if (line.kind === "theory") {
    if (calculus.theory?.checkDefinition?.(line.clause, line.certificate))
      return ["defines a fresh constant"];
    return [clauses.find(line.clause)?.split ? "split lemma" : "theory lemma"];
  }
  const { premises } = line;
  if (line.kind === "weakening")
    return premises.length === 0 ? "a tautology" : ["weakening of ", cite(premises[0])];
  if (line.pivot) return [cite(premises[0]), " and ", cite(premises[1]), " on ", { literal: line.pivot }];
  const more = premises.length > 8 && ` and ${premises.length - 8} more`;
  return ["resolving ", joined(premises.slice(0, 8).map(cite), " "), more];
}

/**
 * The refutation of a state that has failed. The link beside a theory lemma sets `line` to its index.
 * With `page`, premises are links, which set `focus` to theirs.
 */
export function proofPicture(
  state: State,
  lines: readonly ProofLine[],
  page?: { readonly focus?: number },
): Block {
  const cite = (number: number): RichText =>
    page ? link(`(${number})`, { set: { focus: number - 1 } }) : `(${number})`;
  const lemmas = lines.filter((line) => line.kind === "theory").length;
  const { inputs, others } = givenIn(lines);
  const lineAt = (index: number): Block => {
    const line = lines[index];
    const [isLemma, isEmpty] = [line.kind === "theory", line.clause.length === 0];
    const tone = isLemma && !isEmpty ? "theory" : undefined;
    const why = [justification(line, state, cite), isLemma && [" ", link("why?", { set: { line: index } })]];
    return row(
      [
        hint(`(${index + 1})`, { minWidth: 32, nowrap: true }),
        text(
          { clause: line.clause, atMost: 30 },
          { size: 15.7, share: 3, colour: isEmpty ? "conflict-ink" : tone },
        ),
        text(why, { share: 2, colour: tone ?? "muted" }),
      ],
      {
        part: "proof-line",
        gap: 8,
        pad: [2.6, 8],
        radius: 6.4,
        fill: isEmpty ? "conflict-wash" : index === page?.focus ? "cut-wash" : undefined,
      },
    );
  };
  const summary = [
    "Resolution derives the empty clause ",
    formula("⊥"),
    ` from ${count(inputs, "input clause")}${others}${lemmas > 0 ? ` and ${count(lemmas, "theory lemma")}` : ""}.`,
  ];
  return column(
    [
      text(summary, { colour: "muted", pad: [3.2, 8] }),
      {
        kind: "list",
        label: "Lines of the proof",
        items: { length: lines.length, at: lineAt },
        focus: page?.focus,
        grow: 1,
      },
    ],
    { label: "Refutation", gap: 4.8 },
  );
}
