import { session, update } from "./store.ts";

export function togglePresenting(): void {
  const presenting = !session().presenting;
  update({ presenting });
  // Where full screen is refused, as in many frames, the large type still helps.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}

export function leavePresentingWithFullScreen(): void {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) update({ presenting: false });
  });
}
