import type { Definition } from "../logic/problem.ts";
import { INT, REAL, type Term, type TermTable } from "../logic/term.ts";

/**
 * Clauses, as lists of formulas, that give a constant the value of the `ite`, `abs`, `div`, `mod` or `to_int`
 * term that it stands for. `constantFor` finds the quotient that goes with a remainder.
 */
export function termClauses(
  table: TermTable,
  { constant, meaning }: Definition,
  constantFor: (meaning: Term) => Term,
): Term[][] {
  const [first, second, third] = meaning.args;
  const cases = (condition: Term, ifTrue: Term, ifFalse: Term): Term[][] => [
    [table.build("not", [condition]), table.build("=", [constant, ifTrue])],
    [condition, table.build("=", [constant, ifFalse])],
  ];
  const between = (low: Term, term: Term, beyond: Term): Term[][] => [
    [table.build("<=", [low, term])],
    [table.build("<", [term, beyond])],
  ];
  if (meaning.op === "ite") return cases(first, second, third);
  if (meaning.op === "abs") {
    return cases(table.build(">=", [first, table.number("0", first.sort)]), first, table.build("-", [first]));
  }
  if (meaning.op === "to_int") {
    const floor = table.build("to_real", [constant]);
    return between(floor, first, table.build("+", [floor, table.number("1", REAL)]));
  }
  const multiple = table.build("*", [second, constantFor(table.build("div", meaning.args))]);
  if (meaning.op === "mod") return [[table.build("=", [constant, table.build("-", [first, multiple])])]];
  return between(
    multiple,
    first,
    table.build("+", [multiple, table.number(second.name.replace("-", ""), INT)]),
  );
}
