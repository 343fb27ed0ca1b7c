/** A browser extension may add sheets that cannot be read. */
const pageRules = (): CSSRule[] =>
  [...document.styleSheets]
    .filter(({ href }) => !href || new URL(href).origin === location.origin)
    .flatMap((sheet) => [...sheet.cssRules]);

/** Turns the dark theme off, until the returned function is called. */
export function holdLightTheme(): () => void {
  const dark = pageRules()
    .flatMap((rule) =>
      rule instanceof CSSMediaRule && /scheme: *dark/.test(rule.conditionText) ? [rule.media] : [],
    )
    .map((media) => ({ media, text: media.mediaText }));
  for (const { media } of dark) media.mediaText = "not all";
  return () => {
    for (const { media, text } of dark) media.mediaText = text;
  };
}

/** Nothing is painted in between, so the screen does not flicker. */
export function inLightTheme<Result>(work: () => Result): Result {
  const release = holdLightTheme();
  try {
    return work();
  } finally {
    release();
  }
}

/** The page's rules as they apply in this window, in the light theme, at rest and without the fonts. */
export function pageStyles(): string {
  const applying = (rule: CSSRule): string[] => {
    if (!(rule instanceof CSSMediaRule)) return rule instanceof CSSFontFaceRule ? [] : [rule.cssText];
    return matchMedia(rule.conditionText).matches ? [...rule.cssRules].flatMap(applying) : [];
  };
  const root = `:root { color-scheme: light; font-size: ${getComputedStyle(document.documentElement).fontSize}; }`;
  return [
    ...inLightTheme(() => pageRules().flatMap(applying)),
    root,
    "* { animation: none !important; }",
  ].join("\n");
}
