/** Keys of sessionStorage. docs/formats.md describes what they hold. */
export const DRAFT = "backjump-draft";
export const RESCUED = "backjump-rescued";
export const RESCUED_DOCUMENT = "backjump-rescued-document";

/** No text removes the key. Returns false if a text could not be stored; an older one is then gone too. */
export function store(key: string, text: string | undefined): boolean {
  try {
    sessionStorage.removeItem(key);
    if (text !== undefined) sessionStorage.setItem(key, text);
    return true;
  } catch {
    return text === undefined;
  }
}

export function textIn(key: string): string | undefined {
  try {
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function sparingRescued(work: () => void): void {
  const held = [RESCUED, RESCUED_DOCUMENT].map((key) => [key, textIn(key)] as const);
  work();
  for (const [key, text] of held) store(key, text);
}

export function readStored<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(textIn(key) ?? "");
  } catch {
    return undefined;
  }
}
