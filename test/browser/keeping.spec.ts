import { readFile } from "node:fs/promises";
import { threeSat } from "../support/generators.ts";
import { Random } from "../support/random.ts";
import { expect, test } from "./support/page.ts";

test("a reload right after a long run, or after more steps, brings them back", async ({ stepper, page }) => {
  test.slow();
  // With no timer to write the address, every reload comes too soon.
  await page.addInitScript(() => {
    const wait = setTimeout;
    Object.assign(window, { setTimeout: (run, ms) => wait(run, ms >= 100 ? 1e9 : ms) });
  });
  const { clauses } = threeSat(new Random(3), 90, 4.8);
  await stepper.open();
  await stepper.openFile(
    "a.cnf",
    `p cnf 90 ${clauses.length}\n${clauses.map((it) => `${it.join(" ")} 0`).join("\n")}`,
  );
  await stepper.click("Dismiss");
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable", { timeout: 30_000 });
  const counts = await page.locator(".counts").innerText();
  await page.reload();
  await expect(page.locator(".counts")).toHaveText(counts, { timeout: 30_000 });
  await stepper.press("Home");
  await stepper.press("ArrowRight", 2);
  await stepper.expectStep(2);
  await page.reload();
  await expect(page.locator(".counts")).toHaveText(/^step 2 /, { timeout: 30_000 });
});

test("a draft outlives a reload, and an edit keeps what it can and is undone", async ({ stepper, page }) => {
  const field = page.getByRole("textbox", { name: "Formula" });
  await stepper.openInput("p, ~p | q, ~q | r", "&step=3");
  await stepper.click("Edit formula");
  await field.fill("p, ~p | q, ~q | s");
  await page.reload();
  await expect(field).toHaveText("p, ~p | q, ~q | s");
  await stepper.click("Use this formula");
  await stepper.expectTrail("p", "q");
  await expect(page.getByRole("alert")).toContainText("keeps 2 of 3 steps. Step 3 went");
  await stepper.click("Undo the edit");
  await stepper.expectTrail("p", "q", "r");
});

test("progress is saved to a file, and restoring it adds to what is there", async ({ stepper, page }) => {
  const sample = await readFile(new URL("../frozen/v1.1/progress.json", import.meta.url));
  await stepper.open();
  await stepper.type("own | other");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await stepper.openFile("progress.json", sample);
  await expect(page.getByRole("alert")).toContainText("gained 1 derivation");
  await stepper.click("Lessons");
  await expect(stepper.button("Find the UIPs: Level 2, 3 solved")).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    stepper.click("Save progress to a file"),
  ]);
  await stepper.openFile("progress.json", await readFile(await download.path()));
  await expect(page.getByRole("alert")).toContainText("gained 0 derivations, and had the other 2");
  await stepper.more("Open");
  await stepper.click(/^Two cases for x 27 steps/);
  await stepper.expectStep(5);
});

test("a tab's storage of version 1.1 opens", async ({ stepper, page }) => {
  const sample = await readFile(new URL("../frozen/v1.1/tab-storage.json", import.meta.url), "utf8");
  await stepper.open();
  await page.addInitScript((items) => Object.assign(sessionStorage, items), JSON.parse(sample));
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Formula" })).toHaveText("p ∨ (q");
  await expect(page).toHaveTitle(/^Two cases for x/);
  await stepper.expectStep(3);
});

test("a warning stays beside the verdict over a reload, and offers the other reading", async ({
  stepper,
  page,
}) => {
  const warnings = page.getByRole("list", { name: "Warnings about the input" });
  await stepper.openInput("¬a, b\na, c", "&step=9");
  await expect(warnings).toBeVisible();
  await page.reload();
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
  await warnings.getByRole("button", { name: /^Read as/ }).click();
  await expect(stepper.region("Clauses").locator(".clause")).toHaveText(["¬a ∨ b", "a ∨ c"]);
  await expect(warnings).toHaveCount(0);
});
