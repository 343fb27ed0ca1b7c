import { readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";
import { gzipSync } from "node:zlib";

/** In bytes, gzipped. */
export const BUDGET = 200_000;

/** The files of a built site that a first visit fetches. A browser test holds this list to the truth. */
export function firstLoadOf(site) {
  const named = (file, pattern) =>
    [...readFileSync(join(site, file), "utf8").matchAll(pattern)].map(([, path]) =>
      posix.join(posix.dirname(file), path),
    );
  const linked = named("index.html", /\b(?:src|href)="(\.\/[^"]+)"/g);
  const fonts = linked
    .filter((file) => file.endsWith(".css"))
    .flatMap((file) => named(file, /url\((\.\/[^)]+)\)/g));
  const needed = fonts.filter((file) => !file.includes("upright"));
  return ["index.html", ...linked, ...needed, "sw.js"];
}

export const gzippedSize = (bytes) => gzipSync(bytes, { level: 6 }).length;

const inKilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

/** Prints the size of the first load, and fails the build if that is over the budget. */
export function checkFirstLoad() {
  let site;
  return {
    name: "backjump:check-first-load",
    apply: "build",
    enforce: "post",
    writeBundle({ dir }) {
      site = resolve(dir);
    },
    closeBundle: {
      // After the service worker is written.
      order: "post",
      sequential: true,
      handler() {
        if (!site) return;
        const sizes = firstLoadOf(site).map((file) => [file, gzippedSize(readFileSync(join(site, file)))]);
        const total = sizes.reduce((sum, [, size]) => sum + size, 0);
        const figure = `The first load is ${inKilobytes(total)} gzipped, of at most ${inKilobytes(BUDGET)}.`;
        if (total > BUDGET)
          this.error([figure, ...sizes.map(([file, size]) => `${inKilobytes(size)}\t${file}`)].join("\n"));
        // Standard output belongs to the caller.
        console.error(figure);
      },
    },
  };
}
