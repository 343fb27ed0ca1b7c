import { expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { type InputLink, looksLikeLink, readLink, writeLink } from "../../src/derivation/link.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { Paper } from "../support/build.ts";
import { errorOf, opened, SAMPLE } from "./samples.ts";

const link = writeLink(opened(SAMPLE).derivation);
const contents = readLink(link);

test("a link survives being wrapped, or ending a sentence", () => {
  expect(readLink(`${link.slice(0, 40)}\r\n${link.slice(40)}).`)).toEqual(contents);
});

test("a link that is cut short anywhere is called damaged", () => {
  for (let end = 4; end < link.length; end++) {
    expect(errorOf(() => readLink(link.slice(0, end)))).toContain("damaged");
  }
});

test("a link with any character changed is called damaged, or still holds the same document", () => {
  for (let at = 4; at < link.length; at++) {
    const changed = link.slice(0, at) + (link[at] === "A" ? "B" : "A") + link.slice(at + 1);
    const error = errorOf(() => expect(readLink(changed)).toEqual(contents));
    expect(error ?? "damaged").toContain("damaged");
  }
});

test.each([
  ["#v2=abcd", "needs a newer Backjump"],
  ["#v0=abcd", "damaged"],
  ["#v1=§", "damaged"],
  ["https://example.org/#top", "holds no derivation"],
  ["#input=100%", "no valid escape"],
  ["#input=p&strategy=toString", 'the strategy "toString"'],
  ["#input=p&step=-1", "not a whole number"],
])("%s is an error", (text, cause) => {
  expect(errorOf(() => readLink(text))).toContain(cause);
});

test("a hand-written link gives the input, the strategy, the decisions and the step", () => {
  const input = "¬1 ∨ 2\n¬3 ∨ 4 # 100% & more";
  const read = readLink(`x/#input=${encodeURIComponent(input)}&strategy=backjump&decide=3,1&step=3`);
  expect(read).toEqual({ input, strategy: "backjump", decide: "3,1", step: 3 });

  const { step, strategy, decide } = read as InputLink;
  const { problem, line } = runOn(derivationFrom("¬1 ∨ 2\n¬3 ∨ 4", { strategy, decide }).derivation, step);
  expect(new Paper(problem, line.stateAt(line.length)).trail).toBe("3ᵈ 4 1ᵈ");
});

test("in a hand-written link the fields come in any order, and a bare & or + stays in the formula", () => {
  expect(readLink("#step=2&input=p&q+r")).toEqual({ input: "p&q+r", step: 2 });
  expect(readLink("#input=p")).toEqual({ input: "p", step: 0 });
});

test("links are told from formulas and file names", () => {
  expect([link, "https://example.org/", "#input=p", "#step=1&input=p"].every(looksLikeLink)).toBe(true);
  expect(["p ∨ q", "proof.json", "# input=p"].some(looksLikeLink)).toBe(false);
});
