// Holds the layout of src/: node scripts/check-imports.mjs [FOLDER]
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, resolve } from "node:path";
import { circleFaults } from "./imports/circles.mjs";
import { readModules } from "./imports/modules.mjs";
import { trustedPart } from "./imports/trust.mjs";
import { typeNameFaults } from "./imports/type-names.mjs";
import { ROOT, toolPath } from "./project.mjs";

/** A folder imports only from those before it. */
const FOLDERS =
  `logic kernel analysis pictures systems theories input encoding search models derivation teaching
  exercises course homework export api ui cli`.split(/\s+/);

/** Evaluation and printing need every theory's symbols. A signature is trusted, so it brings no solver along. */
const SIGNATURES = "theories/signatures.ts";

const PAGE_PACKAGES = /^(?:react|react-dom|radix-ui|zustand|@tanstack|@codemirror|idb-keyval)(?:\/|$)/;

const source = resolve(process.argv[2] ?? join(ROOT, "src"));
const modules = readModules(source);
/** A theory's picture may show the encoding or follow a setting, so it ranks with what is shown about a state. */
const folderOf = (name) =>
  /^theories\/(pictures\.ts$|[^/]+\/picture(\.ts$|\/))/.test(name) ? "teaching" : name.split("/")[0];

function objectionTo(folder, { specifier, target: path }) {
  if (isBuiltin(specifier)) return folder === "cli" ? undefined : "only cli/ knows Node";
  if (PAGE_PACKAGES.test(specifier)) return folder === "ui" ? undefined : "only ui/ knows the DOM";
  if (!path || path === SIGNATURES) return undefined;
  const target = folderOf(path);
  if (target === "..") return /\.[cm]?[jt]sx?$/.test(specifier) ? "that is code outside src/" : undefined;
  if (target === "ui" && folder !== "ui") return "only ui/ knows the DOM";
  return FOLDERS.indexOf(target) > FOLDERS.indexOf(folder) ? `${target}/ comes after ${folder}/` : undefined;
}

function importFaults({ name, imports }) {
  if (!FOLDERS.includes(folderOf(name))) return [`${name} is in none of the folders ${FOLDERS.join(", ")}`];
  return imports.flatMap((each) => {
    const objection = objectionTo(folderOf(name), each);
    return objection ? `${name} imports ${each.specifier}: ${objection}` : [];
  });
}

/** Globals need no import, so all but one folder are compiled without the types of that folder's platform. */
function globalFaults(owner, platform, compilerOptions) {
  // Under node_modules, the compiler finds the packages of types.
  const cache = join(ROOT, "node_modules", ".cache");
  mkdirSync(cache, { recursive: true });
  const project = mkdtempSync(join(cache, "imports-"));
  const others = [...modules.keys()]
    .filter((name) => folderOf(name) !== owner)
    .map((name) => join(source, name));
  const config = { extends: join(ROOT, "tsconfig.json"), compilerOptions, files: others, include: [] };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify(config));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [toolPath("typescript", "tsc"), "--project", project, "--pretty", "false"],
    { cwd: source, encoding: "utf8" },
  );
  rmSync(project, { recursive: true });
  return status === 0 ? [] : [`Without ${platform}, which only ${owner}/ knows:\n${stdout}${stderr}`];
}

const { trusted, faults: trustFaults } = trustedPart(modules);
const trustedLines = trusted.reduce((sum, { lines }) => sum + lines, 0);
console.log(`What must be trusted: ${trustedLines.toLocaleString("en")} lines in ${trusted.length} files.`);

const faults = [
  ...[...modules.values()].flatMap(importFaults),
  ...circleFaults(modules),
  ...trustFaults,
  ...typeNameFaults(modules),
  ...globalFaults("ui", "the DOM", { lib: ["ES2023"], types: ["node"] }),
  ...globalFaults("cli", "Node", { types: ["vite/client"] }),
];
console.log(faults.length > 0 ? faults.join("\n") : `The imports of ${modules.size} files keep the layout.`);
process.exitCode = faults.length > 0 ? 1 : 0;
