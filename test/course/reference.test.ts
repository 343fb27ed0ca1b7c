import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { COURSE } from "../../src/course/lessons/course.ts";
import { ENTRIES } from "../../src/course/reference/entries.ts";
import { findTerms, TERM_IDS, termIn } from "../../src/course/reference/terms.ts";
import { RULE_NAMES } from "../../src/systems/abstract-dpll/rules/index.ts";
import "../../src/systems/all.ts";
import { familyOf, ruleTitle, SYSTEM_NAMES, SYSTEMS } from "../../src/systems/systems.ts";

const linksIn = (text: string) =>
  findTerms(text).flatMap((piece) => (typeof piece === "string" ? [] : [[piece.text, piece.term]]));

/** A formula is read as one word. */
const wordsIn = (paragraphs: readonly string[]) =>
  paragraphs
    .join(" ")
    .replace(/\$[^$]*\$/g, "x")
    .split(" ").length;

const PAGES = COURSE.flatMap(({ pages }) => pages);
const PROSE = [
  ...ENTRIES.flatMap(({ text, example = "" }) => [...text, example]),
  ...PAGES.flatMap(({ text }) => text),
];

describe("the reference", () => {
  test("has one entry for each term", () => {
    expect(ENTRIES.map(({ id }) => id).sort()).toEqual(TERM_IDS.toSorted());
  });

  test("has each rule under its own name", () => {
    const rules = ENTRIES.filter(({ rule, system }) => rule && !system).map(({ id, rule, title }) => [
      id,
      rule,
      title,
    ]);
    expect(rules).toEqual(
      [...RULE_NAMES, "Block", "Improve"].map((rule) => [
        rule,
        rule,
        ruleTitle({ system: "extended", theory: false }, rule),
      ]),
    );
  });

  test.each(SYSTEM_NAMES)("has an entry for each rule of %s", (system) => {
    const entries = SYSTEMS[system].rules.map((rule) =>
      ENTRIES.find(({ id }) => id === termIn(system, rule)),
    );
    expect(entries.map((entry) => entry?.rule)).toEqual(SYSTEMS[system].rules);
    for (const { rule, system: own = "extended" } of entries)
      expect(familyOf(own).table).toHaveProperty(rule);
  });

  test("points only to lessons that exist, and to each of them", () => {
    const named = new Set(ENTRIES.flatMap(({ lesson }) => lesson ?? []));
    expect(named).toEqual(new Set(COURSE.map(({ id }) => id)));
  });

  test("leads to every term from another entry", () => {
    const reached = new Set(ENTRIES.flatMap(({ id, see }) => see.filter((other) => other !== id)));
    expect(TERM_IDS.filter((id) => !reached.has(id))).toEqual([]);
  });
});

describe("the prose of reference and lessons", () => {
  test("fits its column", () => {
    const misfits = ENTRIES.filter(
      ({ text, example }) => !example || wordsIn(text) < 30 || wordsIn(text) > 80,
    );
    expect(misfits.map(({ id }) => id)).toEqual([]);
    expect(PAGES.filter(({ text }) => wordsIn(text) > 70).map(({ title }) => title)).toEqual([]);
  });

  test("closes each formula", () => {
    expect(PROSE.filter((text) => text.split("$").length % 2 === 0)).toEqual([]);
  });

  test("uses only characters of the page's fonts", () => {
    const script = readFileSync(new URL("../../scripts/fonts.mjs", import.meta.url), "utf8");
    const [, symbols] = /const symbols = "(.*)"/.exec(script) ?? [];
    const [, marks] = /`\$\{ascii\}(.*)`/.exec(script) ?? [];
    const foreign = [new RegExp(`[^ -~${marks}]`, "gu"), new RegExp(`[^ -~α-ω₀-₉${symbols}]`, "gu")];
    const missing = PROSE.flatMap((text) =>
      text.split("$").flatMap((piece, i) => piece.replaceAll("lᵈ", "").match(foreign[i % 2]) ?? []),
    );
    expect(missing).toEqual([]);
  });
});

describe("findTerms", () => {
  test("loses no text", () => {
    for (const text of PROSE) {
      const pieces = findTerms(text).map((piece) => (typeof piece === "string" ? piece : piece.text));
      expect(pieces.join("")).toBe(text);
    }
  });

  test.each(RULE_NAMES)("finds %s by both its names", (rule) => {
    for (const title of [
      ruleTitle({ system: "extended", theory: false }, rule),
      ruleTitle({ system: "extended", theory: true }, rule),
    ])
      expect(linksIn(`After ${title}.`)).toEqual([[title, rule]]);
  });

  test.each([
    ["the 1UIP", "1UIP", "first-uip"],
    ["the 2UIP", "2UIP", "uip"],
    ["the 11UIP", "11UIP", "uip"],
    ["Backjump clause", "Backjump clause", "backjump-clause"],
    ["Resolving on", "Resolving", "resolution"],
    ["its decision level", "decision level", "level"],
    ["Level 3", "Level", "level"],
    ["is no T-model.", "T-model", "t-model"],
    ["-model.", "-model", "t-model"],
    ["a counter-model", "counter-model", "counter-model"],
    ["by Farkas’ lemma", "Farkas’ lemma", "farkas"],
  ])("in “%s” finds “%s”", (text, words, term) => {
    expect(linksIn(text)).toEqual([[words, term]]);
  });

  test("links only the first mention", () => {
    expect(findTerms("unit, then unit")).toEqual([{ term: "unit", text: "unit" }, ", then unit"]);
  });

  test("leaves everyday words and parts of words alone", () => {
    expect(linksIn("We decide, learn and fail: a literal of a clause, united on a trailer.")).toEqual([]);
  });
});
