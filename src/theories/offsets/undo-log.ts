/** Changes that can be taken back, the latest first. */
export class UndoLog {
  private readonly undos: (() => void)[] = [];

  get size(): number {
    return this.undos.length;
  }

  record(undo: () => void): void {
    this.undos.push(undo);
  }

  /** Enters a value unless the key has one, and returns the key's value. */
  enter<Key, Value>(table: Map<Key, Value>, key: Key, value: Value): Value {
    const known = table.get(key);
    if (known !== undefined) return known;
    table.set(key, value);
    this.record(() => table.delete(key));
    return value;
  }

  undoTo(size: number): void {
    while (this.undos.length > size) this.undos.pop()?.();
  }
}
