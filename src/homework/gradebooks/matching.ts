import { groupBy } from "../../logic/group.ts";
import { isIdIn, isRead, keyOf, labelOf, type Marked, nameKey, rounded } from "../class/marked.ts";

/** A student's line in a gradebook. */
export interface Enrolled {
  /** The gradebook's own cells, which are filled in place. */
  readonly cells: string[];
  readonly name: string;
  /** Addresses, student numbers and user names. */
  readonly keys: readonly string[];
}

/** The lines that a row's grade belongs in (several for a team), or why there are none. */
export type Match = readonly Enrolled[] | string;

export interface Matching {
  readonly matched: ReadonlyMap<Enrolled, Marked & { readonly score: number }>;
  /** A sentence for each submission whose grade is left out. */
  readonly unmatched: readonly string[];
  /** A sentence for each grade that is filled in, but whose id is another student's. */
  readonly doubts: readonly string[];
}

const withId = (roster: readonly Enrolled[], id: string): Enrolled[] =>
  roster.filter(({ keys }) => keys.some((key) => isIdIn(id, key)));

/** For work without the platform's number. The id that a student typed counts only if nothing else names them. */
function matchByIdentity(roster: readonly Enrolled[], { student, ids, id }: Marked): Match {
  const given = [ids.studentId, ids.email].filter((key) => key !== undefined);
  const byKey = roster.filter(({ keys }) =>
    keys.some((key) => given.some((own) => keyOf(own) === keyOf(key))),
  );
  const wanted = nameKey(student ?? "");
  const byName = wanted ? roster.filter(({ name }) => nameKey(name) === wanted) : [];
  if (byKey.length === 1 && byName.length > 0 && !byName.includes(byKey[0]))
    return "the name is one student’s, and the address or number another’s";
  // A column of names may hold user names or addresses instead.
  const typed = student ?? ids.studentId ?? (ids.email ? undefined : id);
  if (!typed && given.length === 0) return "nothing says whose work it is";
  const found = [byKey, byName, typed ? withId(roster, typed) : []].find(({ length }) => length > 0);
  if (!found) return "the gradebook has no such student";
  return found.length === 1 ? found : `${found.length} students in the gradebook fit`;
}

/** `byPlatform` answers for the rows that carry the platform's own number. */
export function match(
  roster: readonly Enrolled[],
  rows: readonly Marked[],
  byPlatform: (row: Marked) => Match | undefined,
): Matching {
  const unmatched: string[] = [];
  const claims = rows.flatMap((row) => {
    if (!isRead(row)) {
      unmatched.push(`${labelOf(row)}: the work could not be read (${row.fault})`);
      return [];
    }
    const found = byPlatform(row) ?? matchByIdentity(roster, row);
    if (typeof found !== "string") return found.map((line) => ({ line, row, team: found }));
    unmatched.push(`${labelOf(row)}: ${found}`);
    return [];
  });
  const matched = new Map<Enrolled, Marked & { readonly score: number }>();
  const doubts = new Set<string>();
  for (const [line, rivals] of groupBy(claims, ({ line }) => line)) {
    const [{ row, team }] = rivals;
    if (rivals.some((rival) => rival.row.score !== row.score)) {
      unmatched.push(`${line.name || labelOf(row)}: ${rivals.length} submissions with different scores fit`);
      continue;
    }
    matched.set(line, row);
    const owners = row.id ? withId(roster, row.id) : [];
    if (owners.length > 0 && !owners.some((owner) => team.includes(owner)))
      doubts.add(`${labelOf(row)}: the id “${row.id}” belongs to ${owners[0].name || "another student"}`);
  }
  return { matched, unmatched, doubts: [...doubts] };
}

/** The last comma or point is the decimal mark. NaN for anything but a number. */
export const numberIn = (cell: string): number =>
  /^\d[\d.,]*$/.test(cell.trim())
    ? Number(cell.replace(/[.,](?=.*[.,])/g, "").replace(",", "."))
    : Number.NaN;

/** A score out of the gradebook's maximum, with the decimal mark that the maximum has. */
export function scaled(score: number, maxScore: number, maximum: string): string {
  const top = numberIn(maximum);
  const text = String(Math.min(top, rounded(maxScore > 0 ? (score / maxScore) * top : 0)));
  return /,\d*\s*$/.test(maximum) ? text.replace(".", ",") : text;
}
