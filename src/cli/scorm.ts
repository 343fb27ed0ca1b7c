import { existsSync } from "node:fs";
import { readFile, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { scormPackage } from "../homework/scorm/package.ts";
import { readAssignment } from "../homework/sheet/grade-hand-in.ts";
import { writeSheet } from "../homework/sheet/sheet.ts";
import { variantOf } from "../homework/sheet/variant.ts";
import { InputError } from "../input/error.ts";
import { pursue } from "../search/prove.ts";
import { causeOf, EXIT, Failure, reading } from "./failure.ts";
import { readArgument } from "./open.ts";

export async function scormCommand(argument: string, { output }: { output: string }): Promise<number> {
  const { name, text } = await readArgument(argument);
  const sheet = await reading(name, () => {
    const read = pursue(readAssignment(text));
    if (read.tasks.length === 0) throw new InputError("this sheet has no tasks");
    // Or a damaged task would first be seen by a student.
    for (const task of read.tasks) pursue(variantOf(task, "sample"));
    return read;
  });
  const path = fileURLToPath(new URL("../site/backjump.html", import.meta.url));
  if (!existsSync(path))
    throw new Failure(`backjump: the page ${path} is missing. “npm run build” writes it.`);
  const zip = scormPackage({
    title: sheet.title,
    sheetText: writeSheet(sheet),
    page: await readFile(path, "utf8"),
  });
  await writeFile(output, zip).catch((error) => {
    throw new Failure(`backjump: cannot write ${output}: ${causeOf(error)}`);
  });
  return EXIT.ok;
}
