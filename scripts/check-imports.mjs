// Holds the layout of src/: node scripts/check-imports.mjs [FOLDER]
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { parseSync, Visitor } from "vite";
import { ROOT, toolPath } from "./project.mjs";

/** A folder imports only from those before it. */
const FOLDERS = `logic kernel analysis pictures systems theories input encoding search derivation teaching
  exercises course homework export api ui cli`.split(/\s+/);

const PAGE_PACKAGES = /^(?:react|react-dom|radix-ui|zustand|@tanstack|@codemirror|idb-keyval)(?:\/|$)/;

const source = resolve(process.argv[2] ?? join(ROOT, "src"));
const folderOf = (path) => relative(source, path).split(sep)[0];
const files = readdirSync(source, { recursive: true })
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => join(source, path));

/** What a file imports: values, types, workers and modules loaded on demand. */
function specifiersOf(file) {
  const found = [];
  const add = (node) => typeof node?.value === "string" && found.push(node.value);
  const addSource = (node) => add(node.source);
  new Visitor({
    ImportDeclaration: addSource,
    ImportExpression: addSource,
    ExportAllDeclaration: addSource,
    ExportNamedDeclaration: addSource,
    TSImportType: addSource,
    NewExpression: ({ callee, arguments: [first] }) =>
      callee.name === "URL" && /\.tsx?$/.test(first?.value) && add(first),
  }).visit(parseSync(file, readFileSync(file, "utf8")).program);
  return found;
}

function objectionTo(file, specifier) {
  const folder = folderOf(file);
  if (isBuiltin(specifier)) return folder === "cli" ? undefined : "only cli/ knows Node";
  if (PAGE_PACKAGES.test(specifier)) return folder === "ui" ? undefined : "only ui/ knows the DOM";
  if (!specifier.startsWith(".")) return undefined;
  const target = folderOf(resolve(dirname(file), specifier));
  if (target === "..") return /\.[cm]?[jt]sx?$/.test(specifier) ? "that is code outside src/" : undefined;
  if (target === "ui" && folder !== "ui") return "only ui/ knows the DOM";
  return FOLDERS.indexOf(target) > FOLDERS.indexOf(folder) ? `${target}/ comes after ${folder}/` : undefined;
}

function importFaults(file) {
  const name = relative(source, file).replaceAll(sep, "/");
  if (!FOLDERS.includes(folderOf(file))) return [`${name} is in none of the folders ${FOLDERS.join(", ")}`];
  return specifiersOf(file).flatMap((specifier) => {
    const objection = objectionTo(file, specifier);
    return objection ? `${name} imports ${specifier}: ${objection}` : [];
  });
}

/** Globals need no import, so all but one folder are compiled without the types of that folder's platform. */
function globalFaults(owner, platform, compilerOptions) {
  // Under node_modules, the compiler finds the packages of types.
  const cache = join(ROOT, "node_modules", ".cache");
  mkdirSync(cache, { recursive: true });
  const project = mkdtempSync(join(cache, "imports-"));
  const others = files.filter((file) => folderOf(file) !== owner);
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

const faults = [
  ...files.flatMap(importFaults),
  ...globalFaults("ui", "the DOM", { lib: ["ES2023"], types: ["node"] }),
  ...globalFaults("cli", "Node", { types: ["vite/client"] }),
];
console.log(faults.length > 0 ? faults.join("\n") : `The imports of ${files.length} files keep the layout.`);
process.exitCode = faults.length > 0 ? 1 : 0;
