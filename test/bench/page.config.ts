import { defineConfig } from "@playwright/test";
import tests from "../../playwright.config.ts";

/** The page's benchmark borrows the browser and the server of the tests. It asserts no time. */
export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "page.bench.ts",
  globalSetup: "../browser/support/setup.ts",
  outputDir: "../../test-results/bench",
  workers: 1,
  timeout: 900_000,
  reporter: "dot",
});
