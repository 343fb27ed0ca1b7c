const SIZE = /(?<![\w.-])\d*\.?\d+r?em\b/;

/** The value of `font` or `font-size`, kept from falling under `--least-type`. The first length in `font` is its size. */
export const withLeastType = (value) =>
  value.includes("(--least-type") ? value : value.replace(SIZE, "max($&, var(--least-type, 0px))");

/**
 * A PostCSS plugin. CSS has no least font size, which Present needs, so every stylesheet gets one here.
 * A size that is given by a variable alone is left as it is.
 */
export function leastType() {
  const raise = (declaration) => {
    declaration.value = withLeastType(declaration.value);
  };
  return { postcssPlugin: "least-type", Declaration: { font: raise, "font-size": raise } };
}
