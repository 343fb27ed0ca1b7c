import { defineConfig } from "vitest/config";

/** These replace a registry, or do without the theories, so they need modules of their own. */
const MOCKING = [
  "test/exercises/guide.test.ts",
  "test/systems/guide.test.ts",
  "test/theories/guide.test.ts",
  "test/theories/loading.test.ts",
  "test/kernel/fresh-constants.test.ts",
];

const common = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  // The tests start Node a hundred times and need no network. Reading certificates can double each start.
  env: { NODE_EXTRA_CA_CERTS: "" },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      // Sharing modules saves loading the source and z3 again for each file.
      {
        test: {
          ...common,
          name: "shared",
          setupFiles: "test/support/setup.ts",
          include: ["test/**/*.test.ts"],
          exclude: MOCKING,
          isolate: false,
        },
      },
      { test: { ...common, name: "isolated", include: MOCKING } },
    ],
  },
});
