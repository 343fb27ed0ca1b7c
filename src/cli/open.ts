import { existsSync } from "node:fs";
import { optionsOf } from "../course/profiles/in-links.ts";
import { derivationFrom } from "../derivation/from-input.ts";
import { readLink } from "../derivation/link.ts";
import { type Opened, readDocument } from "../derivation/read-document.ts";
import { looksLikeDocument, looksLikeLink } from "../derivation/recognise.ts";
import { describeIllegal, type IllegalStep } from "../derivation/replay.ts";
import { printPhrase } from "../logic/phrase.ts";
import type { Problem } from "../logic/problem.ts";
import { runTask } from "../search/proof-task.ts";
import { prove } from "../search/prove.ts";
import { theoryOf } from "../theories/registry.ts";
import { derive } from "./derive.ts";
import { type NamedText, readFile, warn } from "./file.ts";
// A document may hold an exercise of any kind.
import "../exercises/registry.ts";

/** The argument itself if it is a link, or else the file that it names. */
export const readArgument = async (argument: string): Promise<NamedText> =>
  looksLikeLink(argument) && !existsSync(argument) ? { name: "<link>", text: argument } : readFile(argument);

/** Replays a document or a link in either form. Undefined if the text is neither. */
export function open({ name, text }: NamedText): Opened | undefined {
  if (looksLikeDocument(text)) return openDocument(name, text);
  if (!looksLikeLink(text)) return undefined;
  const link = readLink(text);
  if ("document" in link) return openDocument(name, link.document);
  if (link.doubt) warn(name, [{ line: 1, column: 1, message: link.doubt }]);
  const { derivation, input } = derivationFrom(link.input, optionsOf(link));
  warn(name, input.warnings);
  return { derivation: derive(derivation, link.step) };
}

function openDocument(name: string, text: string): Opened {
  const opened = runTask(readDocument(text), (question) => prove(question.problem, question));
  warn(name, opened.warnings ?? []);
  return opened;
}

export const explainIllegal = (problem: Problem, illegal: IllegalStep): string =>
  printPhrase(problem, describeIllegal(illegal, theoryOf(problem) !== undefined));
