import { InputError } from "../../input/error.ts";
import { keyOf, type Marked, rounded } from "../class/marked.ts";
import { type Enrolled, type Match, type Matching, match, numberIn, scaled } from "./matching.ts";

type Table = readonly string[][];

export const looksLikeCanvas = ([header]: Table): boolean =>
  /^(?:Student,|LastName,FirstName,)ID,/.test(header.join()) && header.includes("Section");

const pointsLine = (table: Table): string[] | undefined =>
  table.find(([first]) => first.includes("Points Possible"));

/** The headings of the columns that take grades. */
export function assignmentsIn(table: Table): string[] {
  const [header] = table;
  const points = pointsLine(table);
  return header.filter(
    (heading, column) =>
      column > header.indexOf("Section") &&
      !/(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade|Status)/.test(heading) &&
      !points?.[column].includes("read only"),
  );
}

/** The headings that a title, a whole heading or an assignment's number names. */
export const assignmentsNamed = (table: Table, name: string): string[] =>
  assignmentsIn(table).filter((heading) =>
    [heading, ...(heading.match(/^(.*) \((\d+)\)$/)?.slice(1) ?? [])].map(keyOf).includes(keyOf(name)),
  );

/** Fills one assignment's column. The lines that got no grade are left out, so that an import cannot change them. */
export function fillCanvas(
  table: Table,
  rows: readonly Marked[],
  heading: string,
): Matching & { table: Table } {
  const [header, ...lines] = table;
  const [id, section, column] = ["ID", "Section", heading].map((name) => header.indexOf(name));
  const points = pointsLine(table);
  const maximum = points?.[column] ?? "";
  if (numberIn(maximum) === 0)
    throw new InputError(`“${heading}” is worth 0 points in this gradebook: give it points in Canvas first`);
  const roster = lines
    .filter((cells) => cells !== points && cells.slice(0, section).some((cell) => cell.trim()))
    .map(
      (cells): Enrolled => ({
        cells,
        name: cells.slice(0, id).join(", "),
        keys: cells.slice(id + 1, section).filter(Boolean),
      }),
    );

  function byPlatform({ ids }: Marked): Match | undefined {
    if (ids.canvasAnonymous) return "the submission is anonymous, and the gradebook does not say whose it is";
    if (!ids.canvasUser) return undefined;
    const found = roster.filter(({ cells }) => cells[id].trim() === ids.canvasUser);
    return found.length === 1 ? found : `the gradebook has no single student with the ID ${ids.canvasUser}`;
  }

  const matching = match(roster, rows, byPlatform);
  const excused = [...matching.matched.keys()].filter(({ cells }) => keyOf(cells[column]) === "ex");
  const matched = new Map([...matching.matched].filter(([line]) => !excused.includes(line)));
  for (const [{ cells }, { score, maxScore }] of matched)
    cells[column] = numberIn(maximum) > 0 ? scaled(score, maxScore, maximum) : String(rounded(score));
  const dropped = new Set(roster.filter((line) => !matched.has(line)).map(({ cells }) => cells));
  return {
    matched,
    doubts: matching.doubts,
    unmatched: [...matching.unmatched, ...excused.map(({ name }) => `${name}: excused in the gradebook`)],
    table: table.filter((cells) => !dropped.has(cells)),
  };
}
