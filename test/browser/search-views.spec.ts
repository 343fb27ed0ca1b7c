import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/page.ts";

test("the tree shows what a backjump skips, and its nodes lead to their steps", async ({ stepper, page }) => {
  await stepper.openInput("p cnf 6 4\n-1 2 0\n-3 4 0\n-5 -6 0\n6 -5 -2 0", "&step=7");
  await page.getByRole("tab", { name: "Search tree" }).click();
  await expect(stepper.region("Search tree")).toContainText("from level 3 to level 1, over level 2");
  await expect(stepper.button(/^Skipped branch/)).toHaveCount(1);
  await expect(stepper.button(/^The other value, ¬5, which the jump put/)).toBeVisible();
  await expect(stepper.button(/^A jump adds ¬5 at level 1/)).toHaveAttribute("aria-current", "step");
  expect((await new AxeBuilder({ page }).include(".tree-view").analyze()).violations).toEqual([]);

  await stepper.click(/^Conflict, then Backjump/);
  await stepper.expectStep(6);
  await stepper.button(/^Decision 3 at level 2/).press("Enter");
  await stepper.expectTrail("1d", "2", "3d");
});

test("the timeline zooms, pans and goes to a step, where the order falls", async ({ stepper, page }) => {
  await stepper.openInput(
    "p cnf 99 99\n".concat(...Array.from({ length: 99 }, (_, i) => `${i + 1} 0\n`)),
    "&step=99",
  );
  await page.getByRole("tab", { name: "Timeline" }).click();
  const timeline = stepper.region("Timeline");
  const chart = timeline.getByRole("slider");
  await stepper.click("Zoom in");
  await stepper.click("Earlier", 2);
  await expect(timeline).toContainText("steps 50–74 of 99");
  await chart.click();
  await stepper.expectStep(62);
  await expect(stepper.region("Termination order").locator("td[data-decides]")).toHaveText(["38", "37"]);
  await expect(stepper.region("Termination order")).toContainText("Falls.");

  // The wheel goes on from where the buttons left off, and a notch of 500 halves the span.
  await page.mouse.wheel(0, -500);
  await expect(timeline).toContainText("steps 56–68 of 99");
  await chart.press("Shift+ArrowLeft");
  await stepper.expectStep(61);
  expect((await new AxeBuilder({ page }).include(".timeline-view").analyze()).violations).toEqual([]);
});
