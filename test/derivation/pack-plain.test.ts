import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { unpack } from "../../src/derivation/pack.ts";
import { packPlain } from "../../src/derivation/pack-plain.ts";

test.each([0, 1, 65_533, 65_534, 131_068, 200_000])("plain packing of ¬ and %i letters is zlib", (length) => {
  const pieces = ["¬", "z".repeat(length)];
  const packing = packPlain(pieces);
  let next = packing.next();
  while (!next.done) next = packing.next();
  expect(inflateSync(next.value).toString()).toBe(pieces.join(""));
  expect(unpack(next.value)).toBe(pieces.join(""));
});
