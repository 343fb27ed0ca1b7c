import { expect, test } from "@playwright/test";
import { breakParts, breakWorker, CAUSE } from "../browser/support/faults.ts";
import { EVERYTHING, walk } from "../browser/walk/walk.ts";

/** Other walks: BACKJUMP_SEEDS=2,3,4. Workers answer when they will, so a seed may not repeat to the click. */
const SEEDS = (process.env.BACKJUMP_SEEDS || "1").split(",").map(Number);

test.use({ reuseContext: false });

for (const seed of SEEDS) {
  test(`3,000 random actions reach every part of the page and raise no error (seed ${seed})`, async ({
    page,
  }) => {
    test.setTimeout(1_200_000);
    const coverage = await walk(page, seed, 3000, 45);
    for (const [kind, all] of Object.entries(EVERYTHING))
      expect.soft(coverage[kind], kind).toBeGreaterThanOrEqual(all);
    expect(coverage.controls).toBeGreaterThan(500);
  });
}

const story = new RegExp(`${CAUSE}.*Seed 7, after \\d+ actions.*open the page`, "s");

test("the walk notices a panel that fails", async ({ page }) => {
  await breakParts(page, "Rules");
  await expect(walk(page, 7, 20, 10)).rejects.toThrow(story);
});

test("the walk notices a notice of failure", async ({ page }) => {
  await breakWorker(page, "search", { crashAt: 1 });
  await expect(walk(page, 7, 20, 10)).rejects.toThrow(/Something went wrong/);
});
