import { chmodSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { licenceFile } from "./licences/plugins.mjs";
import { ROOT, succeeds, toolPath } from "./project.mjs";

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
    plugins: [licenceFile()],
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
      rolldownOptions: { output: { entryFileNames: basename(file), codeSplitting: false } },
    },
  });
  chmodSync(file, 0o755);
}

/** Writes the API as one module that runs on any platform, with its types and the licences of what it holds. */
export async function bundleApi(folder) {
  const { build } = await import("vite");
  await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    plugins: [licenceFile()],
    logLevel: "warn",
    build: {
      lib: { entry: join(ROOT, "src", "api", "index.ts"), formats: ["es"], fileName: () => "index.js" },
      target: "es2023",
      minify: false,
      outDir: folder,
      emptyOutDir: true,
    },
  });
  if (!succeeds([toolPath("typescript", "tsc"), "--project", "tsconfig.api.json", "--outDir", folder]))
    throw new Error("The types of the API could not be written.");
}
