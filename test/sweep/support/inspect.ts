import { join } from "node:path";
import type { Page } from "@playwright/test";
import { expect } from "../../browser/support/page.ts";
import { glyphFaults } from "./glyphs.ts";
import { scrollFaults, textFaults } from "./layout.ts";

export const LAPTOP = { width: 1280, height: 720 };
export const DESKTOP = { width: 1920, height: 1080 };
export const PROJECTOR = { width: 1024, height: 768 };
export const PHONE = { width: 390, height: 844 };

export type Size = typeof LAPTOP;

/** The laptop and the desktop at 200%. */
export const ZOOMED = [LAPTOP, DESKTOP].map(({ width, height }) => ({
  width: width / 2,
  height: height / 2,
}));

interface Options {
  readonly themes?: readonly ("light" | "dark")[];
  /** Finds further faults. */
  readonly more?: (page: Page) => Promise<string[]>;
}

/** A window in full screen cannot be resized. */
export const refuseFullScreen = (page: Page) =>
  page.addInitScript(() => {
    Element.prototype.requestFullscreen = () => Promise.reject(new Error("refused"));
  });

/** Waits until nothing is being worked out or loaded, and the page has stopped changing. */
export async function settle(page: Page): Promise<void> {
  await page.waitForLoadState("networkidle");
  await expect(page.locator("[aria-busy=true], [data-running], .opening, .view:empty:visible")).toHaveCount(
    0,
  );
  await page.evaluate(async () => {
    for (let before = ""; before !== document.body.innerHTML; ) {
      before = document.body.innerHTML;
      await document.fonts.ready;
      // Some parts of a picture appear after a delay.
      for (const animation of document.getAnimations()) animation.finish();
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
    }
  });
}

export async function faultsOf(page: Page): Promise<string[]> {
  return [
    ...(await page.evaluate(scrollFaults)),
    ...(await page.evaluate(textFaults)),
    ...(await glyphFaults(page)),
  ];
}

/** Checks and photographs the page at each size, in both themes unless told otherwise. */
export async function inspect(
  page: Page,
  name: string,
  sizes: readonly Size[],
  { themes = ["light", "dark"], more = async () => [] }: Options = {},
): Promise<void> {
  const faults: string[] = [];
  for (const size of sizes) {
    await page.setViewportSize(size);
    for (const colorScheme of themes) {
      await page.emulateMedia({ colorScheme });
      await settle(page);
      const where = `${size.width}-${colorScheme}`;
      const path = join(import.meta.dirname, "../../../test-results/pictures", `${name}-${where}.png`);
      await page.screenshot({ path, fullPage: true });
      for (const fault of [...(await faultsOf(page)), ...(await more(page))])
        faults.push(`${where}: ${fault}`);
    }
  }
  expect.soft(faults, name).toEqual([]);
}
