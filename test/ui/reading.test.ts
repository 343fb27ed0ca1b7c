import { expect, test } from "vitest";
import { GALLERY } from "../../src/course/gallery/gallery.ts";
import { startDerivation } from "../../src/derivation/derivation.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { readDocument, replayDocument } from "../../src/derivation/read-document.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { writeDocument } from "../../src/derivation/write-document.ts";
import { InputError } from "../../src/input/error.ts";
import { Channel } from "../../src/ui/workers/channel.ts";
import { replyTo, resultIn } from "../../src/ui/workers/reading-reply.ts";
import { withoutPause } from "../../src/ui/workers/slices.ts";
import { answered } from "../support/build.ts";

const throughMessage = async (name, args, onShare = () => {}) =>
  withoutPause(resultIn(structuredClone(await replyTo(name, args, onShare))));

const TEXTS = [...new Set(GALLERY.map(({ input }) => input))];

test("a formula and a document come from the worker as they are read in place", async () => {
  for (const text of TEXTS) {
    const options = { goal: "optimum" } as const;
    const written = writeDocument(runOn(derivationFrom(text, options).derivation, 12));
    const setup = await throughMessage("readFormula", [text, options]);
    const source = { ...setup.source, text };
    expect(writeDocument(runOn(startDerivation({ ...setup, source }), 12))).toBe(written);
    const parsed = await throughMessage("parseDocument", [written]);
    expect(writeDocument(answered(replayDocument(written, parsed)).derivation)).toBe(
      writeDocument(answered(readDocument(written)).derivation),
    );
  }
});

const LINES = Array.from({ length: 5000 }, (_, i) => `p${i} | ~p${i + 1}`);

test("progress rises, and lists longer than a batch stay whole", async () => {
  const shares = [];
  const text = LINES.join("\n");
  const { problem } = await throughMessage("readFormula", [text, {}], (share) => shares.push(share));
  expect(problem.clauses.join(";")).toBe(derivationFrom(text).derivation.problem.clauses.join(";"));
  expect(problem.atoms.get(5001).name).toBe("p5000");
  expect(problem.terms).toHaveLength(5001);
  expect(shares.length).toBeGreaterThan(10);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});

test("a worker is idle by the time that its answer is heard, so it can be ended then", async () => {
  const { port1 } = new MessageChannel();
  const channel = new Channel(() => port1);
  const answer = channel.call(async () => 1);
  expect(channel.busy).toBe(true);
  await answer;
  expect(channel.busy).toBe(false);
  port1.close();
});

test("an error keeps its class and its place", async () => {
  const fault = await throughMessage("readFormula", ["p | q\np | | q", {}]).catch((error) => error);
  expect(fault).toBeInstanceOf(InputError);
  expect(fault).toMatchObject({ line: 2, column: 5 });
});
