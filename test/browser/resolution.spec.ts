import { expect, test } from "./support/page.ts";

test("clicks on clauses grow a refutation, and two literals at once are refused", async ({
  page,
  stepper,
}) => {
  await stepper.open(`#input=${encodeURIComponent("p∨q, p∨¬q, ¬p∨q, ¬p∨¬q")}&system=resolution`);
  const nodes = page.locator("[data-part=proof-node]");
  const pick = async (...names: string[]) => {
    for (const name of names) await nodes.and(page.locator(`[aria-label^="${name}:"]`)).click();
  };
  await pick("C1", "C4");
  await stepper.click("on both?");
  await expect(page.locator(".pick-prompt")).toContainText("two literals at once");
  await pick("C2");
  await expect(nodes).toHaveCount(5);
  await pick("C3", "C4");
  await expect(nodes).toHaveCount(6);
  await pick("C5", "C6");
  await expect(page.locator(".verdict")).toContainText("Unsatisfiable");
  await expect(page.getByRole("tab", { name: "Conflict graph" })).toHaveCount(0);
});
