import { tooManyIntegers } from "../support/arithmetic-scripts.ts";
import { expect, test } from "./support/page.ts";

test("a split brings new atoms, survives a reload, and can be typed", async ({ stepper, page }) => {
  await stepper.openInput("x, y : Int\nx ≠ y");
  await stepper.click("Next step");
  await expect(stepper.narration).toContainText("it asks for a split");
  await expect(stepper.verdict).not.toContainText("Satisfiable");
  await stepper.click("Next step");
  await expect(stepper.narration).toContainText("The solver for difference logic asks for C2");
  await expect(page).toHaveURL(/#v1=/);
  await stepper.rule("Extended T-Learn");
  await page.getByRole("textbox", { name: "Clause" }).fill("x <= 4 | x >= 5");
  const address = page.url();
  await stepper.click("Add the lemma");
  await stepper.expectStep(3);
  await expect(page).not.toHaveURL(address);

  await page.reload();
  await expect(stepper.region("Clauses")).toContainText("x ≤ 4");
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Satisfiable");
  await expect(stepper.region("Clauses").locator("[data-new]")).toHaveCount(4);
});

test("an endless search stops at once, and the answer is unknown", async ({ stepper, page }) => {
  await stepper.openInput(tooManyIntegers(20), "&strategy=online");
  await stepper.click("Run to end");
  await stepper.expectStep(230);
  await stepper.click("Stop");
  await expect(stepper.verdict).toContainText("Unknown");
  await stepper.click("Next step");
  await page.getByRole("status").getByRole("button", { name: "Stop" }).click();
  await expect(stepper.verdict).toContainText("Unknown");
  await stepper.example("Branch and bound");
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
});

test("a run goes on after the page's problem has grown without it", async ({ stepper, page }) => {
  await stepper.openInput(
    `${tooManyIntegers(4)}\n${Array.from({ length: 120 }, (_, i) => `p${i}`).join(", ")}`,
  );
  await stepper.click("Next step");
  await stepper.rule("Extended T-Learn");
  await page.getByRole("textbox", { name: "Clause" }).fill("x0 <= 7 | x0 >= 8");
  await expect(stepper.button("Add the lemma")).toBeEnabled();
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
});
