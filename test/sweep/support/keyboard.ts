import type { Page } from "@playwright/test";

const MOST_STOPS = 200;

/** Runs in the page. Marks the focused element, and says whether it had been passed and shows its focus. */
function visit(): { name: string; again: boolean; shows: boolean } | undefined {
  const stop = document.activeElement as HTMLElement;
  if (stop === document.body) return undefined;
  const again = stop.hasAttribute("data-visited");
  stop.setAttribute("data-visited", "");
  // The ring may be drawn on a part of the element, on what stands for it, or on what holds it.
  const bearers = [
    stop,
    ...stop.children,
    stop.nextElementSibling,
    stop.parentElement,
    stop.closest(".code-area"),
  ];
  const hasRing = bearers.some((bearer) => {
    if (!bearer) return false;
    const { outlineStyle, outlineWidth, strokeWidth } = getComputedStyle(bearer);
    return (
      (outlineStyle !== "none" && Number.parseFloat(outlineWidth) > 0) || Number.parseFloat(strokeWidth) >= 3
    );
  });
  const { top, bottom, left, right } = stop.getBoundingClientRect();
  const bar = document.querySelector(".transport");
  const isUnderBar = !!stop.closest("main") && top >= bar.getBoundingClientRect().top;
  const shows = hasRing && !isUnderBar && bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;
  return { name: (stop.ariaLabel ?? stop.textContent).slice(0, 40) || stop.tagName, again, shows };
}

/** Runs in the page. */
function unvisited(): string[] {
  // Arrow keys move within the first three. The rule panel, the step slider and typing do what the others do.
  const otherwise =
    "[role=tab], [type=radio], [role=option], .clause-row *, .step-row, .paper-row, .symbols *";
  const scope = document.querySelector("[role=dialog]") ?? document.body;
  return [...scope.querySelectorAll("button, a[href], input, select, textarea, summary, [role=button]")]
    .filter((control) => control.checkVisibility({ visibilityProperty: true }))
    .filter((control) => !control.matches(`[data-visited], :disabled, ${otherwise}`))
    .map((control) => (control.ariaLabel ?? control.textContent).slice(0, 40));
}

/** Goes once round the page with Tab. */
export async function focusFaults(page: Page): Promise<string[]> {
  const faults: string[] = [];
  for (let stops = 0; stops < MOST_STOPS; stops++) {
    await page.keyboard.press("Tab");
    const stop = await page.evaluate(visit);
    if (stop?.again) break;
    if (stop && !stop.shows) faults.push(`no visible focus: ${stop.name}`);
  }
  return [...faults, ...(await page.evaluate(unvisited)).map((name) => `out of reach: ${name}`)];
}
