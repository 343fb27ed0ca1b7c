import { createStore, del, get, set, type UseStore } from "idb-keyval";
import { isStoredClass, type StoredClass } from "../../homework/class/stored.ts";

const KEY = "class";

let opened: UseStore | undefined;

function store(): UseStore {
  opened ??= createStore("backjump-grades", "classes");
  return opened;
}

export const keepClass = async (stored?: StoredClass): Promise<void> =>
  stored ? set(KEY, stored, store()) : del(KEY, store());

/** Undefined also where the browser keeps nothing. */
export async function keptClass(): Promise<StoredClass | undefined> {
  try {
    const value: unknown = await get(KEY, store());
    return isStoredClass(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
