import { SAFE_LINK_LENGTH, writeLink } from "../derivation/link.ts";
import type { Opened } from "../derivation/read-document.ts";
import { count } from "../logic/print.ts";
import { startFrom } from "./derive.ts";
import { EXIT, reading } from "./failure.ts";
import { explainIllegal, open, readArgument } from "./open.ts";
import { homeworkLink } from "./sheet.ts";
import { printLines, tell } from "./terminal.ts";

export async function linkCommand(argument: string, { base }: { base: string }): Promise<number> {
  const file = await readArgument(argument);
  const homework = await reading(file.name, () => homeworkLink(file.text));
  if (homework) return printLink(file.name, base + homework);
  const { derivation, illegal } = await reading<Opened>(
    file.name,
    () => open(file) ?? { derivation: startFrom(file) },
  );
  if (illegal) {
    tell(`${file.name}: ${explainIllegal(derivation.problem, illegal)}.`);
    return EXIT.illegalStep;
  }
  return printLink(file.name, base + writeLink(derivation));
}

async function printLink(name: string, link: string): Promise<number> {
  if (link.length > SAFE_LINK_LENGTH) {
    const size = count(link.length, "character");
    tell(`${name}: warning: The link has ${size}, and mail or chat may cut it short. Send the file.`);
  }
  await printLines([link]);
  return EXIT.ok;
}
