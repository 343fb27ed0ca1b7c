import { readFile } from "node:fs/promises";
import { threeSat } from "../support/generators.ts";
import { Random } from "../support/random.ts";
import { expect, test } from "./support/page.ts";

test("reloading keeps the step, the steps ahead and the cut", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Satisfiable");
  const steps = await stepper.region("Derivation").locator(".step-row").count();
  await stepper.click("Start");
  await stepper.click("Next conflict");
  await stepper.click("Last UIP");
  await page.reload();
  await stepper.expectStep(9);
  await expect(stepper.button("Last UIP")).toHaveAttribute("aria-pressed", "true");
  await expect(stepper.region("Derivation").locator(".step-row")).toHaveCount(steps);
});

test("a saved file opens on the same step", async ({ stepper, page }) => {
  await stepper.openInput("p → q, q → r ∧ s, p", "&step=2");
  await stepper.expectStep(2);
  const [download] = await Promise.all([page.waitForEvent("download"), stepper.more("Save")]);
  const saved = await readFile(await download.path());
  await stepper.example("Three UIPs");
  await stepper.openFile("saved.json", saved);
  await stepper.expectTrail("p", "q");
});

test("a damaged or newer link gets a clear message", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.click("Next step");
  await stepper.expectStep(1);
  const fragment = new URL(page.url()).hash;
  await stepper.open(fragment.slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await stepper.expectStep(1);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("This link is damaged");
  await stepper.open(fragment.replace("v1", "v2"));
  await expect(page.getByRole("alert")).toContainText("needs a newer Backjump");
});

test("a document is opened up to its first illegal step", async ({ stepper, page }) => {
  await stepper.open();
  const steps = [
    { rule: "Decide", literal: 1 },
    { rule: "Learn", clause: [2] },
  ];
  await stepper.openFile(
    "wrong.json",
    JSON.stringify({ format: "backjump", version: 1, system: "learning", clauses: [[1, 2]], steps }),
  );
  await expect(page.getByRole("alert")).toContainText("step 2 (Learn) fails the condition");
  await stepper.expectTrail("1d");
});

test("a derivation too long for a link is offered as a file, and survives a reload", async ({
  stepper,
  page,
}) => {
  test.slow();
  const { clauses } = threeSat(new Random(3), 90, 4.8);
  await stepper.open();
  await stepper.openFile(
    "random.cnf",
    `p cnf 90 ${clauses.length}\n${clauses.map((clause) => `${clause.join(" ")} 0`).join("\n")}`,
  );
  await stepper.click("Dismiss");
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable", { timeout: 30_000 });
  const counts = await page.locator(".counts").innerText();
  await stepper.click("Share link");
  await expect(page.getByRole("dialog")).toContainText("too long for a link");
  await expect(page.getByRole("textbox", { name: "Link to the problem" })).toHaveValue(/#v1=/);
  await expect(page).not.toHaveURL(/#/, { timeout: 15_000 });
  await page.reload();
  await expect(page.locator(".counts")).toHaveText(counts, { timeout: 30_000 });
});
