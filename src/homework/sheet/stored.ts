// What the files and links of sheets and hand-ins share.

import type * as v from "valibot";
import { fragmentFor } from "../../derivation/fragment.ts";
import { errorAt, parseJson, requireVersion, validated } from "../../derivation/json.ts";
import { readLink } from "../../derivation/link.ts";
import { pack } from "../../derivation/pack.ts";
import { packedWhole } from "../../derivation/pack-plain.ts";
import { looksLikeDocument } from "../../derivation/recognise.ts";
import { documentOrLinkIn } from "../read-submission.ts";

const VERSION = 1;

/** The JSON in a file's text or behind a link. Empty for a link written by hand. Throws an InputError. */
export function unpacked(text: string): string {
  const found = documentOrLinkIn(text);
  if (looksLikeDocument(found)) return found;
  const contents = readLink(found);
  return "document" in contents ? contents.document : "";
}

export const storedText = (format: string, fields: object): string =>
  `${JSON.stringify({ format, version: VERSION, ...fields })}\n`;

/** From its `#`. */
export const linkTo = (text: string): string => fragmentFor(packedWhole(pack([text])));

/** Throws an InputError at the first fault. */
export function readStored<Fields>(
  given: string,
  { format, name }: { format: string; name: string },
  schema: v.GenericSchema<unknown, Fields>,
): Fields {
  const text = unpacked(given);
  const json = (text ? parseJson(text) : {}) as { format?: unknown; version?: unknown };
  if (json.format !== format) throw errorAt(text, ["format"], `this is not a ${name}`);
  requireVersion(text, name, json.version, VERSION);
  return validated(text, json, schema, (path) =>
    path.map((key) => (typeof key === "number" ? `number ${key + 1}` : `"${key}"`)).join(", "),
  );
}
