// node logic-solver.mjs FILE: answers a DIMACS file with the npm package logic-solver.
import { readFileSync } from "node:fs";
import Logic from "logic-solver";
import { clausesOf } from "./dimacs.mjs";

const solver = new Logic.Solver();
Logic.disablingAssertions(() => {
  for (const clause of clausesOf(readFileSync(process.argv[2], "utf8"))) {
    solver.require(Logic.or(clause.map((literal) => (literal > 0 ? `x${literal}` : `-x${-literal}`))));
  }
  console.log(solver.solve() ? "sat" : "unsat");
});
