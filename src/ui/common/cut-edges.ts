// Covers what the edges of a scrolling area cut through, and puts an ellipsis there: half a literal reads as another.
import "./cut-edges.css";

export type Span = readonly [start: number, end: number];

/** A cover takes at most this share of the area. A part that needs more stays cut. */
const MOST_COVERED = 0.45;

/** The least depth, from `least` on, at which no span is cut, or 0 if that is beyond `most`. */
export function coverDepth(spans: readonly Span[], least: number, most: number): number {
  let depth = least;
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b))
    if (start < depth) depth = Math.max(depth, end);
  return depth <= most ? depth : 0;
}

const typeSizeOf = (element: Element): number => Number.parseFloat(getComputedStyle(element).fontSize);

const itemSpans = (strip: Element): Span[] =>
  [...strip.children].map((item) => item.getBoundingClientRect()).map(({ left, right }) => [left, right]);

/** The boxes of close lines overlap, so a line counts as high as its letters without descenders. */
function lineSpans(pane: Element): Span[] {
  const spans: Span[] = [];
  const [texts, range] = [document.createTreeWalker(pane, NodeFilter.SHOW_TEXT), new Range()];
  while (texts.nextNode()) {
    range.selectNode(texts.currentNode);
    const size = typeSizeOf(texts.currentNode.parentElement ?? pane);
    for (const { y, height } of range.getClientRects())
      spans.push([y + height / 2 - 0.45 * size, y + height / 2 + 0.45 * size]);
  }
  return spans;
}

function cover(area: HTMLElement, across: boolean): void {
  // An old cover would hold the area open.
  delete area.dataset.cut;
  if (!across && !document.documentElement.hasAttribute("data-large")) return;
  const [scrolled, length, extent] = across
    ? [area.scrollLeft, area.clientWidth, area.scrollWidth]
    : [area.scrollTop, area.clientHeight, area.scrollHeight];
  if (extent - length <= 2) return;
  const edge = area.getBoundingClientRect()[across ? "left" : "top"];
  const spans = across ? itemSpans(area) : lineSpans(area);
  // A strip has no other sign that it goes on, so it leaves room for the ellipsis.
  const least = across ? typeSizeOf(area) : 0;
  const depth = (hidden: number, from: (span: Span) => Span): number =>
    hidden > 2 ? coverDepth(spans.map(from), least, MOST_COVERED * length) : 0;
  const start = depth(scrolled, ([a, b]) => [a - edge, b - edge]);
  const end = depth(extent - length - scrolled, ([a, b]) => [edge + length - b, edge + length - a]);
  for (const [name, pixels] of Object.entries({ scrolled, length, start, end }))
    area.style.setProperty(`--cut-${name}`, `${pixels}px`);
  area.dataset.cut = across ? "across" : "down";
}

const covering =
  (across: boolean) =>
  (area: HTMLElement | null): (() => void) | undefined => {
    if (!area) return undefined;
    area.dataset.coverable = "";
    const update = (): void => cover(area, across);
    // It reports after layout, once for each element that it is given.
    const sizes = new ResizeObserver(update);
    const observe = (): void => {
      sizes.disconnect();
      for (const part of [area, ...area.children]) sizes.observe(part);
    };
    const contents = new MutationObserver(observe);
    contents.observe(area, { childList: true, characterData: true, subtree: true });
    observe();
    area.addEventListener("scroll", update);
    return () => {
      sizes.disconnect();
      contents.disconnect();
      area.removeEventListener("scroll", update);
      delete area.dataset.cut;
    };
  };

/** For a positioned strip that scrolls sideways. Returns what ends it. */
export const coverCutItems = covering(true);

/** For a positioned pane that scrolls down. It acts only in a presentation, where the room cannot scroll. */
export const coverCutLines = covering(false);
