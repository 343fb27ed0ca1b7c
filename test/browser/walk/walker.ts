import { readFileSync } from "node:fs";
import type { Page, Request } from "@playwright/test";
import { randomLcg } from "d3";
import { aim, type Control, controlAt, look, type Sight } from "./eyes.ts";
import { FORMULAS, WORDS } from "./texts.ts";

/** Nothing that the walk asks for takes nearly so long, even on a busy machine. */
const HANG_MS = 30_000;
/** How often the walker looks again at a busy page before it acts anyway, as an impatient user does. */
const PATIENCE = 4;

const STEPPING_KEYS = ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", "c", "c", "End", "Home"];
const FOCUS_KEYS = ["Tab", "Tab", "Shift+Tab", "Enter", "Space", "ArrowDown", "ArrowUp", "Escape"];
const OTHER_KEYS = ["PageDown", "PageUp", ..."pueglsfarn?"];

/** Acts on the page at random, and throws as soon as the page shows a fault. */
export class Walker {
  readonly actions: string[] = [];
  readonly seen = new Set<string>();
  /** How often each control was used. */
  readonly used = new Map<string, number>();
  readonly random: () => number;
  sight: Sight;
  private readonly errors: string[] = [];
  private readonly loading = new Set<Request>();
  /** What the page has saved is among what it is given to open. */
  private readonly files = FORMULAS.map((text) => Buffer.from(text));

  constructor(
    private readonly page: Page,
    private readonly seed: number,
  ) {
    this.random = randomLcg(Math.imul(seed, 0x9e3779b1) >>> 1);
  }

  async start() {
    const { page, errors, files, loading } = this;
    // A worker that is ended while it loads never finishes its request.
    page.on("request", (request) => /assets\/(?!.*worker)/.test(request.url()) && loading.add(request));
    page.on("requestfinished", (request) => loading.delete(request));
    page.on("requestfailed", (request) => loading.delete(request));
    page.on("domcontentloaded", () => loading.clear());
    page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("popup", (popup) => popup.close());
    // A reload may overtake either of these.
    page.on("download", (download) =>
      download.path().then(
        (path) => files.push(readFileSync(path)),
        () => undefined,
      ),
    );
    page.on("filechooser", (chooser) => {
      const buffer = this.actions.length % 2 ? files.at(-1) : files[this.actions.length % files.length];
      chooser.setFiles({ name: "walk.txt", mimeType: "text/plain", buffer }).catch(() => undefined);
    });
    // The page draws its exercises at random.
    await page.addInitScript((state) => {
      Math.random = () => {
        state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
        return state / 2 ** 32;
      };
    }, this.seed);
    await this.act("open the page", () => page.goto("./").then(() => page.locator("main").waitFor()));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }

  press(key: string) {
    return this.act(`press ${key}`, () => this.page.keyboard.press(key));
  }

  /** Waits for something that is bound to come. */
  async until(what: string, holds: (sight: Sight) => boolean) {
    for (const end = Date.now() + HANG_MS; !holds(this.sight); await this.inTime(this.lookAgain(25))) {
      if (Date.now() > end) throw new Error(`The page hangs: waited in vain for ${what}.`);
    }
  }

  /** Uses one of the controls that fit. */
  async use(name: RegExp, text?: string) {
    const fitting = () => this.sight.controls.filter((control) => name.test(control.name));
    const { length } = this.actions;
    for (let tries = 0; this.actions.length === length; tries++) {
      if (tries > PATIENCE) throw new Error(`Something covers the control ${name}.`);
      await this.until(`${name}`, () => fitting().length > 0);
      await this.operate(this.pick(fitting()), text);
    }
  }

  /** A dialog that was asked for may still be on its way, and nothing on screen tells. */
  async awaitFiles() {
    await this.until("the page's files", () => this.loading.size === 0);
    await this.inTime(this.lookAgain(50));
  }

  async wander() {
    const { page, sight } = this;
    const chance = this.random();
    if (chance < 0.006)
      await this.act("reload", () => page.reload().then(() => page.locator("main").waitFor()));
    else if (chance < 0.018 && sight.canGoBack) await this.act("browser Back", () => page.goBack());
    else if (chance < 0.03 && sight.canGoForward) await this.act("browser Forward", () => page.goForward());
    else if (chance < 0.05) await this.press(this.pick(OTHER_KEYS));
    else if (chance < 0.13 || sight.controls.length === 0) await this.press(this.pick(FOCUS_KEYS));
    else if (chance < 0.3 && !sight.inDialog) await this.press(this.pick(STEPPING_KEYS));
    else await this.operate(this.choose(sight.controls));
  }

  /** Prefers what was used least. A hundred literals weigh as ten buttons, and the header's lead away. */
  private choose(controls: readonly Control[]): Control {
    const weights = controls.map((control) => {
      const { place, family } = control;
      const alike = controls.filter((other) => other.place === place && other.family === family).length;
      const uses = this.used.get(keyOf(control)) ?? 0;
      return (place === "header" ? 0.3 : 1) / Math.sqrt(alike * (1 + uses));
    });
    let left = this.random() * weights.reduce((sum, weight) => sum + weight);
    for (const [index, weight] of weights.entries()) {
      left -= weight;
      if (left <= 0) return controls[index];
    }
    return controls[0];
  }

  private async operate(control: Control, given?: string) {
    const { page, random } = this;
    const { kind, place, name } = control;
    const index = this.sight.controls.indexOf(control);
    const spot = kind === "area" || kind === "range" ? [random(), random()] : [0.5, 0.5];
    const point = await this.inTime(page.evaluate(aim, [index, ...spot]));
    if (!point) return this.inTime(this.lookAgain());
    this.used.set(keyOf(control), (this.used.get(keyOf(control)) ?? 0) + 1);
    const { x, y } = point;
    const target = `“${name}” in ${place}`;
    if (kind === "text") {
      const text = given ?? this.pick(name === "Formula" || random() < 0.1 ? FORMULAS : WORDS);
      await this.act(`type ${JSON.stringify(text)} into ${target}`, async () => {
        await page.mouse.click(x, y);
        await page.keyboard.press("ControlOrMeta+a");
        await (text ? page.keyboard.insertText(text) : page.keyboard.press("Backspace"));
      });
    } else if (kind === "select") {
      const share = random();
      // The list that a click opens is the browser's, and out of reach.
      await this.act(`choose the option at ${share.toFixed(2)} of ${target}`, async () => {
        const element = await page.evaluateHandle(controlAt, index);
        await element.evaluate((select: HTMLSelectElement, at) => {
          const options = [...select.options].filter((option) => !option.disabled);
          select.selectedIndex = options[Math.floor(at * options.length)]?.index ?? -1;
          select.dispatchEvent(new Event("change", { bubbles: true }));
        }, share);
      });
    } else if (kind !== "click" && random() < 0.5) {
      const by = Math.round(300 * (random() - 0.5));
      await this.act(`drag ${target} by ${by}`, async () => {
        await page.mouse.move(x, y);
        await page.mouse.down();
        await page.mouse.move(x + by, y, { steps: 2 });
        await page.mouse.up();
      });
    } else await this.act(`click ${target}`, () => page.mouse.click(x, y));
  }

  private async act(description: string, action: () => Promise<unknown>) {
    this.actions.push(description);
    await this.inTime(action().then(() => this.lookAgain()));
    for (let waits = 0; this.sight.busy && waits < PATIENCE; waits++) await this.inTime(this.lookAgain(25));
  }

  private async lookAgain(afterMs = 0) {
    if (afterMs > 0) await new Promise((resolve) => setTimeout(resolve, afterMs));
    this.sight = await this.page.evaluate(look);
    for (const thing of this.sight.shown) this.seen.add(thing);
    const faults = [...this.errors, ...this.sight.faults];
    if (faults.length > 0) throw new Error(faults.join("\n"));
  }

  private inTime<Result>(work: Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error("The page hangs: it does not answer.")), HANG_MS);
      work.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }
}

const keyOf = ({ place, family, name }: Control): string => `${place} ${family} ${name.replace(/\d+/g, "")}`;
