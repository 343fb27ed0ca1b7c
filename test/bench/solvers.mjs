import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withoutTrailer } from "./dimacs.mjs";

const isOnPath = (name) => spawnSync("bash", ["-c", 'command -v "$0"', name]).status === 0;

const verdictLines = ({ stdout }) => stdout.split("\n").filter((line) => /^(?:un)?sat$/.test(line));

const satSolver = (name, quiet) => ({
  name,
  isPresent: () => isOnPath(name),
  command: (file, scratch) => {
    const copy = join(scratch, "peer.cnf");
    writeFileSync(copy, withoutTrailer(readFileSync(file, "utf8")));
    return [name, quiet, copy];
  },
  verdicts: ({ status }) => (status === 10 ? ["sat"] : status === 20 ? ["unsat"] : []),
});

export const MINISAT = satSolver("minisat", "-verb=0");
export const CADICAL = satSolver("cadical", "-q");

export const Z3 = {
  name: "z3",
  isPresent: () => isOnPath("z3"),
  command: (file) => ["z3", "-smt2", file],
  verdicts: verdictLines,
};

export const LOGIC_SOLVER = {
  name: "logic-solver",
  runsOnNode: true,
  isPresent: () => spawnSync(process.execPath, ["-e", 'require.resolve("logic-solver")']).status === 0,
  command: (file) => [process.execPath, fileURLToPath(new URL("logic-solver.mjs", import.meta.url)), file],
  verdicts: verdictLines,
};
