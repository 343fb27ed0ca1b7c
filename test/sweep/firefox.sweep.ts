import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { THEORY_FORMULAS } from "../browser/walk/texts.ts";
import { FIREFOX, test } from "./support/firefox.ts";
import { region } from "./support/firefox-tab.ts";

const SITE = resolve(process.env.BACKJUMP_SITE || join(import.meta.dirname, "../../dist/site"));

const NO_FIREFOX = "The Firefox checks are skipped: there is no Firefox on PATH or in BACKJUMP_FIREFOX.";
if (!FIREFOX && !process.env.TEST_WORKER_INDEX) console.warn(NO_FIREFOX);
test.skip(!FIREFOX, NO_FIREFOX);

const NODES = `${region("Conflict graph")} [data-part~=node]`;
const VERDICT = ".verdict[role=status]";

const byHand = (input: string): string => `#input=${encodeURIComponent(input)}`;

test("first visit, stepping, a conflict and its cut, and a reload", async ({ tab }) => {
  await tab.open();
  await tab.press("ArrowRight", "ArrowRight", "ArrowRight");
  await tab.click("Back");
  await tab.expectTrail("6d", "¬7d");
  await tab.click("Next conflict");
  await tab.expectAll(NODES).toHaveLength(10);
  await tab.expectText("[data-part=cut-name]").toBe("1UIP cut");
  await tab.screenshot("graph");
  await tab.expectInSight(NODES);

  await tab.click("¬8 at level 3");
  await tab.expectText(".narration").toContain("one literal left in ¬6 ∨ 7 ∨ ¬9");
  await tab.page.reload();
  await tab.expectText("[data-part=cut-name]").toBe("your cut");
  await tab.click("Next step");
  await tab.expectTrail("6d", "¬7d", "¬9");
  await tab.click("Run to end");
  await tab.expectText(VERDICT).toBe("Satisfiable");
});

test("a typed theory formula is shared, saved, opened and run", async ({ tab, newTab }) => {
  const trail = ["g(a) = c", "c ≠ d", "f(g(a)) = f(c)"];
  await tab.open();
  await tab.useFormula("g(a)=c, f(g(a))!=f(c) | g(a)=d, c!=d");
  await tab.click("Next step", "Next step", "Next step");
  await tab.expectTrail(...trail);
  await tab.click("Share link");
  const field = await tab.page.waitForSelector("input[aria-label=Link]");
  const link = await field.evaluate(({ value }) => value);
  await tab.click("Close");

  const saved = await tab.download("More", "Save");
  await tab.click("Examples", "Three UIPs");
  await tab.expectTrail();
  await tab.click("More", "Open");
  await tab.expectAll(`${region("Kept in this browser")} li`).toHaveLength(1);
  await (await tab.page.$("input#file-picker")).uploadFile(saved);
  await tab.expectTrail(...trail);

  const friend = await newTab();
  await friend.open(link);
  await friend.expectTrail(...trail);
  await friend.click("Run to end");
  await friend.expectText(VERDICT).toBe("Unsatisfiable");
  await friend.expectText("[data-part=proof-path]").toContain("⊥");
});

for (const [view, formula] of Object.entries(THEORY_FORMULAS)) {
  test(`the view “${view}” fits the window, and its run ends`, async ({ tab }) => {
    await tab.open(byHand(formula));
    await tab.click("Next conflict");
    await tab.expectText(".counts").not.toMatch(/^step 0/);
    await tab.click("Theory");
    await tab.expectInSight(region(view));
    await tab.screenshot(view);
    await tab.click("Run to end");
    await tab.expectText(VERDICT).toMatch(/^(Uns|S)atisfiable$/);
  });
}

test("a lesson's step and an exercise", async ({ tab }) => {
  await tab.open();
  await tab.click("Lessons", "2 Backjumping");
  for (const number of [1, 2, 3]) {
    await tab.expectText(region("Lesson")).toContain(`page ${number} of`);
    await tab.click("Continue");
  }
  await tab.expectText(region("Lesson")).toContain("page 4 of");
  await tab.click("Backjump");
  await tab.type(`${region("Rules")} input`, "-p | -s");
  const [literal, level] = await tab.page.$$(`${region("Rules")} select`);
  await literal.select(
    await literal.evaluate(({ options }) => [...options].find(({ text }) => text === "¬s").value),
  );
  await level.select("1");
  await tab.screenshot("lesson");
  await tab.click("Try this step");
  await tab.expectTrail("pd", "¬s");

  await tab.click("Lessons", "Which rules apply?: Level 1", "Hint", "Next hint", "Show answer", "Use answer");
  await tab.expectText(".reply").toContain("Correct");
});

test("exports of the derivation and of pictures", async ({ tab }) => {
  const exported = async (subject: string, format: string) =>
    readFileSync(await tab.download(subject, format, "Download"), "utf8");
  await tab.open(`${byHand("a = b | c = d, f(a) != f(b), c = d -> a = b")}&step=4`);
  await tab.expectText(".counts").toMatch(/^step 4/);
  await tab.click("Theory");
  await tab.expectInSight("[data-part=terms]");
  await tab.click("More", "Export");
  expect(await exported("Derivation", "Markdown")).toContain("| ∅ ‖ N | ⟹ UnitPropagate | by C₂ |");
  expect((await exported("Conflict graph", "PNG")).slice(1, 4)).toBe("PNG");
  expect(await exported("Picture on screen", "SVG")).toContain("data:font/woff2;base64,");
  await tab.screenshot("export");
});

test("Present", async ({ tab }) => {
  await tab.open();
  await tab.click("Present");
  await tab.expectAll(region("Rules")).toHaveLength(0);
  await tab.press("PageDown", " ");
  await tab.expectTrail("6d", "¬7d");
  await tab.press("c");
  await tab.expectAll(NODES).toHaveLength(10);
  await tab.screenshot("present");
  await tab.expectInSight(NODES);
  await tab.click("Exit presentation");
  await tab.expectAll(region("Rules")).toHaveLength(1);
});

test("the single file runs from file://", async ({ tab }) => {
  await tab.open(pathToFileURL(join(SITE, "backjump.html")).href);
  await tab.click("Next conflict");
  await tab.expectAll(NODES).toHaveLength(10);
  await tab.useFormula("a = b, f(a) != f(b) | p, ~p");
  await tab.click("Run to end");
  await tab.expectText(VERDICT).toBe("Unsatisfiable");
  await tab.page.reload();
  await tab.expectText(VERDICT).toBe("Unsatisfiable");
});
