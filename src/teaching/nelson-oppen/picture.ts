import type { View } from "../../derivation/derivation.ts";
import type { Problem } from "../../logic/problem.ts";
import { type Block, button, column, divider, type MenuBlock, row, text } from "../../pictures/blocks.ts";
import type { Size } from "../../pictures/geometry.ts";
import type { Action, Optional } from "../../pictures/style.ts";
import { type RichText, span, strong } from "../../pictures/text.ts";
import { board, NARROW } from "./board.ts";
import { type Move, nelsonOppen, type Trace } from "./procedure.ts";
import { DEMONSTRATIONS, type Task, taskFor } from "./tasks.ts";
import { aboutMove } from "./words.ts";

const PHASES: readonly (readonly [string, readonly Move["kind"][]])[] = [
  ["Purify", ["purify", "separate"]],
  ["Check each part", ["check"]],
  ["Pass equalities", ["pass"]],
  ["Answer", ["sat", "unsat", "gave up"]],
];

/** By problem or demonstration. A run may include a full search, so it is not repeated for each move. */
const runs = new WeakMap<object, { task: Task; trace: Trace }>();

function runOf(
  problem: Problem,
  { demonstration, move = 0 }: View,
): { task: Task; trace: Trace; position: number } {
  const chosen = DEMONSTRATIONS.find(({ id }) => id === demonstration);
  let run = runs.get(chosen ?? problem);
  if (!run) {
    const task = chosen?.task() ?? taskFor(problem);
    run = { task, trace: nelsonOppen(task) };
    runs.set(chosen ?? problem, run);
  }
  // A link may name a move beyond the last.
  return { ...run, position: Math.min(move, run.trace.moves.length - 1) };
}

/** Goes to the next or the previous move, if there is one. */
export function moveBy(problem: Problem, view: View, by: 1 | -1): Action | undefined {
  const { trace, position } = runOf(problem, view);
  return trace.moves[position + by] && { set: { move: position + by } };
}

function answers(move: Move): Optional<Block> {
  if (move.kind !== "sat" && move.kind !== "unsat") return false;
  const answer = (words: RichText): Block =>
    text(words, { share: 1, pad: [4, 8], radius: 8, align: "center", fill: "true-wash", colour: "true" });
  if (move.kind === "unsat" || !move.failure) return row([answer(["The method says ", strong(move.kind)])]);
  const wrong = answer(["The method fails: it says ", span("sat", { bold: true, struck: true })]);
  return row(
    [
      { ...wrong, fill: "conflict-wash", colour: "conflict-ink" },
      answer(["Right answer, by DPLL(T): ", strong("unsat")]),
    ],
    { gap: 10, cross: "stretch" },
  );
}

/** Its actions set fields of the view. */
export function nelsonOppenPicture(problem: Problem, view: View, room: Size): Block {
  const { task, trace, position } = runOf(problem, view);
  const move = trace.moves[position];
  const isNarrow = room.width <= NARROW;
  const pad = [4, isNarrow ? 5 : 9] as const;
  const menu: MenuBlock = {
    kind: "menu",
    label: "Conjunction to run",
    options: [{ id: undefined, title: "The problem on screen" }, ...DEMONSTRATIONS].map(({ id, title }) => ({
      text: title,
      action: { set: { demonstration: id, move: undefined } },
    })),
    chosen: DEMONSTRATIONS.findIndex(({ id }) => id === view.demonstration) + 1,
    pad,
  };
  const controls = [
    menu,
    text("", { grow: 1 }),
    button("Previous move", moveBy(problem, view, -1), { look: "back", pad }),
    button("Next move", moveBy(problem, view, 1), { look: "next strong", pad }),
  ];
  const phases = PHASES.map(([title, kinds]) => {
    const current = kinds.includes(move.kind);
    return text(title, {
      current,
      grow: 1,
      bold: current,
      colour: current ? "ink" : "muted",
      stroke: { colour: current ? "theory" : "line", width: 3 },
      sides: ["bottom"],
    });
  });
  return column(
    [
      row(controls, { gap: isNarrow ? 4 : 6, cross: "stretch", size: isNarrow ? 12 : 13 }),
      menu.chosen > 0 &&
        text("This is a demonstration. The other panels show a different problem.", {
          bold: true,
          fill: "theory-wash",
          radius: 6,
          pad: [2, 8],
        }),
      row(phases, { list: true, label: "Phases", gap: 4, size: 12, align: "center", cross: "stretch" }),
      column(board(task, trace, position, room.width), {
        label: "Literals",
        scroll: move.kind === "pass" ? "end" : true,
      }),
      column([answers(move), text(aboutMove(move, task, trace))], {
        ...divider("top"),
        live: true,
        gap: 5,
        pad: [7, 5, 0, 5],
        size: isNarrow ? 12 : 15,
      }),
    ],
    { label: "Nelson–Oppen procedure", gap: 6 },
  );
}
