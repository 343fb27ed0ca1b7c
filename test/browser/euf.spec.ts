import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page, test } from "@playwright/test";

async function openAt(page: Page, input: string, strategy: string, step: number) {
  await page.goto(`./#input=${encodeURIComponent(input)}&strategy=${strategy}&step=${step}`);
  // A tab stays in front once the user has switched to it.
  for (const name of ["Atoms", "Theory"]) await page.getByRole("tab", { name }).click();
  const view = page.getByRole("region", { name: "Congruence closure" });
  const items = (name: string) => view.getByRole("list", { name }).getByRole("listitem");
  const chain = view.getByRole("region", { name: "Chain of equalities" });
  return { view, items, chain, next: () => page.getByRole("button", { name: "Next step" }).click() };
}

test("classes merge step by step, and each T-Propagate has its chain", async ({ page }) => {
  const { view, items, chain, next } = await openAt(
    page,
    "g(a) = c, f(g(a)) ≠ f(c) ∨ g(a) = d, c ≠ d",
    "exhaustive",
    0,
  );
  await expect(items("Congruence classes")).toHaveCount(6);

  await next();
  await expect(items("Congruence classes")).toHaveText(["a", "g(a) = c", "f(g(a)) = f(c)", "d"]);
  await expect(items("Merges")).toHaveText([
    "1 The literal g(a) = c merges {g(a)} with {c}.",
    "2 As g(a) = c, congruence merges {f(g(a))} with {f(c)}.",
  ]);

  await next();
  const byCongruence = ["f(g(a)) = f(c) by congruence (1)", "(1) g(a) = c by g(a) = c"];
  await expect(chain.getByRole("listitem")).toHaveText(byCongruence);
  await expect(view.locator("[data-part=in-chain] text")).toHaveText(["g(a)", "c", "f(g(a))", "f(c)"]);

  await next();
  await expect(chain).toHaveCount(0);
  await view.getByRole("combobox", { name: "Explain" }).selectOption("Why f(g(a)) = f(c)?");
  await expect(chain.getByRole("listitem")).toHaveText(byCongruence);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`a theory conflict on a phone, ${colorScheme}`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { view, items, chain, next } = await openAt(
      page,
      "b = c, f(b) = c, a ≠ g(b), g(f(c)) = a",
      "naive-lazy",
      4,
    );
    await expect(items("Disequalities")).toHaveText(["a ≠ g(b), violated: both sides are in one class"]);
    await expect(view.locator("svg").getByText("≠ violated")).toBeVisible();
    await expect(chain).toContainText("Theory conflict.");
    await expect(chain.getByRole("listitem").first()).toHaveText(
      "a = g(f(c)) by g(f(c)) = a = g(b) by congruence (1) ≠ a by a ≠ g(b)",
    );
    expect((await new AxeBuilder({ page }).include(".blocks").analyze()).violations).toEqual([]);

    await next();
    await expect(chain).toContainText("Lemma C5 is learned.");
  });
}

test("a large problem says what is folded", async ({ page }) => {
  const input = Array.from({ length: 40 }, (_, i) => `x${i} = x${i + 1}`).join(",");
  const { view, items } = await openAt(page, input, "propagate", 30);
  await expect(view).toContainText(/Folded to what matters now: \d+ of 41 terms/);
  await expect(items("Congruence classes")).toHaveText([/x29 = x30 and \d+ more$/]);
  await view.getByRole("button", { name: "Show 11 earlier merges" }).click();
  await expect(items("Merges")).toHaveCount(30);
});

test("evidence by cases shows them all, and lights one at a time", async ({ page }) => {
  const input = "k(p) ≠ k(q), k(q) ≠ k(r), k(p) ≠ k(r) ∨ s, p ∨ q ∨ r";
  const { view, chain } = await openAt(page, input, "exhaustive", 3);
  const lit = view.locator("[data-part=in-chain] text");
  await expect(chain.getByRole("heading").last()).toContainText(/Case (\d) of \1/);
  await expect(lit).toHaveCount(5);
  const first = await lit.allTextContents();
  await chain.getByRole("button", { name: "Show in the figure" }).first().click();
  await expect(lit).not.toHaveText(first);
});
