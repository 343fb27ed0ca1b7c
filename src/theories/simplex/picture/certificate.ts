import { printRational } from "../../../logic/number.ts";
import { count } from "../../../logic/print.ts";
import {
  type Block,
  column,
  HINT,
  hint,
  type TableRow,
  type TextOptions,
  table,
  text,
} from "../../../pictures/blocks.ts";
import { type Optional, present } from "../../../pictures/style.ts";
import { formula, link, type RichText, rich, span, strong } from "../../../pictures/text.ts";
import type { Claim } from "../../claim.ts";
import { type TheoryScene, tonesOf } from "../../picture.ts";
import { CELL, CHARACTER_WIDTH, cellsOf, columnsOf, mathCell } from "./cells.ts";
import { multiplesOf, printComparison } from "./notation.ts";
import type { SumLine, WeightedSum } from "./sums.ts";

const MAX_LINES = 8;

/** Sizes of type, and how much wider than `CHARACTER_WIDTH` their characters are. */
const LARGE = { size: 19.2, scale: 1.4 };
const NORMAL = { size: 15, scale: 1.1 };
const SMALL = { size: 12, scale: 0.9 };

interface Options extends Pick<TheoryScene, "choices" | "isExport"> {
  /** Of one sum. */
  readonly width: number;
  /** The sums are set in this size of type, and the lemma is left out. */
  readonly compactSize?: number;
}

function headline(claim: Claim): [title: string, sentence: RichText] {
  if (claim.kind === "inconsistent")
    return ["Theory conflict.", "These literals of the trail add up to a contradiction."];
  if (claim.kind !== "propagated")
    return [`Lemma ${claim.name}.`, "If all its literals were false, they would add up to a contradiction."];
  const literal = { literal: claim.literal };
  return ["T-Propagate.", rich`${literal} must hold: suppose its opposite, and a contradiction follows.`];
}

function remarkOn({ literal, opposite, isRounded, reading = "" }: SumLine): Optional<RichText> {
  if (opposite !== undefined)
    return rich`${isRounded ? "Over the integers" : "Together"}, ${{ literal }} and ${{ literal: opposite }} give ${formula(reading)}.`;
  return isRounded && rich`Over the integers, ${{ literal }} rounds to ${formula(reading)}.`;
}

/** `unfolded` names the choice that shows all of its lines. */
function sumBlock(claim: Claim, sum: WeightedSum, unfolded: string, options: Options): Block {
  const { total, sign, divisor, supposing } = sum;
  const { tone, wash } = tonesOf(claim);
  const isWhole = options.isExport || options.choices[unfolded] || sum.lines.length <= MAX_LINES + 1;
  const lines = isWhole ? sum.lines : sum.lines.slice(0, MAX_LINES);
  const products = lines.map(({ product }) => multiplesOf(product));
  const widest = (texts: readonly string[]): number => Math.max(...texts.map(({ length }) => length));
  // In characters: the multiplier, the literal, the constant, and the signs and spaces between them.
  const otherWidth =
    widest(lines.map(({ multiplier }) => printRational(multiplier))) +
    widest(lines.map((line) => printComparison(line.product, line.sign))) +
    widest(
      [total, ...lines.map(({ product }) => product)].map(({ constant }) => printRational(constant.neg())),
    ) +
    8;
  const columnsAt = ({ scale }: typeof SMALL): number[] | undefined =>
    columnsOf([...products, multiplesOf(total)], options.width / CHARACTER_WIDTH / scale - otherWidth);
  const columns = columnsAt(SMALL);
  const size = options.compactSize ?? ([LARGE, NORMAL].find(columnsAt) ?? SMALL).size;

  const rows = lines.map(({ literal, reading, multiplier, product, sign }, i): TableRow => {
    const source = [formula("("), reading ? formula(reading) : { literal }, formula(")")];
    const isSupposed = claim.kind === "propagated" && literal === -claim.literal;
    return {
      cells: [
        mathCell(`${printRational(multiplier)} ×`, { colour: tone }),
        {
          ...text([source, isSupposed && span(" supposed", HINT)], { pad: [1, 1.2 * size, 1, 4] }),
          header: "row",
        },
        ...cellsOf(products[i], columns, { align: "end" }),
        mathCell(sign),
        mathCell(printRational(product.constant.neg())),
      ],
    };
  });
  const more = link(`Show the other ${count(sum.lines.length - lines.length, "line")}`, {
    set: { [unfolded]: true },
  });
  const result: TextOptions = {
    align: "end",
    stroke: { colour: "ink", width: 1.5 },
    sides: ["top"],
    fill: wash,
    colour: tone,
    bold: true,
  };
  const constant = printRational(total.constant.neg());
  const lastRow: TableRow = {
    cells: [
      { ...hint("Sum", { ...CELL, align: "end" }), header: "row", columns: 2 },
      ...cellsOf(multiplesOf(total), columns, result),
      mathCell(sign, result),
      mathCell(constant, result),
    ],
  };
  const addition = column([
    supposing !== undefined && hint(["Case ", formula(supposing)], { size: 13 }),
    table(
      [
        ...rows,
        !isWhole && { cells: [{ ...text(more, CELL), columns: 4 + (columns?.length ?? 1) }] },
        lastRow,
      ],
      {
        label: "Weighted sum",
        size,
      },
    ),
  ]);
  const remarks = present([
    ...lines.map(remarkOn),
    divisor &&
      rich`For integers, the left side is a multiple of ${formula(printRational(divisor))}, the gcd of its coefficients. But ${formula(constant)} is not.`,
  ]);
  return column([column([addition], { cross: "center", pad: [3, 0] }), ...remarks.map((each) => text(each))]);
}

/** A sentence, a block for each sum, and the lemma. */
export function certificateBlocks(claim: Claim, sums: readonly WeightedSum[], options: Options): Block[] {
  const [title, sentence] = headline(claim);
  const { clause } = claim.proof;
  const cases = sums.some(({ supposing }) => supposing) && " A disequality leaves two cases, and both fail.";
  return present([
    text([strong(title, tonesOf(claim).tone), " ", sentence, cases]),
    ...sums.map((sum, i) => sumBlock(claim, sum, `unfolded ${claim.proof.clause} ${i}`, options)),
    !options.compactSize &&
      clause.length <= MAX_LINES &&
      text([span("Theory lemma", HINT), " ", { clause }], { pad: [5, 8], radius: 7, fill: "well" }),
  ]);
}
