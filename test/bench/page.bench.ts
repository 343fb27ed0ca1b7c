import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generatorOf } from "../../src/teaching/compare/generators.ts";
import { expect, Stepper, test } from "../browser/support/page.ts";
import { pigeonhole, threeSat } from "../support/generators.ts";
import { Random } from "../support/random.ts";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (value) => `${value.toFixed(1)} ms`;
const spread = (values) => `median ${ms(median(values))}, worst ${ms(Math.max(...values))}`;

/** The events of the page's own thread during the work, which must set a time stamp. `tdur` is CPU time. */
async function traced(page, categories, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories });
  const result = await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const stamps = traceEvents.filter(
    ({ name, args }) => name === "TimeStamp" && args.data.message === "bench",
  );
  const events = traceEvents.filter(({ pid, tid }) => pid === stamps[0].pid && tid === stamps[0].tid);
  return { result, events };
}

async function moved(page, moves) {
  // Not traced, since recording a trace slows what it records.
  const { times, graphs } = await timeMoves(page, moves);
  return `${spread(times)}; with the graph, median ${ms(median(graphs))}`;
}

async function load(stepper, { clauses }, tuned) {
  await stepper.open();
  await stepper.openFile("problem.cnf", clauses.map((clause) => `${clause.join(" ")} 0`).join("\n"));
  await stepper.click(tuned ? "Use tuned settings" : "Dismiss");
  await stepper.page.waitForTimeout(1500);
}

/** Presses End, and waits for a verdict or for this many steps. */
const runTo = (page, steps) =>
  page.evaluate(async (steps) => {
    const press = (key) => dispatchEvent(new KeyboardEvent("keydown", { key }));
    const position = () => Number(document.querySelector("input[type=range]").value);
    const tasks = [];
    const observer = new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map((task) => task.duration)),
    );
    observer.observe({ type: "longtask" });
    const start = performance.now();
    press("End");
    while (position() < steps && !document.querySelector("[role=status]").textContent) {
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    const time = performance.now() - start;
    press("Escape");
    await new Promise((resolve) => setTimeout(resolve, 500));
    observer.disconnect();
    return { time, steps: position(), longest: Math.max(0, ...tasks) };
  }, steps);

/** Each move starts at the beginning of a frame, and is timed until that frame has been painted. A long
 * trail's graph is laid out in a worker and comes in a later frame, so it is timed by itself.
 */
const timeMoves = (page, moves) =>
  page.evaluate(async (moves) => {
    const slider = document.querySelector("input[type=range]");
    const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set;
    const shown = () =>
      document.querySelector(".counts").textContent + document.querySelector(".narration").textContent;
    const painted = () =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(0);
      });
    const [times, graphs] = [[], []];
    for (const move of moves) {
      await new Promise((resolve) => setTimeout(resolve, 120));
      const before = shown();
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      // Asked for first, so that it is answered before any work that the move puts off.
      const frame = painted();
      if (typeof move === "string") dispatchEvent(new KeyboardEvent("keydown", { key: move }));
      else {
        setValue.call(slider, move);
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }
      await frame;
      while (shown() === before) await new Promise(requestAnimationFrame).then(painted);
      times.push(performance.now() - start);
      while (document.querySelector("[aria-busy=true]"))
        await new Promise(requestAnimationFrame).then(painted);
      graphs.push(performance.now() - start);
    }
    return { times, graphs };
  }, moves);

async function heapOf(page) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize = 0 } = await devtools.send("Runtime.getHeapUsage");
  return (usedSize + backingStorageSize) / 2 ** 20;
}

for (const tuned of [true, false]) {
  const preset = tuned ? "tuned" : "textbook";

  test(`random 3-SAT, 100 variables, ${preset}`, async ({ stepper, page }) => {
    const runs = [];
    for (let seed = 1; seed <= 7; seed++) {
      await page.goto("about:blank");
      await load(stepper, threeSat(new Random(seed), 100), tuned);
      runs.push(await runTo(page, Number.POSITIVE_INFINITY));
    }
    const steps = median(runs.map((run) => run.steps));
    console.log(
      `3-SAT, 100 variables, ${preset}: ${spread(runs.map((run) => run.time))}; median ${steps} steps`,
    );
  });

  for (const [name, problem] of [
    ["3-SAT, 300 variables", threeSat(new Random(1), 300, 4.4)],
    ["pigeonhole, 11 holes", pigeonhole(11)],
  ]) {
    test(`a million steps of ${name}, ${preset}`, async ({ stepper, page }) => {
      await load(stepper, problem, tuned);
      console.log(`${name}, ${preset}`);
      let total = 0;
      for (const target of [100_000, 1_000_000]) {
        const { time, steps, longest } = await runTo(page, target);
        total += time;
        expect(steps).toBeGreaterThanOrEqual(target);
        const task = longest > 0 ? ms(longest) : "under 50 ms";
        console.log(
          `  ${steps} steps: ${(total / 1000).toFixed(2)} s, heap ${(await heapOf(page)).toFixed(0)} MB, longest task ${task}`,
        );
      }
      // The address bar's copy of the derivation is packed in the background first.
      await page.waitForFunction(() => history.state?.position === 1_000_000, 0, { polling: 500 });
      const random = new Random(2);
      const jumps = Array.from({ length: 30 }, () => random.between(1000, 980_000));
      console.log(`  jump: ${await moved(page, [...jumps, 990_000])}`);
      console.log(`  back: ${await moved(page, Array(50).fill("ArrowLeft"))}`);
      console.log(`  forward: ${await moved(page, Array(50).fill("ArrowRight"))}`);
    });
  }
}

/** Random clauses of three literals, as lines of about this many characters in all. */
function textOf(length, head, literal, clause) {
  const random = new Random(1);
  const lines = [head];
  for (let size = head.length; size < length; size += lines.at(-1).length + 1)
    lines.push(
      clause([0, 1, 2].map(() => literal(random.between(0, 1) === 0, (most) => random.between(1, most)))),
    );
  return lines.join("\n");
}

const CONSTANTS = Array.from({ length: 20_000 }, (_, i) => `(declare-const x${i + 1} U)`).join("\n");

const FORMATS = {
  "textbook notation": [
    "",
    (negated, any) => `${negated ? "~" : ""}x${any(100_000)}`,
    (all) => all.join(" | "),
  ],
  DIMACS: ["c", (negated, any) => `${negated ? "-" : ""}${any(100_000)}`, (all) => `${all.join(" ")} 0`],
  "SMT-LIB": [
    `(declare-sort U 0) (declare-fun f (U) U)\n${CONSTANTS}`,
    (negated, any) => `(${negated ? "distinct" : "="} (f x${any(20_000)}) x${any(20_000)})`,
    (all) => `(assert (or ${all.join(" ")}))`,
  ],
};

/** The CPU time and the peak memory of the process that holds the page and its workers. Only Linux tells the peak. */
async function usageOf(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  const [{ id, cpuTime }] = processInfo
    .filter(({ type }) => type === "renderer")
    .sort((a, b) => b.cpuTime - a.cpuTime);
  const status = process.platform === "linux" ? readFileSync(`/proc/${id}/status`, "utf8") : "";
  return { cpuTime, peak: Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024 };
}

for (const [name, format] of Object.entries(FORMATS)) {
  test(`opening 10 MB of ${name}`, async ({ playwright, baseURL, launchOptions }, { outputDir }) => {
    // A browser of its own, since a process keeps its peak.
    const browser = await playwright.chromium.launch(launchOptions);
    const page = await browser.newPage({ baseURL, serviceWorkers: "block" });
    await new Stepper(page).open();
    const file = join(outputDir, "large.txt");
    mkdirSync(outputDir, { recursive: true });
    writeFileSync(file, textOf(10_000_000, ...format));
    const before = await usageOf(browser);
    const categories = ["devtools.timeline", "disabled-by-default-devtools.timeline"];
    const { result, events } = await traced(page, categories, async () => {
      await page.evaluate(() => console.timeStamp("bench"));
      const start = performance.now();
      await page.locator("input[type=file]").first().setInputFiles(file);
      const after = async (condition) => {
        await page.waitForFunction(condition, 0, { polling: 100 });
        const { cpuTime, peak } = await usageOf(browser);
        const seconds = (performance.now() - start) / 1000;
        return `${seconds.toFixed(1)} s, CPU ${(cpuTime - before.cpuTime).toFixed(1)} s, peak ${peak.toFixed(0)} MB`;
      };
      const shown = await after(() => document.querySelector(".notice")?.textContent.includes("atoms"));
      const kept = await after(() => history.state?.parked && document.querySelector("[type=range]").max > 0);
      return `shown after ${shown}; stored and planned after ${kept}`;
    });
    const longest = events.reduce(
      (most, { name, tdur = 0 }) => (name === "RunTask" ? Math.max(most, tdur) : most),
      0,
    );
    console.log(
      `10 MB of ${name}, from ${before.peak.toFixed(0)} MB: ${result}; longest task ${ms(longest / 1000)} of CPU`,
    );
    await browser.close();
  });
}

test("exploring a graph of 300 nodes", async ({ stepper, page }) => {
  // Each literal follows from the one before it and from an older one.
  const random = new Random(1);
  const chain = Array.from({ length: 298 }, (_, i) => [-(i + 2), -random.between(1, i + 1), i + 3]);
  const text = [[1, 2], [1, -2], [-1, 2], ...chain, [-300, -299]].map((clause) => `${clause.join(" ")} 0`);
  await stepper.openInput(text.join("\n"));
  await stepper.press("c");
  await expect(stepper.button("Unfold the graph")).toBeVisible();
  await page.waitForTimeout(1500);
  await page.evaluate(() => {
    window.tasks = [];
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({
      type: "longtask",
    });
  });
  const time = async (name, act) => {
    await act();
    await page.waitForTimeout(1500);
    const longest = Math.max(0, ...(await page.evaluate(() => tasks.splice(0))));
    console.log(`300 nodes, ${name}: longest task ${longest > 0 ? ms(longest) : "under 50 ms"}`);
  };
  // Finding a button by its role would itself be a long task.
  await time("unfold", () => page.locator(".graph-view .link").click());
  expect(await page.locator(".graph-view [data-part~=node]").count()).toBe(301);
  await time("drag", async () => {
    await page.mouse.move(500, 300);
    await page.mouse.down();
    await page.mouse.move(900, 350, { steps: 20 });
    await page.mouse.up();
  });
  await time("fit", () => stepper.press("0"));
  await time("zoom in", () => stepper.press("+", 10));
  await time("step", () => stepper.press("ArrowLeft", 3));
});

test("100 equality diamonds, tuned", async ({ stepper, page }) => {
  await stepper.open();
  await stepper.openFile("diamonds.txt", generatorOf("diamonds").text(100, 0));
  await stepper.click("Use tuned settings");
  await page.waitForTimeout(1500);
  const { time, steps } = await runTo(page, Number.POSITIVE_INFINITY);
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
  console.log(`100 equality diamonds, tuned: ${ms(time)}, ${steps} steps`);
});
