import { test as base, expect } from "@playwright/test";
import { derivationFrom } from "../../../src/derivation/from-input.ts";
import { writeLink } from "../../../src/derivation/link.ts";
import { runOn } from "../../../src/derivation/run-on.ts";
import { breakWorker, CAUSE } from "./faults.ts";
import { Stepper } from "./page.ts";

const SEVEN = "¬9 ∨ ¬6 ∨ 7 ∨ ¬8, 8 ∨ 7 ∨ ¬5, ¬6 ∨ 8 ∨ 4, ¬4 ∨ ¬1, ¬4 ∨ 5 ∨ 2, 5 ∨ 7 ∨ ¬3, 1 ∨ ¬2 ∨ 3";
export const THREE_STEPS = runOn(derivationFrom(SEVEN, { decide: "6, ¬7, 9" }).derivation, 3);
export const TRAIL = ["6d", "¬7d", "9d"];

/** A worker's failure may be logged, but nothing else may go uncaught. */
export const test = base.extend<{ stepper: Stepper }>({
  stepper: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", ({ message }) => message.includes(CAUSE) || errors.push(message));
    await use(new Stepper(page));
    expect(errors).toEqual([]);
  },
});

export const alert = ({ page }: Stepper, text: string) => page.getByRole("alert").filter({ hasText: text });

export const NOT_LOADED = "could not be loaded";

/** The steps are on screen, and the address brings them back. */
export async function expectIntact(stepper: Stepper) {
  await stepper.expectTrail(...TRAIL);
  await stepper.page.reload();
  await stepper.expectStep(3);
}

/** Five pigeons in four holes take a few batches of steps. */
export function pigeonhole(atom: (pigeon: number, hole: number) => string): string {
  const pigeons = [1, 2, 3, 4, 5].map((pigeon) => [1, 2, 3, 4].map((hole) => atom(pigeon, hole)));
  const apart = pigeons.flatMap((one, i) =>
    pigeons.slice(0, i).flatMap((other) => one.map((here, hole) => [`~(${here})`, `~(${other[hole]})`])),
  );
  return [...pigeons, ...apart].map((clause) => clause.join(" | ")).join("\n");
}

/** The worker does not load, then crashes in mid-run, then takes the unsatisfiable input to its verdict. */
export async function expectRunToOutlast(stepper: Stepper, name: string, input: string) {
  const { page } = stepper;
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
}
