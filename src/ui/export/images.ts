import math from "../fonts/math.woff2?inline";
import letters from "../fonts/math-letters.woff2?inline";
import text from "../fonts/text.woff2?inline";

const FONT_FACES = `
@font-face { font-family: "Backjump Letters"; src: url(${letters}); unicode-range: U+41-5A, U+61-7A; }
@font-face { font-family: "Backjump Math"; src: url(${math}); }
@font-face { font-family: "Backjump Text"; src: url(${text}); font-weight: 400 700; }
`;

/** A PNG is this many times as fine as the screen, while its sides stay within what a canvas may have. */
const FINENESS = 3;
const MAX_SIDE = 8192;

/** The figure as a file that brings its fonts. */
export const withFonts = (figure: SVGSVGElement): string =>
  new XMLSerializer().serializeToString(figure).replace(">", `><style>${FONT_FACES}</style>`);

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
