import { expect, Stepper, test } from "./support/page.ts";

const EUF = "g(a)=c, f(g(a))≠f(c) ∨ g(a)=d, c≠d";
const AT_CONFLICT = ["6d", "¬7d", "9d", "¬8", "¬5", "4", "¬1", "2", "¬3"];

test("by mouse: type a formula, step, share, and read the refutation", async ({ stepper, page, browser }) => {
  await stepper.open();
  await stepper.type(EUF);
  await stepper.click("Next step", 3);
  await stepper.expectTrail("g(a) = c", "c ≠ d", "f(g(a)) = f(c)");
  await expect(stepper.narration).toContainText("f(g(a)) = f(c) follows from g(a) = c");
  await page.getByRole("tab", { name: "Atoms" }).click();

  await stepper.click("Share link");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(link).toBe(page.url());
  const friend = new Stepper(await browser.newPage());
  await friend.page.goto(link);
  await friend.expectTrail("g(a) = c", "c ≠ d", "f(g(a)) = f(c)");
  await expect(friend.page.getByRole("tab", { name: "Atoms" })).toHaveAttribute("aria-selected", "true");

  await friend.click("Run to end");
  await expect(friend.verdict).toHaveText("Unsatisfiable");
  await friend.page.getByRole("tab", { name: "Proof" }).click();
  await friend.page.getByRole("button", { name: "As text" }).click();
  await expect(friend.page.locator("[data-part=proof-line]").last()).toContainText("⊥");
  await expect(friend.page.locator("[data-part=proof-line]", { hasText: "theory lemma" })).toHaveCount(2);
});

test("by keyboard: the same journey", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.press("e");
  await expect(page.getByRole("textbox", { name: "Formula" })).toBeFocused();
  await stepper.press("ControlOrMeta+a");
  await page.keyboard.type("g(a)=c, f(g(a))!=f(c) | g(a)=d, c!=d");
  await stepper.press("Control+Enter");
  await expect(page.getByRole("dialog")).toBeHidden();
  await stepper.press("ArrowRight", 3);
  await stepper.press("ArrowLeft");
  await stepper.expectTrail("g(a) = c", "c ≠ d");
  await stepper.press("s");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(/#v1=/);
  await stepper.press("Escape");
  await stepper.press("End");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
});

test("one key walks through the analysis to the 1UIP, jumps and learns", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.press("ArrowRight", 9);
  await stepper.expectTrail(...AT_CONFLICT);
  const graph = stepper.region("Conflict graph");
  const places = () =>
    graph
      .locator("[data-part~=node]")
      .evaluateAll((nodes) => nodes.map((node) => node.getAttribute("style")));
  await expect(graph.locator("[data-part~=node]")).toHaveCount(10);
  await expect(graph.locator("[data-part~=uip]")).toHaveText([/9.*2UIP/, /¬8.*1UIP/]);
  const before = await places();

  const resolvents = ["1 ∨ ¬2 ∨ 5 ∨ 7", "1 ∨ ¬4 ∨ 5 ∨ 7", "¬4 ∨ 5 ∨ 7", "5 ∨ ¬6 ∨ 7 ∨ 8", "¬6 ∨ 7 ∨ 8"];
  for (const resolvent of resolvents) {
    await stepper.press("ArrowRight");
    await expect(graph.locator(".resolvent[aria-current] .clause")).toHaveText(resolvent);
  }
  await expect(graph.locator("[data-part=cut-name]")).toHaveText("1UIP cut");
  await expect(graph.locator("[data-part=cut-edge]")).toHaveCount(5);
  expect(await places()).toEqual(before);

  await stepper.press("ArrowRight", 2);
  await stepper.expectTrail("6d", "¬7d", "8");
  await expect(stepper.region("Clauses").locator(".clause-row").last()).toContainText("¬6 ∨ 7 ∨ 8");
  await stepper.press("End");
  await expect(stepper.verdict).toHaveText("Satisfiable");
  await expect(page.getByText("7 of 7 formulas true")).toBeVisible();
});

test("the user's own cut is judged, and can be jumped with", async ({ stepper }) => {
  await stepper.open();
  await stepper.click("Next conflict");
  await stepper.click(/^4 at level 3/);
  await expect(stepper.narration).toContainText("Level 3 has 2 literals");
  await expect(stepper.narration).toContainText("no backjump clause");
  await stepper.button(/^¬8 at level 3/).press("Enter");
  await expect(stepper.narration).toContainText("one literal left in ¬6 ∨ 7 ∨ ¬9");
  await stepper.page.reload();
  await expect(stepper.region("Conflict graph").locator("[data-part=cut-name]")).toHaveText("your cut");
  await stepper.click("Next step");
  await stepper.expectTrail("6d", "¬7d", "¬9");
});

test("DIMACS and SMT-LIB files open, and a model is evaluated against the input", async ({
  stepper,
  page,
}) => {
  await stepper.open();
  await stepper.openFile("two.cnf", "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n-1 -2 0\n");
  await expect(stepper.region("Clauses").locator(".clause-row")).toHaveCount(4);
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");

  const script = `(declare-sort U 0) (declare-fun f (U) U) (declare-const a U) (declare-const b U) (declare-const p Bool)
    (assert (xor p (= (f a) b))) (assert (distinct a (ite p b (f a)))) (check-sat)`;
  await stepper.openFile("uf.smt2", script);
  await expect(stepper.region("Clauses")).toContainText("stands for");
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Satisfiable");
  await expect(page.getByText("2 of 2 formulas true")).toBeVisible();
});

test("bad input gets its place and cause, and the derivation stays", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.click("Next step", 2);
  await stepper.type("p | q,\n(p | r");
  await expect(page.getByRole("alert")).toContainText("Line 2, column 1");
  await stepper.click("Close");
  await stepper.expectTrail("6d", "¬7d");
  await stepper.openFile("bad.cnf", "p cnf 2 1\n1 x 0\n");
  await expect(page.getByRole("alert")).toContainText("bad.cnf was not opened. Line 2, column 3");
  await stepper.expectTrail("6d", "¬7d");
});

test("a propositional model is not called satisfiable before the theory agrees", async ({ stepper }) => {
  await stepper.openInput("a=b, f(a)≠f(b)", "&strategy=naive-lazy&step=2");
  await expect(stepper.narration).toContainText("Every clause is true, but");
  await expect(stepper.verdict).toBeEmpty();
});

test("play, the scrubber and the papers' form follow the derivation", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.click("Play");
  await stepper.expectStep(2);
  await stepper.click("Pause");
  await page.getByRole("slider", { name: "Step" }).fill("9");
  await stepper.expectTrail(...AT_CONFLICT);
  await stepper.click("As in the papers");
  await expect(page.locator(".paper-row").nth(1)).toHaveText(/6d\s*‖\s*N\s*⟹\s*\(Decide\)/);
});

test("everything fits 1280×720, and a phone keeps the step buttons in reach", async ({ stepper, page }) => {
  const overflow = () =>
    page.evaluate(() => {
      const { scrollWidth, scrollHeight } = document.documentElement;
      return [scrollWidth - innerWidth, scrollHeight - innerHeight];
    });
  await stepper.open();
  await stepper.example("Three UIPs");
  await stepper.click("Next conflict");
  await expect(stepper.region("Conflict graph").locator("[data-part~=uip]")).toHaveCount(3);
  expect(await overflow()).toEqual([0, 0]);
  for (const node of await stepper.region("Conflict graph").locator("[data-part~=node]").all())
    await expect(node).toBeInViewport({ ratio: 0.95 });

  await page.setViewportSize({ width: 390, height: 844 });
  await stepper.region("Rules").scrollIntoViewIfNeeded();
  await expect(stepper.button("Next step")).toBeInViewport();
  expect((await overflow())[0]).toBe(0);
});
