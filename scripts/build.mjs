// npm run build
import { join } from "node:path";
import { bundleApi, bundleCommand, bundleSite } from "./bundle.mjs";
import { COMMAND, installIfNeeded, ROOT } from "./project.mjs";

installIfNeeded();
await bundleCommand(COMMAND);
await bundleApi(join(ROOT, "dist", "api"));
await bundleSite();
// Standard output belongs to the caller: `npm pack` prints the package's name there.
console.error("Built dist/site/, dist/api/ and dist/cli/backjump.js.");
