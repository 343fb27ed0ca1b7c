import type { Page } from "@playwright/test";
import { writeLink } from "../../src/derivation/link.ts";
import { generate, PRACTICE_KINDS } from "../../src/exercises/generate/generate.ts";
import { expect, test } from "../browser/support/page.ts";
import { axeFaults } from "./support/axe.ts";
import { exampleLink } from "./support/examples.ts";
import {
  inspect,
  LAPTOP,
  PHONE,
  PROJECTOR,
  refuseFullScreen,
  type Size,
  settle,
  ZOOMED,
} from "./support/inspect.ts";
import { focusFaults } from "./support/keyboard.ts";

/** Axe with all its usual rules, the checks of the gallery, also at 200% zoom, and a walk with Tab. */
async function audit(page: Page, name: string, sizes: readonly Size[] = [LAPTOP, PHONE]): Promise<void> {
  await inspect(page, `views/${name}`, sizes, { more: axeFaults });
  await inspect(page, `views/${name}`, ZOOMED, { themes: ["light"] });
  await page.setViewportSize(LAPTOP);
  await settle(page);
  expect.soft(await focusFaults(page), name).toEqual([]);
}

const VIEWS: Record<string, Parameters<typeof exampleLink>> = {
  start: ["jacm-2.6", {}, 0],
  graph: ["jacm-2.6"],
  "own-cut": ["jacm-2.6", { cut: [-3, 2] }],
  "theory-edge": ["jacm-5.1"],
  atoms: ["cmu-7", { tab: "atoms" }],
  "nelson-oppen": ["cmu-7", { tab: "nelson-oppen", move: 4 }],
  tree: ["upc-three-uips", { tab: "tree" }, "end"],
  timeline: ["upc-three-uips", { tab: "timeline" }, "end"],
  engine: ["jacm-5.1", { tab: "engine" }],
  states: ["jacm-5.1", { tab: "papers" }],
  euf: ["hbmc-congruence"],
  "euf-model": ["rwth-tool-euf-sat"],
  "euf-proof": ["cmu-4", {}, "end"],
  difference: ["hbmc-idl"],
  "difference-model": ["cacm-jobshop", {}, "end"],
  "difference-proof": ["disequality-split", {}, "end"],
  simplex: ["milan-simplex"],
  "simplex-plane": ["branch-and-bound"],
  "simplex-proof": ["branch-and-bound", {}, "end"],
  arrays: ["hbmc-arrays"],
  "arrays-model": ["sd-1"],
  "arrays-proof": ["array-witness", {}, "end"],
  sets: ["set-witness"],
  "sets-proof": ["set-witness", {}, "end"],
  combination: ["cmu-7"],
  "combination-model": ["cmu-non-convex-reals"],
  "combination-proof": ["three-theories", {}, "end"],
  model: ["ad-2"],
  proof: ["unit-learned-unsat", {}, "end"],
};

for (const [name, example] of Object.entries(VIEWS)) {
  test(`view: ${name}`, async ({ stepper, page }) => {
    await stepper.open(exampleLink(...example));
    await audit(page, name);
  });
}

/** The pages of a view that a button leads to. */
const PAGES: Record<string, [example: Parameters<typeof exampleLink>, button: string]> = {
  activities: [["jacm-2.6", { tab: "engine" }, 12], "Activities"],
  "theory-calls": [["jacm-5.1", { tab: "engine" }, "end"], "Theory calls"],
  tableau: [["branch-and-bound"], "Tableau"],
  purification: [["cmu-7"], "Purification"],
  "own-step": [["jacm-2.6"], "Choose…"],
};

for (const [name, [example, button]] of Object.entries(PAGES)) {
  test(`page: ${name}`, async ({ stepper, page }) => {
    await stepper.open(exampleLink(...example));
    await stepper.click(button);
    await audit(page, name);
  });
}

test("page: why a lemma of a proof holds", async ({ stepper, page }) => {
  await stepper.open(exampleLink("disequality-split", {}, "end"));
  await stepper.button("why?").last().click();
  await expect(stepper.region("Constraint graph")).toContainText("follows from a path");
  await audit(page, "why");
});

test("page: long lists", async ({ stepper, page }) => {
  const implications = Array.from({ length: 150 }, (_, i) => `¬${i + 1} ∨ ${i + 2}`);
  await stepper.openInput(["1", ...implications].join(", "), "&step=120");
  await audit(page, "long-lists");
});

/** What no example shows, at the end of its run unless a step is given. */
const INPUTS: Record<string, { input: string; rest?: string; tab: string }> = {
  offsets: { input: "x, y : Int; x = y + 1, f(x) ≠ f(y + 1)", tab: "Theory" },
  "equality-chain": { input: "x ≤ y, y ≤ x, f(x) ≠ f(y)", tab: "Theory" },
  cut: {
    input: "x, y, z : Int; −9 ≤ 6x − 7y − 9z ≤ −7, −13x − 7y + 7z ≤ −27",
    rest: "&step=24",
    tab: "Theory",
  },
  "integer-point": { input: "x, y, z : Int; −9 ≤ 6x − 7y − 9z ≤ −7, −13x − 7y + 7z ≤ −27", tab: "Theory" },
  "many-splits": { input: "x, y : Int; 15 ≤ 3x − 17y ≤ 17, 14x − y ≤ −15", tab: "Theory" },
  "simplex-model": { input: "x, y : Real; 3x + 4y > 4, 3x − 2y ≤ 2", tab: "Model" },
  "sets-model": { input: "x ∈ A ∪ B, x ∉ A", tab: "Model" },
  "eager-model": {
    input: "f(a) ≠ f(b), g(a, b) = f(c), a = c",
    rest: "&strategy=eager&step=999",
    tab: "Model",
  },
};

for (const [name, { input, rest = "&step=999", tab }] of Object.entries(INPUTS)) {
  test(`view: ${name}`, async ({ stepper, page }) => {
    await stepper.openInput(input, rest);
    await page.getByRole("tab", { name: tab }).click();
    await audit(page, name);
  });
}

/** The buttons that lead to each. */
const DIALOGS: Record<string, (string | RegExp)[]> = {
  gallery: [/^Examples/],
  editor: ["Edit formula"],
  settings: [/^System/],
  practice: ["Lessons"],
  share: ["Share link"],
  "qr-code": ["Share link", "QR code"],
  embed: ["Share link", "Embed"],
  until: ["Until…"],
  notes: ["Add a note"],
  library: ["More", "Open"],
  export: ["More", "Export"],
  compare: ["More", "Compare strategies"],
  comparison: ["More", "Compare strategies", "Run"],
  homework: ["More", "Set as homework"],
  grading: ["More", "Grade submissions"],
  reference: ["More", "Reference"],
  keys: ["More", "Keyboard shortcuts"],
  panels: ["Present", "Panels"],
  more: ["More"],
};

for (const [name, buttons] of Object.entries(DIALOGS)) {
  test(`dialog: ${name}`, async ({ stepper, page }) => {
    await refuseFullScreen(page);
    await stepper.open(exampleLink("jacm-5.1"));
    for (const button of buttons) await stepper.click(button);
    await expect(page.locator(".dialog-body > *, :popover-open").first()).toBeVisible();
    await audit(page, `dialog-${name}`);
  });
}

test("dialog: hand-in", async ({ stepper, page }) => {
  const posed = generate("finish", 1, 1);
  await stepper.open(writeLink({ ...posed, exercise: { ...posed.exercise, origin: undefined } }));
  await stepper.click("Hand in");
  await audit(page, "dialog-hand-in");
});

for (const kind of PRACTICE_KINDS) {
  test(`exercise: ${kind}`, async ({ stepper, page }) => {
    await stepper.open(writeLink(generate(kind, 2, 1)));
    for (const label of ["Hint", "Next hint"]) await stepper.click(label);
    await inspect(page, `views/task-${kind}`, [LAPTOP], { more: axeFaults });
    for (const label of [/^Show (step|answer)/, /^Use (step|answer)/]) await stepper.click(label);
    await expect(page.locator(".reply")).toBeVisible();
    await audit(page, `reply-${kind}`);
  });
}

test("a lesson", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.click("Lessons");
  await stepper.click(/^2 Backjumping/);
  for (const number of [2, 3, 4]) {
    await stepper.click("Continue");
    await expect(stepper.region("Lesson")).toContainText(`page ${number} of`);
  }
  await audit(page, "lesson");
});

test("a notice", async ({ stepper, page }) => {
  await stepper.open(exampleLink("jacm-2.6"));
  await stepper.openFile("broken.cnf", "p cnf 2 1\n1 x 0");
  await expect(page.getByRole("alert")).toBeVisible();
  await audit(page, "notice");
});

for (const id of ["jacm-2.6", "hbmc-idl", "cmu-7"]) {
  test(`presenting ${id}`, async ({ stepper, page }) => {
    await refuseFullScreen(page);
    await stepper.open(exampleLink(id));
    await stepper.click("Present");
    await audit(page, `present-${id}`, [LAPTOP, PROJECTOR, PHONE]);
    await stepper.click("Panels");
    for (const name of ["Derivation", "Rules"]) await page.getByRole("checkbox", { name }).check();
    await stepper.click("Close");
    await inspect(page, `views/present-all-${id}`, [LAPTOP, PROJECTOR]);
  });

  test(`embedding ${id}`, async ({ stepper, page }) => {
    await stepper.open(`?embed${exampleLink(id)}`);
    await audit(page, `embed-${id}`, [{ width: 800, height: 680 }, PHONE]);
  });
}

test("axe and the walk with Tab notice faults", async ({ stepper, page }) => {
  await stepper.open();
  await page.addStyleTag({ content: ".narration { color: #ddd } .share:focus-visible { outline: 0 }" });
  await stepper.button("Present").evaluate((button) => button.setAttribute("tabindex", "-1"));
  expect(await axeFaults(page)).toContainEqual(expect.stringContaining("color-contrast"));
  expect(await focusFaults(page)).toEqual(["no visible focus: Share link", "out of reach: Present"]);
});
