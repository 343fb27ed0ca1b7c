import fc from "fast-check";
import { expect, test } from "vitest";
import { latexNote } from "../../src/export/note/latex.ts";
import { markdownNote } from "../../src/export/note/markdown.ts";
import { readNote } from "../../src/export/note/note.ts";
import { plainNote } from "../../src/export/note/plain.ts";

const { raw } = String;

test.each([
  [raw`$\lnot p \vee q_1$`, raw`$\neg p \lor q_{1}$`, "¬p ∨ q<sub>1</sub>"],
  ["so $¬p∨q$.", raw`so $\neg p \lor q$.`, "so ¬p ∨ q."],
  [raw`$ M \not\models C $`, raw`$M \nvDash C$`, "M ⊭ C"],
  [raw`$\overline{x}$`, raw`$\overline{x}$`, "x\u0305"],
  [raw`$$\frac{a+1}2 \le -1$$`, raw`$\frac{a + 1}{2} \leq -1$`, "(a + 1)/2 ≤ −1"],
  ["$x_1_2$", "$x_{1}{}_{2}$", "x<sub>1</sub><sub>2</sub>"],
  ["$5 for $p$", raw`\ensuremath{\$}5 for $p$`, raw`\$5 for p`],
  ["$a<b$", "$a < b$", "a < b"],
])("%s is set as a formula", (note, latex, markdown) => {
  expect(latexNote(note)).toBe(latex);
  expect(markdownNote(note)).toBe(markdown);
});

test.each([
  "$5 and $6",
  "$5-$6",
  "5$ or 6$",
  "5 $ and 6 $",
  raw`\$x\$`,
  raw`$\input{x}$`,
  raw`$\text{\input{x}}$`,
  "${a$",
  "$a}$",
  "$a^$",
  `$${"{".repeat(5000)}$`,
])("text stays text (%#)", (note) => {
  expect(
    readNote(note)
      .map((part) => part.text)
      .join(""),
  ).toBe(note);
});

test("no command of a note reaches LaTeX, and no tag reaches Markdown", () => {
  const pieces = raw`$ $ $ { } ^ ^^5c _ % # \ \input \def \text{ \frac \lor \overline input x < > <img`.split(
    " ",
  );
  const notes = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((list) => `$${list.join("")}$`);
  const check = (note) => {
    const latex = latexNote(note).replace(/\\[^a-zA-Z]/g, "");
    expect(latex).not.toMatch(/\\input|\\def|\^\^|[%#]/);
    expect(latex.split("{").length).toBe(latex.split("}").length);
    expect(markdownNote(note).replace(/\\./g, "")).not.toMatch(/<(?! |\u0305|\/?su[bp]>)/);
  };
  fc.assert(fc.property(notes, check), { seed: 1, numRuns: 1000 });
});

test("a tooltip has a note's formulas as plain text", () => {
  expect(plainNote(raw`<b> $\lnot p_1 \vee x^{ab}$ for $5 and $6`)).toBe("<b> ¬p₁ ∨ x^(ab) for $5 and $6");
});
