import { type PurificationStep, purificationOf } from "../../../encoding/purify.ts";
import { groupBy } from "../../../logic/group.ts";
import {
  type Block,
  column,
  divider,
  HINT,
  hint,
  type TableCell,
  type TableRow,
  table,
  text,
} from "../../../pictures/blocks.ts";
import { formula, joined, link, span, strong } from "../../../pictures/text.ts";
import { moreOf, opennessOf } from "../../folding.ts";
import { type TheoryScene, tonesOf } from "../../picture.ts";
import type { Overview } from "../overview.ts";
import { classChip, titledChips } from "./arrangement.ts";
import { type MarkedText, textsOf } from "./replacement.ts";

const AT_A_TIME = 12;
const MAX_SHARED = 24;
const LIST = new Intl.ListFormat("en-GB");

const markedText = ({ around, marked }: MarkedText): Block =>
  text(joined(around.map(formula), span(formula(marked), { fill: "cut-wash", colour: "cut" })));

function stepTable(steps: readonly PurificationStep[], isNarrow: boolean): Block {
  const ruled = (cells: TableCell[]): TableRow => ({
    ...divider("bottom"),
    cells: cells.map((cell) => ({ ...cell, pad: [5, isNarrow ? 3 : 6] })),
  });
  const head = ruled(
    ["Step", "The literal", "becomes", "with the clause"].map((words) => ({ ...hint(words), header: "col" })),
  );
  const rows = steps.map((step, place) =>
    ruled([
      { ...hint(`${place + 1}`), header: "row" },
      ...textsOf(step).map(markedText),
      text([{ literal: step.definition, maxLength: 40 }, !step.isNew && span(" again", HINT)]),
    ]),
  );
  return table([head, ...rows], {
    label: "Steps of purification",
    size: isNarrow ? 13 : 17.6,
    align: "start",
  });
}

export function purificationPage(
  { problem, claim, choices, isExport }: TheoryScene,
  { shared, components }: Overview,
  isNarrow: boolean,
): Block {
  const limit = isExport ? Infinity : Number(choices.purificationSteps ?? AT_A_TIME);
  const steps: PurificationStep[] = [];
  for (const step of purificationOf(problem)) if (steps.push(step) > limit) break;
  const byUsers = groupBy(shared, ({ users }) =>
    LIST.format(components.filter(({ component }) => users.includes(component)).map(({ title }) => title)),
  );
  return column(
    [
      text([
        strong("Purification. ", tonesOf(claim).tone),
        steps.length > 0
          ? "A subterm of another theory gets a new name, innermost first, until each literal belongs to one theory."
          : "No subterm needs a new name here.",
      ]),
      steps.length > 0 && stepTable(steps.slice(0, limit), isNarrow),
      steps.length > limit &&
        text(
          link(`Folded to the first ${limit} steps. Show more`, {
            set: { purificationSteps: limit + AT_A_TIME },
            keep: "problem",
          }),
          { align: "center" },
        ),
      ...[...byUsers].map(([users, terms]) => {
        const shown = terms.slice(0, MAX_SHARED * opennessOf(choices)).map(({ term }) => classChip([term]));
        return titledChips(
          `Shared by ${users}`,
          shown,
          moreOf(terms.length - shown.length, choices),
          isNarrow,
        );
      }),
    ],
    { gap: 8, pad: [5, 3] },
  );
}
