import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { exported } from "../../src/export/export.ts";
import { drawnFor } from "../../src/export/picture/subjects.ts";
import { foreignCharacter, svgLines } from "../../src/export/picture/svg.ts";
import { tikzLines } from "../../src/export/picture/tikz.ts";
import { card, chip, chips, column, row, table, text } from "../../src/pictures/blocks.ts";
import { overlap } from "../../src/pictures/geometry.ts";
import { sheetOf } from "../../src/pictures/layout.ts";
import { leftOf, path, runsWidth } from "../../src/pictures/marks.ts";
import { COLOURS } from "../../src/pictures/style.ts";
import { formula } from "../../src/pictures/text.ts";
import { AWKWARD_NAMES, derived } from "../export/samples.ts";
import { forSeeds, times } from "../support/random.ts";
import { SPELLER, sampler } from "./sampler.ts";

/** Each piece of text with its box on the sheet. */
const textsIn = (marks, [x, y] = [0, 0]) =>
  marks.flatMap((mark) => {
    if (mark.kind === "group") return textsIn(mark.marks, [x + (mark.at?.[0] ?? 0), y + (mark.at?.[1] ?? 0)]);
    if (mark.kind !== "text") return [];
    const [left, bottom] = [x + leftOf(mark), y + mark.at[1]];
    const [right, top] = [left + runsWidth(mark.runs) - 0.01, bottom - 0.8 * mark.runs[0].size];
    return [{ text: mark.runs.map((run) => run.text).join(""), left, right, top, bottom }];
  });

const laidOut = (block, width) => textsIn(sheetOf(block, width, SPELLER, 0).marks);
const svgOf = (name) => svgLines(sheetOf(sampler(name), 600, SPELLER)).join("\n");
const tikzOf = (sheet) => [...tikzLines(sheet, { fragment: true })].join("\n");
const sheetWith = (...marks) => ({ width: 100, height: 100, marks });

describe("the layout of blocks", () => {
  it("breaks lines at spaces only, and not between a formula and its comma", () => {
    const lines = laidOut(text(["so ", formula("abc"), ", and then"]), 1);
    expect(lines.map((each) => each.text)).toEqual(["so", "abc,", "and", "then"]);
  });

  it("lines up a table's columns and baselines", () => {
    const cells = (a, b) => ({ cells: [text(a, { align: "end" }), text(b, { size: 20 })] });
    const [a, b, c, d] = laidOut(table([cells("1", "x"), cells("1000", "y")]), 300);
    expect(a.right).toBeCloseTo(c.right);
    expect(b.left).toBeCloseTo(d.left);
    expect(a.bottom).toBeCloseTo(b.bottom);
  });

  it("gives shares whatever they hold", () => {
    const [, second] = laidOut(row([text("a long text", { share: 3 }), text("b", { share: 1 })]), 400);
    expect(second.left).toBeCloseTo(300);
  });

  it("keeps every word of random blocks, on the sheet and clear of the others", () => {
    forSeeds(60, (random) => {
      const words = [];
      const some = (make) => times(1 + random.below(3), make);
      const word = () => words[words.push(`${"w".repeat(random.below(12))}${words.length}`) - 1];
      const leaf = () => random.pick([text, chip])(some(word).join(" "), { size: 10 + random.below(10) });
      const block = (depth) => {
        const parts = () => some(() => block(depth - 1));
        if (depth === 0) return leaf();
        return random.pick([
          () =>
            row(parts(), {
              gap: 3,
              justify: random.pick(["center", "space-between"]),
              share: random.below(3),
            }),
          () =>
            column(parts(), {
              cross: random.pick(["stretch", "center"]),
              width: random.pick([80, undefined]),
            }),
          () => card([chips(parts())]),
          () =>
            table(
              some(() => ({ cells: parts().map((cell) => ({ ...cell, columns: 1 + random.below(2) })) })),
            ),
        ])();
      };
      const sheet = sheetOf(block(3), 100 + random.below(600), SPELLER, 0);
      const texts = textsIn(sheet.marks);
      expect(texts.flatMap((each) => each.text.split(" "))).toEqual(words);
      const isOff = ({ left, right, top, bottom }) =>
        left < -0.01 || top < 0 || right > sheet.width || bottom > sheet.height;
      expect(texts.filter(isOff)).toEqual([]);
      expect(texts.filter((a, i) => texts.slice(i + 1).some((b) => overlap(a, b)))).toEqual([]);
    });
  });
});

describe("an exported picture", () => {
  it("has the page's colours", () => {
    const css = ["base.css", "picture/picture.css"]
      .map((name) => readFileSync(`src/ui/${name}`, "utf8"))
      .join("");
    for (const [name, value] of Object.entries(COLOURS))
      expect(css.match(new RegExp(`--${name}: (?:light-dark\\()?(#\\w+)`))?.[1], name).toBe(value);
  });

  it("leaves out controls and what is only read aloud", () => {
    expect(svgOf("a")).toContain("by congruence");
    expect(svgOf("a")).not.toMatch(/Next case|Tableau|only read aloud/);
  });

  it("keeps names as text in SVG, and needs nothing from outside", () => {
    for (const name of [...AWKWARD_NAMES, '"><script>&x;', "a\u0000b"]) {
      const svg = svgOf(name);
      const rest = svg.replace(
        /<\/?(?:svg|title|defs|path|clipPath|rect|g|use|text)(?: [\w:-]+="[^"<>]*")*\/?>/g,
        "",
      );
      expect(rest, name).not.toMatch(/[<>"]/);
      expect(svg.replaceAll("\n", ""), name).not.toMatch(/&(?!#\d+;)|\p{Cc}/u);
      for (const [, id] of svg.matchAll(/(?:href="|url\()#(\w+)/g)) expect(svg).toContain(` id="${id}"`);
    }
    expect(svgOf("<b>")).toContain("<title>&#60;b&#62;</title>");
  });

  it("names a character that the fonts lack", () => {
    expect(foreignCharacter(sheetOf(sampler("a ≠ ⊥"), 600, SPELLER))).toBeUndefined();
    expect(foreignCharacter(sheetOf(sampler("a中"), 600, SPELLER))).toBe("中");
  });

  it("keeps names as text in TikZ", () => {
    for (const name of [...AWKWARD_NAMES, "\\input{x}%}\n$"]) {
      const tikz = tikzOf(sheetOf(sampler(name), 600, SPELLER)).replace(/^% Needs.*/, "");
      expect(tikz, name).not.toMatch(/\\input|(?<!\\)[%#&]|[^\n -~]/);
      const bare = tikz.replace(/\\[{}]/g, "");
      expect(bare.split("{").length, name).toBe(bare.split("}").length);
    }
  });

  it("follows a path's commands in TikZ, and refuses those that it lacks", () => {
    expect(tikzOf(sheetWith(path("M10,10h10V30q0 30 -30 30l-1e1 0Z", { fill: "ink" })))).toContain(
      "(6.00,6.00) -- (12.00,6.00) -- (12.00,18.00) .. controls (12.00,30.00) and (6.00,36.00) .. (-6.00,36.00) -- (-12.00,36.00) -- cycle;",
    );
    expect(() => tikzOf(sheetWith(path("M0 0A1 1 0 0 0 2 2", {})))).toThrow(/cannot be exported/);
  });
});

it("the picture of offsets shows the class, and sums the chain behind a propagation", async () => {
  const declarations =
    "(declare-const x Int)(declare-const y Int)(declare-const N Int)(declare-fun f (Int) Int)";
  const run = derived(
    `${declarations}(assert (= x (+ y 1)))(assert (= y (+ N 2)))(assert (or (= x (+ N 3)) (= (f x) N)))`,
    { clauseSet: "F" },
  );
  const drawn = await drawnFor("theory", { ...run, position: 3 });
  const { marks } = exported(run, { subject: "theory", format: "svg" }, drawn).sheet;
  expect(
    textsIn(marks)
      .map((each) => each.text)
      .join("|"),
  ).toMatch(
    /offset from x\|−3\|N\|−1\|y\|0\|x\|Alone\|f\(x\)\|T-Propagate.*\|x\|= N \+ 3\|\+3\|that is, x = N \+ 3$/,
  );
});
