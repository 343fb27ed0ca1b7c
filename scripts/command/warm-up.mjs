// node warm-up.mjs COMMAND-URL FOLDER ENTRY. Runs the command on small problems and saves V8's bytecode of it.
// V8 compiles a function when it is first called, so the bytecode holds what typical runs need and no more.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { chunkLoader } from "./loader.mjs";

const [commandUrl, folder, entry] = process.argv.slice(2);
const sample = (name) => fileURLToPath(new URL(`samples/${name}`, import.meta.url));

const { require, loaded } = chunkLoader(commandUrl, folder);
const { run } = require(entry);

async function runAll(command, names) {
  for (const name of names) {
    await run([command, sample(name)]);
    // 20 is how DIMACS says unsatisfiable.
    if (![0, 20].includes(process.exitCode)) process.exit(1);
  }
}

/** Once for each chunk, so that the chunk of `solve` holds nothing that only other commands need. */
const saved = new Set();
function save() {
  for (const chunk of loaded.values()) {
    if (!saved.has(chunk)) writeFileSync(chunk.cacheUrl, chunk.script.createCachedData());
    saved.add(chunk);
  }
}

await runAll("solve", ["pigeons.cnf", "theories.smt2"]);
save();
await runAll("trace", ["pigeons.cnf"]);
save();
