import { InputError } from "../input/error.ts";
import { isStrategyName, STRATEGY_NAMES, type StrategyName } from "../search/strategies.ts";
import { SYSTEM_NAMES, type SystemName } from "../systems/listing.ts";
import type { Derivation } from "./derivation.ts";
import { fragmentFor } from "./fragment.ts";
import { parametersOf, withoutEntities } from "./link-parameters.ts";
import { pack, unpack } from "./pack.ts";
import { documentPieces } from "./write-document.ts";

/** Mail, chat and slide programs keep a link of this many characters whole. */
export const SAFE_LINK_LENGTH = 8000;

/**
 * A short link must not exhaust the memory. The first allowance holds a million ordinary steps, however well they
 * pack. Longer derivations are varied enough to make long links, which the second allows for.
 */
const MEMORY_FOR_ANY_LINK = 900_000_000;
const MEMORY_PER_BYTE = 1500;

/** A link written by hand. */
export interface InputLink {
  readonly input: string;
  readonly system?: SystemName;
  /** The name of a profile, or the text of its file. */
  readonly profile?: string;
  readonly strategy?: StrategyName;
  /** Literals as the input writes them. */
  readonly decide?: string;
  /** How many steps the strategy takes. */
  readonly step: number;
  /** Sentences for the reader, where an & may have been meant otherwise than it was read. */
  readonly doubt?: string;
}

export type LinkContents = { readonly document: string } | InputLink;

/** The share link's fragment, from its `#`. */
export function writeLink(derivation: Derivation): string {
  const packing = pack(documentPieces(derivation));
  let next = packing.next();
  while (!next.done) next = packing.next();
  return fragmentFor(next.value);
}

const fault = (message: string): InputError => new InputError(message, { line: 1, column: 1 });

/** The `profile` of a link that has no formula. */
export function profileAlone(link: string): string | undefined {
  const fragment = withoutEntities(link.slice(link.indexOf("#") + 1).trim());
  const isAlone = fragment.startsWith("profile=") && !/&(?:v\d+|input)=/.test(fragment);
  return isAlone ? parametersOf(fragment).values.get("profile") : undefined;
}

/** Takes a whole address or its fragment. Throws an InputError that says what is wrong with it. */
export function readLink(link: string): LinkContents {
  const fragment = withoutEntities(link.slice(link.indexOf("#") + 1).trim());
  if (!/^v\d+=/.test(fragment) && /(?:^|&)input=/.test(fragment)) return readInputLink(fragment);
  const packed = /(?:^|&)v(\d+)=([^&?#]*)/.exec(fragment);
  if (packed) return { document: unpackLink(Number(packed[1]), packed[2]) };
  if (profileAlone(link) !== undefined) throw fault("this link holds a profile, and no derivation");
  throw fault("this link holds no derivation: after the # there should be v1= or input=");
}

function unpackLink(version: number, payload: string): string {
  if (version > 1) throw fault(`this link has version ${version}: it needs a newer Backjump`);
  // Mail programs wrap long lines, and a sentence's punctuation sticks to the end of a link.
  const base64 = payload.replace(/\s|%20|%0[AD]/gi, "").replace(/[.,;:!?)\]>'"]{1,99}$/, "");
  let text: ReturnType<typeof unpack> = { fault: "damaged" };
  if (version === 1 && /^[\w-]*$/.test(base64) && base64.length % 4 !== 1) {
    const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
    text = unpack(bytes, Math.max(MEMORY_FOR_ANY_LINK, MEMORY_PER_BYTE * bytes.length));
  }
  if (typeof text === "string") return text;
  if (text.fault === "too large") throw fault("this link unpacks to more than Backjump can open");
  throw fault("this link is damaged: it was cut short or changed on its way");
}

function readInputLink(fragment: string): InputLink {
  const { values, doubts } = parametersOf(fragment);
  const strategy = values.get("strategy") || undefined;
  if (strategy !== undefined && !isStrategyName(strategy)) {
    throw fault(
      `this link names the strategy "${strategy}", which is not one of ${STRATEGY_NAMES.join(", ")}`,
    );
  }
  const named = values.get("system") || undefined;
  const system = SYSTEM_NAMES.find((name) => name === named);
  if (named && !system)
    throw fault(`this link names the system "${named}", which is not one of ${SYSTEM_NAMES.join(", ")}`);
  const step = values.get("step") || "0";
  if (!/^\d+$/.test(step)) throw fault(`the "step" of this link is "${step}", not a whole number`);
  return {
    input: values.get("input") ?? "",
    system,
    profile: values.get("profile") || undefined,
    strategy,
    decide: values.get("decide") || undefined,
    step: Number(step),
    doubt: doubts.join(" ") || undefined,
  };
}
