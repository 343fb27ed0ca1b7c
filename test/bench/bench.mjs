// npm run bench -- [DIR...]
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bundleCommand } from "../../scripts/bundle.mjs";
import { readManifest } from "../../scripts/conformance/manifest.mjs";
import { installIfNeeded, ROOT, succeeds, toolPath } from "../../scripts/project.mjs";
import { Contest, cell } from "./contest.mjs";
import { GROUPS, SMT_OVERALL } from "./groups.mjs";
import { runModelling } from "./modelling.mjs";
import { runSizes } from "./sizes.mjs";

const USAGE = "Usage: npm run bench -- [DIR...] [--groups A,B] [--runs N] [--timeout SECONDS]";

const SHARED = join(ROOT, "..", "shared");

const DIAMONDS = { size: 100, target: 1 };

const PARTS = [...GROUPS.map(({ name }) => name), "modelling", "diamonds", "sizes", "grading", "page"];

function readArguments() {
  const text = { type: "string" };
  const options = { groups: text, runs: text, timeout: text };
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  const [limit, runs] = [Number(values.timeout ?? 30), Number(values.runs ?? 1)];
  if (!(limit > 0 && limit <= 1e6)) throw new Error("--timeout takes a number of seconds above 0.");
  if (!(Number.isInteger(runs) && runs > 0)) throw new Error("--runs takes a whole number above 0.");
  const names = values.groups?.split(",") ?? PARTS;
  const stranger = names.find((name) => !PARTS.includes(name));
  if (stranger !== undefined) throw new Error(`The benchmark has no group “${stranger}”.`);
  // npm runs scripts in the project's folder, and a path is meant from where npm was called.
  const given = positionals.map((folder) => resolve(process.env.INIT_CWD ?? ".", folder));
  const usual = ["corpus", "benchmarks"].map((name) => join(SHARED, name)).filter(existsSync);
  const entries = (given.length > 0 ? given : usual).flatMap((folder) =>
    readManifest(folder).map((entry) => ({ ...entry, file: resolve(folder, entry.path) })),
  );
  return { groups: GROUPS.filter(({ name }) => names.includes(name)), names, entries, limit, runs };
}

/** A TypeScript module, by its path from the project's root. */
async function load(path) {
  const { runnerImport } = await import("vite");
  return (await runnerImport(join(ROOT, path), { configFile: false, logLevel: "warn" })).module;
}

function runGroups(contest, { groups, entries }) {
  const smt = [];
  for (const { name, folders = [name], peers, isSmt } of groups) {
    const listed = folders.filter((folder) => entries.some(({ group }) => group === folder));
    if (listed.length === 0) console.log(`\n${name}: no manifest lists a file`);
    for (const folder of listed) {
      const results = contest.group(
        { name: folder, peers },
        entries.filter(({ group }) => group === folder),
      );
      if (isSmt) smt.push(...results);
    }
  }
  if (smt.length === 0) return;
  console.log("\nThe SMT files above, without bit-vectors");
  contest.ratios(SMT_OVERALL, smt);
}

async function runDiamonds(contest, scratch, runs) {
  const { generatorOf } = await load("src/teaching/compare/generators.ts");
  const file = join(scratch, "diamonds.txt");
  writeFileSync(file, generatorOf("diamonds").text(DIAMONDS.size, 0));
  const result = contest.ours({ file, expected: "unsat" }, runs);
  const outcome = !result.fault && result.seconds <= DIAMONDS.target ? "met" : "missed";
  console.log(
    `\n${DIAMONDS.size} equality diamonds: ${cell(result)} (target ${DIAMONDS.target} s: ${outcome})`,
  );
}

function runPage(scratch) {
  console.log("\nThe page, in wall time");
  const site = join(scratch, "site");
  const config = join(ROOT, "test", "bench", "page.config.ts");
  return (
    succeeds([toolPath("vite"), "build", "--outDir", site, "--logLevel", "error"]) &&
    succeeds([toolPath("@playwright/test", "playwright"), "test", "--config", config], {
      BACKJUMP_SITE: site,
    })
  );
}

let job;
try {
  job = readArguments();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}

installIfNeeded();
const scratch = mkdtempSync(join(tmpdir(), "backjump-bench-"));
try {
  // A build of its own, which no other build can replace in the middle of the run.
  const command = join(scratch, "backjump.mjs");
  await bundleCommand(command);
  const contest = new Contest({ command, limit: job.limit, runs: job.runs, scratch, print: console.log });
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
  console.log(`CPU time, less ${contest.startUp.toFixed(3)} s for Node's start-up where Node runs`);
  runGroups(contest, job);
  if (job.names.includes("modelling")) runModelling(contest, join(SHARED, "examples", "modelling.json"));
  if (job.names.includes("diamonds")) await runDiamonds(contest, scratch, job.runs);
  const sizesRan = !job.names.includes("sizes") || runSizes(command, scratch);
  const gradingRan =
    !job.names.includes("grading") || (await load("test/bench/grading.mjs")).runGrading(command, scratch);
  const pageRan = !job.names.includes("page") || runPage(scratch);
  process.exitCode = contest.wrong > 0 || !sizesRan || !gradingRan || !pageRan ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true });
}
