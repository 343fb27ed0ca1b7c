import { atomOf, type Literal } from "../../../logic/clause.ts";
import { constraintOf } from "../../../logic/linear.ts";
import { printRational } from "../../../logic/number.ts";
import type { Problem } from "../../../logic/problem.ts";
import type { Term } from "../../../logic/term.ts";
import { type Block, column, hint, type TableRow, table, text } from "../../../pictures/blocks.ts";
import type { Stroke } from "../../../pictures/style.ts";
import { formula, type RichText, rich, strong } from "../../../pictures/text.ts";
import type { Claim } from "../../claim.ts";
import { tonesOf } from "../../picture.ts";
import { printDifference, printSum, printWeight, totalOf } from "./notation.ts";
import type { EdgeSum } from "./sums.ts";
import type { LiteralEdge } from "./view-model.ts";

/** Beside more letters than this, the literal goes on a line of its own. */
const ROOM = 13;

/** What was done to the literal to get its edge, beyond moving terms across. */
function reworking({ atoms }: Problem, { literal, bound }: LiteralEdge): string {
  const { coefficients, constant } = constraintOf(atoms.get(atomOf(literal)) as Term).sum;
  const [factor] = [...coefficients.values()].map((each) => each.abs());
  if (!factor) return "";
  const divided = factor.equals(1) ? "" : `, divided by ${printRational(factor)}`;
  return bound.weight.abs().equals(constant.div(factor).abs()) ? divided : `${divided}, rounded for integers`;
}

/** Edges in the form x − y ≤ k, each beside the literal that gives it. Those of a sum are added up. */
export function inequalities(
  problem: Problem,
  { arcs, implied }: EdgeSum,
  { label, latest, isAdded }: { label: string; latest?: Literal; isAdded?: boolean },
): Block {
  const bounds = arcs.map(({ bound }) => bound);
  const isWide = bounds.some((bound) => (printDifference(bound) + printRational(bound.weight)).length > ROOM);
  const cells = (left: string, right: string, remark: RichText, stroke?: Stroke): Block[] => {
    const look = { pad: [0, 2], stroke, sides: ["top"] } as const;
    if (isWide)
      return [
        column([
          text(formula(`${left} ${right.replace(" ", "\u00a0")}`), look),
          hint(remark, { pad: [0, 0, 2, 16] }),
        ]),
      ];
    return [
      text(formula(left), { ...look, nowrap: true, align: "end" }),
      text(formula(right), { ...look, nowrap: true, minWidth: 43 }),
      hint(remark, { pad: [1, 2, 1, 6] }),
    ];
  };
  const rows = arcs.map(
    ({ literal, bound }): TableRow => ({
      cells: cells(printDifference(bound), `${bound.isStrict ? "<" : "≤"} ${printRational(bound.weight)}`, [
        problem.atoms.get(-literal)?.op === "=" ? "one case of " : "by ",
        { literal, maxLength: 30 },
        reworking(problem, { literal, bound }),
      ]),
      ...(literal === latest && { current: true, fill: "theory-wash" }),
    }),
  );
  const { number, deltas } = totalOf(bounds);
  const total = cells(
    implied ? printDifference(implied.bound) : "0",
    `${deltas > 0 ? "<" : "≤"} ${printRational(number)}`,
    implied ? "the sum" : "the sum: false",
    { colour: "ink", width: 1.5 },
  );
  return table([...rows, isAdded && arcs.length > 1 && { cells: total }], { label, size: 15.2 });
}

function headline(claim: Claim, sums: readonly EdgeSum[]): [title: string, sentence: RichText] {
  const cycles = sums.length > 1 ? "a negative cycle on either side of a disequality" : "a negative cycle";
  if (claim.kind === "inconsistent") return ["Theory conflict.", rich`$M$ has ${cycles}:`];
  if (claim.kind !== "propagated") {
    const role = claim.kind === "conflicting" ? "is false in M" : "is learned";
    return [`Lemma ${claim.name} ${role}.`, `With all its literals false there is ${cycles}:`];
  }
  const [literal, opposite] = [{ literal: claim.literal }, { literal: -claim.literal }];
  if (!sums.every(({ implied }) => implied))
    return ["T-Propagate.", rich`${literal} holds, as ${opposite} would give ${cycles}:`];
  if (sums.every(({ arcs }) => arcs.length === 0))
    return ["T-Propagate.", rich`${literal} holds whatever the variables are:`];
  return ["T-Propagate.", rich`${literal} follows from ${sums.length > 1 ? "a path each way" : "a path"}:`];
}

/** A sentence, and then a block for each sum: its inequalities in a column, and their weights in a line. */
export function certificateBlocks(
  problem: Problem,
  claim: Claim,
  sums: readonly EdgeSum[],
  isCompact = false,
): Block[] {
  const { tone, wash } = tonesOf(claim);
  const addition = (sum: EdgeSum): Block => {
    const weights = printSum(sum.arcs.map(({ bound }) => bound)).replaceAll(/([−+=]) /g, "$1\u00a0");
    const verdict = sum.implied ? `\u00a0≤\u00a0${printWeight(sum.implied.bound)}` : "\u00a0<\u00a00";
    const line = text(formula(weights + verdict), {
      ...(isCompact ? { size: 13.3, pad: [1, 8] } : { size: 15.4, pad: [4, 8] }),
      radius: 6,
      fill: wash,
      colour: tone,
      align: "center",
    });
    const rows = inequalities(problem, sum, { label: sum.implied ? "Path" : "Cycle", isAdded: true });
    return isCompact ? column([rows, line], { gap: 3 }) : column([line, rows], { gap: 9, pad: [9, 0, 0, 0] });
  };
  const [title, sentence] = headline(claim, sums);
  return [text([strong(title, tone), " ", sentence]), ...sums.map(addition)];
}
