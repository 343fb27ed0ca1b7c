import { add, type Exact, multiply } from "./exact.ts";
import type { Whole } from "./whole.ts";

export type Variable = number;

/** Σ coefficient·variable, with no coefficient zero. */
export type Sum = ReadonlyMap<Variable, Whole>;

/** target += factor·source */
export function addInto<Key>(target: Map<Key, Whole>, factor: Whole, source: ReadonlyMap<Key, Whole>): void;
export function addInto<Key>(target: Map<Key, Exact>, factor: Exact, source: ReadonlyMap<Key, Exact>): void;
export function addInto<Key>(target: Map<Key, Exact>, factor: Exact, source: ReadonlyMap<Key, Exact>): void {
  for (const [key, coefficient] of source) {
    const total = add(target.get(key) ?? 0, multiply(factor, coefficient));
    if (total === 0) target.delete(key);
    else target.set(key, total);
  }
}
