// It imports nothing, so the page can ask before it loads the rest.

export const SHEET_FORMAT = "backjump-sheet";
export const HAND_IN_FORMAT = "backjump-hand-in";

/** What a file's text, or the `document` of a link, says that it is. Undefined for a derivation and all else. */
export function homeworkIn(text: string): "sheet" | "hand-in" | undefined {
  if (!/^\s*\{\s*"/.test(text)) return undefined;
  return /"format"\s*:\s*"backjump-(sheet|hand-in)"/.exec(text)?.[1] as "sheet" | "hand-in" | undefined;
}
