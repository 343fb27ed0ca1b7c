import { test as base, expect, type Page } from "@playwright/test";

/** The page as a user names its parts. */
export class Stepper {
  constructor(readonly page: Page) {}

  async open(fragment = "") {
    await this.page.goto(`./${fragment}`);
    await expect(this.region("Trail")).toBeVisible();
  }

  /** Waits for the link's steps, since a click meant for an earlier state is dropped. */
  async openInput(input: string, rest = "") {
    await this.open(`#input=${encodeURIComponent(input)}${rest}`);
    if (!/step=[1-9]/.test(rest)) return;
    await expect(this.page.locator(".counts")).not.toHaveText(/^step 0/);
    await expect(this.page.locator("[data-running]")).toHaveCount(0);
  }

  region(name: string) {
    return this.page.getByRole("region", { name, exact: true });
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async click(name: string | RegExp, times = 1) {
    for (let i = 0; i < times; i++) await this.button(name).click();
  }

  /** Chooses from the header's menu. */
  async more(item: string) {
    await this.click("More");
    await this.click(item);
  }

  async press(key: string, times = 1) {
    for (let i = 0; i < times; i++) await this.page.keyboard.press(key);
  }

  async example(title: string) {
    await this.click(/^Example/);
    await this.page
      .getByRole("dialog")
      .getByRole("button", { name: new RegExp(`^${title}`) })
      .click();
    await expect(this.page).toHaveTitle(new RegExp(`^${title}`));
  }

  async type(formula: string) {
    await this.click("Edit formula");
    await this.page.getByRole("textbox", { name: "Formula" }).fill(formula);
    await this.click("Use this formula");
  }

  openFile(name: string, contents: string | Buffer) {
    return this.page
      .locator("input[type=file]")
      .first()
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
  }

  /** Opens a rule's card. */
  rule(name: string) {
    return this.region("Rules")
      .locator(".rule-row", { hasText: new RegExp(`^${name} `) })
      .click();
  }

  /** Decisions end in "d". */
  expectTrail(...literals: string[]) {
    return expect(this.region("Trail").locator(".chip")).toHaveText(literals);
  }

  expectStep(position: number) {
    return expect(this.page.locator(".counts")).toHaveText(
      new RegExp(`^step ${position.toLocaleString("en")}( |$)`),
    );
  }

  get narration() {
    return this.page.locator(".narration");
  }

  get verdict() {
    return this.page.getByRole("status");
  }
}

/** Any error in the page or its console fails the test. */
export const test = base.extend<{ stepper: Stepper }>({
  stepper: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(new Stepper(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
