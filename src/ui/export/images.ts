import math from "../fonts/math.woff2?inline";
import letters from "../fonts/math-letters.woff2?inline";
import upright from "../fonts/math-upright.woff2?inline";
import text from "../fonts/text.woff2?inline";
import { figureOnScreen, tabOnScreen } from "./figure.ts";
import { pageStyles } from "./styles.ts";

const FONT_FACES = `
@font-face { font-family: "Backjump Letters"; src: url(${letters}); unicode-range: U+41-5A, U+61-7A; }
@font-face { font-family: "Backjump Math"; src: url(${math}); }
@font-face { font-family: "Backjump Math"; src: url(${upright}); unicode-range: U+41-5A, U+61-63, U+65-7A, U+391-3C9; }
@font-face { font-family: "Backjump Text"; src: url(${text}); font-weight: 400 700; }
`;

/** A PNG is this many times as fine as the screen, while its sides stay within what a canvas may have. */
const FINENESS = 3;
const MAX_SIDE = 8192;

const xmlOf = (node: Node): string => new XMLSerializer().serializeToString(node);

/** What the open tab shows, as an SVG file that brings its fonts. */
export function pictureOnScreen(): string | undefined {
  const figure = figureOnScreen();
  if (figure) return xmlOf(figure).replace(">", `><style>${FONT_FACES}</style>`);
  const tab = tabOnScreen();
  if (!tab) return undefined;
  const size = `width="${Number.parseInt(tab.style.width, 10)}" height="${Number.parseInt(tab.style.height, 10)}"`;
  const styles = xmlOf(new Text(FONT_FACES + pageStyles()));
  const body = `<body xmlns="http://www.w3.org/1999/xhtml" style="background: #fff">${xmlOf(tab)}</body>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><style>${styles}</style><foreignObject ${size}>${body}</foreignObject></svg>`;
}

export const addressOf = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = addressOf(svg);
  await image.decode();
  const scale = Math.min(FINENESS, MAX_SIDE / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.round(image.width * scale), Math.round(image.height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
