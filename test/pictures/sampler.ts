import {
  button,
  card,
  chip,
  chips,
  column,
  divider,
  figure,
  heading,
  legend,
  row,
  table,
  text,
  textForm,
} from "../../src/pictures/blocks.ts";
import { arrow, box, dot, group, lettering, line, path, polygon } from "../../src/pictures/marks.ts";
import { formula, link, span, strong } from "../../src/pictures/text.ts";

export const SPELLER = {
  literal: (literal) => ({ text: `p${Math.abs(literal)}`, overlined: literal < 0 }),
  schema: (math) => math,
};

/** Every kind of block and mark, with `name` in each place that a user's text can reach. */
export function sampler(name) {
  const action = { set: { case: 1 } };
  const node = group(
    [
      box({ left: -40, top: -15, right: 40, bottom: 15 }, 15, { fill: "decision" }),
      lettering(name, [0, 5], { math: true, size: 17, colour: "white" }),
    ],
    { at: [50, 30], key: name, title: name, label: name, literal: 1, action },
  );
  const marks = [
    group(
      [
        polygon(
          [
            [150, 50],
            [400, 20],
            [200, 200],
          ],
          { fill: "true", opacity: 0.3 },
        ),
      ],
      { clip: { left: 0, top: 0, right: 280, bottom: 130 } },
    ),
    ...arrow(
      [
        [90, 30],
        [140, 30],
        [190, 100],
      ],
      { colour: "theory", width: 2.3, dash: [1, 4.5], round: true },
    ),
    path("M20 120c20 -60 60 -60 80 0h20V90", { stroke: { colour: "series-1", width: 2 } }),
    node,
    dot([220, 60], 5, { fill: "cut" }),
    lettering(name, [60, 85], { halo: true }),
    lettering("p1", [230, 30], { math: true, overlined: true, size: 17 }),
  ];
  const cell = (words, more = {}) => text(formula(words), { pad: [2, 8], align: "end", ...more });
  const notes = [
    text([
      strong(name, "theory"),
      " follows from ",
      { clause: [1, -2] },
      ", as ",
      span(formula(name), { fill: "cut-wash" }),
      " is not ",
      span("sat", { struck: true }),
      ". ",
      link("Next case", action),
    ]),
    table([
      { cells: [{ ...cell("x − y"), header: "row" }, cell("≤ 2")] },
      { cells: [{ ...cell("y"), header: "row" }, cell("≤ −13", { fill: "theory-wash" })] },
      { cells: [{ ...cell("x ≤ −11", { bold: true }), columns: 2 }], ...divider("top") },
    ]),
    { kind: "list", label: "Lines", items: ["one", "two"].map((each) => text(each)) },
  ];
  const side = (title) =>
    card([heading(title), chips(["a = b", "f(a) ≠ f(b)", name].map((each) => chip(formula(each))))], {
      share: 1,
    });
  return column(
    [
      row([button("Undo pivot", undefined, { look: "back" }), button("Tableau", action, { pressed: true })], {
        gap: 5,
      }),
      row(
        [
          figure({ left: 0, top: 0, right: 300, bottom: 140 }, marks, { label: name, share: 1, moves: true }),
          column(notes, {
            ...divider("left"),
            label: "Notes",
            scroll: true,
            width: 250,
            pad: [0, 10],
            gap: 6,
          }),
        ],
        { cross: "stretch", share: 1 },
      ),
      textForm("Edges", ["only read aloud"]),
      legend([
        {
          sign: [
            line(
              [
                [1, 6],
                [21, 6],
              ],
              { colour: "ink", dash: [5, 2] },
            ),
          ],
          text: "by congruence",
        },
        { text: "+n implied" },
      ]),
      row(
        [
          side("EUF"),
          column(
            [
              text(formula("x = y")),
              { kind: "arrow", line: { colour: "edge", width: 2 }, heads: ["left", "right"] },
            ],
            { share: 1, align: "center", justify: "center" },
          ),
          side("Arithmetic"),
        ],
        { cross: "stretch" },
      ),
    ],
    { label: name, gap: 6 },
  );
}
