import { expect, type Stepper, test } from "./support/page.ts";

const openTab = (stepper: Stepper, name: string) => stepper.page.getByRole("tab", { name }).click();

async function stepsInto(stepper: Stepper, title: string, steps: number) {
  await stepper.open();
  await stepper.example(title);
  await stepper.click(/^Next step/, steps);
  await stepper.expectStep(steps);
  await openTab(stepper, "Theory");
}

test("arrays: an axiom, its instance and the fresh index", async ({ stepper }) => {
  await stepsInto(stepper, "A fresh index", 2);
  await expect(stepper.region("Axiom instance")).toContainText("∃k. a = b ∨ read(a, k) ≠ read(b, k)");
  await expect(stepper.region("Arrays").getByRole("columnheader")).toHaveText(["index", "i", "k₁new"]);
  await stepper.click("Run to end");
  await openTab(stepper, "Theory");
  await expect(stepper.region("Chain of equalities")).toContainText("congruence");
});

test("sets: which element is where", async ({ stepper }) => {
  await stepsInto(stepper, "A fresh element", 6);
  await expect(
    stepper.region("Sets").getByRole("table", { name: "Sets by element" }).getByRole("cell"),
  ).toHaveText(["open", "open", "∈", "∈"]);
  await expect(stepper.region("Axiom instance")).toContainText("x ∉ A ∖ B ∨ x ∈ A");
});

test("combination: purification, then the equalities of CMU Example 7", async ({ stepper }) => {
  await stepsInto(stepper, "Passing equalities", 10);
  await expect(stepper.region("Equalities between the theories").getByRole("listitem")).toHaveText([
    /^x = y.* entailed by linear arithmetic$/,
    /^v₁ = v₂.* entailed by EUF$/,
    /^z = v₃.* entailed by linear arithmetic$/,
  ]);
  await expect(stepper.region("Arrangement").getByRole("listitem")).toHaveCount(3);
  await expect(stepper.region("Lemma").getByRole("table", { name: "Weighted sum" })).toHaveCount(2);
  await stepper.click("Purification");
  await expect(stepper.region("Picture").locator('span[style*="cut-wash"]')).toHaveText([
    "f(x)",
    "v₁",
    "f(y)",
    "v₂",
    "v₁ − v₂",
    "v₃",
  ]);
});

test("a model shows functions, arrays and sets as tables", async ({ stepper, page }) => {
  await stepper.openInput("x : Int\nx = 2, f(x) = 5, read(a, x) = 7, x ∈ S");
  await stepper.click("Run to end");
  await openTab(stepper, "Model");
  await expect(page.getByRole("table", { name: "f", exact: true })).toContainText("f(2) ↦ 5");
  await expect(page.getByRole("table", { name: "a", exact: true })).toContainText("a[2] ↦ 7");
  await expect(page.getByRole("table", { name: "Sets of Int" }).getByRole("row")).toHaveText([
    "2any other",
    "S∈∉",
  ]);
  await expect(page.getByRole("heading", { name: /4 of 4 formulas true/ })).toBeVisible();
});
