import { printParseErrorCode, visit } from "jsonc-parser";
import * as v from "valibot";
import { InputError } from "../input/error.ts";

export type Path = readonly (string | number)[];

/** Counts in place, since the text may have hundreds of megabytes. */
function errorAtOffset(text: string, offset: number, message: string): InputError {
  let [line, column] = [1, 1];
  for (let at = 0; at < offset; at++) {
    const char = text[at];
    if (char === "\n" || (char === "\r" && text[at + 1] !== "\n")) {
      line++;
      column = 1;
    } else if (char < "\udc00" || char > "\udfff") column++;
  }
  return new InputError(message, { line, column });
}

/** The second parser can take thirty bytes for each character, so it is not asked about a longer text. */
const MAX_DIAGNOSED = 8_000_000;

/** The native parser is fast but vague about places, so a second one is asked only after a fault. */
function faultIn(text: string, nativeMessage: string): { offset: number; cause: string } {
  if (text.length > MAX_DIAGNOSED) {
    const offset = Number(/position (\d+)/.exec(nativeMessage)?.[1] ?? 0);
    const endsEarly = offset === text.length || /end of (?:JSON|data)|EOF/.test(nativeMessage);
    return endsEarly ? { offset: text.length, cause: "it ends too soon" } : { offset, cause: "not JSON" };
  }
  let fault = { offset: 0, cause: "not JSON" };
  const onError = (code: number, offset: number): never => {
    const words = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
    fault = { offset, cause: words.toLowerCase() };
    throw fault;
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The first fault ends it. So does absurd nesting, since it recurses; that is reported at the start.
  }
  return fault;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { offset, cause } = faultIn(text, String(error));
    throw errorAtOffset(text, offset, `the document is damaged: ${cause}`);
  }
}

/** Just past the string that opens at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
  return at + 1;
}

/** Where the member or item `key` starts, in the value at `start` of good JSON. It builds no tree, which may not fit. */
function childOf(text: string, start: number, key: string | number): number | undefined {
  if (text[start] !== (typeof key === "number" ? "[" : "{")) return undefined;
  let [depth, index] = [1, 0];
  let isNext = key === 0;
  let name = "";
  for (let at = start + 1; at < text.length; at++) {
    const char = text[at];
    if (char <= " ") continue;
    if (char === "]" || char === "}") {
      if (--depth === 0) break;
    } else if (isNext) return at;
    else if (char === "[" || char === "{") depth++;
    else if (char === '"') {
      const end = endOfString(text, at);
      name = text.slice(at, end);
      at = end - 1;
    } else if (depth === 1 && char === ",") isNext = ++index === key;
    else if (depth === 1 && char === ":") isNext = JSON.parse(name) === key;
  }
  return undefined;
}

/** An error at the value with this path, or at the nearest one around it. */
export function errorAt(text: string, path: Path, message: string): InputError {
  let offset = Math.max(0, text.search(/\S/));
  for (const key of path) {
    const child = childOf(text, offset, key);
    if (child === undefined) break;
    offset = child;
  }
  return errorAtOffset(text, offset, message);
}

/** Throws an InputError unless the file, which messages call `name`, has the version that is read. */
export function requireVersion(text: string, name: string, found: unknown, version: number): void {
  if (typeof found === "number" && found > version)
    throw errorAt(text, ["version"], `this ${name} has version ${found}: it needs a newer Backjump`);
  if (found !== version) throw errorAt(text, ["version"], `"version" must be ${version}`);
}

/** The JSON as the schema reads it. Throws an InputError at the first fault, whose place `describe` words. */
export function validated<Fields>(
  text: string,
  json: unknown,
  schema: v.GenericSchema<unknown, Fields>,
  describe: (path: Path) => string,
): Fields {
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path: items = [], input, message }] = result.issues;
  const path = items.map(({ key }) => key as string | number);
  throw errorAt(text, path, `${describe(path)}${input === undefined ? " is missing" : `: ${message}`}`);
}
