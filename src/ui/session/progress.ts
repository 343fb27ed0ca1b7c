import { create } from "zustand";
import { Cancelled } from "../workers/channel.ts";
import { session, update } from "./store.ts";

/** What an opening is at. Apart from the session, so that the panels do not hear of each percent. */
export const useProgress = create<{ readonly doing?: string; readonly share?: number }>(() => ({}));

export interface StageDisplay {
  /** Says what is being done, and how much of it if that is known. Throws once the stage is cancelled. */
  show(doing: string, share?: number): void;
}

const cancellers = new Set<() => void>();

/** Ends the opening under way, if there is one, and the commands that wait for it. */
export function cancelOpening(): void {
  if (cancellers.size > 0) update({ cancelCount: session().cancelCount + 1 });
  for (const cancel of cancellers) cancel();
}

/** A part of an opening, with its progress on screen. It must not touch the session, since it may be cancelled. */
export function inStage<Result>(
  work: (stage: StageDisplay) => Promise<Result>,
  onCancel?: () => void,
): Promise<Result> {
  let isCancelled = false;
  const show = (doing: string, share?: number): void => {
    if (isCancelled) throw new Cancelled();
    useProgress.setState({ doing, share: share && Math.floor(100 * share) / 100 });
  };
  return new Promise((resolve, reject) => {
    const end = (): void => {
      cancellers.delete(cancel);
      // The next stage takes the display over, so that it does not blink.
      setTimeout(() => cancellers.size === 0 && useProgress.setState({}, true));
    };
    const cancel = (): void => {
      isCancelled = true;
      end();
      onCancel?.();
      reject(new Cancelled());
    };
    cancellers.add(cancel);
    work({ show }).finally(end).then(resolve, reject);
  });
}
