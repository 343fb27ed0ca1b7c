/** Bytes of memory for each byte of text: once as it is, and up to twice as a string. */
const TEXT = 3;
const VALUE = 8;
const CONTAINER = 96;

/** The parser copies a list as it grows, which counts once it has this many values. */
const LONG_LIST = 100_000;

const [QUOTE, BACKSLASH, COMMA, BRACKET, BRACE] = new TextEncoder().encode('"\\,[{');

/** Estimates the memory that parsing a JSON text would take, from pieces that need not be kept. */
export class Weight {
  bytes = 0;
  #inString = false;
  #escaped = false;
  #listed = 0;

  add(piece: Uint8Array): void {
    let [bytes, inString, escaped] = [TEXT * piece.length, this.#inString, this.#escaped];
    for (let i = 0; i < piece.length; i++) {
      const byte = piece[i];
      if (inString) {
        bytes++;
        inString = escaped || byte !== QUOTE;
        escaped = !escaped && byte === BACKSLASH;
      } else if (byte === QUOTE) inString = true;
      else if (byte === COMMA) bytes += ++this.#listed > LONG_LIST ? 3 * VALUE : VALUE;
      else if (byte === BRACKET || byte === BRACE) {
        bytes += CONTAINER;
        this.#listed = 0;
      }
    }
    this.bytes += bytes;
    this.#inString = inString;
    this.#escaped = escaped;
  }
}
