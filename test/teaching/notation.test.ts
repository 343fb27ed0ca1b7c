import { expect, test } from "vitest";
import { profileNamed } from "../../src/course/profiles/profiles.ts";
import { type Follow, pose } from "../../src/derivation/exercise.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { questionLines } from "../../src/export/exam/task.ts";
import { PLAIN, write } from "../../src/export/markup.ts";
import { say } from "../../src/logic/phrase.ts";
import { plainClause } from "../../src/pictures/plain-text.ts";
import { plainText } from "../../src/pictures/typeset.ts";
import { spellerFor } from "../../src/teaching/speller.ts";

const under = (name: string, text = "¬p ∨ q, p ∨ ¬q ∨ r") =>
  derivationFrom(text, { profile: profileNamed(name) }).derivation;

test("a tooltip or a menu writes a clause as the course does", () => {
  expect(plainClause(spellerFor(under("upc")), [-1, 2])).toBe("p\u0305 ∨ q");
  expect(plainClause(spellerFor(under("upc")), [])).toBe("⊥");
  expect(plainClause(spellerFor(under("iowa")), [1, -2, 3], 2)).toBe("{p, ¬q, …}");
});

test("our N takes the course's letter, and a user's names stay as they are", () => {
  const phrase = say`$M ⊨ N$ with ${{ math: "Next(N) = x_T" }}`;
  expect(write(PLAIN, under("upc"), phrase)).toBe("M ⊨ F with Next(N) = x_T");
  expect(plainText(phrase, spellerFor(under("iowa")))).toBe("M ⊨ Δ with Next(N) = x_T");
});

test("an exam calls the clause set by one letter", () => {
  const paper = [...questionLines(pose(under("upc"), { kind: "finish", hints: true }))].join("\n");
  expect(paper).toContain("is a model of $F$");
  expect(paper).not.toContain("$N$");
});

test("a task states once each setting that its marks depend on", () => {
  const paperOf = (name: string, follow: Follow) =>
    [...questionLines(pose(under(name), { kind: "finish", hints: true, follow }))].join("\n");
  expect(paperOf("graz", "strategy")).toContain(
    "Backjump clause: Decisions only. After learning: Start again.",
  );
  expect(paperOf("berger", "exact").match(/Unit clauses: [^.]*/g)).toEqual(["Unit clauses: First in $F$"]);
});
