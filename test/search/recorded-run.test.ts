import { expect, test } from "vitest";
import { propositionalProblem } from "../../src/logic/problem.ts";
import { RecordedRun } from "../../src/search/recorded-run.ts";
import { Run } from "../../src/search/run.ts";
import { TEACHING } from "../../src/search/settings.ts";
import { startOf } from "../../src/search/snapshot.ts";

const CLAUSES = [
  [-9, -6, 7, -8],
  [8, 7, -5],
  [-6, 8, 4],
  [-4, -1],
  [-4, 5, 2],
  [5, 7, -3],
  [1, -2, 3],
];

// The page runs a propositional problem with RecordedRun, and the command line with Run.
test.each([
  [{}, 8],
  [{ pure: "after-units", pureIn: "not-yet-true", units: "lowest" }, 5],
  [{ units: "as-found" }, 9],
])("under %j, the page and the command line stop after the same %i steps", (change, length) => {
  const [page, command] = [RecordedRun, Run].map((Kind) =>
    new Kind(
      propositionalProblem(CLAUSES),
      "cdcl",
      { ...TEACHING, ...change },
      startOf(CLAUSES, "learning"),
    ).take(100),
  );
  expect(page).toEqual(command);
  expect(page).toHaveLength(length);
});
