import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { measureNode } from "./measure.mjs";

const ATOMS = 5000;

/** Clause number i, over three atoms. Each has a positive literal, so the search is trivial. */
const atomsOf = (i) => [i, 7 * i + Math.floor(i / ATOMS) + 1, 13 * i + 2].map((atom) => 1 + (atom % ATOMS));

const FORMATS = {
  DIMACS: { line: ([a, b, c]) => `${a} ${b} -${c} 0\n` },
  "SMT-LIB": {
    head: Array.from({ length: ATOMS }, (_, i) => `(declare-const x${i + 1} Bool)\n`).join(""),
    line: ([a, b, c]) => `(assert (or x${a} x${b} (not x${c})))\n`,
    tail: "(check-sat)\n",
  },
  textbook: { line: ([a, b, c]) => `x${a} | x${b} | ~x${c}\n` },
};

/** Shows that time grows in proportion to the input. Returns whether every file was solved. */
export function runSizes(command, scratch) {
  console.log("\nsolve on easy clauses, by the size of the file");
  const runs = Object.entries(FORMATS).flatMap(([name, { head = "", line, tail = "" }]) =>
    [1, 10].map((megabytes) => {
      let text = head;
      for (let i = 0; text.length < megabytes * 1e6; i++) text += line(atomsOf(i));
      const file = join(scratch, "sized.txt");
      writeFileSync(file, text + tail);
      const { seconds, stdout, megabytes: peak } = measureNode([command, "solve", file], 120);
      const solved = /^(sat|s SATISFIABLE)$/m.test(stdout);
      console.log(`${name}, ${megabytes} MB: ${solved ? `${seconds.toFixed(1)} s, ${peak} MB` : "failed"}`);
      return solved;
    }),
  );
  return runs.every(Boolean);
}
