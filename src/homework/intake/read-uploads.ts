import { looksLikeDocument } from "../../derivation/recognise.ts";
import { decodeBytes } from "../../input/decode.ts";
import { InputError } from "../../input/error.ts";
import { unicodeText } from "../../input/plain-text.ts";
import { groupBy } from "../../logic/group.ts";
import { contentsOf, type Finding, textsOf, untied, worksIn } from "./findings.ts";
import { looksLikeHtml, rowsOfHtml, textOfHtml } from "./html.ts";
import { looksLikeMail, readMail } from "./mail.ts";
import { type Owner, withOwners } from "./platforms.ts";
import type { IntakeOptions, Received, ReceivedWork, Unreadable, Upload } from "./received.ts";
import { readRows, readTable } from "./table.ts";
import { type Allowance, isZip, unzip, ZIP_LIMITS } from "./zip.ts";

/** Zips and mails inside one another. */
export const MAX_NESTING = 4;

const LITTER = /(?:^|\/)(?:__MACOSX\/|(?:\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*)$)/i;

/** One link written by hand. Its formula may hold spaces, and the signs that separate a table's cells. */
const WRITTEN_LINK = /^(?:(?:https?|file):[^\s#]*)?#(?:[^\s#]*&)?input=[^\t\n#]*$/;

interface Context {
  readonly owner?: Owner;
  readonly depth: number;
  readonly allowance?: Allowance;
}

async function readFiles(given: readonly Upload[], folder: string, context: Context): Promise<Finding[]> {
  if (context.depth > MAX_NESTING)
    throw new InputError(`zips and mails are nested more than ${MAX_NESTING} deep`);
  const files = given
    .map((file) => ({ ...file, path: folder + file.path.replaceAll("\\", "/") }))
    .filter(({ path }) => !LITTER.test(path));
  const findings: Finding[][] = [];
  for (const { file, owner } of context.owner
    ? files.map((file) => ({ file, owner: context.owner }))
    : withOwners(files)) {
    const allowance = context.allowance ?? { ...ZIP_LIMITS };
    const found = await readFile(file, { owner, depth: context.depth + 1, allowance }).catch(
      (error: Error): Finding[] => [
        { source: file.path, contents: [{ source: file.path, cause: error.message }] },
      ],
    );
    findings.push(found.map((finding) => ({ ...finding, ...owner })));
  }
  return findings.flat();
}

async function readFile(
  file: Upload,
  context: Context & { readonly allowance: Allowance },
): Promise<Finding[]> {
  if ("cause" in file) throw new InputError(file.cause);
  const { path } = file;
  if ("bytes" in file && isZip(file.bytes)) {
    const findings = await readFiles(unzip(file.bytes, context.allowance), `${path}/`, context);
    if (findings.length === 0) throw new InputError("this zip is empty");
    return findings;
  }
  const text = "text" in file ? file.text.replace(/^\ufeff/, "") : decodeBytes(file.bytes);
  if (looksLikeMail(text)) {
    // A mail names the encodings of its parts, unless an editor has saved it anew.
    const isAsSent = "bytes" in file && file.bytes[0] === text.charCodeAt(0) && file.bytes[1] !== 0;
    return readMailFile(isAsSent ? file.bytes : text, path, context);
  }
  const isHtml = looksLikeHtml(text) || (/\.html?$/i.test(path) && !looksLikeDocument(text));
  const contents = contentsOf(isHtml ? textOfHtml(text) : text, path);
  if (context.owner || looksLikeDocument(text)) return [{ source: path, contents }];

  const lines = text.trim().split(/\s*\n\s*/);
  if (lines.every((line) => WRITTEN_LINK.test(line)))
    return untied(
      lines.map((line) => ({ source: path, text: line.slice(line.indexOf("#")) })),
      path,
    );

  const rows = isHtml ? readRows(rowsOfHtml(text) ?? [], path) : readTable(text, path);
  if (!rows) return untied(contents, path);
  const inRows = new Set(rows.flatMap((row) => textsOf(row.contents)));
  const isGuessed = "bytes" in file && unicodeText(file.bytes) === undefined;
  return [
    ...(isGuessed ? rows.map(doubtingName) : rows),
    ...untied(
      contents.filter((each) => "text" in each && isLeftOver(each.text, inRows)),
      path,
    ),
  ];
}

const doubtingName = (row: Finding): Finding =>
  row.sender?.student && /\P{ASCII}/u.test(row.sender.student)
    ? { ...row, sender: { ...row.sender, mayBeGarbled: true } }
    : row;

/** A link that is wrapped over several rows is in none of them. Only a checksum shows that it is one link. */
const isLeftOver = (text: string, inRows: ReadonlySet<string>): boolean =>
  /^#v\d+=/.test(text) && !inRows.has(text);

async function readMailFile(raw: Uint8Array | string, path: string, context: Context): Promise<Finding[]> {
  const mail = await readMail(raw);
  const owner =
    context.owner ?? (mail.sender && { sender: mail.sender, key: `mail/${path}/${mail.sender.ids.email}` });
  const own = worksIn(mail.ownText, path);
  const known = new Set(textsOf(own));
  const quoted = worksIn(mail.otherText, path).filter((each) => !("text" in each && known.has(each.text)));
  const findings = [
    ...(own.length > 0 ? [{ ...owner, source: path, contents: own }] : []),
    ...(await readFiles(mail.ownFiles, `${path}/`, { ...context, owner })),
    ...untied(quoted, `${path}, quoted or forwarded`).map((finding) => ({
      ...finding,
      isBesideOthers: true,
    })),
    ...(await readFiles(mail.otherFiles, `${path}/`, context)),
  ];
  const isAccounted = findings.some(({ key }) => key === owner?.key) || mail.otherFiles.length > 0;
  const cause =
    quoted.length > 0
      ? "this mail has links only in quoted or forwarded text"
      : "this mail holds no link and no file";
  return isAccounted
    ? findings
    : [{ ...owner, source: path, contents: [{ source: path, cause }] }, ...findings];
}

async function receive(
  findings: readonly Finding[],
  isOwn: (text: string) => Promise<boolean>,
): Promise<Received> {
  const [{ sender, source }] = findings;
  const works = new Map<string, ReceivedWork>();
  const unreadable: Unreadable[] = [];
  for (const each of findings.flatMap(({ contents }) => contents)) {
    if ("cause" in each) unreadable.push(each);
    else if (!works.has(each.text) && !(await isOwn(each.text))) works.set(each.text, each);
  }
  if (works.size === 0 && unreadable.length === 0) unreadable.push({ source, cause: ONLY_THE_EXERCISE });
  const known = findings
    .flatMap((finding) => Object.entries(finding.sender?.ids ?? {}))
    .filter(([, value]) => value);
  return {
    student: sender?.student,
    ids: Object.fromEntries(known),
    mayBeGarbled: sender?.mayBeGarbled,
    source,
    works: [...works.values()],
    unreadable,
  };
}

const ONLY_THE_EXERCISE = "this is the exercise itself, without any work";

/** What each student handed in, in the order found. It never throws: what cannot be read is listed with its cause. */
export async function readUploads(
  uploads: readonly Upload[],
  { isOwn }: IntakeOptions = {},
): Promise<Received[]> {
  const verdicts = new Map<string, boolean>();
  const isExercise = async (text: string): Promise<boolean> => {
    try {
      if (!verdicts.has(text)) verdicts.set(text, (await isOwn?.(text)) ?? false);
    } catch {
      verdicts.set(text, false);
    }
    return verdicts.get(text) === true;
  };
  const groups = groupBy(await readFiles(uploads, "", { depth: 0 }), (finding) => finding.key ?? finding);
  const received: Received[] = [];
  for (const findings of groups.values()) {
    const each = await receive(findings, isExercise);
    const isAside =
      findings[0].isBesideOthers && !each.student && each.unreadable[0]?.cause === ONLY_THE_EXERCISE;
    if (!isAside) received.push(each);
  }
  return received;
}
