import type { Derivation, View } from "../../derivation/derivation.ts";
import { fragmentFor } from "../../derivation/fragment.ts";
import { type LibraryRef, newKey } from "../library/library-ref.ts";
import { currentLibraryRef, sameContents, saveToLibrary, versionOf } from "./autosave.ts";
import { notify, report } from "./notices.ts";
import { bulkOf, packAtOnce, packDerivation } from "./packing.ts";
import { session, update, useSession } from "./store.ts";
import { EMBEDDED } from "./surroundings.ts";
import { RESCUED, RESCUED_DOCUMENT, store } from "./tab-storage.ts";

/** Every browser keeps an address of this many characters. */
export const MAX_ADDRESS = 60_000;

/** Up to this bulk, packing is too quick to notice. */
const SMALL = 1500;

/** The state of the tab's history entry. Browsers hold these fields from earlier visits, so their names stay. */
export interface HistoryState {
  /** The key in IndexedDB of a derivation that is too long for a link. It comes with position and view. */
  readonly parked?: string;
  readonly position?: number;
  readonly view?: View;
  readonly shelf?: LibraryRef;
  /** Whose work on the sheet this tab shows, and which task. `text` is the sheet, if it is too long for the address. */
  readonly sheet?: { readonly student?: string; readonly task?: number; readonly text?: string };
}

/** Browsers limit how often the address may change. Safari's limit is the lowest, 100 times in 30 s. */
function changesLeft(): number {
  const { left, at } = session().addressAllowance;
  return Math.min(20, left + (performance.now() - at) / 400);
}

function write(state: HistoryState, fragment: string): void {
  const { addressing, startsHistoryEntry, libraryRef, rescued } = session();
  try {
    const address = location.href.split("#")[0] + fragment;
    history[startsHistoryEntry ? "pushState" : "replaceState"]({ ...state, shelf: libraryRef }, "", address);
    update({ startsHistoryEntry: false });
  } catch {
    // A sandboxed frame may not change its address. Share link still works.
  }
  update({ addressed: addressing, addressAllowance: { left: changesLeft() - 1, at: performance.now() } });
  // What an earlier page rescued is now out of date. This page's own may be needed by a reload under way.
  if (!rescued) for (const key of [RESCUED, RESCUED_DOCUMENT]) store(key, undefined);
}

/** The next derivation gets an entry of its own in the browser's history. */
export function startHistoryEntry(): void {
  flushAddress();
  update({ startsHistoryEntry: true });
}

/** The address is left as it is until the derivation next changes. */
export function keepAddress(): void {
  const { derivation, addressTimer } = session();
  clearTimeout(addressTimer);
  update({ addressing: derivation, addressed: derivation, addressDelayedTo: undefined });
}

/** The key under which these contents are in IndexedDB, if they are. */
export function overflowKeyOf(derivation: Derivation): string | undefined {
  const { overflow } = session();
  return sameContents(overflow, derivation) ? overflow?.key : undefined;
}

/** The latest packing, and the latest write of what was too long for the address. */
let [saving, storing]: Promise<void>[] = [];

/** `atOnce` writes the address before it returns, even if IndexedDB is still at work. */
function save(derivation: Derivation, atOnce = false): void {
  update({ addressing: derivation });
  const { position, view } = derivation;
  const known = overflowKeyOf(derivation);
  if (known) {
    write({ parked: known, position, view }, "");
    return;
  }
  const version = versionOf(derivation);
  const entry = currentLibraryRef()?.id;
  const isOutdated = (): boolean => session().addressing !== derivation;
  const done = (packed: Uint8Array): void => {
    if (currentLibraryRef()?.id === entry) saveToLibrary(derivation, packed);
    if (packed.length * (4 / 3) < MAX_ADDRESS) {
      if (!isOutdated()) write({}, fragmentFor(packed));
      return;
    }
    const key = newKey();
    storing = overflow(key, packed).then(
      () => {
        update({ overflow: { ...version, key } });
        const { addressing } = session();
        if (addressing && sameContents(version, addressing)) save(addressing);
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
  else saving = packDerivation(derivation, done, isOutdated).catch(report);
}

async function overflow(key: string, packed: Uint8Array): Promise<void> {
  const old = session().startsHistoryEntry ? undefined : (history.state as HistoryState | null)?.parked;
  return (await import("./url-overflow.ts")).storeOverflow(key, packed, old);
}

/** Brings the address and the library up to date without the usual pause. */
export function flushAddress(): void {
  const { derivation, addressed, addressTimer, inSheet } = session();
  if (EMBEDDED || inSheet || !derivation || derivation === addressed) return;
  clearTimeout(addressTimer);
  save(derivation, true);
}

/** Does the work of `flushAddress` between frames. Undefined if there is too little of it to notice. */
export function catchUpAddress(): Promise<void> | undefined {
  const { derivation, addressed, addressing, addressTimer, inSheet } = session();
  if (EMBEDDED || inSheet || !derivation || derivation === addressed || bulkOf(derivation) <= SMALL)
    return undefined;
  clearTimeout(addressTimer);
  if (addressing !== derivation) save(derivation);
  return saving?.then(() => storing);
}

/** From now on the address bar holds a link to the state on screen. Returns what ends that. */
export const followWithAddress = (): (() => void) =>
  useSession.subscribe((now, old) => {
    if (now.derivation === old.derivation && now.activity === old.activity) return;
    const { derivation, activity, addressing, addressTimer } = session();
    if (!derivation || derivation === addressing) return;
    clearTimeout(addressTimer);
    if (activity === "running" || activity === "opening" || session().inSheet) return;
    const saveLate = (): void => {
      update({ addressDelayedTo: performance.now() });
      save(derivation);
    };
    if (bulkOf(derivation) <= SMALL && changesLeft() >= 1) save(derivation);
    else update({ addressTimer: setTimeout(saveLate, 400) });
  });
