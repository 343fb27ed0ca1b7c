export function join(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** zlib ends with this checksum, but fflate does not look at it. */
export function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let i = 0; i < bytes.length; ) {
    // Over this many bytes the sums stay small integers, so they are reduced only once.
    for (const end = Math.min(i + 2048, bytes.length); i < end; i++) {
      low += bytes[i];
      high += low;
    }
    low %= 65521;
    high %= 65521;
  }
  return high * 65536 + low;
}

const MAX_BLOCK = 0xffff;

/** As `pack`, but in zlib's stored blocks (RFC 1951, 3.2.4), which need no compressor. */
export function* packPlain(pieces: Iterable<string>): Generator<number, Uint8Array> {
  const encoder = new TextEncoder();
  const encoded: Uint8Array[] = [];
  let size = 0;
  for (const piece of pieces) {
    const bytes = encoder.encode(piece);
    encoded.push(bytes);
    size += bytes.length;
    yield size;
  }
  const text = join(encoded);
  const chunks: Uint8Array[] = [Uint8Array.of(0x78, 0x01)];
  for (let at = 0; at === 0 || at < size; at += MAX_BLOCK) {
    const block = text.subarray(at, at + MAX_BLOCK);
    const { length } = block;
    const isLast = at + length === size;
    chunks.push(Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8), block);
  }
  const sum = adler32(text);
  return join([...chunks, Uint8Array.of(sum >> 24, sum >> 16, sum >> 8, sum)]);
}

/** The bytes of a packing, without a pause. */
export function packedWhole(packing: Generator<number, Uint8Array>): Uint8Array {
  let next = packing.next();
  while (!next.done) next = packing.next();
  return next.value;
}
