import { spawnSync } from "node:child_process";
import { chmodSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, parse, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { launcherOf } from "./command/launcher.mjs";
import { licenceFile } from "./licences/plugins.mjs";
import { ROOT, succeeds, toolPath } from "./project.mjs";

// Vite is imported late, because these functions are called right after it has been installed.

/** Writes dist/site/, and in it the whole page once more as the single file backjump.html. */
export async function bundleSite() {
  const { build } = await import("vite");
  await build({ root: ROOT, logLevel: "warn" });
  await build({ root: ROOT, logLevel: "warn", mode: "single" });
}

/** Writes the command, which needs only Node, and beside it what starts it faster. It serves the folder `site` next to its own. */
export async function bundleCommand(file) {
  const { build } = await import("vite");
  const folder = `${parse(file).name}-code`;
  rmSync(join(dirname(file), folder), { recursive: true, force: true });
  const { output } = await build({
    root: ROOT,
    configFile: false,
    publicDir: false,
    plugins: [licenceFile()],
    logLevel: "warn",
    ssr: { noExternal: true },
    define: { "import.meta.url": "commandUrl" },
    // The CommonJS entry of jsonc-parser hides its imports from bundlers.
    environments: { ssr: { resolve: { mainFields: ["module", "main"] } } },
    build: {
      ssr: join(ROOT, "src", "cli", "main.ts"),
      target: "node20",
      outDir: dirname(file),
      emptyOutDir: false,
      emitAssets: true,
      ssrEmitAssets: true,
      rolldownOptions: {
        preserveEntrySignatures: "allow-extension",
        output: {
          // V8 takes saved bytecode for a script, and Node has no way to hand it that of a module.
          format: "cjs",
          strict: true,
          comments: false,
          // The optimiser can build a constant into the code, but not a variable.
          topLevelVar: false,
          entryFileNames: `${folder}/[name]-[hash].cjs`,
          chunkFileNames: `${folder}/[name]-[hash].cjs`,
        },
      },
    },
  });
  const chunks = output
    .filter(({ type }) => type === "chunk")
    .map(({ fileName, code }) => ({ fileName: posix.basename(fileName), code }));
  writeFileSync(file, launcherOf(folder, chunks));
  chmodSync(file, 0o755);
  const warmUp = [join(ROOT, "scripts", "command", "warm-up.mjs"), pathToFileURL(file).href, folder];
  const { status, stderr } = spawnSync(process.execPath, [...warmUp, `./${chunks[0].fileName}`]);
  if (status !== 0) throw new Error(`The command fails on its samples.\n${stderr}`);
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
