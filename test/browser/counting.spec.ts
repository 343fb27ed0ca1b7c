import { expect, test } from "./support/page.ts";

test("the encodings of a count are compared and chosen, and their clauses are marked", async ({
  stepper,
  page,
}) => {
  await stepper.openInput("atmost(1, p, q, r, u)\np ∨ q");
  await page.getByRole("tab", { name: "Encoding" }).click();
  await expect(page.getByRole("button", { name: "Use Pairwise" })).toBeVisible();
  await page.getByRole("button", { name: "Use Pairwise" }).click();
  await expect(stepper.region("Clauses").locator(".origin")).toHaveText(Array(6).fill("counting"));
  await stepper.click("Run to end");
  await expect(stepper.verdict).toContainText("Satisfiable");
  await page.getByRole("tab", { name: /Model|Result/ }).click();
  await expect(page.getByText("2 of 2 formulas true")).toBeVisible();
});
