// npm test
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installIfNeeded, ROOT, succeeds, toolPath } from "./project.mjs";

installIfNeeded();
// CI sets 1. docs/testing.md says what a lower value leaves out.
process.env.THOROUGHNESS ??= "0.25";
// CI names a folder for reports that it can count.
const reports = process.env.BACKJUMP_REPORTS;

// The unit tests need no build, so they run beside it and the browser tests. Their output is held until the end.
const folder = mkdtempSync(join(tmpdir(), "backjump-test-"));
const log = join(folder, "unit.log");
const output = openSync(log, "w");
const reporters = reports
  ? ["--reporter=default", "--reporter=json", `--outputFile=${join(reports, "unit.json")}`]
  : [];
const unit = once(
  spawn(process.execPath, [toolPath("vitest"), "run", ...reporters], {
    cwd: ROOT,
    stdio: ["ignore", output, output],
  }),
  "close",
);

const browser =
  succeeds([join("scripts", "build.mjs")]) &&
  succeeds(
    [toolPath("@playwright/test", "playwright"), "test", ...(reports ? ["--reporter=list,json"] : [])],
    reports ? { PLAYWRIGHT_JSON_OUTPUT_FILE: join(reports, "browser.json") } : {},
  );

const [status] = await unit;
closeSync(output);
process.stdout.write(readFileSync(log));
rmSync(folder, { recursive: true });
console.log(
  `Unit tests ${status === 0 ? "passed" : "failed"}. Build and browser tests ${browser ? "passed" : "failed"}.`,
);
process.exitCode = status === 0 && browser ? 0 : 1;
