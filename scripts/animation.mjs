// Films the first conflict of the built page for the README. Run it after `npm run build`.
// With a folder as its argument, it also leaves each frame there.
import { once } from "node:events";
import { mkdir, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import gifenc from "gifenc";
import { PNG } from "pngjs";
import sirv from "sirv";
import { runnerImport } from "vite";
import { ROOT } from "./project.mjs";

const SIZE = { width: 1200, height: 720 };
const MAX_BYTES = 600_000;
const MAX_PRESSES = 40;
/** The palette's last entry, for what a frame leaves as it was. */
const UNCHANGED = 255;

/** A frame for each press of Next step, from the first literal to the clause that is learned. */
async function film(page) {
  const frames = [];
  for (let press = 0; press < MAX_PRESSES; press++) {
    await page.keyboard.press("ArrowRight");
    // The graph is laid out in a worker.
    await page.locator("[data-part~=node]").first().waitFor();
    await page.waitForTimeout(900);
    const headline = await page.locator(".narration strong").innerText();
    const delay = /^(Decide|Unit)/.test(headline) ? 700 : 1900;
    frames.push({ png: await page.screenshot(), delay, headline });
    if (headline.startsWith("Learn")) return frames;
  }
  throw new Error(`The first example learned no clause in ${MAX_PRESSES} presses.`);
}

function encode(frames) {
  // All frames are mapped at once, or a pale colour could get another entry in each.
  const pixels = new Uint8Array(Buffer.concat(frames.map(({ png }) => PNG.sync.read(png).data)));
  const palette = gifenc.quantize(pixels, UNCHANGED);
  const all = gifenc.applyPalette(pixels, palette);
  const area = SIZE.width * SIZE.height;
  const indexed = frames.map((_, i) => all.subarray(i * area, (i + 1) * area));
  const padded = Array.from({ length: UNCHANGED + 1 }, (_, i) => palette[i] ?? [0, 0, 0]);
  const gif = gifenc.GIFEncoder();
  indexed.forEach((frame, i) => {
    const changes = frame.map((colour, at) => (colour === indexed[i - 1]?.[at] ? UNCHANGED : colour));
    gif.writeFrame(changes, SIZE.width, SIZE.height, {
      palette: i === 0 ? padded : undefined,
      delay: frames[i].delay,
      transparent: i > 0,
      transparentIndex: UNCHANGED,
      dispose: 1,
    });
  });
  gif.finish();
  return gif.bytes();
}

const support = await runnerImport(join(ROOT, "test", "browser", "support", "browser.ts"), {
  root: ROOT,
  logLevel: "error",
});
const { findBrowser, launchOptions } = support.module;
const server = createServer(sirv(join(ROOT, "dist", "site"))).listen(0, "127.0.0.1");
await once(server, "listening");
const { args } = launchOptions();
// Coloured edges on the letters would use up the palette.
const browser = await chromium.launch({
  executablePath: await findBrowser(),
  args: [...args, "--disable-lcd-text"],
});
try {
  const page = await browser.newPage({ viewport: SIZE, reducedMotion: "reduce", serviceWorkers: "block" });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.getByRole("button", { name: "Start", exact: true }).click({ force: true });
  await page.evaluate(() => document.activeElement.blur());
  await page.mouse.move(0, 0);
  const filmed = await film(page);
  // Where animations are turned off only the first frame shows, so the loop begins at the conflict.
  const first = filmed.findIndex(({ headline }) => headline.startsWith("Conflict"));
  const frames = [...filmed.slice(first), ...filmed.slice(0, first)];
  const [folder] = process.argv.slice(2);
  if (folder) {
    await mkdir(folder, { recursive: true });
    for (const [i, { png }] of frames.entries()) await writeFile(join(folder, `${i + 1}.png`), png);
  }
  const bytes = encode(frames);
  if (bytes.length > MAX_BYTES)
    throw new Error(`The animation has ${bytes.length} bytes, over ${MAX_BYTES}.`);
  await writeFile(join(ROOT, "docs", "conflict.gif"), bytes);
  console.log(`docs/conflict.gif: ${frames.length} frames, ${bytes.length} bytes`);
} finally {
  await browser.close();
  server.close();
}
