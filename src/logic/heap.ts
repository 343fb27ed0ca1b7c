/** The place of an item that has never been in the heap. */
export const UNSEEN = 0;
/** The place of an item that has been popped. */
export const POPPED = -1;

/** A binary heap of small numbers that knows where each one is, so an item can rise when its key improves. */
export abstract class IndexedHeap {
  size = 0;
  /** From index 1 up. The children of i are 2i and 2i + 1. */
  protected items: Int32Array;
  /** By item: its index in `items`, UNSEEN or POPPED. */
  protected places: Int32Array;

  /** Items are below the limit. */
  constructor(limit: number) {
    this.items = new Int32Array(limit + 1);
    this.places = new Int32Array(limit);
  }

  protected abstract precedes(a: number, b: number): boolean;

  has(item: number): boolean {
    return this.places[item] > 0;
  }

  /** Takes out the item that precedes all others. Precondition: size > 0. */
  protected popFirst(): number {
    const { items, places } = this;
    const first = items[1];
    const last = items[this.size];
    const size = --this.size;
    let at = 1;
    for (let child = 2; child <= size; child = 2 * at) {
      if (child < size && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], last)) break;
      items[at] = items[child];
      places[items[at]] = at;
      at = child;
    }
    items[at] = last;
    places[last] = at;
    places[first] = POPPED;
    return first;
  }

  /** Adds the item if it is missing, and moves it up as far as its key says. */
  protected raise(item: number): void {
    const { items, places } = this;
    let at = places[item] > 0 ? places[item] : ++this.size;
    for (; at > 1 && this.precedes(item, items[at >> 1]); at >>= 1) {
      items[at] = items[at >> 1];
      places[items[at]] = at;
    }
    items[at] = item;
    places[item] = at;
  }
}
