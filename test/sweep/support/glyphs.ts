import type { Page } from "@playwright/test";

/** Runs in the page. Each character in sight, after the font stack that is asked to draw it. */
function charactersInSight(): string[] {
  const found = new Set<string>();
  for (const element of document.body.querySelectorAll("*")) {
    if (!element.checkVisibility()) continue;
    const own = [...element.childNodes].map((node) => (node instanceof Text ? node.data : "")).join("");
    for (const pseudo of [undefined, "::before", "::after"]) {
      const { fontFamily, content } = getComputedStyle(element, pseudo);
      // Source text is set in the system's monospace font on purpose.
      if (fontFamily.includes("monospace")) continue;
      const text = pseudo ? (content.match(/^"(.*?)"/)?.[1] ?? "") : own;
      for (const character of text.match(/[^\s\p{Cf}]/gu) ?? []) found.add(`${fontFamily}\n${character}`);
    }
  }
  return [...found];
}

const drawnByOurFonts = new Set<string>();

/** Asks the browser which font it really takes for each character. */
export async function glyphFaults(page: Page): Promise<string[]> {
  const untried = (await page.evaluate(charactersInSight)).filter((each) => !drawnByOurFonts.has(each));
  if (untried.length === 0) return [];
  const probes = await page.evaluateHandle(async (samples) => {
    const holder = Object.assign(document.createElement("div"), { id: "probes" });
    holder.style.cssText = "position: fixed; top: 0";
    for (const sample of samples) {
      const probe = holder.appendChild(document.createElement("p"));
      [probe.style.fontFamily, probe.textContent] = sample.split("\n");
    }
    document.body.appendChild(holder).getBoundingClientRect();
    await document.fonts.ready;
    holder.getBoundingClientRect();
    return holder;
  }, untried);

  const browser = await page.context().newCDPSession(page);
  await browser.send("DOM.enable");
  await browser.send("CSS.enable");
  const { root } = await browser.send("DOM.getDocument");
  const { nodeIds } = await browser.send("DOM.querySelectorAll", {
    nodeId: root.nodeId,
    selector: "#probes p",
  });
  const faults: string[] = [];
  for (const [index, nodeId] of nodeIds.entries()) {
    const { fonts } = await browser.send("CSS.getPlatformFontsForNode", { nodeId });
    const [stack, character] = untried[index].split("\n");
    if (fonts.length > 0 && fonts.every((font) => font.isCustomFont)) drawnByOurFonts.add(untried[index]);
    else faults.push(`no glyph: “${character}” in ${stack}`);
  }
  await browser.detach();
  await probes.evaluate((holder) => holder.remove());
  return faults;
}
