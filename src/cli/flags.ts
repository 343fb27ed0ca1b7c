// What several commands share in their definitions.
import { type Command, InvalidArgumentError, Option } from "commander";
import { STRATEGY_NAMES } from "../search/strategies.ts";

export const FILE = "textbook notation, DIMACS or SMT-LIB 2; - is standard input";

export const withStrategy = (command: Command): Command =>
  command
    .addOption(
      new Option("--strategy <S>", "by default cdcl, or propagate with a theory").choices(STRATEGY_NAMES),
    )
    .addOption(
      new Option("--solver <NAME>", "use simplex although difference logic would do").choices(["simplex"]),
    )
    .option("--ackermann", "replace function applications by constants, with congruence clauses")
    .option("--preprocess", "add common equalities and break symmetries, as solve does by default")
    .option("--abstraction", "treat theory atoms as propositional ones");

export function exitingWith<Args extends unknown[]>(
  command: (...args: Args) => Promise<number>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await command(...args);
  };
}

export function parseSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0.");
}
