import * as v from "valibot";
import type { Received } from "../intake/received.ts";

/** What the page keeps of a table of grades. The grades themselves are worked out again from it. */
export interface StoredClass {
  readonly version: 1;
  /** The sheet or the exercise, as a document or a link. */
  readonly assignment: string;
  readonly origin: string;
  readonly received: readonly Received[];
}

const SCHEMA = v.object({
  version: v.literal(1),
  assignment: v.string(),
  origin: v.string(),
  received: v.array(
    v.looseObject({
      student: v.optional(v.string()),
      ids: v.looseObject({}),
      source: v.string(),
      works: v.array(v.object({ source: v.string(), text: v.string() })),
      unreadable: v.array(v.object({ source: v.string(), cause: v.string() })),
    }),
  ),
});

export const isStoredClass = (value: unknown): value is StoredClass => v.is(SCHEMA, value);
