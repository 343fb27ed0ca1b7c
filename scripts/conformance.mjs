// npm run conformance -- DIR
import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bundleCommand } from "./bundle.mjs";
import { readManifest } from "./conformance/manifest.mjs";
import { report, runFiles } from "./conformance/run.mjs";
import { COMMAND, installIfNeeded } from "./project.mjs";

const USAGE = "Usage: npm run conformance -- DIR [--timeout SECONDS] [--groups A,B] [--quick]";

/** A file is quick if the manifest's peer solver took less than this. */
const QUICK_SECONDS = 0.1;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { timeout: { type: "string" }, groups: { type: "string" }, quick: { type: "boolean" } },
  });
  const limit = Number(values.timeout ?? 30);
  if (positionals.length !== 1) throw new Error("Name one folder.");
  if (!(limit > 0 && limit <= 1e6)) throw new Error("--timeout takes a number of seconds above 0.");
  // npm runs scripts in the project's folder, and a path is meant from where npm was called.
  const folder = resolve(process.env.INIT_CWD ?? ".", positionals[0]);
  const listed = readManifest(folder);
  const groups = values.groups?.split(",");
  const stranger = groups?.find((name) => !listed.some(({ group }) => group === name));
  if (stranger !== undefined) throw new Error(`The manifest has no group “${stranger}”.`);
  const entries = listed
    .filter(({ group }) => groups?.includes(group) ?? true)
    .filter(({ peerSeconds }) => !values.quick || peerSeconds < QUICK_SECONDS);
  if (entries.length === 0) throw new Error("No file is selected.");
  return { folder, entries, limit };
}

let job;
try {
  job = readArguments();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}

const { BACKJUMP_COMMAND, BACKJUMP_REPORTS } = process.env;
if (!BACKJUMP_COMMAND) {
  installIfNeeded();
  await bundleCommand(COMMAND);
}
const results = await runFiles(BACKJUMP_COMMAND || COMMAND, job.folder, job.entries, job.limit);
console.log(report(results));
if (BACKJUMP_REPORTS) writeFileSync(join(BACKJUMP_REPORTS, "conformance.json"), JSON.stringify(results));
process.exitCode = results.some(({ grade }) => grade === "wrong") ? 1 : 0;
