import { expect, test } from "vitest";
import { watchReading } from "../../src/input/progress.ts";
import { readInput } from "../../src/input/read.ts";

test.each(["p ∨ ¬q\n", "1 -2 0\n", "(assert true)\n"])("reading many lines of %j reports its way", (line) => {
  const text = line.repeat(2000);
  const offsets: number[] = [];
  watchReading(
    (offset) => offsets.push(offset),
    () => readInput(text),
  );
  const count = offsets.length;
  expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
  expect(offsets[0]).toBeLessThan(0.3 * text.length);
  expect(offsets.at(-1) / text.length).toBeCloseTo(1, 1);
  readInput(text);
  expect(offsets).toHaveLength(count);
});
