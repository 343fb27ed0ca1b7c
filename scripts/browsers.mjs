/** The first versions with popovers, the newest feature that the page needs and the build cannot replace. */
const OLDEST = { Chrome: 114, Edge: 114, Firefox: 125, Safari: 17 };

export const TARGETS = Object.entries({ ...OLDEST, iOS: OLDEST.Safari }).map(
  ([name, version]) => name.toLowerCase() + version,
);

export const BROWSERS_IN_WORDS = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
  Object.entries(OLDEST).map(([name, version]) => `${name} ${version}`),
);

const NOTICE = `This browser is too old for Backjump, so the page may be empty or broken. Please use ${BROWSERS_IN_WORDS}, or a later version.`;

/** A script of its own, in the oldest JavaScript, since such a browser may not even parse the others. */
export const tellOldBrowsers = () => ({
  name: "backjump:tell-old-browsers",
  transformIndexHtml: () => [
    {
      tag: "script",
      injectTo: "body-prepend",
      children: `if (!(window.HTMLElement && "showPopover" in HTMLElement.prototype && [].toSorted && CSS.supports("selector(:has(a))"))) document.body.insertAdjacentHTML("afterbegin", '<p role="alert" style="margin:0;padding:1em;background:#fff3c4;color:#000">${NOTICE}</p>');`,
    },
  ],
});
