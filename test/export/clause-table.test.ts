import { expect, test } from "vitest";
import { profileNamed } from "../../src/course/profiles/profiles.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { clauseTableLines } from "../../src/export/clause-table.ts";
import { exported } from "../../src/export/export.ts";
import { SUBJECTS } from "../../src/export/formats.ts";
import { clauseTablePicture } from "../../src/teaching/pictures/clause-table.ts";
import { pigeonhole } from "../support/generators.ts";

const runOf = (text, options) => runOn(derivationFrom(text, options).derivation);
const graz = () => runOf("¬a∨¬b, a∨c, b∨¬c, ¬b∨d, ¬c∨¬d, c∨e, c∨¬e", { profile: profileNamed("graz") });

/** By each row's label, its cells. */
function rowsOf(derivation) {
  const lines = [...clauseTableLines(derivation, derivation.line.length, "csv")];
  const rows = lines.slice(1).map((line) => line.slice(1, -1).split('","'));
  return Object.fromEntries(rows.map(([label, ...cells]) => [label, cells.join("|")]));
}

test("Graz's example has a column for each trail, and a new row for the learned clause", () => {
  expect(rowsOf(graz())).toMatchObject({
    Level: "0|1|1|1|1|0|0|0|0|0",
    Assignment: "∅|¬a|¬a, c|¬a, c, b|¬a, c, b, ¬d|∅|a|a, ¬b|a, ¬b, ¬c|a, ¬b, ¬c, ¬e",
    "C₄: ¬b ∨ d": "¬b ∨ d|¬b ∨ d|¬b ∨ d|d|×|¬b ∨ d|¬b ∨ d|✓|✓|✓",
    "C₈: a": "|||||a|✓|✓|✓|✓",
    BCP: "|c|b|¬d||a|¬b|¬c|¬e|",
    Decision: "¬a|||||||||",
    "Other steps": "||||Learn, Restart|||||Fail",
  });
});

test("a decision comes with its scores", () => {
  const rows = rowsOf(runOf("p ∨ q, ¬p ∨ q ∨ r", { set: { order: "jeroslow-wang" } }));
  expect(rows["Jeroslow–Wang"].replaceAll("\u00a0", " ")).toBe("q: 3/8, p: 1/4, ¬p: 1/8, r: 1/8|");
  expect(rows.Decision).toBe("q|");
});

test.each(SUBJECTS.table)("a name stays text in %s", (format) => {
  const run = runOf("(declare-const |<b>$%&| Bool) (assert |<b>$%&|)", {});
  const text = [...exported(run, { subject: "table", format }).lines].join("\n");
  expect(text).toContain("Assignment");
  expect(text.includes("<b>$%&")).toBe(format === "csv");
});

test("a long run is cut into tables that hold every column, and the page shows a part", () => {
  const run = runOn(startDerivation({ problem: pigeonhole(4) }));
  const count = rowsOf(run).Level.split("|").length;
  const numbers = [...clauseTableLines(run, run.line.length, "latex")]
    .filter((line) => line.startsWith("\\toprule"))
    .flatMap((line) => line.match(/\d+/g).map(Number));
  expect(numbers).toEqual(Array.from({ length: count }, (_, i) => i + 1));
  expect(exported(run, { subject: "table", format: "svg" }).refusal).toMatch(/too long/);

  const shown = (choices) => clauseTablePicture(run, 900, choices).items[1].items[0].rows;
  expect(shown({}).length).toBeLessThan(50);
  expect(JSON.stringify(shown({})[0].cells.at(-1))).toContain(`"${count}"`);
  expect(shown({ back: 1e9 })[0].cells[1].text).toBe("1");
});
