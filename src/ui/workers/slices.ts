/** Lets the page paint and hear clicks. Unlike a timer, it is not slowed down in a hidden tab. */
export const yieldToPage = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });

/** Work that can pause. It yields the share of it that is done. */
export type Pausable<Result> = Generator<number, Result>;

export function withoutPause<Result>(work: Pausable<Result>): Result {
  for (let next = work.next(); ; next = work.next()) if (next.done) return next.value;
}

const SLICE_MS = 15;

/** Works between frames, and begins at once. `afterPause` hears what the work yielded, and throws to end it. */
export async function inSlices<Result>(
  work: Pausable<Result>,
  afterPause?: (yielded: number) => void,
): Promise<Result> {
  for (let end = performance.now() + SLICE_MS; ; ) {
    const next = work.next();
    if (next.done) return next.value;
    if (performance.now() < end) continue;
    await yieldToPage();
    afterPause?.(next.value);
    end = performance.now() + SLICE_MS;
  }
}
