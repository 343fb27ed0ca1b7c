// Shows what caused a step. The page is in its new state at once; only copies move over it.
import "./motion.css";
import type { State } from "../../kernel/state.ts";
import { useSession } from "../session/store.ts";
import { prefersStillness } from "./preference.ts";

const FLIGHT_MS = 320;
const FALL_MS = 260;
/** The levels of a jump go one after another, the highest first, within this time. */
const STAGGER_MS = 120;
/** Steps that come faster than this are a run, or a held key. */
const LEAST_PAUSE_MS = 150;

interface Seen {
  readonly element: HTMLElement;
  readonly box: DOMRect;
}

/** Undefined if it is scrolled out of its panel. */
function seen(element: HTMLElement | null): Seen | undefined {
  const panel = element?.closest(".panel")?.getBoundingClientRect();
  if (!element || !panel) return undefined;
  const box = element.getBoundingClientRect();
  const isInside =
    box.left >= panel.left && box.right <= panel.right && box.top >= panel.top && box.bottom <= panel.bottom;
  return isInside && box.width > 0 ? { element, box } : undefined;
}

const chipAt = (index: number): HTMLElement | null =>
  document.querySelector(`.trail [data-entry="${index}"] .chip`);

const playing = new Set<Animation>();

function play(
  element: Element,
  frames: Keyframe[],
  timing: KeyframeAnimationOptions,
  end?: () => void,
): void {
  const animation = element.animate(frames, { easing: "ease-in-out", fill: "backwards", ...timing });
  playing.add(animation);
  animation.onfinish = animation.oncancel = () => {
    playing.delete(animation);
    end?.();
  };
}

function copyOf({ element, box }: Seen): HTMLElement {
  const copy = element.cloneNode(true) as HTMLElement;
  copy.classList.add("in-motion");
  copy.inert = true;
  Object.assign(copy.style, {
    left: `${box.left}px`,
    top: `${box.top}px`,
    width: `${box.width}px`,
    height: `${box.height}px`,
    fontSize: getComputedStyle(element).fontSize,
  });
  return copy;
}

function playCopy(copy: HTMLElement, frames: Keyframe[], timing: KeyframeAnimationOptions): void {
  document.body.append(copy);
  play(copy, frames, timing, () => copy.remove());
}

/** The newest literal goes from its place in its reason to the trail. */
function fly({ trail, clauses }: State): void {
  const { literal, reason, index } = trail.at(trail.size - 1);
  const member = reason && clauses.find(reason.clause);
  const row = member && document.querySelector<HTMLElement>(`.clauses [data-clause="${member.id}"]`);
  if (!row) return;
  const from = seen(row.querySelector(`[data-literal="${literal}"]`) ?? row.querySelector(".clause"));
  const to = seen(chipAt(index));
  if (!from || !to) return;
  const [x, y] = [
    (from.box.left + from.box.right - to.box.left - to.box.right) / 2,
    (from.box.top + from.box.bottom - to.box.top - to.box.bottom) / 2,
  ];
  playCopy(copyOf(to), [{ translate: `${x}px ${y}px` }, { translate: "0 0" }], { duration: FLIGHT_MS });
  play(to.element, [{ opacity: 0.25 }, { opacity: 0.25 }], { duration: FLIGHT_MS });
}

/** Copies the entries from `kept` on while they are still on the page, and gives what lets them fall. */
function prepareFall({ trail }: State, kept: number): () => void {
  const copies = [...document.querySelectorAll<HTMLElement>(".trail [data-entry]")].flatMap((entry) => {
    const index = Number(entry.dataset.entry);
    const chip = index >= kept && index < trail.size && seen(entry.querySelector(".chip"));
    return chip ? [{ copy: copyOf(chip), level: trail.at(index).level }] : [];
  });
  const levels = [...new Set(copies.map(({ level }) => level))].sort((a, b) => b - a);
  return () => {
    for (const { copy, level } of copies)
      playCopy(copy, [{ opacity: 1 }, { opacity: 0, translate: "0 2.2rem" }], {
        duration: FALL_MS,
        delay: (STAGGER_MS * levels.indexOf(level)) / Math.max(1, levels.length - 1),
        easing: "ease-in",
      });
  };
}

/** How many entries the two trails begin with alike. */
function sharedLength({ trail: before }: State, { trail: after }: State): number {
  let length = Math.min(before.size, after.size);
  while (length > 0 && before.at(length - 1).literal !== after.at(length - 1).literal) length--;
  return length;
}

/** Animates each single step forwards, until the signal. Whatever comes next ends the motion. */
export function followSteps(signal: AbortSignal): void {
  if (signal.aborted) return;
  let [movedAt, frame] = [0, 0];
  const stop = useSession.subscribe(({ derivation: now }, { derivation: earlier }) => {
    if (now?.position === earlier?.position && now?.problem === earlier?.problem) return;
    cancelAnimationFrame(frame);
    for (const animation of playing) animation.cancel();
    const pause = performance.now() - movedAt;
    movedAt += pause;
    if (!now || now.problem !== earlier?.problem || now.position !== earlier.position + 1) return;
    if (pause < LEAST_PAUSE_MS || prefersStillness()) return;

    const [before, after] = [now.line.stateAt(earlier.position), now.line.stateAt(now.position)];
    const kept = sharedLength(before, after);
    const fall = kept < before.trail.size ? prepareFall(before, kept) : undefined;
    frame = requestAnimationFrame(() => {
      fall?.();
      if (after.trail.size > kept) fly(after);
    });
  });
  signal.addEventListener("abort", stop);
}
