import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import semver from "semver";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../package.json";
import lock from "../../package-lock.json";
import { isSupported } from "../../scripts/check-node.cjs";
import { unmetPackages } from "../../scripts/locked-packages.mjs";
import { ROOT } from "../../scripts/project.mjs";

test("the stated Node range, and the check of it, are just what the locked packages allow", () => {
  // The WebAssembly fallback is installed on no system.
  const ranges = Object.entries(lock.packages)
    .filter(([folder, { cpu }]) => folder !== "" && !cpu?.includes("wasm32"))
    .map(([, { engines }]) => engines?.node ?? "*");
  const distinct = [...new Set(ranges)].map((range) => new semver.Range(range));
  for (let major = 16; major <= 32; major++) {
    for (let minor = 0; minor <= 30; minor++) {
      const version = `${major}.${minor}.0`;
      const allowed = distinct.every((range) => range.test(version));
      expect(semver.satisfies(version, manifest.engines.node), version).toBe(allowed);
      expect(isSupported(version), version).toBe(allowed);
    }
  }
});

test("every npm script first checks Node, and a wrong one is told what is needed", () => {
  for (const script of Object.values(manifest.scripts))
    expect(script).toMatch(/^node scripts\/check-node.cjs && /);
  const pretend = `Object.defineProperty(process.versions, "node", { value: "22.11.0" }); require("./scripts/check-node.cjs")`;
  const { status, stderr } = spawnSync(process.execPath, ["-e", pretend], { cwd: ROOT, encoding: "utf8" });
  expect(status).toBe(1);
  expect(stderr).toMatch(/This is Node 22\.11\.0.*22\.12\.0 or a later 22/s);
});

test("a missing binding calls for a reinstall only on the system that it is for", () => {
  const root = mkdtempSync(join(tmpdir(), "backjump-lock-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const binding = (os, libc?) => ({ version: "1.0.0", optional: true, os: [os], cpu: ["x64"], libc });
  const packages = {
    "": {},
    tool: { version: "1.0.0" },
    extra: { version: "1.0.0", optional: true },
    gnu: binding("linux", ["glibc"]),
    musl: binding("linux", ["musl"]),
    windows: binding("win32"),
  };
  writeFileSync(join(root, "package-lock.json"), JSON.stringify({ packages }));
  const install = (name, version) => {
    mkdirSync(join(root, name), { recursive: true });
    writeFileSync(join(root, name, "package.json"), JSON.stringify({ version }));
  };
  const linux = { os: "linux", cpu: "x64", libc: "glibc" };
  install("tool", "0.9.0");
  expect(unmetPackages(root, linux)).toEqual(["tool", "gnu"]);
  install("tool", "1.0.0");
  install("gnu", "1.0.0");
  expect(unmetPackages(root, linux)).toEqual([]);
  expect(unmetPackages(root, { os: "win32", cpu: "x64" })).toEqual(["windows"]);
});
