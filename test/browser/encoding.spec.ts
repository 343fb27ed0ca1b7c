import { generatorOf } from "../../src/teaching/compare/generators.ts";
import { expect, test } from "./support/page.ts";

test("eager compiles the problem, keeps its model over a reload, and can be left again", async ({
  stepper,
  page,
}) => {
  await stepper.openInput("f(a) ≠ f(b) ∨ a = c, a = b, b = c ∨ f(a) = c");
  const marks = stepper.region("Clauses").locator(".origin");
  await stepper.click(/^System/);
  await page.getByRole("radio", { name: /^eager/ }).click();
  await expect(page.getByRole("checkbox", { name: /^Ackermann/ })).toBeChecked();
  await stepper.press("Escape");
  await expect(marks).toHaveText(["congruence", "transitivity", "transitivity", "transitivity"]);

  await stepper.click("Run to end");
  await expect(stepper.verdict).toContainText("Satisfiable");
  await expect(page).toHaveURL(/#v1=/);
  await page.reload();
  await page.getByRole("tab", { name: /Model|Result/ }).click();
  await expect(page.getByText("3 of 3 formulas true")).toBeVisible();

  await stepper.click(/^System/);
  await page.getByRole("radio", { name: /^online/ }).click();
  await stepper.press("Escape");
  await expect(marks).toHaveCount(0);
  await stepper.expectStep(0);
});

test("eager refuses arithmetic, which Ackermann's reduction takes", async ({ stepper, page }) => {
  await stepper.openInput("x, y : Int; f : Int → Int\nf(x) < f(y), x ≤ y, y ≤ x");
  const marks = stepper.region("Clauses").locator(".origin");
  await expect(marks).toHaveText(["purification", "purification"]);
  await stepper.click(/^System/);
  await page.getByRole("radio", { name: /^eager/ }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("this problem has arithmetic");
  await page.getByRole("checkbox", { name: /^Ackermann/ }).click();
  await expect(stepper.button("Difference logic")).toHaveAttribute("aria-pressed", "true");
  await stepper.press("Escape");
  await expect(marks).toHaveText(["congruence"]);
  await stepper.click("Run to end");
  await expect(stepper.verdict).toContainText("Unsatisfiable");
});

test("the tuned settings preprocess 100 equality diamonds", async ({ stepper, page }) => {
  await stepper.openInput(generatorOf("diamonds").text(100, 1));
  await stepper.click("Use tuned settings");
  await stepper.click("Run to end");
  await expect(stepper.verdict).toContainText("Unsatisfiable");
  await stepper.click(/^System/);
  await expect(page.getByRole("checkbox", { name: /^Preprocessing/ })).toBeChecked();
});

test("Tseitin is shown step by step, its step survives a reload, and it can feed the derivation", async ({
  stepper,
  page,
}) => {
  await stepper.openInput("(x ∧ ¬y) ∨ z ∨ (x ∧ ¬w)");
  await page.getByRole("tab", { name: "Encoding" }).click();
  const clauses = page.locator("[data-part=clause]");
  await stepper.click("Next step of the encoding", 2);
  await expect(clauses).toHaveCount(6);
  await expect(page).toHaveURL(/#v1=/);
  await page.reload();
  await expect(clauses).not.toHaveCount(0);
  await stepper.click("Use Tseitin");
  await expect(clauses).toHaveCount(13);
  await expect(stepper.region("Clauses")).toContainText("t₄");
  await stepper.openInput("p ∨ q, ¬p");
  await expect(page.getByRole("tab", { name: "Encoding" })).toHaveCount(0);
});
