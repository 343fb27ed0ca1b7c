import { expect, test } from "./support/page.ts";

test("a compared run opens with the same counts, and the results stay", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.click("Compare");
  await stepper.click("Learning pays");
  await expect(page.getByText("30 runs done")).toBeVisible();
  const rows = page.locator(".standings tbody tr");
  await expect(rows.first()).toContainText(/Hit the step limit≥\s100,000/);
  const [steps, decisions, conflicts] = await rows.last().locator(".cost").allInnerTexts();
  await stepper.click("Open cdcl, textbook");
  await expect(page.locator(".counts")).toHaveText(
    `step ${steps} · ${decisions} decisions · ${conflicts} conflicts`,
  );
  await stepper.click("Compare");
  await expect(page.locator(".plot .point")).toHaveCount(30);
});

test("a comparison can be stopped, and offers only strategies that suit", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.click("Compare");
  await page.getByRole("combobox", { name: "Problem" }).selectOption("Equality diamonds");
  await expect(page.getByRole("combobox", { name: "Strategy 1" })).not.toContainText("cdcl");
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
