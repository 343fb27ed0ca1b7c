// npm runs this before it packs the project or installs it from git or a folder, and those need dist/.
// It also runs after a plain install in the checkout, which must work even while the source does not build.
import { existsSync, realpathSync } from "node:fs";
import { basename, join, sep } from "node:path";
import { ROOT } from "./project.mjs";

const { npm_command = "", npm_config_global, npm_config_global_prefix = "", INIT_CWD = ROOT } = process.env;
const folderOf = (path) => join(realpathSync(path), sep);
const isPlainInstall =
  /^(?:install|ci)/.test(npm_command) &&
  npm_config_global !== "true" &&
  folderOf(INIT_CWD).startsWith(folderOf(ROOT));

// From a git URL, `npm install --global` links to its own clone, deletes that, and reports success.
const isLinkedClone =
  basename(ROOT).startsWith("git-clone") &&
  ["lib/node_modules", "node_modules"]
    .map((modules) => join(npm_config_global_prefix, modules, "backjump"))
    .some((link) => existsSync(link) && folderOf(link) === folderOf(ROOT));

if (isLinkedClone) {
  console.error("To install backjump globally from a git URL, add --install-links to the command.");
  process.exit(1);
}

if (!isPlainInstall) await import("./build.mjs");
