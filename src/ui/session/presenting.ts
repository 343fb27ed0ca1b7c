import { switchTo } from "../../derivation/derivation.ts";
import { command, moveTo } from "./moves.ts";
import { notify } from "./notices.ts";
import { current, hidesAnswer, session, setView, update } from "./store.ts";

export function togglePresenting(): void {
  const presenting = !session().presenting;
  update({ presenting, asking: presenting && session().asking, prepared: undefined });
  // Where full screen is refused, as in many frames, the large type still helps.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}

export function leavePresentingWithFullScreen(): void {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) update({ presenting: false, asking: false, prepared: undefined });
  });
}

/** Hides each next step, and the clause and level that each conflict gives, until it is turned off. */
export const askTheRoom = (): Promise<void> =>
  command(() => {
    const { asking, presenting } = session();
    update({ asking: !asking, revealed: false, notice: undefined });
    // Only a presentation has the buttons.
    if (!asking && !presenting)
      notify("info", "Ask the room is on. Press v to reveal an answer, and a to turn it off.");
  });

/** For use inside a command. The cut goes to where the derivation takes it. */
export function revealNow(): void {
  if (!hidesAnswer(session())) return;
  update({ revealed: true });
  setView({ stage: undefined, cut: undefined });
}

export const reveal = (): Promise<void> => command(revealNow);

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
