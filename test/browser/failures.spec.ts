import { expect } from "@playwright/test";
import { writeLink } from "../../src/derivation/link.ts";
import {
  alert,
  expectIntact,
  expectRunToOutlast,
  pigeonhole,
  THREE_STEPS,
  TRAIL,
  test,
} from "./support/failing.ts";
import { breakParts, CAUSE } from "./support/faults.ts";

test("each panel fails alone, and comes back on request or with the next state", async ({
  stepper,
  page,
}) => {
  const panels = { trail: "Trail", clauses: "Clauses", rules: "Rules", derivation: "Derivation" };
  const breakOnly = await breakParts(page, ...Object.values(panels), "Views");
  await page.goto(`./${writeLink(THREE_STEPS)}`);
  await expect(alert(stepper, `could not be shown (${CAUSE}). Your derivation is safe.`)).toHaveCount(5);
  await stepper.expectStep(3);

  await breakOnly("Views");
  for (const [name, region] of Object.entries(panels)) {
    await alert(stepper, `The ${name}`).getByRole("button", { name: "Try again" }).click();
    await expect(stepper.region(region)).toBeVisible();
  }
  await stepper.expectTrail(...TRAIL);
  await expect(page.getByRole("alert")).toHaveText(/^The picture/);
  await breakOnly();
  await stepper.click("Back");
  await expect(stepper.region("Conflict graph")).toBeVisible();
  await stepper.click("Next step");
  await expectIntact(stepper);
});

test("a dialog fails in its frame or with it, and the next one opens", async ({ stepper, page }) => {
  const breakOnly = await breakParts(page, "shortcuts", "dialog notes");
  await stepper.open(writeLink(THREE_STEPS));
  await stepper.press("n");
  await expect(alert(stepper, `The dialog could not be shown (${CAUSE})`)).toBeVisible();
  await stepper.press("?");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(CAUSE);
  await breakOnly();
  await stepper.click("Try again");
  await expect(page.getByRole("dialog")).toContainText("Next conflict");
  await stepper.press("Escape");
  await expectIntact(stepper);
});

// The other workers fail in test/sweep.
test("a run outlasts its worker", ({ stepper }) =>
  expectRunToOutlast(
    stepper,
    "propositional",
    pigeonhole((pigeon, hole) => `p${pigeon}${hole}`),
  ));
