import { expect, test } from "@playwright/test";
import { walk } from "./walk/walk.ts";

test.use({ reuseContext: false });

// The long walk, which reaches every part, is in test/sweep.
test("200 random actions raise no error", async ({ page }) => {
  test.slow();
  const { controls, dialog } = await walk(page, 1, 200, 20);
  expect(controls).toBeGreaterThan(50);
  expect(dialog).toBeGreaterThan(3);
});
