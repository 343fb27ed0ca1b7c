import { expect, type Page, test } from "@playwright/test";

async function finish(page: Page, text: string) {
  await page.goto(`./#input=${encodeURIComponent(text)}`);
  await page.getByRole("button", { name: "Run to end" }).click();
}

test("models are listed one by one, with their blocking clauses, and then counted", async ({ page }) => {
  await finish(page, "(p ∧ q) ∨ (r ∧ s)");
  const list = page.getByRole("region", { name: "More models" });
  await list.getByRole("button", { name: "First model" }).click();
  await list.getByRole("button", { name: "Next model" }).click();
  await expect(list).toContainText("2 models so far");
  await list.getByRole("button", { name: "All models" }).click();
  await expect(list).toContainText("7 models in all");
  await expect(list.getByText("blocked by")).toHaveCount(7);
});

test("an optimum comes with the bounds that led to it", async ({ page }) => {
  await finish(page, "maximize 5x + 4y\nx + y ≤ 3, 2x + y ≤ 4, x ≥ 0, y ≥ 0");
  const optimum = page.getByRole("region", { name: "Optimum" });
  await expect(optimum).toContainText("maximum of 5x + 4y: 13");
  await expect(optimum).toContainText("With 5x + 4y > 13: no model");
  await expect(optimum).toContainText("x = 1, y = 2");
});
