import { Command, InvalidArgumentError, Option } from "commander";
import { version } from "../../package.json";
import { DEFAULT_PORT } from "./address.ts";
import { exitingWith, FILE, parseSeconds, withStrategy } from "./flags.ts";
import { solveCommand } from "./solve.ts";
import { harmless } from "./terminal.ts";

/** The commands and flags that the arguments may need. Each action leaves its exit code in `process.exitCode`. */
export async function programFor(args: readonly string[]): Promise<Command> {
  const program = new Command("backjump")
    .description("Step through Abstract DPLL and DPLL(T). Without a command, serves the page.")
    .version(version)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(harmless(text.replace(/^error/, "backjump"), "\n")),
    })
    .option("--port <N>", `the port on 127.0.0.1 (default: ${DEFAULT_PORT}, or a free one)`, parsePort);

  withStrategy(program.command("solve"))
    .description("print sat, unsat or unknown")
    .argument("<FILE>", FILE)
    .option("--model", "print a model after each sat")
    .addOption(new Option("--all", "print all models and their count").conflicts("abstraction"))
    .option("--stats", "print the search's counts on standard error")
    .option("--timeout <SECONDS>", "answer unknown after this time", parseSeconds)
    .action(exitingWith(solveCommand));

  // The others are half of the code, and many runs of `solve` take less time than loading them would.
  if (args[0] !== "solve") (await import("./other-commands.ts")).addOtherCommands(program);
  return program;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}
