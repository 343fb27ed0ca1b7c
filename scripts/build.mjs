// npm run build
import { bundleCommand, bundleSite } from "./bundle.mjs";
import { COMMAND, installIfNeeded } from "./project.mjs";

installIfNeeded();
await bundleCommand(COMMAND);
await bundleSite();
// Standard output belongs to the caller: `npm pack` prints the package's name there.
console.error("Built dist/site/ and dist/cli/backjump.js.");
