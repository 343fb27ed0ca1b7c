import { expect, test } from "vitest";
import { coverDepth } from "../../src/ui/common/cut-edges.ts";

test.each([
  [
    "ends with the part that is cut",
    [
      [-5, 20],
      [20, 50],
    ],
    0,
    20,
  ],
  [
    "is absent between two parts",
    [
      [-20, -1],
      [2, 20],
    ],
    0,
    0,
  ],
  [
    "takes in a part that it would cut itself",
    [
      [15, 30],
      [-5, 20],
      [32, 50],
    ],
    0,
    30,
  ],
  [
    "leaves room for its sign",
    [
      [-20, 4],
      [4, 35],
    ],
    10,
    35,
  ],
  ["gives way to a part that would leave little else", [[-5, 90]], 10, 0],
])("a cover %s", (_, spans, least, depth) => {
  expect(coverDepth(spans, least, 45)).toBe(depth);
});
