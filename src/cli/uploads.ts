import { existsSync } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { looksLikeLink } from "../derivation/recognise.ts";
import type { Upload } from "../homework/intake/received.ts";
import { causeOf } from "./failure.ts";

async function filesAt(path: string, isArgument: boolean): Promise<Upload[]> {
  try {
    if (!(await stat(path)).isDirectory()) return [{ path, bytes: await readFile(path) }];
    const uploads: Upload[] = [];
    const entries = await readdir(path, { withFileTypes: true });
    for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))) {
      const inner = join(path, entry.name);
      if (entry.isFile() || entry.isDirectory()) uploads.push(...(await filesAt(inner, false)));
      // A symbolic link among a student's files could lead to another's work, or round in a circle.
      else uploads.push({ path: inner, cause: "this is neither a plain file nor a folder" });
    }
    return uploads.length === 0 && isArgument ? [{ path, cause: "this folder holds no file" }] : uploads;
  } catch (error) {
    return [{ path, cause: causeOf(error) }];
  }
}

/** What an argument stands for: a link, standard input for `-`, a file, or all the files in a folder. */
export async function uploadsOf(argument: string): Promise<Upload[]> {
  if (argument === "-") return [{ path: argument, bytes: await buffer(process.stdin) }];
  const isLink = (looksLikeLink(argument) || /^\S*#\w+=/.test(argument)) && !existsSync(argument);
  return isLink ? [{ path: argument, text: argument }] : filesAt(argument, true);
}
