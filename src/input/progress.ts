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

/** A reader calls this often. */
export function reached(offset: number): void {
  watcher?.(offset);
}

/** The long passes over textbook notation. Each counts for an equal part of the text. */
export const PASS = { tokens: 0, syntax: 1, sorts: 2, terms: 3 };

export function reachedIn(pass: number, offset: number, text: string): void {
  watcher?.((pass * text.length + offset) >> 2);
}
