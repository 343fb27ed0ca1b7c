import { groupBy } from "../../logic/group.ts";
import { count } from "../../logic/print.ts";
import { isIdIn, keyOf, labelOf, type Marked, nameKey } from "./marked.ts";

/** Something for the lecturer to look at. It changes no score. */
export interface Flag {
  readonly kind:
    | "equal work"
    | "equal mistakes"
    | "other variant"
    | "repeated id"
    | "other id"
    | "other files"
    | "garbled name";
  readonly text: string;
  readonly rows: readonly Marked[];
}

const shared = (rows: readonly Marked[], keyFor: (row: Marked) => string | undefined): Marked[][] =>
  [...groupBy(rows.filter(keyFor), keyFor).values()].filter(({ length }) => length > 1);

const addressesOf = ({ ids }: Marked): string[] =>
  [ids.email, ...(ids.members ?? []).map(({ email }) => email)].filter((email) => email !== undefined);

/**
 * A student number must be the id. An address or a name need not be, as the course may ask for another id: it is
 * compared only if most of the class entered theirs, or if the id is that of someone else's address or name.
 */
function otherIds(rows: readonly Marked[]): Flag[] {
  const found = new Map<Marked, string>();
  const fits = (id: string, known: string): boolean => isIdIn(id, known) || nameKey(id) === nameKey(known);
  for (const knownOf of [({ student }: Marked) => (student ? [student] : []), addressesOf]) {
    const known = rows.filter((row) => row.id && knownOf(row).length > 0);
    const others = known.filter((row) => !knownOf(row).some((key) => fits(row.id ?? "", key)));
    const keys = new Set(rows.flatMap(knownOf).flatMap((key) => [keyOf(key), keyOf(key.split("@")[0])]));
    for (const row of others)
      if (others.length < known.length / 2 || keys.has(keyOf(row.id ?? "")))
        found.set(row, knownOf(row).join(", "));
  }
  for (const row of rows) {
    const { id, ids } = row;
    if (!id) continue;
    if ([ids.studentId ?? [], addressesOf(row)].flat().some((key) => isIdIn(id, key))) found.delete(row);
    else if (ids.studentId) found.set(row, ids.studentId);
  }
  return [...found].map(([row, known]) => ({
    kind: "other id",
    text: `The work is for the id “${row.id}”, but came from ${known}`,
    rows: [row],
  }));
}

/** The same wrong steps, even under another variant's names. Submissions that are equal throughout are flagged as such. */
function equalMistakes(rows: readonly Marked[]): Flag[] {
  const taskCount = rows.reduce((most, { tasks }) => Math.max(most, tasks.length), 0);
  return Array.from({ length: taskCount }).flatMap((_, task) =>
    shared(rows, ({ tasks }) => tasks.at(task)?.mistakeFingerprint)
      .filter((group) => group.some(({ fingerprint }) => fingerprint !== group[0].fingerprint))
      .map(
        (group): Flag => ({
          kind: "equal mistakes",
          text: `${count(group.length, "submission")} have the same wrong work on task ${task + 1}`,
          rows: group,
        }),
      ),
  );
}

function garbledNames(rows: readonly Marked[]): Flag[] {
  const doubted = rows.filter(({ mayBeGarbled }) => mayBeGarbled);
  const text =
    "The table is not Unicode and was read as Windows-1252. If a name looks wrong, save it as UTF-8";
  return doubted.length > 0 ? [{ kind: "garbled name", text, rows: doubted }] : [];
}

export function flagsOf(rows: readonly Marked[]): Flag[] {
  return [
    ...shared(rows, ({ id }) => id && keyOf(id)).map(
      (group): Flag => ({
        kind: "repeated id",
        text: `${count(group.length, "submission")} have the id “${group[0].id}”`,
        rows: group,
      }),
    ),
    ...otherIds(rows),
    ...shared(rows, ({ fingerprint }) => fingerprint).map(
      (group): Flag => ({
        kind: "equal work",
        text: `${count(group.length, "submission")} hold the same work`,
        rows: group,
      }),
    ),
    ...equalMistakes(rows),
    ...garbledNames(rows),
    ...rows
      .filter(({ tasks }) => tasks.some(({ otherVariant }) => otherVariant))
      .map(
        (row): Flag => ({
          kind: "other variant",
          text: "The work is not on the variant of its id",
          rows: [row],
        }),
      ),
    ...rows.flatMap((row) => row.notes.map((text): Flag => ({ kind: "other files", text, rows: [row] }))),
  ];
}

export const describeFlag = ({ text, rows }: Flag): string => `${text}: ${rows.map(labelOf).join("; ")}`;
