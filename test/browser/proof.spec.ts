import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";
import { pigeonhole } from "../support/generators.ts";

const open = (page: Page, clauses: readonly (readonly number[])[], atoms: number, rest: string) => {
  const text = [`p cnf ${atoms} ${clauses.length}`, ...clauses.map((clause) => `${clause.join(" ")} 0`)].join(
    "\n",
  );
  return page.goto(`./#input=${encodeURIComponent(text)}&${rest}`);
};

test("a proof opens lemma by lemma, and marks the clauses that it uses", async ({ page }) => {
  await open(page, [...pigeonhole(3).clauses, [13, 14]], 14, "strategy=cdcl");
  await page.getByRole("button", { name: "Run to end" }).click();
  const path = page.locator("[data-part=proof-path]");
  await expect(path).toContainText("22 of 23 input clauses");
  await expect(page.getByRole("img", { name: "used in the proof" })).toHaveCount(22);
  const premise = page.getByRole("region", { name: "Premises" }).getByRole("button").first();
  const name = await premise.innerText();
  await premise.click();
  await expect(path).toHaveText(`⊥ › ${name}`);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await path.getByRole("button", { name: "⊥" }).click();
  await expect(path).toContainText("22 of 23");
});

test("a step moves copies of its literals, unless motion is reduced", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await open(
    page,
    [
      [-1, 2],
      [-2, 3],
    ],
    3,
    "strategy=backjump&step=1",
  );
  await page.locator(".trail .chip").waitFor();
  await Promise.all([page.waitForResponse(/motion.*\.js/), page.keyboard.press("Shift")]);
  const moved = await page.evaluateHandle(() => {
    const texts: string[] = [];
    new MutationObserver((changes) => {
      for (const { addedNodes } of changes) for (const node of addedNodes) texts.push(node.textContent);
    }).observe(document.body, { childList: true });
    return texts;
  });
  await expect(async () => {
    await page.keyboard.press("ArrowRight");
    const isSeen = await page
      .waitForFunction((texts) => texts.includes("2"), moved, { timeout: 1000 })
      .catch(() => {});
    if (!isSeen) await page.keyboard.press("ArrowLeft");
    expect(isSeen).toBeDefined();
  }).toPass();
  await expect(page.locator(".in-motion")).toHaveCount(0);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".trail .chip")).toHaveCount(3);
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  expect(await moved.jsonValue()).toEqual(["2"]);
});
