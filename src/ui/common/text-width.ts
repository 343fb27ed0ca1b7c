import { useSyncExternalStore } from "react";

export const MATH_FONT = '"Backjump Letters", "Backjump Math", "STIX Two Math", "Cambria Math", serif';
export const TEXT_FONT = '"Backjump Text", "Backjump Math", system-ui, sans-serif';

let context: CanvasRenderingContext2D | undefined;

/** SVG does not flow, so a picture must know beforehand how wide its text will be. */
export function textWidth(text: string, size: number, family: string, weight = 400): number {
  context ??= document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
  context.font = `${weight} ${size}px ${family}`;
  return context.measureText(text).width;
}

let fontsLoaded = 0;

function subscribe(changed: () => void): () => void {
  const listener = (): void => {
    fontsLoaded++;
    changed();
  };
  document.fonts.addEventListener("loadingdone", listener);
  return () => document.fonts.removeEventListener("loadingdone", listener);
}

/** Changes when a font arrives, and with it every width. */
export const useFontEpoch = (): number => useSyncExternalStore(subscribe, () => fontsLoaded);
