import { expect, onTestFinished, test, vi } from "vitest";
import { derivationFrom } from "../../../src/derivation/from-input.ts";
import { readDocument } from "../../../src/derivation/read-document.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { writeDocument } from "../../../src/derivation/write-document.ts";
import { save } from "../../../src/ui/header/FileButtons.tsx";
import { session } from "../../../src/ui/session/store.ts";
import { answered } from "../../support/build.ts";
import { withSession } from "./page.ts";

withSession();

test("Save writes no file over the limit, and offers a beginning that opens", async () => {
  const files: Blob[] = [];
  const spy = vi
    .spyOn(URL, "createObjectURL")
    .mockImplementation((file) => `blob:${files.push(file as Blob)}`);
  onTestFinished(() => spy.mockRestore());
  vi.stubGlobal("document", { createElement: () => ({ click() {} }) });
  const whole = runOn(derivationFrom("p, ¬p ∨ q, ¬q ∨ r, ¬r ∨ s").derivation);
  const size = Buffer.byteLength(writeDocument(whole));

  await save(whole, "", size - 1);
  expect(files).toEqual([]);
  await session().notice?.action?.run();
  const { derivation, illegal } = answered(readDocument(await files[0].text()));
  expect([derivation.line.length, illegal]).toEqual([2, undefined]);
  expect(session().notice?.text.join("")).toContain("2 of 4 steps");

  await save(whole, "", size);
  expect(await files[1].text()).toBe(writeDocument(whole));
});
