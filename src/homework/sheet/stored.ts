// What the files and links of sheets and hand-ins share.
import * as v from "valibot";
import { fragmentFor } from "../../derivation/fragment.ts";
import { errorAt, parseJson } from "../../derivation/json.ts";
import { readLink } from "../../derivation/link.ts";
import { pack } from "../../derivation/pack.ts";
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
export function linkTo(text: string): string {
  const packing = pack([text]);
  let next = packing.next();
  while (!next.done) next = packing.next();
  return fragmentFor(next.value);
}

/** Throws an InputError at the first fault. */
export function readStored<Fields>(
  given: string,
  { format, name }: { format: string; name: string },
  schema: v.GenericSchema<unknown, Fields>,
): Fields {
  const text = unpacked(given);
  const json = (text ? parseJson(text) : {}) as { format?: unknown; version?: unknown };
  if (json.format !== format) throw errorAt(text, ["format"], `this is not a ${name}`);
  if (typeof json.version === "number" && json.version > VERSION)
    throw errorAt(text, ["version"], `this ${name} has version ${json.version}: it needs a newer Backjump`);
  if (json.version !== VERSION) throw errorAt(text, ["version"], `"version" must be ${VERSION}`);
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path: items = [], input, message }] = result.issues;
  const path = items.map(({ key }) => key as string | number);
  const place = path.map((key) => (typeof key === "number" ? `number ${key + 1}` : `"${key}"`)).join(", ");
  throw errorAt(text, path, `${place}${input === undefined ? " is missing" : `: ${message}`}`);
}
