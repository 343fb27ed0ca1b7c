import * as v from "valibot";
import { readSheet, type Sheet, writeSheet } from "../../../homework/sheet/sheet.ts";

/** The sheet in the editor, and those that made way for it, newest first. */
export interface SheetDrafts {
  readonly sheet: Sheet;
  readonly earlier: readonly Sheet[];
}

export const DRAFTS_KEY = "backjump-sheet-drafts";

export const MOST_EARLIER = 20;

const schema = v.object({ version: v.literal(1), sheets: v.pipe(v.array(v.unknown()), v.nonEmpty()) });

export const writeDrafts = ({ sheet, earlier }: SheetDrafts): string =>
  `{"version":1,"sheets":[${[sheet, ...earlier].map((each) => writeSheet(each).trim()).join(",")}]}`;

/** Throws if the text is damaged, or from a newer version. */
export function readDrafts(text: string): SheetDrafts {
  const [sheet, ...earlier] = v
    .parse(schema, JSON.parse(text))
    .sheets.map((each) => readSheet(JSON.stringify(each)));
  return { sheet, earlier };
}

/** An older version of the same sheet is kept too, unless it is equal or empty. */
export function withSheet(drafts: SheetDrafts, sheet: Sheet): SheetDrafts {
  const normal = (each: Sheet): string => writeSheet(readSheet(writeSheet(each)));
  const text = normal(sheet);
  const earlier = [drafts.sheet, ...drafts.earlier].filter(
    (each) => each.tasks.length > 0 && normal(each) !== text,
  );
  return { sheet, earlier: earlier.slice(0, MOST_EARLIER) };
}
