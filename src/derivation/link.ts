import { InputError } from "../input/error.ts";
import { isStrategyName, STRATEGY_NAMES, type StrategyName } from "../search/strategies.ts";
import type { Derivation } from "./derivation.ts";
import { pack, unpack } from "./pack.ts";
import { documentPieces } from "./write-document.ts";

/** Mail, chat and slide programs keep a link of this many characters whole. */
export const SAFE_LINK_LENGTH = 8000;

/** A link written by hand. */
export interface InputLink {
  readonly input: string;
  readonly strategy?: StrategyName;
  /** Literals as the input writes them. */
  readonly decide?: string;
  /** How many steps the strategy takes. */
  readonly step: number;
}

export type LinkContents = { readonly document: string } | InputLink;

export function fragmentFor(packed: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < packed.length; at += 4096)
    binary += String.fromCharCode(...packed.subarray(at, at + 4096));
  return `#v1=${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")}`;
}

/** The share link's fragment, from its `#`. */
export function writeLink(derivation: Derivation): string {
  const packing = pack(documentPieces(derivation));
  let next = packing.next();
  while (!next.done) next = packing.next();
  return fragmentFor(next.value);
}

/** Whether the text is meant as a link, good or damaged, rather than as a formula or a file's name. */
export const looksLikeLink = (text: string): boolean =>
  /^\s*(?:(?:https?|file):\/\/\S*|\S*#(?:v\d+|(?:\S*&)?input)=)/.test(text.slice(0, 4096));

const fault = (message: string): InputError => new InputError(message, { line: 1, column: 1 });

/** Takes a whole address or its fragment. Throws an InputError that says what is wrong with it. */
export function readLink(link: string): LinkContents {
  const fragment = link.slice(link.indexOf("#") + 1).trim();
  const packed = /^v(\d+)=(.*)$/s.exec(fragment);
  if (packed) return { document: unpackLink(Number(packed[1]), packed[2]) };
  if (/(?:^|&)input=/.test(fragment)) return readInputLink(fragment);
  throw fault("this link holds no derivation: after the # there should be v1= or input=");
}

function unpackLink(version: number, payload: string): string {
  if (version > 1) throw fault(`this link has version ${version}: it needs a newer Backjump`);
  // Mail programs wrap long lines, and a sentence's punctuation sticks to the end of a link.
  const base64 = payload.replace(/\s|%20|%0[AD]/gi, "").replace(/[.,;:!?)\]>'"]+$/, "");
  let text: ReturnType<typeof unpack> = { fault: "damaged" };
  if (version === 1 && /^[\w-]*$/.test(base64) && base64.length % 4 !== 1) {
    text = unpack(
      Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0)),
    );
  }
  if (typeof text === "string") return text;
  if (text.fault === "too large") throw fault("this link unpacks to more than Backjump can open");
  throw fault("this link is damaged: it was cut short or changed on its way");
}

function readInputLink(fragment: string): InputLink {
  // Only a known name ends a value, so that a bare & in a hand-written formula stays a conjunction.
  const values = new Map<string, string>();
  for (const part of fragment.split(/&(?=(?:input|strategy|decide|step)=)/)) {
    const name = part.slice(0, part.indexOf("="));
    try {
      values.set(name, decodeURIComponent(part.slice(name.length + 1)));
    } catch {
      throw fault(`this link is damaged: a % in "${name}" starts no valid escape (write %25 for % itself)`);
    }
  }
  const strategy = values.get("strategy") || undefined;
  if (strategy !== undefined && !isStrategyName(strategy)) {
    throw fault(
      `this link names the strategy "${strategy}", which is not one of ${STRATEGY_NAMES.join(", ")}`,
    );
  }
  const step = values.get("step") || "0";
  if (!/^\d+$/.test(step)) throw fault(`the "step" of this link is "${step}", not a whole number`);
  return {
    input: values.get("input") ?? "",
    strategy,
    decide: values.get("decide") || undefined,
    step: Number(step),
  };
}
