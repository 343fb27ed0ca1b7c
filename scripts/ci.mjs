// Runs every check, even after one has failed, and ends with the counts.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installIfNeeded, ROOT, readJson, succeeds, toolPath } from "./project.mjs";

const CORPUS = join(ROOT, "..", "shared", "corpus");

installIfNeeded();
const reports = mkdtempSync(join(tmpdir(), "backjump-ci-"));
process.env.BACKJUMP_REPORTS = reports;
process.env.THOROUGHNESS ??= "1";

const npm = (line) => spawnSync(`npm ${line}`, { cwd: ROOT, shell: true, stdio: "inherit" }).status === 0;

/** A report that was never written counts as a failure. */
function counted(name, count) {
  const path = join(reports, name);
  return existsSync(path) ? count(readJson(path)) : { passed: 0, failed: 1 };
}

const total = { passed: 0, failed: 0 };

/** A stage without counts of its own is one check. One that fails adds at least one failure. */
function stage(title, run, counts) {
  console.log(`\n== ${title}`);
  const ok = run();
  const parts = counts?.() ?? [{ passed: ok ? 1 : 0, failed: 0 }];
  const sum = (key) => parts.reduce((amount, part) => amount + part[key], 0);
  total.passed += sum("passed");
  total.failed += Math.max(sum("failed"), ok ? 0 : 1);
}

stage("Biome", () => succeeds([toolPath("@biomejs/biome", "biome"), "ci", "--error-on-warnings", "."]));
stage("Types", () => succeeds([toolPath("typescript", "tsc")]));
stage("Imports", () => succeeds([join("scripts", "check-imports.mjs")]));
stage(
  "Tests",
  () => npm("test"),
  () => [
    counted("unit.json", (it) => ({ passed: it.numPassedTests, failed: it.numFailedTests })),
    counted("browser.json", ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected })),
  ],
);
// The tests have just built the site.
stage("Gallery, with axe", () =>
  succeeds([
    toolPath("@playwright/test", "playwright"),
    "test",
    "--config",
    join("test", "sweep", "playwright.config.ts"),
    "gallery.sweep",
    "--workers=2",
  ]),
);
stage("Package", () => npm("run check:package"));
if (existsSync(CORPUS)) {
  const graded = (results, name) => results.filter(({ grade }) => grade === name).length;
  stage(
    "Conformance",
    () => succeeds([join("scripts", "conformance.mjs"), CORPUS, "--quick"]),
    () => [
      counted("conformance.json", (it) => ({ passed: graded(it, "right"), failed: graded(it, "wrong") })),
    ],
  );
}

rmSync(reports, { recursive: true });
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
