import { atomOf, type Literal } from "../../../logic/clause.ts";
import { printTerm } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import { type Block, column, hint, row, type TableRow, table, text } from "../../../pictures/blocks.ts";
import { formula } from "../../../pictures/text.ts";
import { circuitFigure, inkOf, washOf } from "./circuit.ts";
import { MAX_WORDS, signalsOf, type Wiring } from "./wiring.ts";

const MAX_BITS = 32;

/** The words with the bits that the trail has set, and the circuit that joins them. */
export function circuitPicture(
  problem: Problem,
  wiring: Wiring | undefined,
  trail: readonly Literal[],
  width: number,
): Block {
  const label = "Words and circuit";
  if (!wiring) return column([hint("This formula has no bit-vectors.")], { label, pad: 12 });
  const signals = signalsOf(wiring, trail);
  const latest = trail.at(-1) ?? 0;
  const rows = [...wiring.words].slice(0, MAX_WORDS).map(([word, bits]): TableRow => {
    const digits = bits.map((bit) => signals.get(bit)).reverse();
    const value = digits.includes(undefined) ? "" : `= ${BigInt(`0b${digits.map(Number).join("")}`)}`;
    const cells = bits.slice(0, MAX_BITS).map((bit) => {
      const [signal, literal] = [signals.get(bit), wiring.literals.get(bit)];
      const isLatest = !!literal && atomOf(literal) === atomOf(latest);
      const stroke = { colour: isLatest ? "decision" : "border", width: isLatest ? 2 : 1 } as const;
      const look = { width: 20, align: "center", radius: 3, bold: true } as const;
      const colour = signal === undefined ? "muted" : inkOf(signal);
      return text(signal === undefined ? "?" : String(Number(signal)), {
        ...look,
        fill: washOf(signal),
        colour,
        stroke,
        literal,
      });
    });
    return {
      cells: [
        { ...text(formula(printTerm(word, 40)), { align: "end", nowrap: true }), header: "row" },
        row([bits.length > MAX_BITS && text("…"), ...cells.reverse()], { gap: 2 }),
        text(formula(value), { nowrap: true, minWidth: 36 }),
      ],
    };
  });
  return column(
    [
      row([table(rows, { gap: [2, 8], label: "Words, with the highest bit first", part: "words" })]),
      wiring.words.size > MAX_WORDS && hint(`These are the first ${MAX_WORDS} words.`),
      circuitFigure(problem, wiring, signals, latest, width),
      hint(
        "The highest bit of a word comes first. A dashed wire has no value yet, a ring negates, and ite picks its second or third input by its first.",
      ),
    ],
    { label, gap: 10, pad: 12, scroll: true },
  );
}
