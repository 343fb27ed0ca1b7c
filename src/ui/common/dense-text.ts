/** Web storage holds only text, and limits its length. 15 bits a character stay clear of the surrogates. */
const BITS = 15;

/** Regroups a stream of bits. The last group is filled up with zeros. */
function regroup(values: Uint8Array | Uint16Array, from: number, to: number): Uint16Array {
  const groups = new Uint16Array(Math.ceil((values.length * from) / to));
  const mask = (1 << to) - 1;
  let [bits, held, at] = [0, 0, 0];
  for (const value of values) {
    bits = (bits << from) | value;
    for (held += from; held >= to; held -= to) groups[at++] = (bits >>> (held - to)) & mask;
  }
  if (held > 0) groups[at] = (bits << (to - held)) & mask;
  return groups;
}

/** The number of bytes, a colon, and the bytes. */
export const toDenseText = (bytes: Uint8Array): string =>
  `${bytes.length}:${new TextDecoder("utf-16le").decode(regroup(bytes, 8, BITS))}`;

export function fromDenseText(text: string): Uint8Array {
  const start = text.indexOf(":") + 1;
  const codes = new Uint16Array(text.length - start).map((_, at) => text.charCodeAt(start + at));
  return new Uint8Array(regroup(codes, BITS, 8).subarray(0, Number.parseInt(text, 10)));
}
