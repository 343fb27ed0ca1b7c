import { expect, test } from "vitest";
import { profileNamed } from "../../src/course/profiles/profiles.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { latexDerivation } from "../../src/export/latex/derivation.ts";
import { markdownDerivation } from "../../src/export/markdown.ts";
import { drawnFor } from "../../src/export/picture/subjects.ts";
import { textLines } from "../../src/export/text.ts";

const UNSAT = "p∨q, p∨¬q, ¬p∨q, ¬p∨¬q";
const run = (text, id, options = {}, steps = undefined) =>
  runOn(derivationFrom(text, { profile: profileNamed(id), ...options }).derivation, steps);
const printed = (...given) => [...textLines(run(...given))].map((line) => line.replace(/ {2,}/g, " | "));

test("Iowa's table has the columns M, Δ, C and rule", () => {
  const lines = printed("1, ¬1∨2, ¬3∨4, ¬5∨¬6, ¬1∨¬5∨7, ¬2∨¬5∨6∨¬7", "iowa", { decide: "3,5,3" });
  expect(lines).toContain("M | Δ | C | rule");
  expect(lines).toContain("1 2 • 3 4 • 5 ¬6 7 | Δ | {¬1, ¬2, ¬5} | Explain (with C4)");
});

test("RWTH's trail by levels has the published reasons and resolvents", () => {
  expect(printed("A∨¬B, C∨¬D∨¬A, C∨D, B∨¬C∨A, A∨¬D", "rwth").slice(7, 12)).toEqual([
    "DL1: | ¬A:nil, ¬B:c0, ¬C:c3, D:c2",
    "Conflict: | c4: A ∨ ¬D",
    "Resolvent: | A ∨ C (with c2, on D)",
    "Resolvent: | A ∨ B (with c3, on C)",
    "Resolvent: | A (with c0, on B)",
  ]);
});

test.each([
  ["upc", "pᴰ q ‖ F"],
  ["berger", "(p q, F ∪ {C5}, {p}, ¬p)"],
  ["krstic-goel", "⟨pᵈ q, N, {p, q}⟩"],
  ["weidenbach", "(pᵈ q^C3; N; ∅; 1; ¬p ∨ ¬q)"],
  ["weidenbach", "(∅; N; {C5}; 0; ⊥)"],
  ["davis-putnam", "{{q}, {¬q}}"],
])("%s writes the state %s", (id, state) => {
  expect(printed(UNSAT, id).map((line) => line.split(" | ")[0])).toContain(state);
});

test.each(["transitions", "table", "levels", "simplified"])(
  "a rule's name stays text in the form %s",
  (form) => {
    const title = "\\bad{%}|<b>";
    const profile = { name: "Mine", settings: { printed: form }, rules: { Fail: title } };
    const derivation = run(UNSAT, "upc", { profile });
    const { length } = derivation.line;
    for (const beamer of [false, true]) {
      const latex = [...latexDerivation(derivation, length, { beamer })].join("\n");
      expect(latex).toContain("bad");
      expect(latex).not.toMatch(/\\bad|[^\n -~]/);
    }
    expect([...markdownDerivation(derivation, length)].join("\n")).toContain("\\\\bad{%}\\|\\<b>");
  },
);

test.each([
  ["upc", ["p@1", "q@1", "κ@1"]],
  ["kit", ["p=1", "q=1", "⊥"]],
  ["heule", ["p=1", "q=1", "q=0"]],
])("%s labels the graph %j", async (id, labels) => {
  const { faces } = await drawnFor("graph", run(UNSAT, id, {}, 2));
  expect([...faces.values()].map(({ text, suffix = "" }) => text + suffix)).toEqual(labels);
});
