import { promisifyRequest } from "idb-keyval";
import { askToPersist } from "../session/persisting.ts";
import { type LibraryRef, newKey } from "./library-ref.ts";

/** What the list shows. The packed document lies under the same id in a second store. */
export interface LibraryEntry {
  readonly id: string;
  readonly revision: string;
  readonly savedAt: number;
  /** Given in the list. It replaces the document's title when that is next opened. */
  readonly name?: string;
  readonly title?: string;
  readonly excerpt: string;
  readonly steps: number;
}

export interface Kept {
  readonly entry: LibraryEntry;
  readonly packed: Uint8Array;
}

interface Stores {
  readonly entries: IDBObjectStore;
  readonly documents: IDBObjectStore;
}

const ENTRIES = "entries";
const DOCUMENTS = "documents";

/** Where a tab's writes go once another tab has changed its entry, by the revision that they follow. */
const diverted = new Map<string | undefined, string>();

async function transact<Result>(
  mode: IDBTransactionMode,
  work: (stores: Stores) => Promise<Result>,
): Promise<Result> {
  const opening = indexedDB.open("backjump-library", 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore(ENTRIES, { keyPath: "id" });
    opening.result.createObjectStore(DOCUMENTS);
  };
  const database = await promisifyRequest(opening);
  try {
    const transaction = database.transaction([ENTRIES, DOCUMENTS], mode);
    const stores = {
      entries: transaction.objectStore(ENTRIES),
      documents: transaction.objectStore(DOCUMENTS),
    };
    return (await Promise.all([work(stores), promisifyRequest(transaction)]))[0];
  } finally {
    database.close();
  }
}

const entryIn = ({ entries }: Stores, id: string): Promise<LibraryEntry | undefined> =>
  promisifyRequest(entries.get(id));

/** Replaces the entry only if it is still as this tab last saw it, and else adds one. Returns its id. */
export function put(
  seen: LibraryRef,
  revision: string,
  fields: Pick<LibraryEntry, "title" | "excerpt" | "steps">,
  packed: Uint8Array,
): Promise<string> {
  askToPersist();
  return transact("readwrite", async (stores) => {
    const wanted = diverted.get(seen.revision) ?? seen.id;
    const old = await entryIn(stores, wanted);
    const isOurs = !old || old.revision === seen.revision;
    const id = isOurs ? wanted : newKey();
    if (id !== seen.id) diverted.set(revision, id);
    const name = isOurs && old?.title === fields.title ? old?.name : undefined;
    stores.entries.put({ ...fields, id, revision, name, savedAt: Date.now() } satisfies LibraryEntry);
    stores.documents.put(packed, id);
    return id;
  });
}

/** Newest first. */
export const list = (): Promise<LibraryEntry[]> =>
  transact("readonly", async ({ entries }) =>
    (await promisifyRequest<LibraryEntry[]>(entries.getAll())).sort((a, b) => b.savedAt - a.savedAt),
  );

export const take = (
  id: string,
): Promise<{ entry: LibraryEntry | undefined; packed: Uint8Array | undefined }> =>
  transact("readonly", async (stores) => ({
    entry: await entryIn(stores, id),
    packed: await promisifyRequest(stores.documents.get(id)),
  }));

export const takeAll = (): Promise<Kept[]> =>
  transact("readonly", async ({ entries, documents }) => {
    const all = await promisifyRequest<LibraryEntry[]>(entries.getAll());
    return Promise.all(
      all.map(async (entry) => ({ entry, packed: await promisifyRequest(documents.get(entry.id)) })),
    );
  });

/** Replaces nothing: another revision of an entry is added beside it. Returns how many were new. */
export const addMissing = (others: readonly Kept[]): Promise<number> =>
  transact("readwrite", async ({ entries, documents }) => {
    const own = await promisifyRequest<LibraryEntry[]>(entries.getAll());
    const ids = new Set(own.map(({ id }) => id));
    const revisions = new Set(own.map(({ revision }) => revision));
    const missing = others.filter(({ entry }) => !revisions.has(entry.revision));
    for (const { entry, packed } of missing) {
      const id = ids.has(entry.id) ? newKey() : entry.id;
      ids.add(id);
      entries.put({ ...entry, id });
      documents.put(packed, id);
    }
    return missing.length;
  });

export const rename = (id: string, name: string): Promise<void> =>
  transact("readwrite", async (stores) => {
    const entry = await entryIn(stores, id);
    if (entry) stores.entries.put({ ...entry, name: name || undefined });
  });

export const remove = (id: string): Promise<void> =>
  transact("readwrite", async ({ entries, documents }) => {
    entries.delete(id);
    documents.delete(id);
  });
