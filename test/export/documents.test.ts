import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { texMath, texText } from "../../src/export/latex/escape.ts";
import { COLOURS } from "../../src/pictures/style.ts";
import { annotated, atFirstConflict, awkward, derived, exportOf } from "./samples.ts";

const JUMP = "~p | q, ~p | ~q, p | r";

describe("LaTeX", () => {
  it.each([
    ["a_b%c#", String.raw`a\_b\%c\#`],
    ["¬α₁₂", String.raw`\neg \alpha _{12}`],
    ["read(a, i) ≠ 2x − 10", String.raw`\mathit{read}(a, i) \neq 2x - 10`],
    ["a b", String.raw`a\ b`],
    ["$&", String.raw`\$\&`],
    ["é", String.raw`\text{\itshape\'{e}}`],
  ])("sets the symbols %s", (text, tex) => expect(texMath(text)).toBe(tex));

  it("leaves no command in text", () => {
    expect(texText("A[i]")).toBe("A{[}i{]}");
    expect(texText("\\input{x}%\n--")).toBe(
      String.raw`\ensuremath{\backslash}input\ensuremath{\{}x\ensuremath{\}}\ensuremath{\%} -{}-`,
    );
  });

  it("is ASCII, whatever the names", () => {
    const derivation = atFirstConflict(annotated(awkward()));
    for (const [subject, format] of [
      ["derivation", "latex"],
      ["trail", "latex"],
      ["proof", "latex"],
      ["graph", "tikz"],
    ])
      expect(exportOf(derivation, subject, format)).toMatch(/^\\documentclass[ -~\n]*\\end\{document\}\n$/);
  });

  it("has a row for each state, in the course's notation", () => {
    const latex = exportOf(
      derived(JUMP, { negation: "overline", decisionMark: "bold", clauseSet: "F" }),
      "derivation",
      "latex",
      { fragment: true },
    );
    expect(latex).not.toContain("\\begin{document}");
    expect(latex).toContain(
      String.raw`\dpllstate{$\boldsymbol{p}$\hskip.5em $q$}{$F$}\dpllrule{Backjump}$C_{2}$ is false; to level 0 by $\overline{p}$\par`,
    );
    expect(latex).toContain("$M$ is a model of $F$");
  });

  it("uncovers one step at a time in Beamer, and may stop at the position", () => {
    const derivation = { ...derived(JUMP), position: 3 };
    const pauses = (soFar) =>
      exportOf(derivation, "derivation", "latex", { beamer: true, soFar }).split("\\pause").length - 1;
    expect([pauses(false), pauses(true)]).toEqual([derivation.line.length, 3]);
  });
});

describe("Markdown", () => {
  it("has the derivation as a table", () => {
    const lines = exportOf(derived(JUMP, { decisionMark: "bullet" }), "derivation", "markdown").split("\n");
    expect(lines).toContain("- C₁: ¬p ∨ q");
    expect(lines).toContain("| •p q ‖ N | ⟹ Backjump | C₂ is false; to level 0 by ¬p |");
    expect(lines).toContain("| ¬p ‖ N, C₄ | ⟹ UnitPropagate | by C₃ |");
  });

  it("says what abstract atoms stand for", () => {
    expect(
      exportOf(derived("a = b, f(a) != f(b)", { atoms: "abstract" }), "derivation", "markdown"),
    ).toContain("- P₂ stands for f(a) = f(b)");
  });

  it("keeps names and notes text", () => {
    const markdown = exportOf(annotated(awkward()), "derivation", "markdown");
    const active = markdown.replace(/\\./g, "");
    expect(active).not.toMatch(/[*_`[$&~]|<\w/);
    const rows = active.split("\n").filter((line) => line.startsWith("|"));
    expect(new Set(rows.map((row) => row.split("|").length))).toEqual(new Set([6]));
    expect(markdown.match(/50% of/g)).toHaveLength(2);
  });

  it("writes out the proof", () => {
    expect(exportOf(derived("p, ~p"), "proof", "markdown")).toContain("| (3) | ⊥ | (1) and (2) on p |");
  });
});

describe("CSV", () => {
  it("has literal, level and reason", () => {
    expect(exportOf(atFirstConflict(derived(JUMP)), "trail", "csv")).toBe(
      '\ufeffLiteral,Level,Rule,Reason\n"p","1","Decide",""\n"q","1","UnitPropagate","C₁: ¬p ∨ q"\n',
    );
  });

  it("starts no cell like a formula", () => {
    const csv = exportOf(atFirstConflict(awkward()), "trail", "csv");
    expect(csv).toContain(`\n"'=1+""2"",","1",`);
    expect(csv).toContain(`\n"'@x","1",`);
  });
});

describe("the graph", () => {
  const derivation = atFirstConflict(awkward());

  it("needs nothing from outside as SVG", () => {
    const svg = exportOf(derivation, "graph", "svg");
    expect(svg).toContain('aria-label="&#60;b&#62;&#38;amp;"');
    expect(svg).toContain('aria-label="1UIP cut"');
    expect(svg.match(/(?<=>)[^<]+(?=<\/text>)/gu)).toEqual(["é", "ß", "中", "😀"]);
    for (const [, target] of svg.matchAll(/href="(.*?)"/g))
      expect(svg).toContain(`<path id="${target.slice(1)}"`);
  });

  it("has the conflict side as a cluster in DOT", () => {
    const dot = exportOf(atFirstConflict(derived(JUMP)), "graph", "dot");
    const cluster = /subgraph.*?\n {2}\}/s.exec(dot)[0];
    expect(cluster.match(/(?<=\[label=").*?(?=")/g)).toEqual(["q", "⊥"]);
    expect(dot.match(/"\d" -> "\d"/g).sort()).toEqual(['"1" -> "0"', '"1" -> "2"', '"2" -> "0"']);
    expect(exportOf(derivation, "graph", "dot")).toContain(String.raw`label="=1+\"2\","`);
  });

  it("is refused while the trail is empty", () => {
    expect(exportOf({ ...derivation, position: 0 }, "graph", "svg")).toMatch(/no graph/);
  });

  it("has the colours of the page's light theme", () => {
    const [light] = readFileSync("src/ui/base.css", "utf8").split("prefers-color-scheme");
    const styles = light + readFileSync("src/ui/picture/picture.css", "utf8");
    for (const [name, value] of Object.entries(COLOURS))
      expect(styles).toMatch(new RegExp(`--${name}: (light-dark\\()?${value}[;,]`));
  });
});
