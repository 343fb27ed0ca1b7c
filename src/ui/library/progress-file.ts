import * as v from "valibot";
import { fragmentFor } from "../../derivation/fragment.ts";
import { errorAt, parseJson } from "../../derivation/json.ts";
import { unpack } from "../../derivation/pack.ts";
import { type KeptWork, keptWorkSchema } from "../homework/student/work-store.ts";
import { type Progress, progressSchema } from "../practice/progress-record.ts";
import type { Kept } from "./database.ts";

const FORMAT = "backjump-progress";
const VERSION = 1;

export interface ProgressFile {
  readonly progress: Progress;
  readonly library: readonly Kept[];
  readonly homework?: Readonly<Record<string, KeptWork>>;
}

const schema = v.object({
  progress: progressSchema,
  homework: v.optional(v.record(v.string(), keptWorkSchema)),
  library: v.array(
    v.object({
      id: v.string(),
      revision: v.string(),
      savedAt: v.number(),
      name: v.optional(v.string()),
      title: v.optional(v.string()),
      excerpt: v.string(),
      steps: v.number(),
      link: v.string(),
    }),
  ),
});

export function writeProgressFile({ progress, library, homework }: ProgressFile): string {
  const entries = library.map(({ entry, packed }) => ({ ...entry, link: fragmentFor(packed) }));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, progress, library: entries, homework }, undefined, 2)}\n`;
}

function packedIn(link: string): Uint8Array | undefined {
  const base64 = link.slice("#v1=".length).replaceAll("-", "+").replaceAll("_", "/");
  if (!link.startsWith("#v1=") || /[^A-Za-z\d+/]/.test(base64) || base64.length % 4 === 1) return undefined;
  const binary = atob(base64);
  const packed = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  return typeof unpack(packed) === "string" ? packed : undefined;
}

/** Throws an InputError at the first fault. */
export function readProgressFile(text: string): ProgressFile {
  const json = parseJson(text) as { version?: unknown };
  if (json.version !== VERSION)
    throw errorAt(text, ["version"], `"version" must be ${VERSION}: a later one needs a newer Backjump`);
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (!result.success) {
    const [{ path = [], input, expected }] = result.issues;
    const keys = path.map(({ key }) => key as string | number);
    throw errorAt(
      text,
      keys,
      `"${keys.at(-1)}" ${input === undefined ? "is missing" : `must be of type ${expected}`}`,
    );
  }
  const library = result.output.library.map(({ link, ...entry }, index) => {
    const packed = packedIn(link);
    if (!packed) throw errorAt(text, ["library", index, "link"], `derivation ${index + 1} is damaged`);
    return { entry, packed };
  });
  const { progress, homework } = result.output;
  return { progress, library, homework };
}
