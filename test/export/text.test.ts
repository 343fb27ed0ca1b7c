import { expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { replay } from "../../src/derivation/replay.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { textLines } from "../../src/export/text.ts";
import { runTask } from "../../src/search/proof-task.ts";
import { prove } from "../../src/search/prove.ts";

const traceOf = (text, strategy?) => [...textLines(runOn(derivationFrom(text, { strategy }).derivation))];

function textAfter(text, steps) {
  const { derivation } = derivationFrom(text);
  const { problem, line } = derivation;
  expect(runTask(replay(problem, line, steps), (question) => prove(problem, question))).toBeUndefined();
  return [...textLines(derivation)];
}

test("the classical example of the BarcelogicTools paper", () => {
  expect(traceOf("¬1∨¬2, 2∨3, ¬1∨¬3∨4, 2∨¬3∨¬4, 1∨4", "dpll").slice(0, 13)).toEqual([
    "N has the clauses",
    "  C1  ¬1 ∨ ¬2",
    "  C2  2 ∨ 3",
    "  C3  ¬1 ∨ ¬3 ∨ 4",
    "  C4  2 ∨ ¬3 ∨ ¬4",
    "  C5  1 ∨ 4",
    "",
    "∅ ‖ N          ⟹ (Decide)",
    "1ᵈ ‖ N         ⟹ (UnitPropagate)  by C1",
    "1ᵈ ¬2 ‖ N      ⟹ (UnitPropagate)  by C2",
    "1ᵈ ¬2 3 ‖ N    ⟹ (UnitPropagate)  by C3",
    "1ᵈ ¬2 3 4 ‖ N  ⟹ (Backtrack)      C4 is false",
    "¬1 ‖ N         ⟹ (UnitPropagate)  by C5",
  ]);
});

test("a backjump shortens M, and a learned clause joins N under its number", () => {
  const text = traceOf("¬1∨2, ¬3∨4, ¬5∨¬6, 6∨¬5∨¬2").join("\n").replace(/ +/g, " ");
  expect(text).toContain(`1ᵈ 2 3ᵈ 4 5ᵈ ¬6 ‖ N ⟹ (Backjump) C4 is false; to level 1 by ¬2 ∨ ¬5
1ᵈ 2 ¬5 ‖ N ⟹ (Learn) C5 is ¬2 ∨ ¬5
1ᵈ 2 ¬5 ‖ N, C5 ⟹`);
  expect(text).toMatch(/\nSatisfiable: M is a model of N\.$/);
});

test("definitions come first, and fail and the verdict last", () => {
  const lines = traceOf("(p ∧ q) ∨ (r ∧ q), ¬q");
  expect(lines.slice(0, lines.indexOf(""))).toContain("  t₁ stands for p ∧ q");
  expect(lines.slice(-3)).toEqual(["fail", "", "Unsatisfiable: the derivation ends in fail."]);
});

test("N shows what was learned and forgotten", () => {
  const learned = [
    [1, 3],
    [1, -3],
    [1, -2],
    [1, 2, 3],
  ].map((clause) => ({ rule: "Learn", clause }));
  const lines = textAfter("1, 1∨2, 2∨3", [...learned, { rule: "Forget", clause: [1, 2] }]);
  expect(lines.slice(-3)).toEqual(["∅ ‖ N ∖ {C2}, C4–C7", "", "Not finished."]);
});

test("a propositional model is not called a model before the theory agrees", () => {
  const units = [1, -2].map((literal) => ({ rule: "UnitPropagate", literal, clause: [literal] }));
  expect(textAfter("a = b, f(a) ≠ f(b)", units).slice(-3)).toEqual([
    "a = b, f(a) ≠ f(b) ‖ N",
    "",
    "Not finished: M ⊨ N, but M is T-inconsistent.",
  ]);
  expect(textAfter("a = b, f(a) ≠ f(c)", units).at(-1)).toBe("Satisfiable: M is a T-consistent model of N.");
});
