// The file that users run. It holds a packed copy of the chunks too, so that it still works when copied alone.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";

const json = JSON.stringify;

/** `chunks` have `fileName` and `code`. The first is the entry. */
export function launcherOf(folder, chunks) {
  const packed = chunks.map(({ fileName, code }) => [`./${fileName}`, deflateSync(code).toString("base64")]);
  return `#!/usr/bin/env node
${readFileSync(new URL("loader.mjs", import.meta.url), "utf8")}
function unpack(id) {
  const packed = ${json(Object.fromEntries(packed))};
  return process.getBuiltinModule("node:zlib").inflateSync(Buffer.from(packed[id], "base64")).toString();
}

chunkLoader(import.meta.url, ${json(folder)}, unpack).require(${json(packed[0][0])}).main();
`;
}
