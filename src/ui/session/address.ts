import type { Derivation, View } from "../../derivation/derivation.ts";
import { fragmentFor } from "../../derivation/link.ts";
import { currentLibraryRef, keep, type LibraryRef, newKey, sameContents } from "./autosave.ts";
import { notify, report } from "./notices.ts";
import { bulkOf, packAtOnce, packDerivation } from "./packing.ts";
import { session, update, useSession } from "./store.ts";
import { EMBEDDED } from "./surroundings.ts";
import { RESCUED, RESCUED_DOCUMENT, store } from "./tab-storage.ts";

/** Every browser keeps an address of this many characters. */
const MAX_ADDRESS = 60_000;

/** Up to this bulk, packing is too quick to notice. */
const SMALL = 1500;

/** In the tab's history entry, where the derivation is too long for a link and lies in IndexedDB instead. */
export interface Parked {
  readonly parked: string;
  readonly position: number;
  readonly view: View;
}

export type Remembered = Partial<Parked> & { readonly shelf?: LibraryRef };

let written: Derivation | undefined;
let parked: { key: string; derivation: Derivation; length: number } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let newEntry = false;

/** Browsers limit how often the address may change. Safari's limit is the lowest, 100 times in 30 s. */
const allowance = { left: 20, at: 0 };

function mayWriteNow(): boolean {
  const now = performance.now();
  allowance.left = Math.min(20, allowance.left + (now - allowance.at) / 400);
  allowance.at = now;
  return allowance.left >= 1;
}

function write(state: Parked | null, fragment: string): void {
  allowance.left--;
  try {
    const remembered: Remembered = { ...state, shelf: currentLibraryRef() };
    history[newEntry ? "pushState" : "replaceState"](remembered, "", location.href.split("#")[0] + fragment);
    newEntry = false;
  } catch {
    // A sandboxed frame may not change its address. Share link still works.
  }
  update({ addressed: written });
  // What an earlier page rescued is now out of date. This page's own may be needed by a reload under way.
  if (!session().rescued) for (const key of [RESCUED, RESCUED_DOCUMENT]) store(key, undefined);
}

/** The next derivation gets an entry of its own in the browser's history. */
export function startHistoryEntry(): void {
  flushAddress();
  newEntry = true;
}

/** The address is left as it is until the derivation next changes. */
export function keepAddress(): void {
  clearTimeout(timer);
  written = session().derivation;
  update({ addressed: written });
}

/** The key under which these contents are parked, if they are. */
export const parkedAs = (derivation: Derivation): string | undefined =>
  sameContents(parked, derivation) ? parked?.key : undefined;

/** `atOnce` writes the address before it returns, even if parking is still under way. */
function save(derivation: Derivation, atOnce = false): void {
  written = derivation;
  const { position, view, line } = derivation;
  const known = parkedAs(derivation);
  if (known) {
    write({ parked: known, position, view }, "");
    return;
  }
  const { length } = line;
  const shelfId = currentLibraryRef()?.id;
  const done = (packed: Uint8Array): void => {
    if (currentLibraryRef()?.id === shelfId) keep(derivation, packed);
    if (packed.length * (4 / 3) < MAX_ADDRESS) {
      if (written === derivation) write(null, fragmentFor(packed));
      return;
    }
    const key = newKey();
    park(key, packed).then(
      () => {
        parked = { key, derivation, length };
        if (written && sameContents(parked, written)) save(written);
      },
      () =>
        notify(
          "error",
          "This derivation is too long for the address bar, and could not be stored in the browser. Save it as a file before you reload.",
        ),
    );
    if (atOnce) write({ parked: key, position, view }, "");
  };
  if (atOnce) done(packAtOnce(derivation));
  else packDerivation(derivation, done, () => written !== derivation).catch(report);
}

async function park(key: string, packed: Uint8Array): Promise<void> {
  const old = newEntry ? undefined : (history.state as Parked | null)?.parked;
  return (await import("./url-overflow.ts")).park(key, packed, old);
}

/** Brings the address and the library up to date without the usual pause. */
export function flushAddress(): void {
  const { derivation, addressed } = session();
  if (EMBEDDED || !derivation || derivation === addressed) return;
  clearTimeout(timer);
  save(derivation, true);
}

function follow(): void {
  const { derivation, activity } = session();
  if (!derivation || derivation === written) return;
  clearTimeout(timer);
  if (activity === "running" || activity === "opening") return;
  if (bulkOf(derivation) <= SMALL && mayWriteNow()) save(derivation);
  else timer = setTimeout(() => save(derivation), 400);
}

/** From now on the address bar holds a link to the state on screen. */
export function followWithAddress(): void {
  useSession.subscribe(follow);
}
