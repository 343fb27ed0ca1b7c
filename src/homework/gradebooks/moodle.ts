import { InputError } from "../../input/error.ts";
import { type Marked, nameKey, wordsOf } from "../class/marked.ts";
import { EARLIER_FEEDBACK, feedbackAsHtml } from "./feedback.ts";
import { type Enrolled, type Match, type Matching, match, numberIn, scaled } from "./matching.ts";

type Table = readonly string[][];

const isDate = (cell: string): boolean => cell === "-" || /\p{Nd}{1,2}[:.h時 ]+\p{Nd}{2}/u.test(cell);

/** A worksheet's lines begin with a word for "participant" and a number. */
export const looksLikeWorksheet = ([header, ...lines]: Table): boolean =>
  header.length >= 4 && lines.length > 0 && lines.every(([first]) => /^\D+\d+$/.test(first));

/** Headings are in the teacher's language, so where they are not English or German the contents decide. */
function columnsOf([header, ...lines]: Table): { grade: number; maximum: number; feedback: number } {
  const headed = (pattern: RegExp, otherwise: number): number => {
    const column = header.findIndex((heading) => pattern.test(heading.trim()));
    return column < 0 ? otherwise : column;
  };
  const all = (column: number, holds: (cell: string) => boolean): boolean =>
    lines.every((cells) => holds(cells[column]));
  const last = header.length - 1;
  // At least "Grade can be changed" and "Last modified (grade)" follow the maximum.
  const constant = header.findLastIndex(
    (_, column) =>
      column >= 2 &&
      column <= last - 2 &&
      all(column, (cell) => cell === lines[0][column] && numberIn(cell) > 0) &&
      all(column - 1, (cell) => cell.trim() === "" || cell === "-" || numberIn(cell) >= 0),
  );
  const maximum = headed(/^(?:maximum grade|bestwertung)$/i, constant);
  if (maximum < 0 || headed(/^(?:scale|skala)$/i, -1) >= 0 || !all(maximum, (cell) => numberIn(cell) > 0))
    throw new InputError("this worksheet has no maximum grade: set the assignment’s grade type to points");
  const endsInComments = last > maximum + 2 && all(last - 1, isDate) && !all(last, isDate);
  return {
    grade: headed(/^(?:grade|bewertung)$/i, maximum - 1),
    maximum,
    feedback: headed(/^(?:feedback comments|feedback als kommentar)$/i, endsInComments ? last : -1),
  };
}

/** Fills the grade and the feedback into the table's own cells. */
export function fillWorksheet(table: Table, rows: readonly Marked[]): Matching {
  const [header, ...lines] = table;
  const { grade, maximum, feedback } = columnsOf(table);
  // With identities hidden, the second column is the status, which many students share.
  const hasNames =
    !/^status$/i.test(header[1]) && new Set(lines.map((cells) => cells[1])).size > lines.length / 2;
  const roster = lines.map(
    (cells): Enrolled => ({
      cells,
      name: hasNames ? cells[1] : "",
      keys: cells.slice(2, grade).filter(Boolean),
    }),
  );
  // The group stands before the grade, or before the marker who stands there.
  const headed = header.findIndex((heading) => /^(?:group|gruppe)$/i.test(heading));
  const groupColumns = headed >= 0 ? [headed] : [grade - 1, grade - 2].filter((column) => column >= 2);

  function byPlatform({ student = "", ids }: Marked): Match | undefined {
    const words = wordsOf(student);
    const numbered = roster.filter(({ cells }) => cells[0].match(/\d+$/)?.[0] === ids.moodleParticipant);
    if (numbered.length === 1 && words.length > 0 && nameKey(numbered[0].name) === nameKey(student))
      return numbered;
    // A team's number in a zip is a group's id, which may also be some participant's number.
    const group = wordsOf(ids.moodleGroup ?? student).join(" ");
    for (const column of group ? groupColumns : []) {
      const team = roster.filter(({ cells }) => nameKey(cells[column]) === group);
      if (new Set(team.map(({ cells }) => cells[column])).size > 1) return "several groups have this name";
      // Those who are in no group share a name for that, and no number.
      if (team.length > 0 && (ids.moodleParticipant || ids.moodleGroup)) return team;
    }
    if (!ids.moodleParticipant) return undefined;
    if (numbered.length !== 1) return `the worksheet has no single participant ${ids.moodleParticipant}`;
    const [{ cells, name }] = numbered;
    const expected = wordsOf(`${name} ${cells[0].replace(/\d+$/, "")}`);
    const fits = words.length === 0 || words.some((word) => expected.includes(word));
    return fits || (!hasNames && headed < 0)
      ? numbered
      : `participant ${ids.moodleParticipant} of the worksheet is ${name || "not known by this name"}`;
  }

  const matching = match(roster, rows, byPlatform);
  for (const [{ cells }, row] of matching.matched) {
    cells[grade] = scaled(row.score, row.maxScore, cells[maximum]);
    // Moodle replaces the whole comment, so the teacher's own words are kept.
    if (feedback >= 0) cells[feedback] = cells[feedback].replace(EARLIER_FEEDBACK, "") + feedbackAsHtml(row);
  }
  return matching;
}
