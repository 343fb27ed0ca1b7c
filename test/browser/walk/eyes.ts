/** These functions run in the page, so each stands alone. */

export interface Control {
  readonly kind: "click" | "area" | "text" | "select" | "range";
  /** The dialog or region that holds it. */
  readonly place: string;
  /** Controls that look alike, such as a graph's nodes, are one family. */
  readonly family: string;
  readonly name: string;
}

export interface Sight {
  readonly controls: readonly Control[];
  /** What is on screen, as "dialog: Export" or "lesson: 3". */
  readonly shown: readonly string[];
  readonly faults: readonly string[];
  readonly inDialog: boolean;
  readonly presenting: boolean;
  readonly busy: boolean;
  readonly canGoBack: boolean;
  readonly canGoForward: boolean;
}

declare const window: Window & { controls: Element[] };
declare const navigation: { canGoBack: boolean; canGoForward: boolean };

export async function look(): Promise<Sight> {
  await new Promise((resolve) => setTimeout(resolve));
  const all = (selector: string, root: ParentNode = document) => [...root.querySelectorAll(selector)];
  const text = (element: Element) => (element.textContent ?? "").replace(/\s+/g, " ").trim();
  const dialog = document.querySelector("[role=dialog]");
  const top = document.querySelector("[role=menu], :popover-open") ?? dialog ?? document;

  const AREAS = "canvas, svg:not(svg *, button *), [tabindex='0']:not(button, [role=button], [role=tablist])";
  const CONTROLS = `button, a[href], summary, input, select, textarea, [contenteditable=true],
    [role=button], [role=menuitem], .lit, ${AREAS}`;
  const leavesSite = (element: Element) =>
    element instanceof HTMLAnchorElement && element.origin !== location.origin;
  window.controls = all(CONTROLS, top).filter(
    (element) =>
      !element.matches(":disabled") &&
      element.checkVisibility({ visibilityProperty: true }) &&
      !leavesSite(element),
  );
  const kindOf = (element: Element): Control["kind"] => {
    if (element.matches("select")) return "select";
    if (element.matches("[type=range]")) return "range";
    if (element.matches("textarea, [contenteditable], input:not([type=radio], [type=checkbox], [type=file])"))
      return element.matches("[readonly]") ? "click" : "text";
    return element.matches(AREAS) ? "area" : "click";
  };
  const controls = window.controls.map((element) => {
    const label = (element as HTMLInputElement).labels?.[0] ?? element;
    const region = element.parentElement?.closest("section[aria-label], form[aria-label], header, footer");
    return {
      kind: kindOf(element),
      place: dialog ? text(all("h2", dialog)[0]) : (region?.ariaLabel ?? region?.localName ?? "page"),
      family: `${element.getAttribute("role") ?? element.localName} ${element.getAttribute("class") ?? ""}`,
      name: (element.ariaLabel ?? text(label)).slice(0, 60),
    };
  });

  const presenting = document.documentElement.hasAttribute("data-large");
  const tab = all("[aria-label=Views] [aria-selected=true]").map(text);
  const theory = tab[0] === "Theory" ? all(".view .blocks > section[aria-label]") : [];
  const shown = [
    ...all("[role=dialog] > h2").map((title) => `dialog: ${text(title)}`),
    ...tab.map((title) => `view: ${title}`),
    ...theory.map((view) => `theory: ${view.ariaLabel}`),
    ...all("[aria-label=Lesson] > h2").map((title) => `lesson: ${text(title).match(/\d+/)}`),
    ...all("main [aria-label=Exercise] h3").map((title) => `exercise: ${text(title)}`),
    ...all("main [role=status]").flatMap((verdict) =>
      (text(verdict).match(/^(Uns|S)atisfiable/g) ?? []).map((word) => `verdict: ${word}`),
    ),
    ...(presenting ? ["mode: Present"] : []),
  ];
  const faults = [
    ...all("[role=alert]")
      .map(text)
      .filter((notice) => /Something went wrong|could not be (shown|loaded)|^Refused/.test(notice)),
    ...(all("main, .opening").length > 0 ? [] : ["The page is blank."]),
  ];
  const busy = all(".opening, [data-running], main [aria-busy=true]").length > 0;
  const { canGoBack, canGoForward } = navigation;
  return { controls, shown, faults, inDialog: !!dialog, presenting, busy, canGoBack, canGoForward };
}

export const controlAt = (index: number): Element => window.controls[index];

/** Brings a control into sight, and gives a point on it unless something else covers that. */
export function aim([index, across, down]: number[]): { x: number; y: number } | undefined {
  const element = window.controls[index];
  element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  const { left, top, width, height } = element.getClientRects()[0] ?? element.getBoundingClientRect();
  const [x, y] = [left + across * width, top + down * height];
  const hit = document.elementFromPoint(x, y);
  const label = (element as HTMLInputElement).labels?.[0];
  return element.contains(hit) || label?.contains(hit) ? { x, y } : undefined;
}
