import "../../src/exercises/registry.ts";
import { expect } from "@playwright/test";
import { pose } from "../../src/derivation/exercise.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { writeLink } from "../../src/derivation/link.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import {
  alert,
  expectIntact,
  expectRunToOutlast,
  NOT_LOADED,
  pigeonhole,
  THREE_STEPS,
  test,
} from "../browser/support/failing.ts";
import { breakParts, breakWorker, CAUSE } from "../browser/support/faults.ts";
import type { Stepper } from "../browser/support/page.ts";

test("a run with a theory outlasts its worker", ({ stepper }) =>
  expectRunToOutlast(
    stepper,
    "search",
    pigeonhole((pigeon, hole) => `a${pigeon} = b${hole}`),
  ));

interface Job {
  /** What has the worker asked, for the first time or again. */
  readonly ask: (stepper: Stepper, attempt: number) => Promise<unknown>;
  readonly answer: string;
}

const stepBackAndForth = async (stepper: Stepper) => {
  await stepper.click("Back");
  await stepper.expectStep(2);
  await stepper.click("Next step");
  await stepper.expectStep(3);
};

const JOBS: Record<string, Job> = {
  layout: {
    ask: (stepper, attempt) => attempt > 0 && stepBackAndForth(stepper),
    answer: "[data-part~=node]",
  },
  inspect: {
    ask: (stepper, attempt) =>
      attempt > 0 ? stepBackAndForth(stepper) : stepper.page.getByRole("tab", { name: "Engine" }).click(),
    answer: ".engine[aria-busy=false]",
  },
  trial: {
    async ask(stepper, attempt) {
      if (attempt === 0) await stepper.more("Compare strategies");
      await stepper.click("Run");
    },
    answer: ":text('runs done')",
  },
};

for (const [name, { ask, answer }] of Object.entries(JOBS)) {
  test(`the ${name} worker does not load, then crashes, then works`, async ({ stepper, page }) => {
    const setFault = await breakWorker(page, name, "missing");
    await stepper.open(writeLink(THREE_STEPS));
    await ask(stepper, 0);
    await expect(alert(stepper, NOT_LOADED)).toContainText("Your derivation is unchanged");
    setFault({ crashAt: 1 });
    await ask(stepper, 1);
    await expect(alert(stepper, CAUSE)).toContainText("Your derivation is unchanged");
    setFault(undefined);
    await ask(stepper, 2);
    await expect(page.locator(answer).first()).toBeVisible();
    await expectIntact(stepper);
  });
}

test("the page reads by itself if the reading worker does not load, or crashes", async ({
  stepper,
  page,
}) => {
  const setFault = await breakWorker(page, "reading", "missing");
  await stepper.open(writeLink(THREE_STEPS));
  await stepper.click("Edit formula");
  for (const name of ["missing", "crashed"]) {
    await page.getByRole("textbox", { name: "Formula" }).fill(`${name}${" ".repeat(30_000)}`);
    await expect(page.locator(`.understood :text('${name}')`).first()).toBeVisible();
    setFault({ crashAt: 1 });
  }
});

test("a proof that a crash has cut short is unknown, and is not awaited for ever", async ({
  stepper,
  page,
}) => {
  await breakWorker(page, "search", { crashAt: 1 });
  await stepper.openInput("1 | 2, 1 | -2, -1 | 2");
  await stepper.rule("Learn");
  await page.getByRole("textbox", { name: "Clause" }).fill("1");
  await expect(stepper.region("Rules")).toContainText("unknown: the search was stopped");
});

test("a failed tutor comes back, and a crash is not held against homework", async ({ stepper, page }) => {
  const { derivation } = derivationFrom("a = b | c = d");
  const posed = pose(derivation, { kind: "finish", hints: true });
  const breakOnly = await breakParts(page, "Exercise");
  const setFault = await breakWorker(page, "search", undefined);
  await stepper.open(writeLink({ ...runOn(posed, 1), exercise: posed.exercise }));
  await expect(alert(stepper, "The tutor could not be shown")).toBeVisible();
  await breakOnly();
  await stepper.click("Try again");
  await expect(stepper.region("Exercise")).toBeVisible();
  await stepper.expectStep(1);
  setFault({ crashAt: 1 });
  await stepper.click("Hand in");
  await expect(page.getByRole("dialog")).toContainText("Your work could not be checked");
  await expect(page.getByLabel("Link to the submission")).toHaveValue(/#v1=/);
});

test("the header, the step bar and a view fail alone, and the keys and tabs still work", async ({
  stepper,
  page,
}) => {
  const breakOnly = await breakParts(page, "header", "transport", "Conflict graph");
  await stepper.open(writeLink(THREE_STEPS));
  await expect(page.getByRole("alert")).toHaveText([/^The header/, /^The view/, /^The step bar/]);
  await page.getByRole("tab", { name: "Search tree" }).click();
  await expect(stepper.region("Search tree")).toBeVisible();
  await breakOnly();
  await stepper.press("PageUp");
  await stepper.expectStep(2);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a layout that fails does not leave the graph of an earlier state on screen", async ({
  stepper,
  page,
}) => {
  await breakWorker(page, "layout", { crashAt: 2 });
  await stepper.open(writeLink(THREE_STEPS));
  await expect(page.locator("[data-part~=node]")).toHaveCount(3);
  await stepper.click("Next conflict");
  await expect(alert(stepper, CAUSE)).toBeVisible();
  await expect(page.locator("[data-part~=node]")).toHaveCount(0);
});
