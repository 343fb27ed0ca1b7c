import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import type { ElementHandle, KeyInput, Page } from "puppeteer-core";

export const region = (name: string): string => `section[aria-label="${name}"]`;

/** Runs in the page. */
function controlNamed(start: string): Element | undefined {
  const top = document.querySelector(":popover-open, [role=dialog]") ?? document;
  const named = [...top.querySelectorAll("button:enabled, [role=button], label")]
    .filter((element) => element.checkVisibility())
    .map((element) => ({ element, name: (element.ariaLabel ?? element.textContent).trim() }));
  return (named.find(({ name }) => name === start) ?? named.find(({ name }) => name.startsWith(start)))
    ?.element;
}

/** A tab of Firefox, as a user names its parts. */
export class Tab {
  constructor(
    readonly page: Page,
    private readonly downloads: string,
  ) {}

  async open(address = "") {
    await this.page.goto(new URL(address, process.env.BACKJUMP_URL).href);
    await this.page.waitForSelector(region("Trail"));
  }

  /** Clicks, in turn, the controls whose names are these or begin so. */
  async click(...names: string[]) {
    for (const name of names) {
      await test.step(`click “${name}”`, async () => {
        const control = await this.page.waitForFunction(controlNamed, { polling: 50 }, name);
        await (control as ElementHandle).click();
      });
    }
  }

  async press(...keys: KeyInput[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Types over whatever the field holds. */
  async type(field: string, text: string) {
    const { page } = this;
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await (await page.waitForSelector(field)).click();
    await page.keyboard.down(modifier);
    await page.keyboard.press("a");
    await page.keyboard.up(modifier);
    await page.keyboard.type(text);
  }

  async useFormula(formula: string) {
    await this.click("Edit formula");
    await this.type(".cm-content", formula);
    await this.click("Use this formula");
    await this.expectAll("[role=dialog]").toEqual([]);
  }

  /** Resolves to the path of the file that these clicks save. */
  async download(...names: string[]): Promise<string> {
    const before = readdirSync(this.downloads);
    await this.click(...names);
    const fresh = () =>
      readdirSync(this.downloads)
        .filter((name) => !before.includes(name) && !name.endsWith(".part"))
        .map((name) => join(this.downloads, name))
        .filter((path) => statSync(path, { throwIfNoEntry: false })?.size);
    await expect.poll(fresh).toHaveLength(1);
    return fresh()[0];
  }

  async screenshot(name: string) {
    await this.expectAll("main [aria-busy=true]").toEqual([]);
    await this.page.screenshot({ path: test.info().outputPath(`${name}.png`) as `${string}.png` });
  }

  private texts(selector: string): Promise<string[]> {
    return this.page.$$eval(selector, (elements) =>
      elements.map(({ textContent }) => textContent.replace(/\s+/g, " ").trim()),
    );
  }

  /** Of the texts of these elements. */
  expectAll(selector: string) {
    return expect.poll(() => this.texts(selector), selector);
  }

  expectText(selector: string) {
    return expect.poll(async () => (await this.texts(selector)).join("\n"), selector);
  }

  /** Decisions end in "d". */
  expectTrail(...literals: string[]) {
    return this.expectAll(`${region("Trail")} .chip`).toEqual(literals);
  }

  /** These elements lie within the window, and the page does not scroll. */
  async expectInSight(selector: string) {
    await this.page.waitForSelector(selector, { visible: true });
    const outside = await this.page.$$eval(selector, (elements) =>
      elements
        .filter((element) => {
          const { left, top, right, bottom } = element.getBoundingClientRect();
          return left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
        })
        .map(({ textContent }) => textContent.slice(0, 40)),
    );
    expect(outside).toEqual([]);
    const overflow = await this.page.$eval("html", (root) => [
      root.scrollWidth - innerWidth,
      root.scrollHeight - innerHeight,
    ]);
    expect(overflow).toEqual([0, 0]);
  }
}
