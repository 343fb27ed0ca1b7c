// Vite's own list misses workers, the service worker, fonts, and what a package has bundled into itself.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { noticesOf } from "./notices.mjs";
import { installed, packagesIn, withDependencies } from "./packages.mjs";

const asHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** For the builds of workers, which end before the page's: adds what they hold to `packages`. */
export const collectPackages = (packages) => ({
  name: "backjump:collect-packages",
  generateBundle(_, bundle) {
    packages.push(...packagesIn(bundle, this));
  },
});

/** Calls `write` with the notices of `packages` and of the bundle. */
const withNotices = (packages, write) => ({
  name: "backjump:licences",
  apply: "build",
  enforce: "post",
  generateBundle(_, bundle) {
    const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
    write(noticesOf([...packages, ...packagesIn(bundle, this)]), emit, bundle);
  },
});

export const licenceFile = () => withNotices([], (notices, emit) => emit("licenses.md", notices));

/** The service worker stores the notices and so is written after them. Then its parts are checked against them. */
export function siteLicences(packages) {
  packages.push(...withDependencies(installed("workbox-precaching")));
  let site;
  return {
    ...withNotices(packages, (notices, emit) => {
      emit("licenses.md", notices);
      emit(
        "licenses.html",
        `<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">\n<title>Licences of Backjump</title>\n<pre style="white-space:pre-wrap">${asHtml(notices)}</pre>\n`,
      );
    }),
    writeBundle({ dir }) {
      site = dir;
    },
    closeBundle: {
      order: "post",
      sequential: true,
      handler() {
        if (!site) return;
        for (const [, part] of readFileSync(join(site, "sw.js"), "utf8").matchAll(/workbox:([\w-]+):\d/g))
          if (!packages.includes(installed(`workbox-${part}`)))
            this.error(`The service worker holds workbox-${part}, which the licence notices lack.`);
      },
    },
  };
}

/** For the single file. It must come before the plugin that inlines the scripts and drops their chunks. */
export const inlineLicences = (packages) =>
  withNotices(packages, (notices, _, { "index.html": page }) => {
    const held = `<pre id="licences" hidden>${asHtml(notices)}</pre>`;
    page.source = String(page.source).replace("</body>", (end) => `${held}\n${end}`);
  });
