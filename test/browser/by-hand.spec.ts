import { expect, test } from "./support/page.ts";

const JUMP = "¬1∨2, ¬3∨4, ¬5∨¬6, 6∨¬5∨¬2";

test("a literal is decided and a unit clause propagated by clicking them", async ({ stepper }) => {
  await stepper.openInput(JUMP);
  await stepper.region("Clauses").getByRole("button", { name: "¬2" }).click();
  await stepper.click("unit: propagate C1");
  await stepper.expectTrail("¬2d", "¬1");
  await stepper.region("Trail").locator(".lit", { hasText: "¬1" }).last().hover();
  await expect(stepper.region("Clauses").locator("[data-lit]")).toHaveText("¬1");
  await expect(stepper.region("Conflict graph").locator("[data-part~=node][data-lit]")).toHaveCount(1);
});

test("why not? names the condition that fails", async ({ stepper }) => {
  await stepper.openInput(JUMP, "&step=6");
  await stepper.rule("Fail");
  const failing = stepper.region("Rules").locator("[data-holds=false]");
  await expect(failing).toHaveText([/no decision in M.*the trail has 1d, 3d and 5d/]);
  await expect(stepper.button("Fail")).toBeDisabled();
});

test("Backjump takes any clause and level that meet its conditions", async ({ stepper, page }) => {
  await stepper.openInput(JUMP, "&step=6");
  await stepper.click("Choose…");
  await page.getByRole("textbox", { name: "Clause" }).fill("-1 | -5");
  await page.getByRole("combobox", { name: "To level" }).selectOption("0");
  await expect(stepper.region("Rules").locator("[data-holds=false]")).toContainText(
    "¬1 is undefined, not false",
  );
  await page.getByRole("combobox", { name: "To level" }).selectOption("2");
  await stepper.click("Backjump to level 2");
  await stepper.expectTrail("1d", "2", "3d", "4", "¬5");
  await stepper.click("Next step");
  await expect(stepper.narration).toContainText("¬1 ∨ ¬5 follows from N");
});

test("a typed clause is learned if it follows, and gets a counter-model if not", async ({
  stepper,
  page,
}) => {
  await stepper.openInput(JUMP);
  await stepper.rule("Learn");
  const field = page.getByRole("textbox", { name: "Clause" });
  await field.fill("~5 | 9");
  await expect(stepper.region("Rules").getByRole("alert")).toContainText("9");
  await field.fill("~5");
  await expect(page.locator(".counter-model")).toContainText(/Suppose that 5\b[^.]*? (?:is|are) true/);
  await field.fill("~5 | ~1");
  await expect(stepper.button("Learn")).toBeEnabled();
  await field.press("Enter");
  await expect(stepper.region("Clauses").locator(".clause-row")).toHaveCount(5);

  await stepper.rule("Forget");
  await stepper.click("Forget C5");
  await expect(page.getByRole("alert")).toContainText("This is a loop");
});

test("T-Propagate finds the explanation for a chosen literal", async ({ stepper, page }) => {
  await stepper.openInput("f(a)≠f(b), a=b ∨ p, b=c ∨ q", "&step=1");
  await stepper.rule("T-Propagate");
  await stepper.click("Choose…");
  const menu = page.getByRole("combobox", { name: "Literal" });
  await menu.selectOption({ label: "b = c" });
  await expect(page.locator(".counter-model")).toBeVisible();
  await menu.selectOption({ label: "a ≠ b" });
  await stepper.click("Propagate a ≠ b");
  await expect(stepper.narration).toContainText("a ≠ b follows from f(a) ≠ f(b)");
});

test("the classical rules and the lazy lemmas work by hand", async ({ stepper }) => {
  await stepper.openInput("¬1∨2, ¬1∨¬2, 3∨1", "&strategy=dpll&decide=1&step=2");
  await stepper.click("Backtrack ¬1");
  await stepper.rule("PureLiteral");
  await stepper.click("PureLiteral 3");
  await expect(stepper.verdict).toHaveText("Satisfiable");

  for (const strategy of ["online", "naive-lazy"]) {
    await stepper.openInput("a=b, f(a)≠f(b)", `&strategy=${strategy}&step=2`);
    await stepper.click("Learn the lemma");
    await expect(stepper.region("Clauses").locator(".clause-row")).toHaveCount(3);
  }
});

test("acting from an earlier state keeps the old future as a branch", async ({ stepper, page }) => {
  await stepper.openInput(JUMP, "&step=4");
  await stepper.click("Back", 2);
  await stepper.rule("Restart");
  await stepper.click("Restart");
  await stepper.expectTrail();
  await page.reload();
  await stepper.click(/^Branch at 3/);
  await stepper.click("Next step");
  await stepper.expectTrail("1d", "2", "3d", "4");
  await expect(stepper.button(/^Branch at 3 Restart/)).toBeVisible();
});

test("changing the system keeps the steps that are still legal", async ({ stepper, page }) => {
  await stepper.openInput(JUMP, "&step=8");
  await stepper.click(/^System/);
  await page.getByRole("radio", { name: /^Classical/ }).click();
  await stepper.click("Close");
  await stepper.expectStep(6);
  await expect(page.getByRole("alert")).toContainText("step 7 (Backjump)");
  await page.goBack();
  await stepper.expectStep(8);
});

test("changing the system keeps branches, and says when it cuts one short", async ({ stepper, page }) => {
  await stepper.openInput(JUMP, "&step=8");
  await stepper.click("Start");
  await stepper.region("Clauses").getByRole("button", { name: "¬3" }).click();
  await stepper.click(/^System/);
  await page.getByRole("radio", { name: /^Classical/ }).click();
  await stepper.click("Close");
  await expect(page.getByRole("alert")).toContainText("cut 1 branch short");
  await expect(stepper.button(/^Branch at 1 Decide 1 to 6/)).toBeVisible();
});

test("a jump out of a level-0 conflict is narrated, and a restart that gains nothing is a loop", async ({
  stepper,
  page,
}) => {
  await stepper.openInput("p, ~p, q|r", "&step=1");
  await stepper.region("Clauses").getByRole("button", { name: "q" }).click();
  await expect(stepper.region("Rules")).toContainText("⊥ follows, by 1 resolution, and so does any clause");
  await stepper.click("Backjump to level 0");
  await expect(stepper.narration).toContainText("Back at level 0");
  await stepper.rule("Restart");
  await stepper.click("Restart");
  await expect(page.getByRole("alert")).toContainText("This is a loop");
});

for (const [system, reason] of [
  ["learning", "no rule applies"],
  ["resolution", "has been derived"],
]) {
  test(`at the end of a refutation in ${system}, each rule says why it does not apply`, async ({
    stepper,
    page,
  }) => {
    await stepper.open(`#input=${encodeURIComponent("p | q, ~p, ~q")}&system=${system}&step=99`);
    const rows = await page.locator(".rule-row").all();
    expect(rows.length).toBeGreaterThan(2);
    for (const row of rows) {
      await row.click();
      await expect(stepper.region("Rules").getByRole("list", { name: "Conditions" })).toContainText(reason);
    }
  });
}

test("no literal is offered for a decision while a conflict is analysed", async ({ stepper }) => {
  const input = encodeURIComponent("~p | q, ~p | ~q, r | s");
  const offered = stepper.region("Clauses").locator("[title=Decide]");
  await stepper.open(`#input=${input}&system=skip-resolve&decide=p&step=0`);
  await expect(offered.first()).toBeVisible();
  for (let step = 1; step <= 3; step++) {
    await stepper.click("Next step");
    await stepper.expectStep(step);
  }
  await expect(offered).toHaveCount(0);
});
