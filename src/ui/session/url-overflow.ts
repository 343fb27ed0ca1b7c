import { createStore, delMany, get, keys, set } from "idb-keyval";

/** A tab's history refers to these, and nothing tells us when a tab is gone, so only the newest are kept. */
const KEPT = 20;

const store = createStore("backjump-parked", "documents");

/** Stores a packed document that is too long for the address bar, in place of an older one if given. */
export async function storeOverflow(key: string, packed: Uint8Array, replacing?: string): Promise<void> {
  await set(key, packed, store);
  const older = (await keys<string>(store)).filter((other) => other !== replacing).sort();
  await delMany(older.slice(0, -KEPT), store);
  // The history entry still names the old one for a moment.
  if (replacing) setTimeout(() => delMany([replacing], store).catch(() => undefined), 5000);
}

export const readOverflow = (key: string): Promise<Uint8Array | undefined> => get<Uint8Array>(key, store);
