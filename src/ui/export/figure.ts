import { inLightTheme } from "./styles.ts";

const SVG = "http://www.w3.org/2000/svg";

/** What the stylesheets may say about a shape. As attributes, these work in any program. */
const INHERITED =
  `fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray stroke-dashoffset
  stroke-linecap stroke-linejoin paint-order marker-start marker-end visibility font-family font-size font-style
  font-weight letter-spacing text-anchor text-rendering dominant-baseline`.split(/\s+/);

/** The others, with the value that need not be written. */
const OWN = {
  opacity: "1",
  "clip-path": "none",
  "vector-effect": "none",
  "text-decoration-line": "none",
  "baseline-shift": "0px",
};

/** Signs in a legend are smaller than this, in square pixels. */
const LEAST_AREA = 2500;

const MARGIN = 6;

const OPEN_TAB = '.picture .view[data-state="active"]';

/** Not every button is one: a literal that can be clicked is part of the picture. */
const CONTROLS = "select, .link, .comb-bar, .exchange > header";

/** The drawings of the open tab. The timeline has two, one upon the other. */
function layersOnScreen(): SVGSVGElement[] {
  return [...document.querySelectorAll<SVGSVGElement>(`${OPEN_TAB} svg`)].filter((svg) => {
    const { width, height } = svg.getBoundingClientRect();
    return !svg.ownerSVGElement && width * height > LEAST_AREA;
  });
}

/** A copy has ids of its own, since the handout shares a document with the original. */
const relinked = (value: string): string => value.replace(/url\("?#([^")]*)"?\)/g, "url(#copy-$1)");

/** The element with its computed look written out. Undefined if it is not shown. */
function inlined(element: Element, above?: CSSStyleDeclaration): Element | undefined {
  const style = getComputedStyle(element);
  if (style.display === "none" || element.tagName === "title") return undefined;
  const copy = document.createElementNS(SVG, element.tagName);
  for (const { name, value } of element.attributes) {
    if (/^(?:class|style|role|tabindex|data-.*|aria-.*)$/.test(name) || INHERITED.includes(name)) continue;
    copy.setAttribute(name, name === "id" ? `copy-${value}` : relinked(value));
  }
  for (const name of INHERITED) {
    const value = style.getPropertyValue(name);
    if (value !== above?.getPropertyValue(name)) copy.setAttribute(name, relinked(value));
  }
  for (const [name, usual] of Object.entries(OWN)) {
    const value = style.getPropertyValue(name);
    if (value && value !== usual) copy.setAttribute(name.replace(/-line$/, ""), relinked(value));
  }
  if (above && style.transform !== "none") copy.setAttribute("transform", style.transform);
  for (const child of element.childNodes) {
    const part =
      child instanceof Element
        ? inlined(child, style)
        : child.textContent?.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
    if (part) copy.append(part);
  }
  return copy;
}

/** The styles are read from a twin that stands still, as the original may be in the middle of a movement. */
function stillCopy(layer: SVGSVGElement): Element | undefined {
  const twin = layer.cloneNode(true) as SVGSVGElement;
  for (const element of [twin, ...twin.querySelectorAll<SVGElement>("*")]) element.style.animation = "none";
  layer.after(twin);
  const copy = inlined(twin);
  twin.remove();
  return copy;
}

/** The figure of the open tab, in the light theme and free of the page's stylesheets. */
export function figureOnScreen(): SVGSVGElement | undefined {
  const layers = layersOnScreen();
  if (layers.length === 0) return undefined;
  const boxes = layers.map((layer) => layer.getBoundingClientRect());
  const x = Math.min(...boxes.map(({ left }) => left)) - MARGIN;
  const y = Math.min(...boxes.map(({ top }) => top)) - MARGIN;
  const width = Math.ceil(Math.max(...boxes.map(({ right }) => right)) - x) + MARGIN;
  const height = Math.ceil(Math.max(...boxes.map(({ bottom }) => bottom)) - y) + MARGIN;

  const figure = sized(document.createElementNS(SVG, "svg"), {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  });
  figure.append(sized(document.createElementNS(SVG, "rect"), { width, height, fill: "#fff" }));
  for (const [index, copy] of inLightTheme(() => layers.map(stillCopy)).entries()) {
    const box = boxes[index];
    if (copy)
      figure.append(
        sized(copy, {
          x: box.x - x,
          y: box.y - y,
          width: box.width,
          height: box.height,
          overflow: "visible",
        }),
      );
  }
  return figure;
}

function sized<Shape extends Element>(shape: Shape, attributes: Record<string, string | number>): Shape {
  for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
  return shape;
}

/** A copy of a tab that is laid out as text, as the combined theories are. A list that scrolls is no picture. */
export function tabOnScreen(): HTMLElement | undefined {
  const tab = document.querySelector<HTMLElement>(OPEN_TAB);
  if (!tab || tab.querySelector(".list, .graph-view")) return undefined;
  const copy = tab.cloneNode(true) as HTMLElement;
  Object.assign(copy.style, { width: `${tab.offsetWidth}px`, height: `${tab.offsetHeight}px` });
  for (const control of copy.querySelectorAll(CONTROLS)) control.remove();
  return copy;
}
