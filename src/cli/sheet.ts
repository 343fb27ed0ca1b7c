// What `check` and `link` do with a sheet or a hand-in.

import { readLink } from "../derivation/link.ts";
import { looksLikeLink } from "../derivation/recognise.ts";
import { kindOf } from "../exercises/registry.ts";
import { handInLink, readHandIn } from "../homework/sheet/hand-in.ts";
import { homeworkIn } from "../homework/sheet/recognise.ts";
import { maxScoreOf, readSheet, sheetLink } from "../homework/sheet/sheet.ts";
import { posedFrom } from "../homework/sheet/variant.ts";
import { InputError } from "../input/error.ts";
import { count } from "../logic/print.ts";
import { pursue } from "../search/prove.ts";

function jsonIn(text: string): string {
  const link = looksLikeLink(text) ? readLink(text) : { document: text };
  return "document" in link ? link.document : "";
}

/** The fragment. Undefined if the text is neither a sheet nor a hand-in. */
export function homeworkLink(text: string): string | undefined {
  const json = jsonIn(text);
  const held = homeworkIn(json);
  return held && (held === "sheet" ? sheetLink(readSheet(json)) : handInLink(readHandIn(json)));
}

/** A sheet's given steps are replayed. Undefined if the text is neither. Throws an InputError. */
export function describeHomework(text: string): string[] | undefined {
  const json = jsonIn(text);
  const held = homeworkIn(json);
  if (!held) return undefined;
  if (held === "hand-in") {
    // Exit code 0 would claim that its steps are legal.
    const { student, title, works } = readHandIn(json);
    const what = `the hand-in of “${student}” for “${title}”, with work on ${count(works.length, "task")}`;
    throw new InputError(`this is ${what}. It holds no formula: “grade” checks it against its sheet`);
  }
  const sheet = readSheet(json);
  const tasks = sheet.tasks.map(({ bases, points, vary }, index) => {
    try {
      const [{ exercise }] = bases.map(({ document }) => pursue(posedFrom(document)));
      const variety = vary || bases.length > 1 ? "varied by id" : "the same for all";
      return `${index + 1}. ${kindOf(exercise).title}: ${count(points, "point")}, ${variety}.`;
    } catch (error) {
      throw error instanceof InputError ? new InputError(`task ${index + 1}: ${error.message}`) : error;
    }
  });
  const size = `${count(tasks.length, "task")} and ${count(maxScoreOf(sheet), "point")}`;
  return [`Legal: the sheet “${sheet.title}”, with ${size}.`, ...tasks];
}
