import { expect, test } from "./support/page.ts";

const dimacs = ({ clauses }) => clauses.map((clause) => `${clause.join(" ")} 0`).join("\n");
const widthOf = async (locator) => Math.round((await locator.boundingBox())?.width);

test("a picture zooms, pans and fills the window, and panels resize", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.press("c");
  const graph = stepper.region("Conflict graph");
  const [node, overview] = [graph.locator("[data-part~=node] rect").last(), graph.locator(".overview")];
  await expect(graph.locator("[aria-busy=true]")).toHaveCount(0);
  await expect(node).toBeVisible();
  const [usual, step] = [await widthOf(node), await page.locator(".counts").textContent()];

  await stepper.click("Zoom in");
  await expect.poll(() => widthOf(node)).toBeGreaterThan(1.3 * usual);
  await expect(overview).toBeVisible();
  const shown = () => graph.locator(".figure").getAttribute("viewBox");
  const centred = await shown();
  await stepper.press("Shift+ArrowLeft");
  await expect.poll(shown).not.toBe(centred);
  const panned = await shown();
  await graph.locator(".figure").hover();
  await page.mouse.down();
  await page.mouse.move(400, 300, { steps: 3 });
  await page.mouse.up();
  await expect.poll(shown).not.toBe(panned);
  await expect(page.locator(".counts")).toHaveText(step);
  await stepper.click("Fit");
  await expect(overview).toHaveCount(0);
  await graph.locator(".figure").hover();
  await page.mouse.wheel(0, -300);
  await expect(overview).toBeVisible();
  await stepper.press("0");
  await expect.poll(() => widthOf(node)).toBe(usual);

  const room = await widthOf(graph);
  await stepper.click("Fill the window");
  await expect.poll(() => widthOf(graph)).toBeGreaterThan(1200);
  await stepper.press("Escape");
  await expect.poll(() => widthOf(graph)).toBe(room);
  await page.getByRole("separator", { name: "Width of the right panel" }).press("ArrowLeft");
  await expect.poll(() => widthOf(graph)).toBeLessThan(room - 20);
  await expect(page.locator(".counts")).toHaveText(step);
});

test("the graph's folds open on a click", async ({ stepper }) => {
  const chain = Array.from({ length: 28 }, (_, i) => [-(i + 2), -1, i + 3]);
  await stepper.openInput(dimacs({ clauses: [[1, 2], [1, -2], [-1, 2], ...chain, [-30, -29, -1]] }));
  await stepper.press("c");
  await stepper.click("Last UIP");
  await stepper.click(/resolved literals folded into it/);
  await expect(stepper.region("Conflict graph").locator("[data-part~=node]")).toHaveCount(31);
  await stepper.click("Fold again");
  await expect(stepper.button("Unfold the graph")).toBeVisible();
});
