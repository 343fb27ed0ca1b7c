import { defineConfig } from "@playwright/test";
import browserTests from "../../playwright.config.ts";

/** The checks of the page that take too long for `npm test`. Run them with `npm run check:page`. */
export default defineConfig({
  ...browserTests,
  testDir: ".",
  testMatch: "*.sweep.ts",
  globalSetup: ["../browser/support/prefer-shell.ts", "../browser/support/setup.ts"],
  outputDir: `../../${browserTests.outputDir}`,
  workers: 1,
  timeout: 180_000,
});
