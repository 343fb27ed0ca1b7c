import { expect, test } from "./support/page.ts";

const script = (...literals: string[]) =>
  `(declare-const x Int) (declare-const y Int) (declare-const z Int) (declare-fun f (Int) Int)
   ${literals.map((literal) => `(assert ${literal})`).join(" ")} (check-sat)`;

test("Nelson–Oppen passes an equality, and owns its wrong answer", async ({ stepper, page }) => {
  await stepper.openInput(script("(<= x y)", "(<= y x)", "(distinct (f x) (f y))"));
  await page.getByRole("tab", { name: "Nelson–Oppen" }).click();
  const view = stepper.region("Nelson–Oppen procedure");
  await stepper.click("Next move", 4);
  await expect(view.getByRole("list", { name: "Equalities passed" })).toHaveText(
    "x = y from Arithmetic to EUF",
  );
  await expect(view).toContainText("The method says unsat");
  await stepper.expectStep(0);

  await view.getByRole("combobox").selectOption("It fails: integers are not convex");
  await stepper.click("Next move", 5);
  await expect(view).toContainText("The method fails: it says sat");
  await expect(view).toContainText("Right answer, by DPLL(T): unsat");
  await expect(view).not.toContainText("Satisfiable");
  await expect(view.getByRole("status")).toHaveCount(0);
  await stepper.click("Previous move");
  await expect(view).toContainText("Each part has a model");

  const aside = "The other panels show a different problem";
  await page.keyboard.press("PageDown");
  await expect(view).toContainText("The method fails");
  await page.getByRole("tab", { name: "Atoms" }).click();
  await page.getByRole("tab", { name: "Nelson–Oppen" }).click();
  await expect(view).toContainText("The method fails");
  // The address may lag behind a quick series of changes. The page's timers fire in order, however busy it is.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)));
  await page.reload();
  await expect(view).toContainText("The method fails");
  await expect(view).toContainText(aside);
  await page.keyboard.press("ArrowLeft");
  await expect(view).toContainText("Each part has a model");
  await stepper.expectStep(0);

  await view.getByRole("combobox").selectOption("The problem on screen");
  await expect(view).not.toContainText(aside);
  await page.getByRole("tab", { name: "Atoms" }).click();
  await page.keyboard.press("ArrowRight");
  await stepper.expectStep(1);
});

test("the offsets view sums the chain behind a propagation", async ({ stepper, page }) => {
  await stepper.openInput(script("(= x (+ y 1))", "(= y (+ z 2))", "(or (= x (+ z 3)) (= (f x) z))"));
  await page.getByRole("tab", { name: "Theory" }).click();
  await stepper.click("Next step", 3);
  await expect(page.getByRole("list", { name: "Classes" }).locator("[data-part=tick]")).toHaveText([
    "−3",
    "−1",
    "0",
  ]);
  await expect(stepper.region("Chain of offsets").locator("[data-part=total]")).toContainText("x= z + 3+3");
});
