// npm run check:package. Installs the last commit outside the checkout, in two ways, and uses it as a user would.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { installIfNeeded, ROOT, readJson, toolPath } from "./project.mjs";

// A user's shell has none of the variables that `npm run` sets about this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?!config_)|npm_config_local_prefix|INIT_CWD)/.test(name),
  ),
);

/** What a shell command prints. Throws if it fails. */
function run(cwd, line) {
  const { status, stdout, stderr } = spawnSync(line, { cwd, env, shell: true, encoding: "utf8" });
  assert.equal(status, 0, `${line}\n${stdout}${stderr}`);
  return stdout;
}

const installedIn = (user) => join(user, "node_modules", "backjump");

async function servesThePage(user) {
  const command = join(installedIn(user), readJson(join(installedIn(user), "package.json")).bin.backjump);
  const server = spawn(process.execPath, [command, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  try {
    const { value: line = "" } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line) ?? assert.fail(`no address in “${line}”`);
    const page = await (await fetch(`${address}index.html`)).text();
    const [asset] = /assets\/[\w.-]+\.js/.exec(page) ?? assert.fail("the page names no script");
    const script = await (await fetch(address + asset)).text();
    assert.ok(script === readFileSync(join(installedIn(user), "dist", "site", asset), "utf8"), asset);
  } finally {
    server.kill();
  }
}

function solvesAndGrades(user) {
  const backjump = (args) => run(user, `npx --no -- backjump ${args}`);
  writeFileSync(join(user, "problem.txt"), "a = b, f(a) ≠ f(b)");
  assert.equal(backjump("solve problem.txt"), "unsat\n");
  writeFileSync(join(user, "exercise.txt"), backjump("link problem.txt"));
  writeFileSync(join(user, "work.json"), backjump("trace problem.txt --format json"));
  assert.match(backjump("grade exercise.txt work.json --csv"), /^work\.json,yes,yes,/m);
}

function runsTheExample(user) {
  copyFileSync(join(clone, "examples", "derive.mjs"), join(user, "derive.mjs"));
  const [, shown] = /^```text\n(.*?)^```/ms.exec(readFileSync(join(clone, "docs", "api.md"), "utf8"));
  assert.equal(run(user, "node derive.mjs"), shown);
}

function hasTypesThatStandAlone(user) {
  copyFileSync(join(clone, "test", "api", "consumer.ts"), join(user, "consumer.ts"));
  const compilerOptions = { strict: true, lib: ["ES2022"], types: [], module: "nodenext", noEmit: true };
  writeFileSync(join(user, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.ts"] }));
  run(user, `node "${toolPath("typescript", "tsc")}"`);
}

function holdsOnlyTheProduct(user) {
  const packages = readdirSync(join(user, "node_modules")).filter((name) => !name.startsWith("."));
  assert.deepEqual(packages, ["backjump"]);
  const manifest = readJson(join(installedIn(user), "package.json"));
  assert.deepEqual(
    Object.keys(manifest).filter((key) => /dependencies$/i.test(key) && key !== "devDependencies"),
    [],
  );
  const paths = readdirSync(installedIn(user), { recursive: true }).map((path) => path.replaceAll(sep, "/"));
  const isProduct = (path) =>
    /^(?:LICENSE|README\.md|package\.json|dist|dist\/(?:api|cli|site)(?:\/.*)?)$/.test(path);
  const isForTests = (path) => /\.map$|\.(?:test|spec)\.|(?:^|\/)(?:tests?\/|z3|logic-solver)/.test(path);
  assert.deepEqual(
    paths.filter((path) => !isProduct(path) || isForTests(path)),
    [],
  );
  const read = (path) => readFileSync(join(installedIn(user), path), "utf8");
  for (const part of ["api", "cli", "site"]) assert.match(read(`dist/${part}/licenses.md`), /^## fflate/m);
  const hasOracleOrMap = (path) => /z3-solver|logic-solver|^\/\/# sourceMappingURL/m.test(read(path));
  assert.deepEqual(
    paths.filter((path) => /\.(?:js|html|ts)$|licenses\.md$/.test(path)).filter(hasOracleOrMap),
    [],
  );
}

const CHECKS = {
  "serves the page": servesThePage,
  "solves and grades": solvesAndGrades,
  "runs the example": runsTheExample,
  "has types that stand alone": hasTypesThatStandAlone,
  "holds only the product": holdsOnlyTheProduct,
};

/** Each gives what to install. */
const SOURCES = {
  "npm pack": () => join(clone, run(clone, "npm pack --silent").trim()),
  "a git URL": () => `git+${pathToFileURL(clone)}`,
};

async function passes(title, check) {
  try {
    await check();
    console.log(`ok      ${title}`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${title}\n${error.message}`);
    process.exitCode = 1;
    return false;
  }
}

installIfNeeded();
const folder = mkdtempSync(join(tmpdir(), "backjump-package-"));
const clone = join(folder, "clone");
try {
  run(ROOT, `git clone --quiet . "${clone}"`);
  for (const [name, source] of Object.entries(SOURCES)) {
    const user = join(folder, `from ${name}`);
    mkdirSync(user);
    writeFileSync(join(user, "package.json"), JSON.stringify({ private: true, type: "module" }));
    const install = () => run(user, `npm install --no-audit --no-fund "${source()}"`);
    if (!(await passes(`from ${name}: installs`, install))) continue;
    for (const [title, check] of Object.entries(CHECKS))
      await passes(`from ${name}: ${title}`, () => check(user));
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
