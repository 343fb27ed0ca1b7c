// npm test
import { join } from "node:path";
import { succeeds, toolPath } from "./project.mjs";

await import("./build.mjs");

// CI names a folder for reports that it can count.
const reports = process.env.BACKJUMP_REPORTS;
const unit = succeeds([
  toolPath("vitest"),
  "run",
  ...(reports ? ["--reporter=default", "--reporter=json", `--outputFile=${join(reports, "unit.json")}`] : []),
]);
const browser = succeeds(
  [toolPath("@playwright/test", "playwright"), "test", ...(reports ? ["--reporter=list,json"] : [])],
  reports ? { PLAYWRIGHT_JSON_OUTPUT_FILE: join(reports, "browser.json") } : {},
);
process.exitCode = unit && browser ? 0 : 1;
