import { defineConfig } from "vitest/config";

/** These replace the registry of theories, so they need modules of their own. */
const MOCKING = ["test/theories/guide.test.ts", "test/calculus/fresh-constants.test.ts"];

const limits = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      // Sharing modules saves loading the source and z3 again for each file.
      {
        test: { ...limits, name: "shared", include: ["test/**/*.test.ts"], exclude: MOCKING, isolate: false },
      },
      { test: { ...limits, name: "isolated", include: MOCKING } },
    ],
  },
});
