import { expect, test } from "./support/page.ts";

const INPUT = "¬a ∨ b\n¬a ∨ c\n¬b ∨ d\n¬b ∨ ¬d\na ∨ e\na ∨ ¬e";

test("a link opens with Skip and Resolve, whose trail shrinks from conflict to ⊥", async ({
  stepper,
  page,
}) => {
  await stepper.openInput(INPUT, "&system=skip-resolve");
  await stepper.click("Next conflict");
  await stepper.expectStep(4);
  await stepper.click("Next step", 2);
  await expect(stepper.narration).toContainText("Resolve.");
  await expect(stepper.region("Trail").locator(".chip")).toHaveCount(3);
  // C3 is unit again, but nothing propagates during a conflict.
  await expect(stepper.region("Clauses")).toContainText("unit");
  await expect(page.getByRole("button", { name: /^unit: propagate/ })).toHaveCount(0);
  await stepper.click("Next conflict");
  await expect(page.locator(".counts")).toContainText("2 conflicts");
  await stepper.click("Run to end");
  await expect(stepper.verdict).toContainText(/unsat/i);
  await expect(page.locator(".counts")).toContainText("2 conflicts");
});
