import { switchTo } from "../../derivation/derivation.ts";
import { command, moveTo } from "./moves.ts";
import { current, session, update } from "./store.ts";

export function togglePresenting(): void {
  const presenting = !session().presenting;
  update({ presenting, asking: false, prepared: undefined });
  // Where full screen is refused, as in many frames, the large type still helps.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}

export function leavePresentingWithFullScreen(): void {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) update({ presenting: false, asking: false, prepared: undefined });
  });
}

/** Hides the next step, or the clause that a conflict gives, until the next press. */
export const askTheRoom = (): Promise<void> => command(() => update({ asking: !session().asking }));

/** A question from the audience is about to be followed. Only the first departure counts. */
export function markPrepared(): void {
  const { presenting, prepared } = session();
  const { line, position, view } = current();
  if (presenting && !prepared) update({ prepared: { line, length: line.length, position, view } });
}

/** The steps of the detour stay, as a branch. */
export const returnToPrepared = (): Promise<void> =>
  command(() => {
    const { prepared } = session();
    if (!prepared) return;
    const { line, length, position, view } = prepared;
    update({ prepared: undefined });
    moveTo(switchTo(current(), line.length === length ? line : line.fork(length), position), position, view);
  });
