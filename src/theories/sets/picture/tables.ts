import { atomOf } from "../../../logic/clause.ts";
import type { Term } from "../../../logic/term.ts";
import {
  type Block,
  column,
  heading,
  type TableRow,
  type TextBlock,
  table,
  text,
} from "../../../pictures/blocks.ts";
import { formula, termText, unseen } from "../../../pictures/text.ts";
import type { ComponentScene } from "../../combination/picture/component-scene.ts";
import { foldNote, HEAD_PAD, headRow } from "../../combination/picture/names.ts";
import { folded, moreOf, opennessOf } from "../../folding.ts";
import { isSetSort } from "../signature.ts";
import { type Membership, membershipsOf } from "./memberships.ts";

const MAX_RELATIONS = 6;

const SIGNS: Record<Membership, TextBlock> = {
  in: text(formula("∈"), { fill: "true-wash", colour: "true" }),
  out: text(formula("∉"), { fill: "well" }),
  both: text(formula("∈ and ∉"), { fill: "conflict-wash", colour: "conflict-ink" }),
  open: text(unseen("open"), { stroke: { colour: "border", width: 1.3, dash: [3, 2] } }),
};

const relatesSets = (atom: Term | undefined): boolean =>
  (atom?.op === "=" || atom?.op === "set.subset") && isSetSort(atom.args[0].sort);

/** Which elements the trail puts in which sets. */
export function setTables(scene: ComponentScene): Block[] {
  const { problem, trail, classes, focus, tone, columns, isNarrow, choices } = scene;
  const size = isNarrow ? 14 : 16.8;
  const asked = [...focus].filter(({ op }) => op === "set.member");
  const cell = (membership: Membership, element: Term, set: Term): Block => {
    const sign = SIGNS[membership];
    const stroke = sign.stroke ?? { colour: "edge", width: 1.3 };
    const isAsked = asked.some(({ args }) => args[1] === set && classes.areEqual(args[0], element));
    return {
      ...sign,
      stroke: isAsked ? { ...stroke, colour: tone, width: 2.3 } : stroke,
      minWidth: 56,
      minHeight: 27,
      pad: [0, 8],
      radius: 6,
    };
  };
  const tables = membershipsOf(problem, trail, classes, focus, columns, opennessOf(choices)).map(
    ({ elements, rows, elementCount, setCount }) => {
      const head = headRow(elements.length > 0 ? "element" : "No element is named yet.", elements, scene);
      const body = rows.map(
        ({ set, cells }): TableRow => ({
          cells: [
            { ...text(termText(set, 32)), header: "row", align: "end", pad: HEAD_PAD },
            ...elements.map(([element], place) => cell(cells[place], element, set)),
          ],
        }),
      );
      return column(
        [
          table([head, ...body], {
            label: "Sets by element",
            gap: 3,
            cross: "center",
            align: "center",
            size,
          }),
          foldNote(scene, [rows.length, setCount, "set"], [elements.length, elementCount, "element"]),
        ],
        { cross: "center" },
      );
    },
  );
  const relations = trail.filter((literal) => relatesSets(problem.atoms.get(atomOf(literal))));
  const shown = folded(relations, MAX_RELATIONS * opennessOf(choices), (literal) =>
    focus.has(problem.atoms.get(atomOf(literal)) as Term),
  );
  const between = [
    heading("Between sets"),
    ...shown.map((literal) => text({ literal, maxLength: 30 }, { size })),
    moreOf(relations.length - shown.length, choices),
  ];
  return relations.length > 0 ? [...tables, column(between, { label: "Between sets", gap: 3 })] : tables;
}
