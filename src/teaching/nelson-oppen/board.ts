import { printTerm } from "../../logic/print.ts";
import type { Term } from "../../logic/term.ts";
import { type Block, card, chip, chips, column, heading, row, text } from "../../pictures/blocks.ts";
import { type Optional, present } from "../../pictures/style.ts";
import { formula, span, unseen } from "../../pictures/text.ts";
import type { TheorySide } from "./parts.ts";
import { type Move, opposite, type Trace } from "./procedure.ts";
import type { Task } from "./tasks.ts";
import { nameOf } from "./words.ts";

export const NARROW = 480;

function statusOf(side: TheorySide, move: Move): Optional<Block> {
  if (move.kind === "unsat") return move.side === side && text("no model", { colour: "conflict-ink" });
  const hasModel = move.kind === "pass" ? move.from === side : move.kind === "check" || move.kind === "sat";
  return hasModel && text("has a model", { colour: "true" });
}

/** The conjunction while it is purified; then the two theories, and the equalities between them. */
export function board(task: Task, { parts, shared, moves }: Trace, position: number, width: number): Block[] {
  const move = moves[position];
  const isNarrow = width <= NARROW;
  const marked =
    move.kind === "purify" ? (move.naming?.changed ?? []) : "because" in move ? move.because : [];
  const [tone, wash] =
    move.kind === "unsat"
      ? (["conflict-ink", "conflict-wash"] as const)
      : (["theory", "theory-wash"] as const);
  const literalChip = (literal: Term): Block =>
    chip(formula(printTerm(literal, 120)), {
      ...(isNarrow ? { size: 12.3, pad: [0, 6] } : { size: 16.8, pad: [1, 9] }),
      ...(marked.includes(literal)
        ? { fill: wash, stroke: { colour: tone, width: 2 } }
        : { stroke: { colour: "border" } }),
    });
  const part = (title: string, literals: readonly Term[], status?: Optional<Block>, axiom?: string): Block =>
    card(
      [
        row([heading(title, { colour: "ink", size: 13 }), status], {
          wrap: true,
          gap: [0, 8],
          justify: "space-between",
          size: 12,
          bold: true,
        }),
        axiom !== undefined && text(formula(axiom)),
        chips(literals.map(literalChip), { gap: 5 }),
      ],
      { label: title, gap: 4, pad: [5, 8, 7, 8] },
    );
  if (move.kind === "purify") return [{ ...part("All of these hold", move.literals), label: "Conjunction" }];

  const sides = (["euf", "other"] as const).map((side) => ({
    ...part(
      nameOf(task, side),
      parts[side],
      statusOf(side, move),
      side === "other" ? task.other.axiom : undefined,
    ),
    share: 1,
  }));
  // An equality travels between two lines that hang from the theories.
  const passes = moves
    .slice(0, position + 1)
    .filter((each) => each.kind === "pass")
    .map((pass) => {
      const current = pass === move;
      const shaft = (side: "left" | "right"): Block => ({
        kind: "arrow",
        line: { colour: current ? "theory" : "edge", width: 2 },
        heads: (pass.from === "euf") === (side === "right") ? [side] : [],
        share: 1,
      });
      const equality = literalChip(pass.equality);
      return row(
        [
          shaft("left"),
          current ? { ...equality, fill: "theory", colour: "panel", stroke: { colour: "theory" } } : equality,
          shaft("right"),
          text(unseen(` from ${nameOf(task, pass.from)} to ${nameOf(task, opposite(pass.from))}`)),
        ],
        { cross: "center", pad: [2, 0], current },
      );
    });
  const printed = (terms: readonly Term[], joint: string): string =>
    terms.map((each) => printTerm(each)).join(joint);
  const failure = move.kind === "sat" && move.failure;
  const stuck =
    failure &&
    text(
      [
        "Never passed: ",
        failure.kind === "not convex"
          ? span(formula(printed(failure.disjunction, " ∨ ")), { size: isNarrow ? 14.2 : 15.4 })
          : "how many elements there can be",
      ],
      {
        colour: "conflict-ink",
        stroke: { colour: "conflict-ink", width: 1.5, dash: [4, 3] },
        radius: 16,
        pad: [2, 8],
        align: "center",
      },
    );
  const inset = (block: Block, fraction: number): Block => column([block], { pad: [0, fraction * width] });
  return present([
    row(sides, { gap: isNarrow ? 5 : 10, cross: "stretch" }),
    text(["Shared: ", shared.length > 0 ? span(formula(printed(shared, ", ")), { colour: "ink" }) : "none"], {
      colour: "muted",
      align: "center",
      pad: [3, 0],
    }),
    inset(
      column(passes, {
        list: true,
        label: "Equalities passed",
        stroke: { colour: "line", width: 2 },
        sides: ["left", "right"],
      }),
      0.22,
    ),
    stuck && inset(stuck, isNarrow ? 0 : 0.12),
  ]);
}
