/** Lists of integers in one array. List `i` runs from `items[start[i]]` to before `items[end[i]]`. */
export class PackedLists {
  readonly start: Int32Array;
  readonly end: Int32Array;
  items: Int32Array;
  /** By list: where its room ends. */
  private readonly limit: Int32Array;
  private used = 0;

  /** `fill` is run twice: to measure the lists, then to write them. */
  constructor(count: number, fill: (append: (list: number, item: number) => void) => void) {
    this.start = new Int32Array(count);
    this.limit = new Int32Array(count);
    const { start, limit } = this;
    fill((list) => limit[list]++);
    for (let list = 0; list < count; list++) {
      start[list] = this.used;
      this.used += limit[list];
      limit[list] = this.used;
    }
    this.end = start.slice();
    this.items = new Int32Array(this.used);
    fill((list, item) => this.append(list, item));
  }

  lengthOf(list: number): number {
    return this.end[list] - this.start[list];
  }

  /** May replace `items`. */
  append(list: number, item: number): void {
    if (this.end[list] === this.limit[list]) this.relocate(list);
    this.items[this.end[list]++] = item;
  }

  /** Moves a full list behind all others, with twice the room. */
  private relocate(list: number): void {
    const { start, end, items, used } = this;
    const length = this.lengthOf(list);
    this.used += 2 * length + 2;
    if (this.used > items.length) {
      this.items = new Int32Array(2 * this.used);
      this.items.set(items);
    }
    this.items.copyWithin(used, start[list], end[list]);
    start[list] = used;
    end[list] = used + length;
    this.limit[list] = this.used;
  }
}
