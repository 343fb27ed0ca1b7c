import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium, type LaunchOptions } from "@playwright/test";

const require = createRequire(import.meta.url);

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** Where installers put the browser without adding it to PATH. */
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].flatMap((name) => {
    const folder = process.env[name];
    return folder ? join(folder, "Google", "Chrome", "Application", "chrome.exe") : [];
  }),
];

/** A file may be there and not run: Ubuntu has a stub, and a bare system lacks libraries. */
export const runs = (path: string): boolean =>
  existsSync(path) && (process.platform === "win32" || spawnSync(path, ["--version"]).status === 0);

function installedBrowser(): string | undefined {
  const ending = process.platform === "win32" ? ".exe" : "";
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name + ending)));
  return [...onPath, ...USUAL_PLACES].find(runs);
}

/** Only the package's program is used: its flags turn off web security. */
export async function unpackHeadlessShell(): Promise<string | undefined> {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}

async function packagedBrowser(): Promise<string | undefined> {
  const path = await unpackHeadlessShell();
  if (!path || runs(path)) return path;
  // It also has the libraries and fonts that a bare system lacks, but exports no way to ask for them.
  const home = pathToFileURL(join(dirname(require.resolve("@sparticuz/chromium")), "..", "..")).href;
  const { inflate } = await import(`${home}/build/esm/lambdafs.js`);
  const { setupLambdaEnvironment } = await import(`${home}/build/esm/helper.js`);
  setupLambdaEnvironment(join(await inflate(fileURLToPath(`${home}/bin/al2023.tar.br`)), "lib"));
  return runs(path) ? path : undefined;
}

function playwrightsBrowser(): string {
  if (!existsSync(chromium.executablePath())) {
    const args = [require.resolve("@playwright/test/cli"), "install", "--no-shell", "chromium"];
    spawnSync(process.execPath, args, { stdio: "inherit" });
  }
  return chromium.executablePath();
}

/** The browser of BACKJUMP_BROWSER, or an installed one, or the packaged one, or Playwright's own. */
export async function findBrowser(): Promise<string> {
  const path =
    process.env.BACKJUMP_BROWSER || installedBrowser() || (await packagedBrowser()) || playwrightsBrowser();
  if (existsSync(path)) return path;
  throw new Error(`There is no browser at ${path}. Set BACKJUMP_BROWSER to the path of Chrome or Chromium.`);
}

/** The global setup has put the browser's path in the environment. */
export const launchOptions = (): LaunchOptions => ({
  executablePath: process.env.BACKJUMP_BROWSER,
  // The tests need no network, so the browser is kept from trying it.
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
});
