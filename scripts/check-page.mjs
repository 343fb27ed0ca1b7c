// npm run check:page -- [Playwright's arguments]
import { join } from "node:path";
import { succeeds, toolPath } from "./project.mjs";

await import("./build.mjs");

const config = join("test", "sweep", "playwright.config.ts");
const command = [
  toolPath("@playwright/test", "playwright"),
  "test",
  "--config",
  config,
  ...process.argv.slice(2),
];
process.exitCode = succeeds(command) ? 0 : 1;
