// What the other scripts share. It imports no package, because it runs before any is installed.
import "./check-node.cjs";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { unmetPackages } from "./locked-packages.mjs";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const COMMAND = join(ROOT, "dist", "cli", "backjump.js");

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** The script behind a package's command. Running it with Node needs no shell, on any system. */
export function toolPath(name, command = name) {
  const folder = join(ROOT, "node_modules", name);
  const { bin } = readJson(join(folder, "package.json"));
  return join(folder, typeof bin === "string" ? bin : bin[command]);
}

/** Runs a script in the project's folder, and says whether it succeeded. */
export const succeeds = (args, env = {}) =>
  spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit", env: { ...process.env, ...env } })
    .status === 0;

export function installIfNeeded() {
  if (unmetPackages(ROOT).length === 0) return;
  console.error("Installing the packages of package-lock.json…");
  // The flags undo what an outer npm may have put in the environment, such as `install --global`.
  const flags =
    "--include=dev --include=optional --global=false --dry-run=false --ignore-scripts --no-audit --no-fund";
  const { status } = spawnSync(`npm ci ${flags}`, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(1);
  const unmet = unmetPackages(ROOT);
  if (unmet.length > 0) console.error(`npm did not install ${unmet.join(", ")}, so what follows may fail.`);
}
