import "../../src/exercises/registry.ts";
import { type Exercise, pose } from "../../src/derivation/exercise.ts";
import { derivationFrom, type InputOptions } from "../../src/derivation/from-input.ts";
import { writeLink } from "../../src/derivation/link.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { expect, type Stepper, test } from "./support/page.ts";

const SEVEN = "¬9 ∨ ¬6 ∨ 7 ∨ ¬8, 8 ∨ 7 ∨ ¬5, ¬6 ∨ 8 ∨ 4, ¬4 ∨ ¬1, ¬4 ∨ 5 ∨ 2, 5 ∨ 7 ∨ ¬3, 1 ∨ ¬2 ∨ 3";

function linkTo(
  input: string,
  steps: number,
  task: Omit<Exercise, "from" | "hints">,
  options?: InputOptions,
) {
  const derivation = runOn(derivationFrom(input, options).derivation, steps);
  return writeLink(pose(derivation, { ...task, hints: true }));
}

const atConflict = (kind: Exercise["kind"]) => linkTo(SEVEN, 9, { kind }, { decide: "6, ¬7, 9" });

const reply = ({ page }: Stepper) => page.locator(".reply");

const sheet = ({ page }: Stepper) => page.getByRole("form", { name: "Your answer" });

async function tick(stepper: Stepper, ...names: string[]) {
  for (const name of names) await sheet(stepper).getByRole("checkbox", { name, exact: true }).click();
}

async function check(stepper: Stepper, expected: RegExp) {
  await stepper.click("Check");
  await expect(reply(stepper)).toHaveText(expected);
}

/** Clicks a literal of a clause, and a rule in its menu. */
async function apply(stepper: Stepper, rule: string, clause: number, literal: string) {
  const row = stepper
    .region("Clauses")
    .locator(".clause-row")
    .nth(clause - 1);
  await row.getByRole("button", { name: literal, exact: true }).click();
  await stepper.page
    .getByRole("menuitem", { name: new RegExp(`^${rule} `) })
    .first()
    .click();
}

async function backjump(stepper: Stepper, clause: string, literal: string, level: number) {
  const rules = stepper.region("Rules");
  const opener = rules.getByRole("button", { name: "Backjump", exact: true });
  if ((await opener.getAttribute("aria-pressed")) === "false") await opener.click();
  await rules.getByLabel("Clause").fill(clause);
  await rules.getByLabel("Literal").selectOption({ label: literal });
  await rules.getByLabel("To level").selectOption(`${level}`);
  await stepper.click("Try this step");
}

test("a lesson is completed, with a wrong step first, and the browser remembers it", async ({
  stepper,
  page,
}) => {
  await stepper.open();
  await stepper.click("Lessons");
  await stepper.click(/^2 Backjumping/);
  const lesson = stepper.region("Lesson");
  const goOnTo = async (...pages: number[]) => {
    for (const number of pages) {
      await stepper.click("Continue");
      await expect(lesson).toContainText(`page ${number} of`);
    }
  };
  await expect(stepper.button("Continue")).toBeFocused();
  await goOnTo(2, 3, 4);
  await expect(stepper.button("Skip")).not.toBeFocused();
  await backjump(stepper, "-p | -s", "¬s", 0);
  await expect(reply(stepper)).toContainText("The jump goes too far");
  await backjump(stepper, "-p | -s", "¬s", 1);
  await stepper.expectTrail("pd", "¬s");
  await expect(stepper.button("Continue")).toBeFocused();
  await goOnTo(5, 6);
  await page.reload();
  await backjump(stepper, "-p", "¬p", 0);
  await goOnTo(7, 8);
  await backjump(stepper, "-b | -d", "¬d", 2);
  await expect(lesson).toContainText("Lesson complete");
  await page.reload();
  await stepper.click("Lessons");
  await expect(stepper.button(/^2 Backjumping/)).toContainText("done");
});

test("finishing tells illegal from legal but off the strategy, and suggests nothing", async ({ stepper }) => {
  await stepper.open(linkTo("1, 1 ∨ 2, ¬1 ∨ 3", 0, { kind: "finish" }));
  await expect(stepper.region("Clauses")).not.toContainText("unit");
  await stepper.press("ArrowRight");
  await stepper.press("End");
  await apply(stepper, "UnitPropagate", 1, "1");
  await expect(reply(stepper)).toContainText("Correct");
  await stepper.expectTrail("1");
  await apply(stepper, "UnitPropagate", 2, "2");
  await expect(reply(stepper)).toContainText("A true clause propagates nothing");
  await stepper.click("M is a model");
  await expect(reply(stepper)).toContainText("C3");
  await apply(stepper, "Decide", 3, "3");
  await expect(reply(stepper)).toContainText("Legal, but not what this strategy does");
  await stepper.expectTrail("1", "3d");
  await expect(stepper.verdict).toBeEmpty();
  await stepper.click("M is a model");
  await expect(stepper.verdict).toHaveText("Satisfiable");
});

test("the three questions about a conflict: rules, UIPs, clause and level", async ({ stepper }) => {
  await stepper.open(atConflict("rules"));
  await tick(stepper, "Backjump", "Fail");
  await check(stepper, /^Not yet. Fail needs a trail without decisions/);
  await tick(stepper, "Fail");
  await check(stepper, /^Correct/);

  await stepper.open(atConflict("uips"));
  const graph = stepper.region("Conflict graph");
  await graph.getByRole("button", { name: /^¬8/ }).click();
  await expect(graph).not.toContainText("UIP");
  await check(stepper, /^Not yet/);
  await tick(stepper, "9");
  await check(stepper, /^Correct/);
  await expect(graph).toContainText("1UIP");

  await stepper.open(atConflict("learn"));
  await sheet(stepper).getByLabel("Clause").fill("-6 | 7");
  await sheet(stepper).getByLabel("To level").selectOption("1");
  await sheet(stepper).getByLabel("New literal is").selectOption("implied");
  await check(stepper, /^Not yet/);
  await sheet(stepper).getByLabel("Clause").fill("-6 | 7 | -9");
  await sheet(stepper).getByLabel("To level").selectOption("2");
  await check(stepper, /^Legal, but/);
  await sheet(stepper).getByLabel("Clause").fill("8 | 7 | -6");
  await check(stepper, /^Correct/);
});

test("the three questions about a theory: explanation, classes, cycle", async ({ stepper }) => {
  const equalities = "a = b, c = d, f(a) ≠ f(b)";
  await stepper.open(linkTo(equalities, 3, { kind: "explain" }, { strategy: "naive-lazy" }));
  await tick(stepper, "c = d", "f(a) ≠ f(b)");
  await check(stepper, /^Not yet.*This model/);
  await tick(stepper, "c = d", "a = b");
  await check(stepper, /^Correct/);

  await stepper.open(linkTo(equalities, 2, { kind: "classes" }, { strategy: "naive-lazy" }));
  for (const term of ["a", "b", "c", "d"])
    await sheet(stepper).getByRole("button", { name: term, exact: true }).click();
  await stepper.page.reload();
  await check(stepper, /^Not yet.*f\(a\)/);
  for (const term of ["f(a)", "f(b)"])
    await sheet(stepper).getByRole("button", { name: term, exact: true }).click();
  await check(stepper, /^Correct/);

  const bounds = "x - y ≤ 1, y - x ≤ 2, y - z ≤ 1, z - x ≤ -3";
  await stepper.open(linkTo(bounds, 4, { kind: "cycle" }, { strategy: "naive-lazy" }));
  await tick(stepper, "x − y ≤ 1", "y − x ≤ 2");
  await check(stepper, /^Not yet.*3/);
  await tick(stepper, "y − x ≤ 2", "y − z ≤ 1", "z − x ≤ −3");
  await check(stepper, /^Correct/);
});

test("the illegal step is spotted, and never reaches the screen as a state", async ({ stepper }) => {
  const claimed: Exercise["claimed"] = [
    { rule: "Decide", literal: 1 },
    { rule: "UnitPropagate", literal: 2, clause: [1, 2] },
    { rule: "Decide", literal: 3 },
  ];
  await stepper.open(linkTo("1 ∨ 2, ¬2 ∨ 3", 0, { kind: "spot", claimed }));
  await sheet(stepper).getByRole("radio").nth(0).check();
  await check(stepper, /^Not yet.*legal/);
  await sheet(stepper).getByRole("radio").nth(1).check();
  await check(stepper, /^Correct/);
  await stepper.expectTrail("1d");
});

test("a fresh exercise gives three hints, and one that was looked up does not count", async ({
  stepper,
  page,
}) => {
  await stepper.open();
  await stepper.click("Lessons");
  await stepper.click("Which rules apply?: Level 1");
  for (const label of ["Hint", "Next hint", "Show answer"]) await stepper.click(label);
  await expect(page.locator(".given-hint")).toHaveCount(3);
  await stepper.click("Use answer");
  await expect(reply(stepper)).toContainText("Correct");
  await stepper.click("Lessons");
  await expect(stepper.button("Which rules apply?: Level 1")).toBeVisible();
  await stepper.press("Escape");

  await stepper.open(linkTo("1 ∨ 2", 0, { kind: "rules", origin: { level: 1, seed: 0 } }));
  await tick(stepper, "Decide");
  await check(stepper, /^Correct/);
  await stepper.click("Lessons");
  await expect(stepper.button("Which rules apply?: Level 1, 1 solved")).toBeVisible();
});

test("homework keeps its rules, its words and no hints, and is handed in", async ({ stepper, page }) => {
  await stepper.openInput("1, ¬1", "&step=2");
  await stepper.click("Back");
  await stepper.click("Share link");
  await stepper.click("Set as homework…");
  await page.getByLabel("Your own words").fill("<b>Refute $it$</b>");
  await page.getByRole("checkbox", { name: "Restart" }).uncheck();
  await page.getByLabel("Offer hints").uncheck();
  await stepper.click("Close");
  await stepper.more("Set as homework");
  const link = await page.getByLabel("Link to the exercise").inputValue();
  await stepper.open(link.slice(link.indexOf("#")));
  await expect(stepper.region("Exercise")).toContainText("<b>Refute $it$</b>");
  await expect(stepper.region("Derivation")).not.toContainText("Fail");
  await expect(stepper.button("Hint").or(stepper.button("Restart"))).toHaveCount(0);
  await apply(stepper, "Fail", 2, "¬1");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
  await stepper.click("Back");
  await stepper.rule("Restart");
  await stepper.click("Restart");
  await expect(page.getByRole("alert")).toContainText("kept as it is");
  await stepper.click("Hand in");
  await expect(page.getByRole("dialog")).toContainText("legal and finished, with 2 steps");
});

test("a term in the sentence is one click from its entry", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.click("Next step");
  await stepper.narration.getByRole("link", { name: /level/ }).click();
  await expect(page.getByRole("article")).toHaveAccessibleName(/level/i);
});

test("homework keeps its given steps through a change of settings, or a step, among them", async ({
  stepper,
  page,
}) => {
  await stepper.open(atConflict("rules"));
  await stepper.click("Start");
  await stepper.click(/^System/);
  await stepper.click("Tuned for speed");
  await stepper.click("Close");
  await page.reload();
  await tick(stepper, "Backjump");
  await check(stepper, /^Correct/);
  await stepper.expectStep(9);
  await stepper.click("Start");
  await stepper.region("Clauses").getByRole("button", { name: "¬1" }).click();
  await expect(page.getByRole("alert")).toContainText("kept as it is");
  await expect(stepper.button("Hand in")).toBeVisible();
});

test("on a phone a reply is in sight, and never over the header", async ({ stepper, page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await stepper.open(atConflict("uips"));
  await check(stepper, /^Not yet/);
  await expect(reply(stepper)).toBeInViewport();
  await page.evaluate(() => scrollTo(0, 0));
  const header = await page.getByRole("banner").boundingBox();
  await expect
    .poll(async () => (await reply(stepper).boundingBox())?.y)
    .toBeGreaterThan(header?.height ?? Infinity);
});
