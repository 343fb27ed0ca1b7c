let watcher: ((offset: number) => void) | undefined;

/** Tells `onOffset` how far the readers that `work` calls have come, in characters of the text. */
export function watchReading<Result>(onOffset: (offset: number) => void, work: () => Result): Result {
  const outer = watcher;
  watcher = onOffset;
  try {
    return work();
  } finally {
    watcher = outer;
  }
}

/** A reader calls this often. One that takes two passes counts each for half of the text. */
export function reached(offset: number): void {
  watcher?.(offset);
}
