import { readFileSync } from "node:fs";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import renderer from "@resvg/resvg-wasm/index_bg.wasm?url&no-inline";
import { foreignCharacter, svgLines } from "../export/picture/svg.ts";
import type { PictureSheet } from "../pictures/layout.ts";
import { Failure } from "./failure.ts";

const FINENESS = 3;

export async function printPng(sheet: PictureSheet): Promise<void> {
  if (process.stdout.isTTY)
    throw new Failure("backjump: a PNG is not text. Send it to a file, with > graph.png.");
  const foreign = foreignCharacter(sheet);
  if (foreign)
    throw new Failure(
      `backjump: the command has no font for “${foreign}”. Use --format svg, or export the PNG from the page.`,
    );
  await initWasm(readFileSync(new URL(`.${renderer}`, import.meta.url)));
  const image = new Resvg(svgLines(sheet).join(""), { fitTo: { mode: "zoom", value: FINENESS } }).render();
  await new Promise((resolve) => process.stdout.write(image.asPng(), resolve));
}
