/** Runs in the page, so it can use nothing from outside itself. Names the texts that overlap or are clipped. */
export function textFaults(): string[] {
  type Box = { left: number; top: number; right: number; bottom: number };
  const SLACK = 1.5;
  const AXES = [
    ["overflowX", "left", "right"],
    ["overflowY", "top", "bottom"],
  ] as const;
  /** Nobody would think of scrolling anything else sideways. */
  const STRIPS = ".horizontal, .links, .scroller, .tree-room > *, .export-preview, .export-preview *";
  const faults = new Set<string>();
  const ruler = document.createElement("canvas").getContext("2d");
  const name = (text: Text) =>
    `“${text.data.trim().slice(0, 30)}” in .${text.parentElement.closest("[class]:not(.math)")?.classList[0]}`;

  /** A line's box is taller than its letters, and lines may come closer than their boxes. */
  function inkOf(text: Text): Box[] {
    const { fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(text.parentElement);
    ruler.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    const metrics = ruler.measureText(text.data);
    return [...text.data.matchAll(/\S+/g)].flatMap(({ index, 0: word }) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      return [...range.getClientRects()].map(({ left, right, top, height }) => {
        const scale = height / (metrics.fontBoundingBoxAscent + metrics.fontBoundingBoxDescent);
        const baseline = top + scale * metrics.fontBoundingBoxAscent;
        return {
          left,
          right,
          top: baseline - scale * metrics.actualBoundingBoxAscent,
          bottom: baseline + scale * metrics.actualBoundingBoxDescent,
        };
      });
    });
  }

  /** What is left of the box. It is no fault if scrolling brings the rest, or an ellipsis and a tooltip do. */
  function inSight(text: Text, ink: Box): Box | undefined {
    const box = { ...ink };
    // What is placed absolutely escapes the frames between it and the element that holds it.
    let holder: Element | null = null;
    for (let frame = text.parentElement; frame !== document.body; frame = frame.parentElement) {
      const style = getComputedStyle(frame);
      if (style.clipPath === "inset(50%)") return undefined;
      if (holder && frame !== holder) continue;
      holder = style.position === "absolute" ? frame.offsetParent : null;
      for (const [overflow, start, end] of AXES) {
        if (style[overflow] === "visible" && !/strict|paint|content/.test(style.contain)) continue;
        if (style.display === "inline" && !(frame instanceof SVGSVGElement)) continue;
        const edges = frame.getBoundingClientRect();
        const scrolled = start === "left" ? frame.scrollLeft : frame.scrollTop;
        const mayScroll = overflow === "overflowY" || frame.matches(STRIPS);
        const isReachable =
          mayScroll && /auto|scroll/.test(style[overflow]) && box[start] + scrolled > edges[start] - SLACK;
        // A long list draws its rows in a window of its own, which follows the scroll bar.
        const isExcused =
          isReachable ||
          frame.matches(".even .pane") ||
          // A figure that follows the action shows a part of itself, and the rest by panning.
          frame.closest("[data-follows]") ||
          (style.textOverflow === "ellipsis" && frame.closest("[title]"));
        if (!isExcused && (box[start] < edges[start] - SLACK || box[end] > edges[end] + SLACK))
          faults.add(`clipped: ${name(text)}`);
        [box[start], box[end]] = [Math.max(box[start], edges[start]), Math.min(box[end], edges[end])];
        if (box[start] >= box[end]) return undefined;
      }
      if (style.position === "fixed") break;
    }
    if (box.left < -SLACK || box.right > innerWidth + SLACK) faults.add(`clipped: ${name(text)}`);
    return box;
  }

  /** A dialog, a menu or a sticky bar is meant to cover what lies under it. */
  function layerOf(element: Element | null): Element | null {
    const floats = !element || /fixed|sticky/.test(getComputedStyle(element).position);
    return floats ? element : layerOf(element.parentElement);
  }

  const words: { text: Text; box: Box; layer: Element | null }[] = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const text = walker.currentNode as Text;
    const parent = text.parentElement;
    if (parent.closest("title")) continue;
    if (!parent.checkVisibility({ opacityProperty: true, visibilityProperty: true })) continue;
    for (const ink of inkOf(text)) {
      const box = inSight(text, ink);
      if (box) words.push({ text, box, layer: layerOf(parent) });
    }
  }
  for (const [index, one] of words.entries()) {
    for (const other of words.slice(0, index)) {
      const meet = AXES.every(
        ([, start, end]) =>
          Math.min(one.box[end], other.box[end]) - Math.max(one.box[start], other.box[start]) > SLACK,
      );
      if (meet && one.text !== other.text && one.layer === other.layer)
        faults.add(`overlap: ${name(other.text)} and ${name(one.text)}`);
    }
  }
  return [...faults];
}

/** Runs in the page. Only a window too small for the panels side by side may scroll, and only down. */
export function scrollFaults(): string[] {
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
  return [
    ...(scrollWidth > clientWidth ? ["the page scrolls sideways"] : []),
    ...(innerWidth >= 1024 && scrollHeight > clientHeight ? ["the page scrolls down"] : []),
  ];
}
