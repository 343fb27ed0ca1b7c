import { test as base, expect } from "@playwright/test";
import { pose } from "../../src/derivation/exercise.ts";
import { derivationFrom } from "../../src/derivation/from-input.ts";
import { writeLink } from "../../src/derivation/link.ts";
import { runOn } from "../../src/derivation/run-on.ts";
import { breakParts, breakWorker, CAUSE } from "./support/faults.ts";
import { Stepper } from "./support/page.ts";

const SEVEN = "¬9 ∨ ¬6 ∨ 7 ∨ ¬8, 8 ∨ 7 ∨ ¬5, ¬6 ∨ 8 ∨ 4, ¬4 ∨ ¬1, ¬4 ∨ 5 ∨ 2, 5 ∨ 7 ∨ ¬3, 1 ∨ ¬2 ∨ 3";
const THREE_STEPS = runOn(derivationFrom(SEVEN, { decide: "6, ¬7, 9" }).derivation, 3);
const TRAIL = ["6d", "¬7d", "9d"];

/** A worker's failure may be logged, but nothing else may go uncaught. */
const test = base.extend<{ stepper: Stepper }>({
  stepper: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", ({ message }) => message.includes(CAUSE) || errors.push(message));
    await use(new Stepper(page));
    expect(errors).toEqual([]);
  },
});

const alert = ({ page }: Stepper, text: string) => page.getByRole("alert").filter({ hasText: text });

const NOT_LOADED = "could not be loaded";

/** The steps are on screen, and the address brings them back. */
async function expectIntact(stepper: Stepper) {
  await stepper.expectTrail(...TRAIL);
  await stepper.page.reload();
  await stepper.expectStep(3);
}

test("each panel fails alone, and comes back on request or with the next state", async ({
  stepper,
  page,
}) => {
  const panels = { trail: "Trail", clauses: "Clauses", rules: "Rules", derivation: "Derivation" };
  const breakOnly = await breakParts(page, ...Object.values(panels), "Views");
  await page.goto(`./${writeLink(THREE_STEPS)}`);
  await expect(alert(stepper, `could not be shown (${CAUSE}). Your derivation is safe.`)).toHaveCount(5);
  await stepper.expectStep(3);

  await breakOnly("Views");
  for (const [name, region] of Object.entries(panels)) {
    await alert(stepper, `The ${name}`).getByRole("button", { name: "Try again" }).click();
    await expect(stepper.region(region)).toBeVisible();
  }
  await stepper.expectTrail(...TRAIL);
  await expect(page.getByRole("alert")).toHaveText(/^The picture/);
  await breakOnly();
  await stepper.click("Back");
  await expect(stepper.region("Conflict graph")).toBeVisible();
  await stepper.click("Next step");
  await expectIntact(stepper);
});

test("a dialog fails in its frame or with it, and the next one opens", async ({ stepper, page }) => {
  const breakOnly = await breakParts(page, "shortcuts", "dialog notes");
  await stepper.open(writeLink(THREE_STEPS));
  await stepper.press("n");
  await expect(alert(stepper, `The dialog could not be shown (${CAUSE})`)).toBeVisible();
  await stepper.press("?");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(CAUSE);
  await breakOnly();
  await stepper.click("Try again");
  await expect(page.getByRole("dialog")).toContainText("Next conflict");
  await stepper.press("Escape");
  await expectIntact(stepper);
});

/** Five pigeons in four holes take a few batches of steps. */
function pigeonhole(atom: (pigeon: number, hole: number) => string): string {
  const pigeons = [1, 2, 3, 4, 5].map((pigeon) => [1, 2, 3, 4].map((hole) => atom(pigeon, hole)));
  const apart = pigeons.flatMap((one, i) =>
    pigeons.slice(0, i).flatMap((other) => one.map((here, hole) => [`~(${here})`, `~(${other[hole]})`])),
  );
  return [...pigeons, ...apart].map((clause) => clause.join(" | ")).join("\n");
}

for (const [name, input] of [
  ["propositional", pigeonhole((pigeon, hole) => `p${pigeon}${hole}`)],
  ["search", pigeonhole((pigeon, hole) => `a${pigeon} = b${hole}`)],
]) {
  test(`the ${name} worker does not load, then crashes in mid-run, and the run goes on`, async ({
    stepper,
    page,
  }) => {
    const counts = page.locator(".counts");
    const setFault = await breakWorker(page, name, "missing");
    await stepper.open(writeLink(runOn(derivationFrom(input).derivation, 3)));
    await expect(alert(stepper, NOT_LOADED)).toBeVisible();
    await stepper.expectStep(3);

    setFault({ crashAt: 5 });
    await stepper.click("Run to end");
    await expect(alert(stepper, CAUSE)).toBeVisible();
    await expect(counts).toHaveText(/^step \d\d/);
    await expect(stepper.verdict).toBeEmpty();

    setFault(undefined);
    const [address, reached] = [page.url(), await counts.innerText()];
    // A worker with the fault may already be on its way.
    await expect(async () => {
      await stepper.click("Run to end");
      await expect(stepper.verdict).toHaveText("Unsatisfiable", { timeout: 2000 });
    }).toPass();
    await page.goto(address);
    await expect(counts).toHaveText(reached);
  });
}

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
  layout: { ask: (stepper, attempt) => attempt > 0 && stepBackAndForth(stepper), answer: ".node" },
  inspect: {
    ask: (stepper, attempt) =>
      attempt > 0 ? stepBackAndForth(stepper) : stepper.page.getByRole("tab", { name: "Engine" }).click(),
    answer: ".engine[aria-busy=false]",
  },
  reading: {
    async ask(stepper, attempt) {
      if (attempt === 0) await stepper.click("Edit formula");
      await stepper.page.getByRole("textbox", { name: "Formula" }).fill(`long${attempt}${" ".repeat(5000)}`);
    },
    answer: ".understood :text('long2')",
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
