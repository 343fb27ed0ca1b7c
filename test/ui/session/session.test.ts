import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { flushAddress, followWithAddress } from "../../../src/ui/session/address.ts";
import { annotate } from "../../../src/ui/session/annotating.ts";
import { editFormula } from "../../../src/ui/session/editing.ts";
import { command, giveUp } from "../../../src/ui/session/moves.ts";
import { notify } from "../../../src/ui/session/notices.ts";
import { openAddress } from "../../../src/ui/session/open-url.ts";
import { openText } from "../../../src/ui/session/opening.ts";
import { reconfigure } from "../../../src/ui/session/reconfiguring.ts";
import { rescueOnLeaving } from "../../../src/ui/session/rescue.ts";
import { nextConflict, runToEnd } from "../../../src/ui/session/running.ts";
import { back, goTo, nextStep, takeStep } from "../../../src/ui/session/stepping.ts";
import { current, currentScene, session, update } from "../../../src/ui/session/store.ts";
import { decide } from "../../support/build.ts";
import { withSession } from "./page.ts";

const UNSAT = "p ∨ q, p ∨ ¬q, ¬p ∨ q, ¬p ∨ ¬q";

const tab = withSession();
let unfollow: () => void;
beforeEach(async () => {
  unfollow = followWithAddress();
  await openAddress();
});
afterEach(() => unfollow());

function browserBack() {
  flushAddress();
  tab.at--;
  return openAddress();
}

test("quick presses are neither lost nor interleaved", async () => {
  await openText("p, ¬p ∨ q, ¬q ∨ r, ¬r ∨ s");
  await Promise.all([nextStep(), nextStep(), nextStep(), back()]);
  expect(current().position).toBe(2);
  expect(current().line.steps.map((step) => step.literal)).toEqual([1, 2, 3]);
});

test("a new command stops the one before, and giving up drops those that wait", async () => {
  const seen = [];
  await Promise.all([1, 2].map(() => command((stopped) => void seen.push(stopped()))));
  const dropped = command(() => void seen.push("ran"));
  giveUp();
  await dropped;
  expect(seen).toEqual([true, false]);
});

test.each([
  [UNSAT, "Backjump"],
  ["a = b, f(a) ≠ f(b)", "Learn"],
])("a run on %s halts before the conflict, and then ends in fail", async (formula, rule) => {
  await openText(formula);
  await nextConflict();
  expect(currentScene().next.rule).toBe(rule);
  await runToEnd();
  expect(currentScene().state.failedOn).toBeDefined();
  expect(session().activity).toBe("idle");
});

test("a refused step changes nothing, and another step keeps the old ones as a branch", async () => {
  await openText(UNSAT);
  await runToEnd();
  const { line } = current();
  await goTo(1);
  await takeStep(decide(1));
  expect(session().notice.tone).toBe("error");
  expect(current()).toMatchObject({ position: 1, branches: [] });
  await goTo(0);
  await takeStep(decide(-2));
  expect(current().branches[0]).toBe(line);
  expect(current().line.length).toBe(1);
});

test("another strategy goes on from the step on screen", async () => {
  await openText(UNSAT);
  await nextStep();
  await reconfigure({ strategy: "backjump" });
  await runToEnd();
  expect(current().line.steps.map((step) => step.rule)).not.toContain("Learn");
  expect(session().changeover.position).toBe(1);
});

test("a move forgets what belonged to the state, and opening what belonged to the problem", async () => {
  update({ openRule: "Decide", dialog: "keys", offRecord: { conflicts: 1 } });
  await goTo(0);
  expect(session()).toMatchObject({ openRule: undefined, dialog: "keys", offRecord: { conflicts: 1 } });
  await openText(UNSAT);
  expect(session()).toMatchObject({ dialog: undefined, offRecord: undefined });
});

test("bad text leaves the derivation as it was", async () => {
  const before = current();
  expect(await editFormula("p ∨", 0)).toMatchObject({ line: 1 });
  expect(current()).toBe(before);
});

test("the browser's Back returns to the step, and to a draft that was never used", async () => {
  await nextStep();
  update({ draft: "p ∨ unfinished" });
  await openText(UNSAT);
  expect(session().draft).toBeUndefined();
  await browserBack();
  expect(current().position).toBe(1);
  expect(session().draft).toBe("p ∨ unfinished");
});

test("a draft that became the problem does not come back", async () => {
  update({ draft: UNSAT });
  await editFormula(UNSAT, 0);
  await browserBack();
  expect(current().source?.text).not.toBe(UNSAT);
  expect(session().draft).toBeUndefined();
});

test("what reaches the address only after a reload has begun is rescued", async () => {
  const [stored, page] = [new Map(), new EventTarget()];
  vi.stubGlobal("sessionStorage", {
    setItem: stored.set.bind(stored),
    removeItem: stored.delete.bind(stored),
  });
  vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
  vi.useFakeTimers({ toFake: ["setTimeout", "performance"] });
  onTestFinished(() => void vi.useRealTimers());
  rescueOnLeaving();
  update({ addressAllowance: { left: 0, at: performance.now() } });
  annotate({ ...current(), title: "Just typed" });
  vi.runOnlyPendingTimers();
  expect(session().addressed).toBe(current());
  page.dispatchEvent(new Event("beforeunload"));
  expect([...stored.keys()]).toContain("backjump-rescued-document");
});

test("a notice belongs to the dialog that is open", () => {
  update({ dialog: "library" });
  notify("info", "Done.");
  expect(session().notice.dialog).toBe("library");
});
