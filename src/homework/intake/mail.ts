import PostalMime from "postal-mime";
import { InputError } from "../../input/error.ts";
import { textOfHtml } from "./html.ts";
import type { Sender, Upload } from "./received.ts";

/** A mail, divided by whether its sender is surely the one who hands a part in. */
export interface Mail {
  readonly sender?: Sender;
  readonly ownText: string;
  /** Quoted or forwarded, and perhaps someone else's. */
  readonly otherText: string;
  readonly ownFiles: readonly Upload[];
  /** Attached mails, which have senders of their own, and whatever was forwarded. */
  readonly otherFiles: readonly Upload[];
}

const FORWARD = /^\s*(?:\[[^\]]*\]\s*)*(?:fwd?|wg|tr|rv|enc|vs|vb|i|doorst|pd|转发)\s*[:：]/i;
const REPLY = /^\s*(?:\[[^\]]*\]\s*)*(?:re|aw|sv|r|antw|odp|res|回复)\s*[:：]/i;
/** Below such a line, an earlier mail follows without quotation marks. */
const EARLIER_MAIL =
  /^[\s*]*(?:(?:from|von|de|da|van|från|fra|od|от|发件人)\s?[:：]|-{2,} ?\p{L}[\p{L} ]+-{2,}\s*$|begin forwarded)/iu;
const ATTRIBUTION = /\b(?:wrote|writes|schrieb|a écrit|escribió|ha scritto|schreef|skrev)(?![a-z]).*:\s*$/i;
const ADDRESS = /[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/g;

export function looksLikeMail(text: string): boolean {
  const [head] = text.slice(0, 65_536).split(/\r?\n\r?\n/, 1);
  return (
    /^(?:[\w-]+:|From )/.test(head) &&
    /^from:/im.test(head) &&
    /^(?:subject|date|to|mime-version):/im.test(head)
  );
}

/** The sender's own lines, and the others. */
function divide(body: string, address: string | undefined, subject: string): [string, string] {
  const lines = body.split(/\r?\n/);
  const unquoted = lines.map((line) => line.replace(/^[\s>]+/, ""));
  const authors = unquoted.flatMap((line, i) => {
    if (EARLIER_MAIL.test(line)) return /[:：]\s*\S/.test(line) ? [line] : [];
    // A long attribution is wrapped.
    return ATTRIBUTION.test(line) ? [line.includes("@") ? line : `${unquoted[i - 1]} ${line}`] : [];
  });
  const isSender = (line: string): boolean =>
    line.match(ADDRESS)?.every((each) => each.toLowerCase() === address) ?? false;
  const earlier = lines.findIndex((line) => EARLIER_MAIL.test(line));
  const isFresh = earlier < 0 && !FORWARD.test(subject) && !REPLY.test(subject);
  const isNested = lines.some((line) => /^\s*>\s*>/.test(line));
  if (authors.length > 0 ? authors.every(isSender) && (authors.length > 1 || !isNested) : isFresh)
    return [body, ""];
  // Without quotation marks or a known first line, there is no telling where the earlier mail starts.
  const isQuoted = (line: string): boolean => /^\s*>/.test(line);
  const unmarked = lines.some(isQuoted)
    ? -1
    : FORWARD.test(subject)
      ? 0
      : lines.findIndex((line) => ATTRIBUTION.test(line));
  const end = [earlier, unmarked, lines.length].find((at) => at >= 0) as number;
  const isOwn = (line: string, i: number): boolean => i < end && !isQuoted(line);
  return [lines.filter(isOwn).join("\n"), lines.filter((line, i) => !isOwn(line, i)).join("\n")];
}

/** Throws an InputError. */
export async function readMail(raw: Uint8Array | string): Promise<Mail> {
  const mail = await PostalMime.parse(raw, { forceRfc822Attachments: true }).catch((error: Error) => {
    throw new InputError(`this mail cannot be read: ${error.message}`);
  });
  const { from, subject = "" } = mail;
  const email = from?.address || undefined;
  const student = from?.name.normalize() || email;
  const bodies = [mail.text ?? "", textOfHtml(mail.html ?? "")].map((body) =>
    divide(body, email?.toLowerCase(), subject),
  );
  const isForward = FORWARD.test(subject) || /^-{2,} ?forwarded|^begin forwarded/im.test(mail.text ?? "");
  const [ownFiles, otherFiles]: Upload[][] = [[], []];
  for (const [i, { filename, mimeType, content }] of mail.attachments.entries()) {
    const isMail = mimeType === "message/rfc822" || /\.eml$/i.test(filename ?? "");
    const path = filename || `attachment ${i + 1}`;
    const file =
      typeof content === "string" ? { path, text: content } : { path, bytes: new Uint8Array(content) };
    (isMail || isForward ? otherFiles : ownFiles).push(file);
  }
  return {
    sender: student ? { student, ids: { email } } : undefined,
    ownText: bodies.map(([own]) => own).join("\n|\n"),
    otherText: bodies.map(([, other]) => other).join("\n|\n"),
    ownFiles,
    otherFiles,
  };
}
