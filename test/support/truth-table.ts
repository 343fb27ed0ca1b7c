import type { Clause, Literal } from "../../src/logic/clause.ts";
import { times } from "./random.ts";

const holds = (row: number, literal: Literal) => ((row >> (Math.abs(literal) - 1)) & 1) === +(literal > 0);

/** Entailment by looking at every assignment. With a theory, the rows are the T-consistent ones. */
export class TruthTable {
  constructor(readonly rows: readonly number[]) {}

  static over(atomCount: number) {
    return new TruthTable(times(2 ** atomCount, (row) => row));
  }

  /** The rows in which all the clauses hold. */
  where(clauses: readonly Clause[]) {
    return new TruthTable(
      this.rows.filter((row) => clauses.every((clause) => clause.some((literal) => holds(row, literal)))),
    );
  }

  assuming(literals: readonly Literal[]) {
    return this.where(literals.map((literal) => [literal]));
  }

  entails(clause: Clause) {
    return this.rows.every((row) => clause.some((literal) => holds(row, literal)));
  }

  get verdict() {
    return this.rows.length > 0 ? "sat" : "unsat";
  }
}
