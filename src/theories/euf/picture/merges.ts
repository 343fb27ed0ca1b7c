import { atomOf } from "../../../logic/clause.ts";
import { type Phrase, say } from "../../../logic/phrase.ts";
import { count } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import { type Block, HINT, row, text } from "../../../pictures/blocks.ts";
import { formula, joined, link, type RichText, rich, span } from "../../../pictures/text.ts";
import type { TheoryScene } from "../../picture.ts";
import { argumentsOf, refOf, refText, sidesOf, type TermPair } from "./terms.ts";
import type { ClassSample, EufViewModel, ShownMerge } from "./view-model.ts";

const equation = (problem: Problem, pair: TermPair): RichText =>
  joined(
    sidesOf(pair).map((term) => refText(problem, term)),
    formula(" = "),
  );

const classText = (problem: Problem, { members, size }: ClassSample): RichText => [
  formula("{"),
  joined(
    members.map((term) => refText(problem, term)),
    formula(", "),
  ),
  size > members.length && span(`, ${size - members.length} more`, HINT),
  formula("}"),
];

function inWords(problem: Problem, merge: ShownMerge): RichText {
  const classes = joined(
    merge.joined.map((each) => classText(problem, each)),
    " with ",
  );
  if (merge.cause === "literal") return rich`The literal ${{ literal: merge.literal }} merges ${classes}.`;
  const others = argumentsOf(problem, merge.right);
  const premises = argumentsOf(problem, merge.left).flatMap((left, i) =>
    left === others[i] ? [] : [equation(problem, { left, right: others[i] })],
  );
  return rich`As ${joined(premises, " and ")}, congruence merges ${classes}.`;
}

const PAD = [2, 6] as const;
const LABEL = { ...HINT, size: 11 };

function mergeRow({ problem, merges }: EufViewModel, index: number): Block {
  const merge = merges[index];
  const number = text(`${index + 1} `, { ...LABEL, nowrap: true });
  return merge.fresh
    ? row([number, text(inWords(problem, merge))], { gap: 7, pad: PAD, current: true, fill: "theory-wash" })
    : row([number, text([equation(problem, merge), " ", span(`\u00a0${merge.cause}`, LABEL)])], {
        gap: 7,
        pad: PAD,
      });
}

/** Why the latest step merged nothing, where that needs saying. */
function remarkOn({ problem, latest, classOf, merges }: EufViewModel): Phrase | undefined {
  if (merges.at(-1)?.fresh) return undefined;
  const atom = latest && problem.atoms.get(atomOf(latest));
  if (!latest || !atom || (atom.op !== "=" && !classOf.has(atom.id))) {
    return merges.length === 0 ? say`None: each term is in a class of its own.` : undefined;
  }
  const literal = { literal: latest };
  if (atom.op !== "=" || latest > 0) return say`${literal} merges nothing: the classes already say so.`;
  const [left, right] = atom.args.map((arg) => classOf.get(refOf(arg)));
  return left === right
    ? say`${literal} is violated: its sides are in one class.`
    : say`${literal} merges nothing: it keeps two classes apart.`;
}

/** A long list starts this many rows before its end, until the user asks for all. */
const LATEST_ROWS = 20;

export function mergeList(model: EufViewModel, { choices, isExport }: TheoryScene): Block {
  const remark = remarkOn(model);
  const rows = model.merges.length + (remark ? 1 : 0);
  const recent = Math.max(0, rows - LATEST_ROWS);
  const first = choices.allMerges || isExport ? 0 : recent;
  const at = (place: number): Block => {
    // The link takes the place of the last row that is left out.
    if (first > 0 && place === 0)
      return text(link(`Show ${count(first + 1, "earlier merge")}`, { set: { allMerges: true } }));
    return remark && first + place === rows - 1
      ? text(remark, { colour: "muted", pad: PAD })
      : mergeRow(model, first + place);
  };
  return {
    kind: "list",
    label: "Merges",
    // The key brings the end into sight after each step, even if the count is the same.
    key: model.latest,
    items: { length: rows - first, at },
    focus: choices.allMerges ? recent : rows - first - 1,
    grow: 1,
  };
}
