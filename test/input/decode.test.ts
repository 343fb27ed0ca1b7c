import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { decodeBytes, decodeFile } from "../../src/input/decode.ts";
import { MAX_SIZE } from "../../src/input/limits.ts";
import { errorOf } from "./support.ts";

const TEXT = "¬p ∨ 𝑞,\r\nq | r";
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16 LE", utf16(TEXT)],
  ["UTF-16 BE", utf16(TEXT).swap16()],
  ["UTF-16 LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16 BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["gzip", gzipSync(TEXT)],
  ["UTF-16 in gzip", gzipSync(utf16(TEXT))],
  ["gzip of two members", Buffer.concat([gzipSync(TEXT.slice(0, 3)), gzipSync(TEXT.slice(3))])],
])("decodes %s", (_, bytes) => {
  expect(decodeBytes(bytes)).toBe(TEXT);
});

test("decodes Windows-1252, also where it differs from Latin-1", () => {
  expect(decodeBytes(Uint8Array.of(0xac, 0x70, 0x92, 0x96, 0xe9))).toBe("¬p’–é");
});

test("unpacks gzip members that span many pieces", () => {
  const long = Array.from({ length: 30_000 }, (_, i) => (i * i) % 99_991).join(" ");
  expect(decodeBytes(Buffer.concat([gzipSync(long), gzipSync(long)]))).toBe(long + long);
});

test("refuses a gzip file that is cut off or altered", () => {
  const stored = gzipSync("p cnf 1 1\n1 0\n", { level: 0 });
  for (let length = 2; length < stored.length; length++) {
    expect(errorOf(() => decodeBytes(stored.subarray(0, length))).message).toContain("damaged");
  }
  stored[stored.indexOf("1 0")] = "2".charCodeAt(0);
  expect(errorOf(() => decodeBytes(stored)).message).toContain("damaged");
});

test("refuses what is too large or is not text", () => {
  expect(errorOf(() => decodeBytes(gzipSync(Buffer.alloc(MAX_SIZE + 1, 32)))).message).toContain("32 MB");
  expect(errorOf(() => decodeBytes(Buffer.from("%PDF-1.7"))).message).toContain("a PDF");
  expect(errorOf(() => decodeBytes(Uint8Array.of(1, 0, 0, 0, 0, 2))).message).toContain("not text");
});

test("a document or a share link may be larger than a formula", async () => {
  const file = (start) => new Blob([start, Buffer.alloc(MAX_SIZE, "A")]);
  for (const start of ['{\n  "format": "backjump"', "https://example.org/#v1="])
    expect((await decodeFile(file(start))).length).toBe(start.length + MAX_SIZE);
  await expect(decodeFile(file("{p, q}"))).rejects.toThrow("32 MB");
});
