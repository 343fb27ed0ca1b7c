import { expect, test } from "vitest";
import { classifyClauses, statusOf } from "../../src/analysis/clause-status.ts";
import { decide, Paper } from "../support/build.ts";
import { untidyClauses } from "../support/generators.ts";
import { forSeeds, times } from "../support/random.ts";

test("clauses get their status whichever state with the same clauses was asked about before", () => {
  forSeeds(40, (random) => {
    const start = Paper.of(untidyClauses(random, 8, 30), "basic");
    const { clauses } = start.state;
    const atoms = times(8, (i) => i + 1).filter((atom) => clauses.hasAtomOf(atom));
    for (let round = 0; round < 10; round++) {
      const literals = random.some(atoms).map((atom) => random.pick([atom, -atom]));
      const { state } = start.accept(literals.map(decide));
      const having = (status) =>
        clauses.members().filter(({ clause }) => statusOf(state.trail, clause) === status);
      const { conflicting, unit, someOpen } = classifyClauses(state);
      expect(state.clauses).toBe(clauses);
      expect([conflicting, unit, someOpen]).toEqual(["conflicting", "unit", "open"].map(having));
    }
  });
});
