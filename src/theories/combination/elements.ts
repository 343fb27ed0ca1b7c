import { defaultValue } from "../../logic/model.ts";
import type { Sort } from "../../logic/term.ts";
import { keyOf, type Value } from "../../logic/value.ts";

/** A value in a candidate model. Each is made once, so equal values are the same object. */
export interface Element {
  readonly id: number;
  /** An array holds this wherever it has no entry. */
  readonly isDefault: boolean;
  /** Most candidates are thrown away, so arrays and sets are written out only on request. */
  readonly value: () => Value;
}

export class Elements {
  private readonly bySort = new Map<Sort, Map<string, Element>>();
  private count = 0;

  plain(sort: Sort, value: boolean | number | string): Element {
    return this.of(sort, keyOf(value), () => value);
  }

  /** @param key The same just for equal values. Empty for an array with no entry and a set with no member. */
  of(sort: Sort, key: string, write: () => Value): Element {
    const elements = this.bySort.get(sort) ?? new Map<string, Element>();
    const known = elements.get(key);
    if (known) return known;
    const usual = defaultValue(sort);
    const isDefault = key === (typeof usual === "object" ? "" : keyOf(usual));
    let written: Value | undefined;
    const element = { id: this.count++, isDefault, value: () => (written ??= write()) };
    this.bySort.set(sort, elements.set(key, element));
    return element;
  }
}
