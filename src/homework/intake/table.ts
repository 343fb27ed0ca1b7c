// A name is tied to a link only where both stand in one row.
import Papa from "papaparse";
import { contentsOf, type Finding, moodleKey, untied, worksIn } from "./findings.ts";
import { looksLikeHtml, textOfHtml } from "./html.ts";
import type { Sender } from "./received.ts";

type Row = readonly string[];

/** Headers in lower case, without accents, blanks or punctuation. */
const HEADERS = {
  name: /^(?:(?:full|students?|display)?names?|students?|vollstandigername|studierender?|teilnehmer(?:in)?|nomcomplet|nombrecompleto|etudiant)$/,
  first: /^(?:firstname|givenname|vorname|prenom|nombre|nome)$/,
  last: /^(?:lastname|surname|familyname|nachname|nom|apellidos?|cognome)$/,
  email: /^(?:e?mail(?:ad+res+e?)?|adressedecourriel)$/,
  id: /^(?:id|identifier|identifiant|(?:student|user|sisuser)(?:id|number|no)|idnumber|username|login|matrikel(?:nummer|nr)?)$/,
  group: /^(?:group|gruppe|groupe)$/,
  status: /^status$/,
  work: /^(?:links?|urls?|submissions?|answers?|work|handin|abgabe|onlinetext|texteingabeonline)$/,
};

type Role = keyof typeof HEADERS;

function roleOf(header: string): Role | undefined {
  const word = header
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z]/g, "");
  return (Object.keys(HEADERS) as Role[]).find((role) => HEADERS[role].test(word));
}

const EMAIL = /^[^\s@]+@[^\s@]+$/;
/** Moodle's Identifier: a word of the site's language, then the number. */
const PARTICIPANT = /^\p{L}[\p{L}\p{M}/:*() ]*?(\d+)$/u;
const STARTS_WITH_LINK = /^[<("']?(?:(?:https?|file)(?::|%3A)|[^\s,;|#]*#\w+=|=HYPERLINK\(|\{\s*")/i;

const plain = (cell: string): string =>
  looksLikeHtml(cell) || /<(?:br|\/p|\/a)\b/i.test(cell) ? textOfHtml(cell) : cell;

const tidy = (name: string): string | undefined => name.replace(/\s+/g, " ").trim().normalize() || undefined;

const holdsWork = (cell: string): boolean =>
  /[#%{&]|urldefense/.test(cell) && worksIn(plain(cell), "").length > 0;

function senderByHeader(row: Row, roles: readonly (Role | undefined)[], isWorksheet: boolean): Sender {
  const cell = (role: Role): string | undefined => {
    const text = row[roles.lastIndexOf(role)] ?? "";
    return holdsWork(text) ? undefined : tidy(text);
  };
  const [email, id] = [cell("email"), isWorksheet && roles.lastIndexOf("id") === 0 ? undefined : cell("id")];
  // Beside a column of first names, "Name" is the last name.
  const name = tidy(`${cell("first") ?? ""} ${cell("last") ?? cell("name") ?? ""}`);
  const student =
    (cell("last") && !cell("first") && cell("name") ? `${cell("name")} ${name}` : name) ?? email ?? id;
  if (!isWorksheet) return { student, ids: { email, studentId: id } };
  const late = /\blate\b|zu spät|verspätet/i.test(cell("status") ?? "") || undefined;
  const moodleParticipant = PARTICIPANT.exec(row[0])?.[1];
  return {
    student: student ?? row[0],
    ids: { moodleParticipant, moodleGroup: cell("group"), email, studentId: id, late },
  };
}

/** The name stands before the links, or else after them. Words between two links may be a second name. */
function senderByPosition(row: Row, isWork: readonly boolean[]): Sender | undefined {
  const [first, last] = isWork.includes(true)
    ? [isWork.indexOf(true), isWork.lastIndexOf(true)]
    : [row.length, row.length];
  if (row.some((cell, i) => first < i && i < last && cell && !isWork[i])) return undefined;
  const isName = (cell: string): boolean =>
    /\p{L}/u.test(cell) && !EMAIL.test(cell) && !/^\d+[-./]\d|:\/\//.test(cell);
  const sides = [row.slice(0, first), row.slice(last + 1)];
  const email = sides.flat().find((cell) => EMAIL.test(cell));
  const studentId = sides.flat().find((cell) => /^\d{4,}$/.test(cell));
  const name = tidy(sides.map((side) => side.filter(isName).join(" ")).find(Boolean) ?? "");
  return { student: name ?? email ?? studentId, ids: { email, studentId } };
}

/** A finding for each row, or nothing if these rows are no table of students and their work. */
export function readRows(given: readonly Row[], path: string): Finding[] | undefined {
  const rows = given.map((row) => row.map((cell) => cell.trim()));
  const isWork = rows.map((row) => row.map(holdsWork));
  const firstWork = isWork.findIndex((row) => row.includes(true));
  const withWork = rows.filter((_, i) => isWork[i].includes(true));
  if (firstWork < 0 || withWork.filter((row) => row.length > 1).length * 2 < withWork.length)
    return undefined;
  const headerAt = rows
    .slice(0, firstWork)
    .findIndex((row) => row.filter(Boolean).length > 1 && row.some(roleOf));
  const roles = rows[headerAt]?.map(roleOf) ?? [];
  if (
    roles.filter((role) => role === "name").length > 1 &&
    roles.filter((role) => role === "work").length > 1
  )
    return undefined;
  // Without a header, words beside a link in its cell show that this is prose, or that the separator is another.
  const isBare = (cell: string): boolean =>
    STARTS_WITH_LINK.test(cell) &&
    !/[\t;,|]\s*[^\s#]*\s*(?:https?:|#\w+=)/.test(cell.replace(/\{[\s\S]*|(#\w+=\S+) \| [\s\S]*/, "$1"));
  if (headerAt < 0 && rows.some((row, i) => row.some((cell, j) => isWork[i][j] && !isBare(cell))))
    return undefined;
  const hasNames = roles.some((role) => role === "name" || role === "first" || role === "last");
  const isWorksheet = roles[0] === "id" && roles.includes("status") && PARTICIPANT.test(rows[firstWork][0]);

  return rows.flatMap((row, i): Finding[] => {
    if (i <= headerAt || !row.some(Boolean)) return [];
    const source = `${path}, row ${i + 1}`;
    const fitsHeader = (hasNames || isWorksheet) && !row.slice(roles.length).some(Boolean);
    const sender = fitsHeader ? senderByHeader(row, roles, isWorksheet) : senderByPosition(row, isWork[i]);
    const works = row.flatMap((cell, j) => (isWork[i][j] ? worksIn(plain(cell), source) : []));
    if (!sender || (!sender.student && works.length > 0)) return untied(works, source);
    const written = row[roles.indexOf("work")] ?? "";
    // A worksheet lists the whole class, also those who handed in a file or nothing.
    if (isWorksheet && works.length === 0 && !written) return [];
    const key = sender.ids.moodleParticipant && moodleKey(sender.student, sender.ids.moodleParticipant);
    const nothing = written ? contentsOf(written, source) : [{ source, cause: "this row holds no link" }];
    return [{ sender, key, source, contents: works.length > 0 ? works : nothing }];
  });
}

/** Joins the lines of a link that was wrapped at the end of a row. */
function withWholeLinks(rows: readonly string[][]): string[][] {
  const isCut = (cell: string): boolean => worksIn(cell, "").some((each) => "cause" in each);
  const joined: string[][] = [];
  let open: string[] | undefined;
  for (const row of rows) {
    if (open && row.length === 1 && /^[\w-]+$/.test(row[0].trim()) && isCut(open[open.length - 1])) {
      open[open.length - 1] += row[0].trim();
      joined.push([]);
    } else {
      open = [...row];
      joined.push(open);
    }
  }
  return joined;
}

/** Lines that all have a name and then a link, or all the reverse, with only blanks or a colon between. */
function rowsByBlanks(text: string): Row[] | undefined {
  const lines = text.split("\n").map((line) => line.trim());
  const link = String.raw`((?:https?://|file://|#)\S+)`;
  const name = String.raw`([^#:/\s][^#:/]{0,80}?)`;
  const form = [new RegExp(`^${name}(?::| -)? +${link}$`), new RegExp(`^${link} +${name}$`)].find((each) =>
    lines.every((line) => !line || each.test(line)),
  );
  return form && lines.filter(Boolean).length > 1
    ? lines.map((line) => form.exec(line)?.slice(1) ?? [])
    : undefined;
}

/** A comma comes last, since names hold commas. */
const SEPARATORS = ["\t", ";", "|", ","];

export function readTable(given: string, path: string): Finding[] | undefined {
  const text = given.replace(/\r\n?/g, "\n").replace(/^sep=.\n/i, "\n");
  // "Hello, https://…" is a sentence.
  if (/^[^\n\t;|"]*, [^\n\t;|,]*$/.test(text.trim())) return undefined;
  // A header shows the separator, whatever else the cells hold. The semicolon of an entity is none.
  const head = text.split("\n", 20).filter((line) => !/[#%]|:\/\//.test(line));
  const knownHeaders = (separator: string): number =>
    Math.max(
      0,
      ...head.map((line) => (line.includes(separator) ? line.split(separator).filter(roleOf).length : 0)),
    );
  const withoutEntities = text.replace(/&(?:amp|nbsp|quot|lt|gt|#\d+|#x[\da-f]+);/gi, "");
  const separators = SEPARATORS.filter((each) => withoutEntities.includes(each));
  for (const delimiter of separators.sort((a, b) => knownHeaders(b) - knownHeaders(a))) {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
    // After a stray quotation mark, one cell may hold several students' rows.
    const findings = errors.length === 0 && readRows(withWholeLinks(data), path);
    if (findings) return findings;
  }
  const rows = rowsByBlanks(text);
  return rows && readRows(rows, path);
}
