import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

function thisSystem() {
  const { platform: os, arch: cpu, report } = process;
  if (os !== "linux") return { os, cpu };
  // Or the report would look up host names.
  report.excludeNetwork = true;
  return { os, cpu, libc: report.getReport().header.glibcVersionRuntime ? "glibc" : "musl" };
}

/** npm skips such a package in silence if Node is too old for it, and does not add it after an upgrade. */
const isBindingFor = (system, locked) =>
  ["os", "cpu"].some((key) => locked[key]) &&
  ["os", "cpu", "libc"].every((key) => !locked[key] || locked[key].includes(system[key]));

/** The folders of package-lock.json that hold another version, or are missing though this system needs them. */
export function unmetPackages(root, system = thisSystem()) {
  const read = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));
  return Object.entries(read("package-lock.json").packages)
    .filter(([folder, locked]) => {
      if (folder === "") return false;
      const manifest = join(folder, "package.json");
      if (existsSync(join(root, manifest))) return read(manifest).version !== locked.version;
      return !locked.optional || isBindingFor(system, locked);
    })
    .map(([folder]) => folder);
}
