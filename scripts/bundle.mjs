import { chmodSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { ROOT } from "./project.mjs";

// Vite is imported late, because these functions are called right after it has been installed.

/** Writes dist/site/, and in it the whole page once more as the single file backjump.html. */
export async function bundleSite() {
  const { build } = await import("vite");
  await build({ root: ROOT, logLevel: "warn" });
  await build({ root: ROOT, logLevel: "warn", mode: "single" });
}

/** Writes the command, which needs only Node. It serves the folder `site` next to its own. */
export async function bundleCommand(file) {
  const { build } = await import("vite");
  await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    ssr: { noExternal: true },
    // The CommonJS entry of jsonc-parser hides its imports from bundlers.
    environments: { ssr: { resolve: { mainFields: ["module", "main"] } } },
    build: {
      ssr: join(ROOT, "src", "cli", "main.ts"),
      target: "node20",
      outDir: dirname(file),
      emptyOutDir: false,
      emitAssets: true,
      ssrEmitAssets: true,
      license: { fileName: "licenses.md" },
      rolldownOptions: { output: { entryFileNames: basename(file), codeSplitting: false } },
    },
  });
  chmodSync(file, 0o755);
}
