import type { State } from "../kernel/state.ts";
import type { TrailEntry } from "../kernel/trail.ts";
import { type Phrase, say } from "../logic/phrase.ts";
import { givenAs, type ProofLine, proofLines } from "../pictures/proof/lines.ts";
import { ruleTitle } from "../systems/systems.ts";
import { wholeRefutationOf } from "../teaching/refutation.ts";
import { type Notation, PLAIN, write } from "./markup.ts";
import { typesetName } from "./rows.ts";

export interface Table {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly Phrase[])[];
}

/** Each literal of M, with its level and its reason. */
export function trailTable({ trail, clauses, calculus }: State): Table {
  const reasonOf = ({ reason }: TrailEntry): Phrase => {
    if (!reason) return [];
    const member = clauses.find(reason.clause);
    const whole = { clause: reason.clause };
    return member ? say`${{ math: typesetName(calculus.problem ?? {}, member.id) }}: ${whole}` : [whole];
  };
  return {
    headings: ["Literal", "Level", "Rule", "Reason"],
    rows: trail
      .entries()
      .map((entry) => [
        [{ literal: entry.literal }],
        [String(entry.level)],
        [ruleTitle(calculus, entry.rule)],
        reasonOf(entry),
      ]),
  };
}

/** The resolution proof of ⊥. Precondition: the state is `fail`. */
export function proofTable(state: State): Table {
  return {
    headings: ["Line", "Clause", "From"],
    rows: proofLines(wholeRefutationOf(state)).map((line, index) => [
      [`(${index + 1})`],
      [{ clause: line.clause }],
      originOf(line, state),
    ]),
  };
}

function originOf(line: ProofLine, { calculus }: State): Phrase {
  if (line.kind === "input")
    return say`${givenAs(line)} ${{ math: typesetName(calculus.problem ?? {}, line.id) }}`;
  if (line.kind === "theory")
    return [
      calculus.theory?.checkDefinition?.(line.clause, line.certificate)
        ? "defines a fresh constant"
        : "theory lemma",
    ];
  const premises = line.premises.map((number) => `(${number})`);
  if (line.kind === "weakening")
    return [premises.length === 0 ? "a tautology" : `weakening of ${premises[0]}`];
  return line.pivot
    ? say`${premises.join(" and ")} on ${{ literal: line.pivot }}`
    : [`resolving ${premises.join(" ")}`];
}

/** A spreadsheet runs a cell that begins like a formula, even a quoted one. An apostrophe makes it text. */
export const asText = (cell: string): string =>
  /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(cell) ? `'${cell}` : cell;

const csvCell = (text: string): string => `"${asText(text).replaceAll('"', '""')}"`;

/** The byte order mark tells Excel that this is UTF-8. */
export function* csvLines(notation: Notation, { headings, rows }: Table): Generator<string> {
  yield `\ufeff${headings.join(",")}`;
  for (const row of rows) yield row.map((cell) => csvCell(write(PLAIN, notation, cell))).join(",");
}
