// Finds links in text that mail programs, editors and link scanners have rewritten. No address is ever opened.
import { Inflate } from "fflate";
import { adler32, join } from "../../derivation/pack-plain.ts";
import { MAX_SIZE } from "../../input/limits.ts";
import { decodeEntities } from "./html.ts";

export interface FoundLink {
  /** From the `#`. */
  readonly fragment: string;
  readonly isWhole: boolean;
}

const PACKED_LINK = /[#&](v\d+)=([\w-]*)/g;
const PIECE = 1024;
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** One character a byte. A last digit that makes no byte is left out. */
const binaryOf = (base64: string): string =>
  atob(
    base64
      .slice(0, base64.length % 4 === 1 ? -1 : undefined)
      .replaceAll("-", "+")
      .replaceAll("_", "/"),
  );

const bytesOf = (binary: string): Uint8Array =>
  new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));

/** The digits up to the end of their zlib stream, which its checksum marks, or nothing if the stream is damaged. */
function wholePayload(digits: string): string | undefined {
  const binary = binaryOf(digits);
  const bytes = bytesOf(binary);
  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((piece) => {
    size += piece.length;
    pieces.push(piece);
  });
  try {
    for (let at = 2; at < bytes.length && size <= MAX_SIZE; at += PIECE)
      inflate.push(bytes.subarray(at, at + PIECE));
  } catch {
    return undefined;
  }
  // Whoever opens a link of this size has the limits for it.
  if (size > MAX_SIZE) return digits;
  const sum = adler32(join(pieces));
  const at = binary.indexOf(String.fromCharCode(...[24, 16, 8, 0].map((shift) => (sum >>> shift) & 255)), 2);
  return at < 0 ? undefined : digits.slice(0, Math.ceil(((at + 4) * 4) / 3));
}

/** Version 2 writes % as -. Version 3 puts * for characters that it lists at the end, and **A, **B, … for runs of them. */
const withoutProofpoint = (text: string): string =>
  text
    .replace(/(?<=proofpoint\.com\/v2\/url\?u=)[\w.-]+/g, (address) =>
      address.replaceAll("_", "/").replaceAll("-", "%"),
    )
    .replace(/urldefense\.\w+\/v3\/__([^;]*)__;([\w-]*)!/g, (_, address: string, listed: string) => {
      const characters = [...new TextDecoder().decode(bytesOf(binaryOf(listed)))];
      const restore = (_: string, run?: string): string =>
        characters.splice(0, run ? BASE64.indexOf(run) + 2 : 1).join("");
      return `${address.replace(/\*(?:\*([\w-]))?/g, restore)}|`;
    });

const fromHex = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));

/** Redirects nest, and each escapes the one inside it. */
const MOST_LAYERS = 6;

/** The text as one line without blanks, quotation marks of mail, or escapes. */
function unwrapped(text: string): string {
  let plain = text.includes("=3D") ? text.replace(/=\r?\n(?:> ?)*/g, "").replaceAll("=3D", "=") : text;
  for (let layer = 0, before = ""; layer < MOST_LAYERS && plain !== before; layer++) {
    before = plain;
    const joined = plain
      .replace(/\\+[rn]/g, "\n")
      .replace(/[\r\n][ \t>]*/g, "")
      .replace(/[\s\u00ad\u200b-\u200d\u2060]/g, "");
    plain = withoutProofpoint(decodeEntities(joined))
      .replace(/\\u00([\da-f]{2})/gi, fromHex)
      .replace(/\\([/_#=-])/g, "$1")
      .replace(/%([0-7][\da-f])/gi, fromHex);
  }
  return plain;
}

/** Links written by hand have no checksum, so they end at the first blank, unless the text is nothing but the link. */
function inputLinksIn(text: string): string[] {
  const alone = /^[^\s#]*(#(?:[^\s#]*&)?input=[^#\n]*)$/.exec(text.trim());
  if (alone) return [alone[1]];
  const redirected = (text.match(/%23input%3D[^\s&"<>]*/gi) ?? []).map((link) =>
    link.replace(/%([0-7][\da-f])/gi, fromHex),
  );
  return [...(text.match(/#(?:[^\s#]*&)?input=[^\s"]*/g) ?? []), ...redirected];
}

/** The different links in a text. A shortened copy of a whole one, such as a link's visible words, is not another. */
export function linksIn(text: string): FoundLink[] {
  const whole = new Set(inputLinksIn(text));
  const damaged = new Set<string>();
  for (const [match, name, digits] of unwrapped(text).matchAll(PACKED_LINK)) {
    const payload = wholePayload(digits);
    if (payload) whole.add(`#${name}=${payload}`);
    else if (match.startsWith("#")) damaged.add(match);
  }
  const isShortened = (link: string): boolean => [...whole].some((other) => other.startsWith(link));
  return [
    ...[...whole].map((fragment) => ({ fragment, isWhole: true })),
    ...[...damaged].filter((link) => !isShortened(link)).map((fragment) => ({ fragment, isWhole: false })),
  ];
}
