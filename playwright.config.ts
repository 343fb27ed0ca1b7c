import { defineConfig } from "@playwright/test";
import { launchOptions } from "./test/browser/support/browser.ts";

// Workers read this file again, and inherit the environment of the run that started them.
process.env.BACKJUMP_RUN ??= String(process.pid);

/** A quick run takes the main journeys, and leaves the other files to CI. */
const MAIN = ["by-hand", "export", "frozen", "grading", "journey", "models", "packaging"];
const quick = Number(process.env.THOROUGHNESS ?? 1) < 1;

export default defineConfig({
  testDir: "test/browser",
  testMatch: quick ? MAIN.map((name) => `**/${name}.spec.ts`) : "**/*.spec.ts",
  globalSetup: ["./test/browser/support/prefer-shell.ts", "./test/browser/support/setup.ts"],
  // A folder for each run, so that runs side by side do not delete each other's files.
  outputDir: `test-results/run-${process.env.BACKJUMP_RUN}`,
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  // A busy machine can make a browser miss a wait. A test that needs its retry is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: {
    // Set by the global setup. It has a sub-path, so specs go to "./" or "./#input=…", not to "/".
    baseURL: process.env.BACKJUMP_URL,
    viewport: { width: 1280, height: 720 },
    screenshot: "only-on-failure",
    // Or each test would first copy the whole site into a cache.
    serviceWorkers: "block",
    // A new window takes longer than most tests, and so does drawing motion without a graphics card.
    reuseContext: true,
    reducedMotion: "reduce",
    launchOptions: launchOptions(),
  },
});
