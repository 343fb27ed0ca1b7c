import { pigeonhole } from "../support/generators.ts";
import { expect, test } from "./support/page.ts";

const pigeons = (holes) =>
  pigeonhole(holes)
    .clauses.map((clause) => `${clause.join(" ")} 0`)
    .join("\n");

test("a run stops at a given atom, rule or restart, and says when there is none", async ({
  stepper,
  page,
}) => {
  const runUntil = async (choose) => {
    await stepper.click("Until…");
    await choose();
    await stepper.click("Run");
  };
  const restart = () => page.getByRole("radio", { name: "a restart" }).check();
  await stepper.open();
  await runUntil(() => page.getByRole("textbox", { name: "Atom" }).fill("5"));
  await stepper.expectTrail("6d", "¬7d", "9d", "¬8", "¬5");
  await runUntil(() => page.getByRole("combobox", { name: "Rule" }).selectOption("Learn"));
  await stepper.expectStep(11);
  await runUntil(async () => {
    await page.getByRole("textbox", { name: "Atom" }).fill("6");
    await expect(page.getByRole("dialog")).toContainText("Already set: the trail has 6.");
    await restart();
    await stepper.click("Turn on Luby restarts");
    await expect(page.getByRole("dialog")).not.toContainText("Never");
  });
  await expect(page.getByRole("alert")).toContainText("ended without a restart");

  await stepper.openFile("pigeons.cnf", pigeons(8));
  await stepper.click("Use tuned settings");
  await runUntil(restart);
  await expect(stepper.narration).toContainText("Restart.");
});

test("a long run shows progress and can be stopped, keeping its steps", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.openFile("pigeons.cnf", pigeons(12));
  await stepper.click("Dismiss");
  await stepper.click("Run to end");
  await expect(page.locator(".counts")).toContainText(/step \d+,\d{3}/);
  await stepper.click("Stop");
  await expect(stepper.button("Run to end")).toBeVisible();
  await stepper.click("Back");
  await expect(stepper.region("Derivation").locator("[aria-current]")).toBeVisible();
  expect(await stepper.region("Derivation").locator(".step-row").count()).toBeLessThan(40);
  await expect(stepper.verdict).toBeEmpty();
});
