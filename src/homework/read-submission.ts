import { follow } from "../course/profiles/follow-link.ts";
import type { Derivation } from "../derivation/derivation.ts";
import type { StoredAnswer } from "../derivation/exercise.ts";
import { type LinkContents, readLink } from "../derivation/link.ts";
import { fieldsOf, problemOf, readDocument, stepOf } from "../derivation/read-document.ts";
import { looksLikeDocument, looksLikeLink } from "../derivation/recognise.ts";
import { describeIllegal } from "../derivation/replay.ts";
// A document may hold an exercise of any kind.
import "../exercises/registry.ts";
import { InputError } from "../input/error.ts";
import type { Step } from "../kernel/step.ts";
import { printPhrase } from "../logic/phrase.ts";
import type { Problem } from "../logic/problem.ts";
import type { ProofTask } from "../search/proof-task.ts";
import { theoryOf } from "../theories/registry.ts";

/** All that counts of what a student hands in. Nothing in it has been checked. */
export interface Submission {
  readonly problem: Problem;
  /** The whole main line. */
  readonly steps: readonly Step[];
  readonly answer?: StoredAnswer;
  /** The task that it says it is for. */
  readonly kind?: string;
}

/** The document or the link in a text. A share link may have words around it, as in a mail or a shortcut file. */
export function documentOrLinkIn(text: string): string {
  if (looksLikeDocument(text)) return text;
  const links = [...new Set(text.match(/#v\d+=[\w-]+/g))];
  if (links.length > 1) throw new InputError(`this holds ${links.length} different links, not one`);
  if (links.length === 1 && isWhole(links[0])) return links[0];
  // A link that a mail program has wrapped goes on after the line's end.
  if (looksLikeLink(text)) return text;
  if (links.length === 1) return text.slice(text.indexOf(links[0]));
  throw new InputError(text.trim() ? "this is neither a document nor a link" : "this is empty");
}

function isWhole(link: string): boolean {
  try {
    return "document" in readLink(link);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function contentsOf(text: string): LinkContents {
  const found = documentOrLinkIn(text);
  return looksLikeDocument(found) ? { document: found } : readLink(found);
}

/** The lecturer's document or link. Throws an InputError if it is damaged or has an illegal step. */
export function* readExercise(text: string): ProofTask<Derivation> {
  const contents = contentsOf(text);
  if (!("document" in contents)) return yield* follow(contents);
  const { derivation, illegal } = yield* readDocument(contents.document);
  if (!illegal) return derivation;
  const { problem } = derivation;
  throw new InputError(printPhrase(problem, describeIllegal(illegal, theoryOf(problem) !== undefined)));
}

/** Unlike opening a document, this takes no step: the submission's own rules must not judge it. */
export function* readSubmission(text: string): ProofTask<Submission> {
  const contents = contentsOf(text);
  if (!("document" in contents)) {
    const { problem, line } = yield* follow(contents);
    return { problem, steps: line.steps };
  }
  const fields = fieldsOf(contents.document, ["branches", "definitions"]);
  return {
    problem: problemOf(contents.document, fields),
    steps: fields.steps.map(stepOf),
    answer: fields.exercise?.answer,
    kind: fields.exercise?.kind,
  };
}
