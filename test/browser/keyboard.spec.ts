import { focusFaults } from "../sweep/support/keyboard.ts";
import { scrollFaults } from "../sweep/support/layout.ts";
import { expect, test } from "./support/page.ts";

test("at 200% zoom the keyboard reaches every control, and each step is announced whole", async ({
  stepper,
  page,
}) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await stepper.open();
  await stepper.press("c");
  await expect(page.locator("[aria-live][aria-atomic=true]")).toContainText("Every literal of C7 is false");
  await stepper.button(/^¬8 at level 3/).press("Enter");
  await expect(stepper.narration).toContainText("Your cut");
  await expect(stepper.button("Next step")).toBeInViewport({ ratio: 1 });
  expect(await focusFaults(page)).toEqual([]);
  expect(await page.evaluate(scrollFaults)).toEqual([]);
});
