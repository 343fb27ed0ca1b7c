import { type Command, InvalidArgumentError, Option } from "commander";
import { PROFILES } from "../course/profiles/profiles.ts";
import { FORMATS, SUBJECTS } from "../export/formats.ts";
import { TIME_LIMIT } from "../homework/grade.ts";
import { SYSTEM_NAMES } from "../systems/listing.ts";
import { addressOf, DEFAULT_PORT } from "./address.ts";
import { checkCommand } from "./check.ts";
import { examCommand, parseCopies } from "./exam.ts";
import { exportCommand } from "./export.ts";
import { Failure } from "./failure.ts";
import { exitingWith, FILE, parseSeconds, withStrategy } from "./flags.ts";
import { gradeCommand } from "./grade.ts";
import { linkCommand } from "./link.ts";
import { parseAssignment } from "./profile.ts";
import { scormCommand } from "./scorm.ts";
import { serveCommand } from "./serve.ts";
import { traceCommand } from "./trace.ts";

const SHEET = "a sheet or an exercise, as a file or a link";
const FRAGMENT = "LaTeX without its preamble";
const BEAMER = "LaTeX frames that uncover one step at a time";

/** All but `solve`, with serving the page. */
export function addOtherCommands(program: Command): void {
  withProfile(withStrategy(program.command("trace")))
    .description("print the whole derivation, under the teaching defaults")
    .argument("<FILE>", FILE)
    .option("--decide <LITERALS>", "the first decisions, such as --decide=1,-3,5")
    .option("--all", "go on after each model, with a Block step, until there are no more")
    .option("--first-model", "ignore objectives, and stop at the first model")
    .addOption(
      new Option("--format <FORMAT>", "json is the document; latex is ready for pdflatex")
        .choices(["text", "json", "latex"])
        .default("text"),
    )
    .option("--fragment", FRAGMENT)
    .option("--beamer", BEAMER)
    .option("--timeout <SECONDS>", "give up after this time", parseSeconds)
    .action(exitingWith(traceCommand));

  withProfile(withStrategy(program.command("export")))
    .description("print a derivation, trail, picture, proof or problem for use elsewhere")
    .argument("<FILE-DOCUMENT-OR-LINK>", "a formula, a document or a link; - is standard input")
    .addOption(
      new Option("--format <FORMAT>", "how to write it").choices(Object.keys(FORMATS)).makeOptionMandatory(),
    )
    .addOption(
      new Option("--what <WHAT>", "by default the first that has the format").choices(Object.keys(SUBJECTS)),
    )
    .option("--step <N>", "take the state after this many steps", parseStep)
    .option("--decide <LITERALS>", "the first decisions for a formula")
    .option("--fragment", FRAGMENT)
    .option("--beamer", BEAMER)
    .action(exitingWith(exportCommand));

  program
    .command("check")
    .description("check that every step of a derivation is legal")
    .argument("<DOCUMENT-OR-LINK>", "a link, or a file with a document or a link; - is standard input")
    .option("--timeout <SECONDS>", "give up after this time", parseSeconds)
    .action(exitingWith(checkCommand));

  program
    .command("grade")
    .description("replay each submission against an exercise, and print a table")
    .argument("<EXERCISE>", SHEET)
    .argument("<SUBMISSION...>", "links, files, folders, zips, mails, or tables of names and links")
    .option("--csv", "print the table as CSV")
    .option("--gradebook <FILE>", "print this Moodle worksheet or Canvas gradebook with the grades filled in")
    .option("--column <ASSIGNMENT>", "the assignment to fill in a Canvas gradebook")
    .option("--gradescope", "print results.json for one student’s files")
    .option("--timeout <SECONDS>", "give up on a submission after this time", parseSeconds, TIME_LIMIT)
    .action(exitingWith(gradeCommand));

  program
    .command("exam")
    .description("print variants of a sheet as LaTeX, with worked solutions")
    .argument("<SHEET>", SHEET)
    .argument("[ID...]", "print the variants of these ids")
    .option("--variants <N>", "print this many numbered variants", parseCopies)
    .addOption(new Option("--only <PART>", "leave out the other part").choices(["papers", "solutions"]))
    .action(exitingWith(examCommand));

  program
    .command("scorm")
    .description("write a sheet as a SCORM 1.2 package")
    .argument("<SHEET>", SHEET)
    .requiredOption("--output <ZIP>", "the file to write")
    .action(exitingWith(scormCommand));

  program
    .command("link")
    .description("print a share link")
    .argument("<FILE-OR-DOCUMENT>", "a formula or a document; - is standard input")
    .option("--base <URL>", "where the page is served", parseBase, addressOf(DEFAULT_PORT))
    .action(exitingWith(linkCommand));

  // Set last, or the commands would inherit it.
  program.allowExcessArguments().action(async (options) => {
    const [word] = program.args;
    if (word === undefined) return exitingWith(serveCommand)(options);
    const names = program.commands.map((command) => command.name());
    throw new Failure(
      `backjump: “${word}” is not a command. The commands are ${names.slice(0, -1).join(", ")} and ${names.at(-1)}.`,
    );
  });
}

const withProfile = (command: Command): Command =>
  command
    .addOption(
      new Option("--system <S>", "the rules; by default those of the strategy").choices(SYSTEM_NAMES),
    )
    .option(
      "--profile <NAME-OR-FILE>",
      `a course's rules and notation: ${PROFILES.map(({ ids }) => ids[0]).join(", ")}`,
    )
    .option("--set <NAME=VALUE>", "change one setting, or rename a rule; may be repeated", parseAssignment);

function parseStep(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number of steps, from 0.");
}

function parseBase(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^(?:https?|file):$/.test(url.protocol)) {
    throw new InvalidArgumentError("Give a whole address, such as https://example.org/backjump/.");
  }
  url.hash = "";
  return url.href;
}
