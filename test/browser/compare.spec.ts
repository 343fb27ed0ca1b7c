import { expect, test } from "./support/page.ts";

test("a compared run opens at its start, results go stale, and the form outlasts a reload", async ({
  stepper,
  page,
}) => {
  await stepper.open();
  await stepper.more("Compare strategies");
  await stepper.click("Hard for all");
  await page.getByRole("spinbutton", { name: "Holes" }).fill("4");
  await expect(stepper.region("Results")).toContainText("Out of date");
  await page.getByRole("combobox", { name: "Change a setting of strategy 2" }).selectOption("VSIDS");
  await stepper.click("Run");
  await expect(page.getByText("8 runs done")).toBeVisible();
  await expect(page.locator("[data-part=plot] [data-part=point]")).toHaveCount(8);
  const [steps, decisions, conflicts] = await page
    .locator(".standings tbody tr:last-child .cost")
    .allInnerTexts();
  await stepper.click("Open cdcl, textbook, Decision order: VSIDS");
  await expect(page.getByRole("slider", { name: "Step", exact: true })).toHaveAttribute("max", steps);
  await stepper.expectStep(0);
  await stepper.click("Run to end");
  await expect(page.locator(".counts")).toHaveText(
    `step ${steps} · ${decisions} decisions · ${conflicts} conflicts`,
  );
  await stepper.more("Compare strategies");
  await expect(stepper.region("Results")).toContainText("Pigeonhole, 4 holes");
  await expect(stepper.region("Results")).not.toContainText("Out of date");
  await page.reload();
  await stepper.more("Compare strategies");
  await expect(stepper.button("Undo Decision order: VSIDS")).toBeVisible();
});

test("a comparison can be stopped, and offers only strategies that suit", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.more("Compare strategies");
  await page.getByRole("combobox", { name: "Problem" }).selectOption("Equality diamonds");
  await expect(page.getByRole("combobox", { name: "Strategy 1", exact: true })).not.toContainText("cdcl");
  await page.getByRole("spinbutton", { name: "Diamonds" }).fill("100");
  await page.getByRole("combobox", { name: "Limit for each run" }).selectOption("1000000");
  await stepper.click("Run");
  await stepper.click("Stop");
  await expect(page.getByText(/^Stopped after \d+ of/)).toBeVisible();
  await stepper.click("Open problem");
  await expect(page).toHaveTitle(/^Equality diamonds, 100 diamonds/);
});

test("the engine shows a watch move and the theory's answer", async ({ stepper, page }) => {
  await stepper.openInput("a = b\na ≠ b ∨ f(a) ≠ f(b) ∨ p");
  await page.getByRole("tab", { name: "Engine" }).click();
  await stepper.click("Next step");
  const engine = stepper.region("Inside the engine");
  await expect(engine).toContainText("moved from a ≠ b to p");
  await stepper.click("Theory calls");
  await expect(engine).toContainText("f(a) = f(b) follows");
});
