import { describe, expect, it } from "vitest";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { clauseTables } from "../../src/export/clause-table.ts";
import { exported } from "../../src/export/export.ts";
import { drawnFor } from "../../src/export/picture/subjects.ts";
import { allMarks } from "../../src/pictures/marks.ts";
import { suitsNelsonOppen } from "../../src/teaching/nelson-oppen/conjunction.ts";
import { theoryOf } from "../../src/theories/registry.ts";
import { IS_FULL_RUN } from "../support/random.ts";
import { atFirstLemma, derived, derivedExample, PICTURE_SUBJECTS } from "./samples.ts";

const wordsOf = ({ marks }) =>
  allMarks(marks)
    .flatMap((mark) => (mark.kind === "text" ? mark.runs.map(({ text }) => text).join("") : []))
    .join("|");

const rowsInTables = (derivation) =>
  [...clauseTables(derivation, derivation.line.length)].flatMap(({ rows }) => rows).length;

describe("every picture that the page has for an example exports as SVG and TikZ", () => {
  const examples = GALLERY.filter((_, i) => IS_FULL_RUN || i % 4 === 0);
  it.each(examples.map((example) => [example.id, example]))("%s", async (_, example) => {
    const derivation = atFirstLemma(derivedExample(example, 60));
    const { problem, line, position } = derivation;
    const exists = {
      graph: line.stateAt(position).trail.size > 0 || undefined,
      theory: !!theoryOf(problem),
      "nelson-oppen": suitsNelsonOppen(problem),
      // A table has a row for each clause, and is cut into parts that stand one under another.
      table: derivation.system !== "resolution" && rowsInTables(derivation) < 250,
      tree: true,
      timeline: true,
      proof: !!line.stateAt(line.length).failedOn,
    };
    for (const subject of PICTURE_SUBJECTS) {
      const drawn = await drawnFor(subject, derivation);
      const [svg, tikz] = ["svg", "tikz"].map((format) => exported(derivation, { subject, format }, drawn));
      // An empty trail has a graph only if it is in conflict.
      expect("lines" in svg, subject).toBe(exists[subject] ?? !!drawn);
      if ("refusal" in svg) continue;
      const [xml, tex] = [svg, tikz].map(({ lines }) => [...lines].join("\n"));
      expect(wordsOf(svg.sheet), subject).not.toBe("");
      expect(xml).toMatch(/^<svg .*<use .*<\/svg>$/s);
      expect(tex).toMatch(/^\\documentclass[ -~\n]*\\end\{document\}$/);
      expect(/NaN|Infinity|undefined["),]/.exec(xml + tex)?.[0], subject).toBeUndefined();
    }
  });
});

it.each([
  ["tree", /start.*⊥.*Backjump at step 3 went from level 1 to level 0/],
  ["timeline", /Decision level 0\|Conflicts 2\|Learned clauses 1/],
  ["proof", /from 4 input clauses.*\(1\)\|¬p ∨ ¬q\|input C2.*\(7\)\|⊥/],
])("the %s says what happened", async (subject, words) => {
  const run = derived("~p | q, ~p | ~q, p | r, p | ~r");
  const { sheet } = exported(run, { subject, format: "svg" }, await drawnFor(subject, run));
  expect(wordsOf(sheet)).toMatch(words);
});
