import { runs, unpackHeadlessShell } from "./browser.ts";

/**
 * The headless shell has no tabs, address bar or profile to keep up, and needs about a third less processor time
 * than a whole Chromium. The benchmark leaves this out, to measure what users have.
 */
export default async function preferHeadlessShell(): Promise<void> {
  if (process.env.BACKJUMP_BROWSER) return;
  const path = await unpackHeadlessShell();
  if (path && runs(path)) process.env.BACKJUMP_BROWSER = path;
}
