import type { Page } from "@playwright/test";
import { shuffler } from "d3";
import { COURSE } from "../../../src/course/lessons/course.ts";
import { PRACTICE_KINDS } from "../../../src/exercises/generate/generate.ts";
import { kindOf } from "../../../src/exercises/registry.ts";
import { THEORY_FORMULAS } from "./texts.ts";
import { Walker } from "./walker.ts";

/** The clicks and keys that lead to one part of the page. Chance alone would seldom find them all. */
type Entrance = (walker: Walker) => Promise<void>;

const starting = (text: string): RegExp => new RegExp(`^${text.replace(/[?()]/g, "\\$&")}`);

const arrival = (walker: Walker): Promise<void> =>
  walker.until("the dialog to close", ({ inDialog }) => !inDialog);

async function openFrom(walker: Walker, dialog: RegExp, choice: RegExp) {
  await walker.use(dialog);
  // The dialog loads on demand, and until it is there the choice could fit a control of the page.
  await walker.until("the dialog to open", ({ inDialog }) => inDialog);
  await walker.use(choice);
  await arrival(walker);
}

async function openExample(walker: Walker) {
  await openFrom(walker, /^Examples/, /^.{60}/);
  await walker.press(walker.pick(["c", "c", "End"]));
}

const theory =
  ([view, formula]: [string, string]): Entrance =>
  async (walker) => {
    // An example resets the strategy and the encoding, which could otherwise leave no theory to show.
    await openFrom(walker, /^Examples/, /^Decide and propagate/);
    await walker.use(/^Edit formula/);
    await walker.use(/^Formula$/, formula);
    await walker.use(/^Use this formula/);
    await arrival(walker);
    await walker.use(/^Theory$/);
    // A warning that loads late moves the tabs, and the first click can miss.
    await walker.use(/^Theory$/);
    await walker.until(view, ({ shown }) => shown.includes(`theory: ${view}`));
    await walker.press("c");
  };

const inMenu =
  (item: string): Entrance =>
  async (walker) => {
    await walker.use(/^More$/);
    await walker.use(starting(item));
  };

async function present(walker: Walker) {
  await openExample(walker);
  await walker.use(/^Present$/);
}

async function handIn(walker: Walker) {
  await openFrom(walker, /^Examples/, /^Decide and propagate/);
  await inMenu("Set as homework")(walker);
  await walker.use(/^Try it/);
  await walker.use(/^Hand in$/);
}

const MENU = ["Open", "Export", "Compare strategies", "Set as homework", "Grade", "Reference", "Keyboard"];

const ENTRANCES: readonly Entrance[] = [
  ...Object.entries(THEORY_FORMULAS).map(theory),
  ...COURSE.map(({ title }, index): Entrance => {
    return (walker) => openFrom(walker, /^Lessons$/, starting(`${index + 1} ${title}`));
  }),
  ...PRACTICE_KINDS.map((kind): Entrance => {
    return (walker) => openFrom(walker, /^Lessons$/, starting(`${kindOf({ kind }).title}: Level`));
  }),
  ...MENU.map(inMenu),
  ...[/^System/, /^System/, /^Share link/, /^Edit formula/].map((name) => (walker) => walker.use(name)),
  ...["u", "n"].map((key) => (walker) => walker.use(/^Back$/).then(() => walker.press(key))),
  ...Array<Entrance>(10).fill(openExample),
  present,
  (walker) => present(walker).then(() => walker.use(/^Panels/)),
  handIn,
];

/** Escape leaves menus, dialogs, runs and the presentation, and then the page has to come to rest. */
async function comeBack(walker: Walker) {
  for (let presses = 0; presses < 5; presses++) {
    await walker.awaitFiles();
    const { controls, busy } = walker.sight;
    if (!busy && controls.some(({ name }) => name === "Edit formula")) break;
    await walker.press("Escape");
  }
  await walker.until("the page to come to rest", ({ busy, inDialog }) => !busy && !inDialog);
}

/** Everything that a long walk has to see, by kind. */
export const EVERYTHING = {
  dialog: 16,
  view: 10,
  theory: Object.keys(THEORY_FORMULAS).length,
  lesson: COURSE.length,
  exercise: PRACTICE_KINDS.length,
  verdict: 2,
  mode: 1,
};

export type Coverage = Record<keyof typeof EVERYTHING | "controls", number>;

/** Takes the entrances in a random order, and after each wanders for `stay` actions. Prints what it covered. */
export async function walk(page: Page, seed: number, length: number, stay: number): Promise<Coverage> {
  const walker = new Walker(page, seed);
  const { actions } = walker;
  try {
    await walker.start();
    const entrances = shuffler(walker.random)([...ENTRANCES]);
    for (let round = 0; actions.length < length; round++) {
      await comeBack(walker);
      await entrances[round % entrances.length](walker);
      for (let turn = 0; turn < stay; turn++) await walker.wander();
    }
    await comeBack(walker);
  } catch (cause) {
    const story = [`Seed ${seed}, after ${actions.length} actions. The last were:`, ...actions.slice(-25)];
    throw new Error(`${cause.message}\n\n${story.join("\n  ")}\nThe address: ${page.url()}`, { cause });
  }

  const coverage = { controls: walker.used.size } as Coverage;
  const lines = [`Seed ${seed}: ${actions.length} actions, on ${coverage.controls} different controls`];
  for (const kind of Object.keys(EVERYTHING)) {
    const names = [...walker.seen].flatMap((thing) => thing.split(`${kind}: `).slice(1)).sort();
    coverage[kind] = names.length;
    lines.push(`${kind} (${names.length}): ${names.join(", ")}`);
  }
  console.log(lines.join("\n  "));
  return coverage;
}
