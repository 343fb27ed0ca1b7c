import type { Derivation } from "../../derivation/derivation.ts";
import { areClauses } from "../../encoding/lectures/formula.ts";
import { type EncodingStep, LECTURE_ENCODINGS, type LectureEncoding } from "../../encoding/lectures/step.ts";
import { InputError } from "../../input/error.ts";
import {
  andMore,
  type Block,
  button,
  chip,
  column,
  divider,
  hint,
  type MenuBlock,
  row,
  text,
} from "../../pictures/blocks.ts";
import type { Size } from "../../pictures/geometry.ts";
import type { Action, Optional } from "../../pictures/style.ts";
import { formula } from "../../pictures/text.ts";
import { SETTINGS } from "../../search/settings.ts";
import { formulaTree } from "./formula-tree.ts";
import { countingSizes, formulaSizes } from "./sizes.ts";
import { aboutStep, definitionText, INTRODUCTIONS } from "./words.ts";
import { type WorkedEncodings, workedEncodingsOf } from "./worked.ts";

type Shown = Pick<Derivation, "source" | "view">;

const TITLES = SETTINGS.encoding.options;
const NARROW = 520;
/** So many of the last steps are listed, each with so many clauses. */
const [MAX_STEPS, MAX_CLAUSES] = [40, 64];

interface Progress {
  readonly encoding: LectureEncoding;
  readonly steps: readonly EncodingStep[];
  /** How many are taken. */
  readonly position: number;
  readonly refusal?: string;
}

function progressOf(worked: WorkedEncodings, { source, view }: Shown): Progress {
  // The compact encoding has no steps to show.
  const encoding =
    LECTURE_ENCODINGS.find((name) => name === view.encoding) ?? source?.encoding?.cnf ?? "tseitin";
  const steps = worked.stepsOf(encoding);
  if (steps instanceof InputError) return { encoding, steps: [], position: 0, refusal: steps.message };
  return { encoding, steps, position: Math.min(view.encodingStep ?? 0, steps.length) };
}

/** Goes to the next or the previous step, if there is one. */
export function stepBy(shown: Shown, by: 1 | -1): Action | undefined {
  const worked = shown.source && workedEncodingsOf(shown.source);
  if (typeof worked !== "object") return undefined;
  const { steps, position } = progressOf(worked, shown);
  const encodingStep = position + by;
  return encodingStep >= 0 && encodingStep <= steps.length ? { set: { encodingStep } } : undefined;
}

function controls(shown: Shown, { encoding, steps, position }: Progress): Block {
  const pad = [3, 8] as const;
  const menu: MenuBlock = {
    kind: "menu",
    label: "Encoding to show",
    options: LECTURE_ENCODINGS.map((name) => ({
      text: TITLES[name],
      action: { set: { encoding: name, encodingStep: undefined } },
    })),
    chosen: LECTURE_ENCODINGS.indexOf(encoding),
    pad,
  };
  const toEnd = position < steps.length ? { set: { encodingStep: steps.length } } : undefined;
  return row(
    [
      menu,
      hint(`Step ${position} of ${steps.length}`, { grow: 1, nowrap: true }),
      button("Previous", stepBy(shown, -1), { look: "back", pad, label: "Previous step of the encoding" }),
      button("Next", stepBy(shown, 1), { look: "next strong", pad, label: "Next step of the encoding" }),
      button("All", toEnd, { pad, label: "All steps of the encoding" }),
    ],
    { gap: 6, cross: "center", wrap: true },
  );
}

function stepEntry(worked: WorkedEncodings, step: EncodingStep, current: boolean): Block {
  const clauses = step.kind === "distribute" ? step.equivalent : step.clauses;
  const title = {
    keep: "In CNF already",
    name: step.kind === "name" && formula(definitionText(worked, step)),
    assert: "The whole formula",
    normalise: ["NNF: ", formula(worked.print(step.root, 120))],
    distribute: formula(`${worked.print(step.subformula)} ≡`),
    collect: "The whole formula",
  }[step.kind];
  const shown = clauses
    .slice(0, MAX_CLAUSES)
    .map((clause) => chip(formula(worked.printClause(clause)), { part: "clause" }));
  return row([text([title], { pad: [0, 4, 0, 0] }), ...shown, andMore(clauses.length - MAX_CLAUSES)], {
    wrap: true,
    gap: 3,
    current,
    pad: [3, 6],
    radius: 8,
    fill: current ? "cut-wash" : undefined,
  });
}

function stepEntries(worked: WorkedEncodings, { steps, position }: Progress): Optional<Block>[] {
  const first = Math.max(0, position - MAX_STEPS);
  return [
    position === 0 && hint("The clauses appear here."),
    first > 0 && hint(`From step ${first + 1} on:`),
    ...steps.slice(first, position).map((step) => stepEntry(worked, step, step === steps[position - 1])),
  ];
}

/** Its actions set fields of the view, but for the one that chooses the encoding of the derivation. */
export function encodingPicture(shown: Shown, room: Size): Block {
  const { source } = shown;
  const worked = source ? workedEncodingsOf(source) : "There is no formula to encode.";
  if (typeof worked === "string") return column([hint(worked)], { label: "Encoding" });
  const isNarrow = room.width <= NARROW;
  const counts = source ? countingSizes(worked, source, isNarrow) : [];
  if (counts.length > 0 && areClauses(worked.assertions))
    return column(counts, { label: "Encoding", gap: 8, scroll: true });
  const progress = progressOf(worked, shown);
  const { encoding, steps, position, refusal } = progress;
  const step = steps[position - 1] as EncodingStep | undefined;
  const first = steps.find(({ kind }) => kind !== "keep");
  const start = first && encoding !== "distribution" ? first.root : worked.assertions[first?.assertion ?? 0];
  const names = steps
    .slice(0, position)
    .flatMap((it) => (it.kind === "name" ? [[it.subformula, it.name] as const] : []));

  const treeRoom = isNarrow
    ? { width: room.width, height: 190 }
    : { width: Math.round(room.width * 0.42), height: Math.max(140, room.height - 185) };
  const tree = formulaTree(
    {
      root: step?.root ?? start,
      current: step?.subformula,
      names: new Map(names),
      print: (term, length) => worked.print(term, length),
    },
    treeRoom,
  );
  const entries = stepEntries(worked, progress);
  const sentence = refusal ?? (step ? aboutStep(worked, step, encoding) : INTRODUCTIONS[encoding]);
  const words = [
    text(sentence, { live: true, size: 14, grow: 1 }),
    source?.encoding?.preprocess &&
      hint("Preprocessing is on, so the derivation encodes a normal form of this formula."),
  ];
  const sizes = column([formulaSizes(worked, source?.encoding?.cnf ?? "compact", encoding, isNarrow)], {
    ...divider("top"),
    pad: [4, 0, 0, 0],
  });
  const list = { label: "Clauses so far", gap: 1 };
  const beside = column(entries, { ...list, scroll: "end", width: room.width - treeRoom.width - 30 });
  const wide = [row([tree, beside], { gap: 8, cross: "stretch", height: treeRoom.height }), ...words, sizes];
  const body = isNarrow
    ? [
        column([...words, tree, column(entries, list), sizes, ...counts], {
          label: "Steps and sizes",
          scroll: true,
          gap: 5,
        }),
      ]
    : counts.length > 0
      ? [column([...wide, ...counts], { label: "Steps and sizes", scroll: true, gap: 5 })]
      : wide;
  return column([controls(shown, progress), ...body], { label: "Encoding", gap: 5 });
}
