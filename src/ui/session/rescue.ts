// A page that unloads cannot wait for IndexedDB, but it can still write to sessionStorage.
import { toDenseText } from "../common/dense-text.ts";
import { type HistoryState, overflowKeyOf } from "./address.ts";
import { currentLibraryRef, sameContents, versionOf } from "./autosave.ts";
import { stop } from "./moves.ts";
import { packAtOnce } from "./packing.ts";
import { current, session, update, useSession } from "./store.ts";
import { DRAFT, RESCUED, RESCUED_DOCUMENT, readStored, store } from "./tab-storage.ts";

/** A longer draft is stored only on leaving, so that typing stays quick. */
const SHORT_DRAFT = 100_000;

/** How long after a reload has taken the address the page may hear of it. */
const RELOAD_MS = 1000;

/** What the address did not yet hold when the page was left. Unless IndexedDB has it, the document lies beside it. */
export interface Rescued extends HistoryState {
  readonly address: string;
}

interface Draft {
  readonly text: string;
  readonly open: boolean;
}

const address = (): string => location.hash || ((history.state as HistoryState | null)?.parked ?? "");

function storeDraft(): boolean {
  const { draft: text, dialog } = session();
  const draft: Draft | undefined = text === undefined ? undefined : { text, open: dialog === "editor" };
  return store(DRAFT, draft && JSON.stringify(draft));
}

function storeDerivation(): boolean {
  if (session().inSheet) return store(RESCUED, undefined);
  const { addressed, addressDelayedTo = -Infinity, rescued, activity } = session();
  const derivation = current();
  const { line, view } = derivation;
  const running = activity === "running";
  const stored = sameContents(rescued, derivation);
  const inAddress = derivation === addressed && performance.now() - addressDelayedTo > RELOAD_MS;
  if (inAddress && !running && !stored) return !rescued || store(RESCUED, undefined);
  stop();
  const parked = overflowKeyOf(derivation);
  if (!parked && !stored) {
    store(RESCUED, undefined);
    if (!store(RESCUED_DOCUMENT, toDenseText(packAtOnce(derivation)))) return false;
    update({ rescued: versionOf(derivation) });
  }
  const position = running ? line.length : derivation.position;
  if (running) update({ derivation: { ...derivation, position } });
  const record: Rescued = { address: address(), parked, position, view, shelf: currentLibraryRef() };
  return store(RESCUED, JSON.stringify(record));
}

/** From now on, leaving the page stores what would be lost. If that fails, the browser asks first. */
export function rescueOnLeaving(): void {
  const leave = (event: Event): void => {
    if (session().derivation && [storeDraft(), storeDerivation()].includes(false)) event.preventDefault();
  };
  // Only the first can ask, and phones send only the second.
  addEventListener("beforeunload", leave);
  addEventListener("pagehide", leave);
  useSession.subscribe(({ draft, dialog }, old) => {
    if ((draft !== old.draft || dialog !== old.dialog) && (draft?.length ?? 0) <= SHORT_DRAFT) storeDraft();
  });
}

/** What this tab left behind, if the user has come back to it and not to some other link. */
export function leftBehind(): { rescued?: Rescued; draft?: Draft } {
  const type = (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming | undefined)
    ?.type;
  if (type !== "reload" && type !== "back_forward") return {};
  const rescued = readStored<Rescued>(RESCUED);
  const draft = readStored<Draft>(DRAFT);
  return {
    // The address may have caught up after a reload began, so there it is not compared.
    rescued: type === "reload" || rescued?.address === address() ? rescued : undefined,
    draft: typeof draft?.text === "string" ? draft : undefined,
  };
}
