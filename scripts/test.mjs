// npm test
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { ROOT, toolPath } from "./project.mjs";

await import("./build.mjs");

/** Starts a suite. Its output is held back until `show`, which says whether it passed. */
function start(args, env = {}) {
  const child = spawn(process.execPath, args, {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "inherit"],
    env: { ...process.env, ...env },
  });
  const output = child.stdout.pipe(new PassThrough({ highWaterMark: 2 ** 26 }));
  const closed = once(child, "close");
  return {
    async show() {
      output.pipe(process.stdout);
      const [[status]] = await Promise.all([closed, once(output, "end")]);
      return status === 0;
    },
  };
}

// CI names a folder for reports that it can count.
const reports = process.env.BACKJUMP_REPORTS;

// The suites run side by side, because a browser test often waits for a frame or a timer.
const unit = start([
  toolPath("vitest"),
  "run",
  ...(reports ? ["--reporter=default", "--reporter=json", `--outputFile=${join(reports, "unit.json")}`] : []),
]);
const browser = start(
  [toolPath("@playwright/test", "playwright"), "test", ...(reports ? ["--reporter=list,json"] : [])],
  reports ? { PLAYWRIGHT_JSON_OUTPUT_FILE: join(reports, "browser.json") } : {},
);
const passed = [await unit.show(), await browser.show()];
process.exitCode = passed.every(Boolean) ? 0 : 1;
