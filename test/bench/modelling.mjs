import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cell } from "./contest.mjs";

const TARGET = 1;

/** Times each case of a file that lists `{ id, input, expected }`. */
export function runModelling(contest, list) {
  console.log("\nSmall modelling problems");
  if (!existsSync(list)) return console.log(`${list}: there is no such file: skipped`);
  for (const { id, input, expected } of JSON.parse(readFileSync(list, "utf8"))) {
    const file = join(contest.scratch, "modelling.smt2");
    writeFileSync(file, input);
    const result = contest.ours({ file, expected }, contest.runs);
    const outcome = !result.fault && result.seconds <= TARGET ? "met" : "missed";
    console.log(`${id}: ${cell(result)} (target ${TARGET} s: ${outcome})`);
  }
}
