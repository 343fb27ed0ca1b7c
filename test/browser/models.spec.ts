import { expect, type Page, test } from "@playwright/test";

async function finish(page: Page, text: string, more = "") {
  await page.goto(`./#input=${encodeURIComponent(text)}${more}`);
  await page.getByRole("button", { name: "Run to end" }).click();
}

const verdictOn = (page: Page) => page.getByRole("region", { name: "Trail" }).getByRole("status");

test("each further model takes a Block step, and the count survives a reload", async ({ page }) => {
  await finish(page, "(p ∧ q) ∨ (r ∧ s)");
  const rules = page.getByRole("region", { name: "Rules" });
  const list = page.getByRole("region", { name: "More models" });
  await list.getByRole("button", { name: "Count all" }).click();
  await expect(list).toContainText("7 models in all, counted off the record");
  for (const name of ["States", "Model"]) await page.getByRole("tab", { name }).click();
  await expect(list).toContainText("7 models in all, counted off the record");
  await expect(rules).not.toContainText("Block");
  await list.getByRole("button", { name: "Next model" }).click();
  await expect(list).toContainText("2 models so far");
  await expect(rules).toContainText("Block");
  await list.getByRole("button", { name: "All models" }).click();
  await expect(verdictOn(page)).toHaveText("No more models: 7 in all");
  await page.reload();
  await expect(verdictOn(page)).toHaveText("No more models: 7 in all");
  await expect(list.getByText("blocked by")).toHaveCount(7);
  await expect(page.locator("body")).not.toContainText("Unsatisfiable");
});

test("an optimum is proved by steps, or else found off the record", async ({ page }) => {
  const text = "maximize 5x + 4y\nx + y ≤ 3, 2x + y ≤ 4, x ≥ 0, y ≥ 0";
  const optimum = page.getByRole("region", { name: "Optimum" });
  await finish(page, text);
  await expect(verdictOn(page)).toHaveText("Optimum proved: 13");
  await expect(optimum).toContainText("x = 1 and y = 2");
  await finish(page, text, "&system=conflict-clause");
  await expect(optimum).toContainText("maximum of 5x + 4y: 13");
  await expect(verdictOn(page)).toHaveText("Satisfiable");
});
