import { expect } from "@playwright/test";
import { test } from "./support/page.ts";

test("the first screen offers three ways in, gives way to one key, and is not shown for a link", async ({
  stepper,
  page,
}) => {
  const learn = stepper.button("Learn the basics");
  await stepper.open();
  for (const name of ["Watch an example", "Enter a formula"])
    await expect(stepper.button(name)).toBeVisible();
  expect(await page.locator(".app").innerText()).not.toMatch(/UIP|DPLL|Resolution|‖/);
  await page.reload();
  await expect(learn).toBeVisible();
  await stepper.press("ArrowRight");
  await stepper.expectTrail("6d");
  await expect(learn).toBeHidden();

  await page.goto("about:blank");
  await stepper.open();
  await expect(page).toHaveURL(/#./);
  const link = page.url();
  await learn.click();
  await expect(stepper.region("Lesson")).toContainText("Lesson 1 · page 1");
  await page.goto("about:blank");
  await page.goto(link);
  await expect(stepper.region("Conflict graph")).toContainText("Watch for this");
});

test("on a phone a question is in view with its clauses, and a tap offers both signs", async ({
  stepper,
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await stepper.open();
  await stepper.click("Lessons");
  await stepper.click(/^\d+ Theory propagation/);
  await stepper.click("Continue");
  await expect(page.locator(".task")).toBeInViewport({ ratio: 1 });
  await expect(stepper.region("Clauses")).toBeInViewport({ ratio: 1 });
  await stepper
    .region("Clauses")
    .getByRole("button", { name: /^f\(a\) ≠ f\(b\)/ })
    .click();
  await page.getByRole("menuitem", { name: "T-Propagate f(a) = f(b)" }).click();
  await expect(stepper.region("Lesson")).toContainText("Correct");

  await stepper.click("Lessons");
  await stepper.click("Learn and jump: Level 3");
  const list = page.getByLabel("New literal is");
  await expect(list).toBeVisible();
  expect((await list.boundingBox())?.width).toBeGreaterThan(80);
  await expect(stepper.region("Trail").getByRole("listitem").first()).toBeInViewport({ ratio: 1 });
  await expect(stepper.region("Clauses")).toBeInViewport({ ratio: 1 });
});
