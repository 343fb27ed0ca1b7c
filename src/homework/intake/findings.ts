import { looksLikeDocument } from "../../derivation/recognise.ts";
import { linksIn } from "./links.ts";
import type { ReceivedWork, Sender, Unreadable } from "./received.ts";

/** What one file, row or part of a mail holds. Findings with the same key are one student's. */
export interface Finding {
  readonly sender?: Sender;
  readonly key?: string;
  readonly source: string;
  /** Its file has other findings, so it needs no mention if it is only the exercise's own link. */
  readonly isBesideOthers?: boolean;
  readonly contents: readonly (ReceivedWork | Unreadable)[];
}

function documentIn(text: string): string | undefined {
  const start = text.search(/\{\s*"/);
  if (start < 0) return undefined;
  const json = text.slice(start, text.lastIndexOf("}") + 1);
  try {
    JSON.parse(json);
    return json;
  } catch {
    return undefined;
  }
}

/** Other JSON may carry a link in one of its strings. */
const isOurs = (json: string): boolean => /"format"\s*:\s*"backjump/i.test(json);

/** The documents and links in a text, which may be none. */
export function worksIn(text: string, source: string): (ReceivedWork | Unreadable)[] {
  if (looksLikeDocument(text) && isOurs(text) && !documentIn(text)) return [{ source, text }];
  const document = documentIn(text);
  const isWork = document !== undefined && isOurs(document);
  const links = linksIn(isWork ? text.replace(document, "|") : text).map(({ fragment, isWhole }) =>
    isWhole
      ? { source, text: fragment }
      : { source, cause: "this link is damaged: it was cut short or changed on its way" },
  );
  if (isWork) return [{ source, text: document }, ...links];
  // The reader of documents says best what is wrong with one.
  return links.length === 0 && looksLikeDocument(text) ? [{ source, text }] : links;
}

/** As `worksIn`, but a text without any work is unreadable. */
export function contentsOf(text: string, source: string): (ReceivedWork | Unreadable)[] {
  const works = worksIn(text, source);
  if (works.length > 0) return works;
  return [{ source, cause: text.trim() ? "this is neither a document nor a link" : "this is empty" }];
}

/** Each on its own, since they may be different students'. */
export const untied = (contents: Finding["contents"], source: string): Finding[] =>
  contents.map((each, i) => {
    const place = contents.length > 1 ? `${source}, link ${i + 1}` : source;
    return { source: place, isBesideOthers: contents.length > 1, contents: [{ ...each, source: place }] };
  });

export const textsOf = (contents: Finding["contents"]): string[] =>
  contents.flatMap((each) => ("text" in each ? [each.text] : []));

export const moodleKey = (name: string | undefined, number: string | undefined): string =>
  `moodle/${number}/${name}`;
