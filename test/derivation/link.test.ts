import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { type InputLink, readLink, writeLink } from "../../src/derivation/link.ts";
import { unpack } from "../../src/derivation/pack.ts";
import { looksLikeLink } from "../../src/derivation/recognise.ts";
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

test.each([
  ["#input=p&amp;step=2&fbclid=x", "p", 2],
  ["#input=p&fbclid=IwAR-x_1&ref=a%2Fb&step=2", "p", 2],
  ["#input=x=1&utm_source=mail&utm_medium=a%20b", "x=1", 0],
  ["#input=p?gclid=1", "p", 0],
  ["#ref=1&amp;amp;input=p&amp;q&step=1&lang=en&", "p&q", 1],
  ["#input=x&lt;1&amp;x&gt;0", "x<1&x>0", 0],
  ["#input=(declare-const%20p%20Bool)(assert%20p)&s=20", "(declare-const p Bool)(assert p)", 0],
  ["#input=p%20cnf%201%201%0A1%200&lang=en", "p cnf 1 1\n1 0", 0],
  ["#input=p&lang=", "p", 0],
  ["#input=p&q", "p&q", 0],
  ["#input=p&&q", "p&&q", 0],
  ["#input=x=1&y=2&v1=3", "x=1&y=2&v1=3", 0],
  ["#input=a=b&f(a)=c", "a=b&f(a)=c", 0],
  ["#input=total>1&total=2", "total>1&total=2", 0],
])("%s holds the formula %j, beyond doubt", (text, input, step) => {
  expect(looksLikeLink(text)).toBe(true);
  expect(readLink(text)).toEqual({ input, step });
});

test.each([
  ["#input=p=>q&lang=en", "p=>q", "“&lang=en” was left out"],
  ["#input=x%3D1&lang=en", "x=1", "“&lang=en” was left out"],
  ["#input=x=1&total=2", "x=1&total=2", "“&total=2” was read as part of the formula"],
  ["#input=p&s=20", "p&s=20", "“&s=20” was read as part of the formula"],
  ["#input=step>0&step=2", "step>0", "“&step=2” was read as a parameter"],
])("%s can be read in two ways, and says which it took", (text, input, doubt) => {
  expect(readLink(text)).toMatchObject({ input, doubt: expect.stringContaining(doubt) });
});

test("others' parameters are no decisions, and do not damage a share link", () => {
  expect(readLink("#input=a=b|p&decide=p,a=b&lang=en")).toMatchObject({ decide: "p,a=b" });
  for (const tail of ["&fbclid=x", "&amp;lang=en", "?utm_source=a&b=c"])
    expect(readLink(link + tail)).toEqual(contents);
  expect(readLink(`#ref=1&${link.slice(1)}`)).toEqual(contents);
});

test("a short link is refused if what it holds would not fit in memory", () => {
  const packed = deflateSync(Buffer.alloc(10_000_000, "[")).toString("base64url");
  expect(errorOf(() => readLink(`#v1=${packed}`))).toContain("more than Backjump can open");
});

test.each([" ", "a", "0,", "{}"])("the allowance for unpacking counts %j", (filling) => {
  const packed = deflateSync(Buffer.alloc(100_000, filling));
  expect(unpack(packed, 250_000)).toEqual({ fault: "too large" });
  expect(unpack(packed)).toHaveLength(100_000);
});

test("brackets in a title or a source count as the text that they are", () => {
  const text = JSON.stringify({ title: `"\\${"[".repeat(100_000)}` });
  expect(unpack(deflateSync(text), 500_000)).toBe(text);
});
