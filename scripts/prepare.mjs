// npm runs this before it packs the project or installs it from git or a folder, and those need dist/.
// It also runs after a plain install in the checkout, which must work even while the source does not build.
import { realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { ROOT } from "./project.mjs";

const { npm_command = "", npm_config_global, INIT_CWD = ROOT } = process.env;
const folderOf = (path) => join(realpathSync(path), sep);
const isPlainInstall =
  /^(?:install|ci)/.test(npm_command) &&
  npm_config_global !== "true" &&
  folderOf(INIT_CWD).startsWith(folderOf(ROOT));

if (!isPlainInstall) await import("./build.mjs");
