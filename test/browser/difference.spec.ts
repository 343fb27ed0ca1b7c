import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "./support/page.ts";

test("the graph shows a solution, then a negative cycle with its sum", async ({ stepper, page }) => {
  await stepper.openInput("x, y, z : Int\nx − y ≤ −3\ny < z\nz − x ≤ 2", "&strategy=online&step=2");
  await page.getByRole("tab", { name: "Theory" }).click();
  const view = stepper.region("Constraint graph");
  const items = (name: string) => view.getByRole("list", { name }).getByRole("listitem");
  await expect(items("Legend").first()).toContainText("x − y ≤ k is an edge from x to y of weight k");
  await expect(items("Edges")).toHaveText(["from y to z, weight −1", "from x to y, weight −3"]);
  await expect(items("Solution")).toHaveText(["x = 0", "y = 3", "z = 4"]);

  await stepper.click("Next step");
  await expect(stepper.region("Sum of the weights")).toContainText("−3 − 1 + 2 = −2 < 0");
  await expect(items("Solution")).toHaveCount(0);
  expect(
    (await new AxeBuilder({ page }).include('[aria-label="Constraint graph"]').analyze()).violations,
  ).toEqual([]);

  await stepper.click(/^System/);
  await page.getByText("Match your").click();
  await page.getByLabel("The edge for").selectOption("subtrahend-first");
  await stepper.press("Escape");
  await expect(items("Legend").first()).toContainText("x − y ≤ k is an edge from y to x of weight k");
  await expect(items("Edges").first()).toHaveText("from x to z, weight 2");
});

test("a T-Propagate shows the path that implies it", async ({ stepper, page }) => {
  await stepper.openInput("x − y ≤ 2\ny − z < 3\nx − z ≤ 7 → p", "&strategy=exhaustive&step=3");
  await page.getByRole("tab", { name: "Theory" }).click();
  await expect(stepper.region("Sum of the weights")).toContainText("2 + (3 − δ) = 5 − δ ≤ 7");
  await expect(page.getByRole("list", { name: "Edges" })).toContainText("from x to z, weight 7, implied");
});
