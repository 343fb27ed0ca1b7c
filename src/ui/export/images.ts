/** A PNG is this many times as fine as the screen, while its sides stay within what a canvas may have. */
const FINENESS = 3;
const MAX_SIDE = 8192;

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
