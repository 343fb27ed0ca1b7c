import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "./support/page.ts";

const INPUT = `(declare-const x Real) (declare-const y Real)
(assert (>= (+ x y) 2)) (assert (>= (- (* 2 x) y) 0)) (assert (< (+ (* 3 x) y) 3)) (check-sat)`;

test("the tableau and the plane go back through the pivots", async ({ stepper, page }) => {
  await stepper.openInput(INPUT, "&strategy=online&step=2");
  await page.getByRole("tab", { name: "Theory" }).click();
  const plane = stepper.region("Simplex").getByRole("img");
  await expect(plane).toHaveAccessibleName(/x \+ y ≥ 2; 2x − y ≥ 0\..*point is \(2, 0\)/);

  await stepper.button("Undo pivot").press("Enter");
  await expect(stepper.region("Pivots")).toContainText("Pivot s₁ with x. s₁ = 0 is below its bound 2.");
  await expect(page.getByRole("cell", { name: /violated/ })).toContainText("x + y ≥ 2");
  await expect(plane).toHaveAccessibleName(/point is \(0, 0\)/);
  expect((await new AxeBuilder({ page }).include('[aria-label="Simplex"]').analyze()).violations).toEqual([]);
});

test("a conflict is a weighted sum that ends in a contradiction", async ({ stepper, page }) => {
  await stepper.openInput(INPUT, "&strategy=online&step=3");
  const sum = page.getByRole("table", { name: "Weighted sum" });
  await expect(sum.getByRole("row", { name: "x + y ≥ 2" })).toHaveText("−5 ×(x + y ≥ 2)−5x− 5y≤−10");
  await expect(sum.getByRole("row").last()).toHaveText("Sum0<−1");
  await expect(stepper.region("Simplex").getByRole("img")).toHaveAccessibleName(/No point satisfies/);
});
