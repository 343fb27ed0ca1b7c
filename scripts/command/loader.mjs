// Runs the command's code from the folder beside this file, with V8's bytecode of it if that fits this Node.
// Importing a built-in module would cost more, as it loads all that the module offers.
const { readFileSync } = process.getBuiltinModule("node:fs");
const { Script } = process.getBuiltinModule("node:vm");

function readIfThere(url) {
  try {
    return readFileSync(url);
  } catch {
    return undefined;
  }
}

/**
 * Loads CommonJS chunks from `folder`, or else by `unpack`. A chunk's name holds its hash and the name of its
 * bytecode holds Node's version, because V8 itself checks little more than the length of the source.
 */
export function chunkLoader(commandUrl, folder, unpack) {
  const loaded = new Map();
  function require(id) {
    if (!id.startsWith("./")) return process.getBuiltinModule(id);
    if (!loaded.has(id)) {
      const url = new URL(`${folder}/${id}`, commandUrl);
      const cacheUrl = new URL(`${url}.${process.version}-${process.arch}.cache`);
      const source = readIfThere(url)?.toString() ?? unpack(id);
      const script = new Script(`(function (exports, require, commandUrl) {${source}\n})`, {
        filename: url.href,
        cachedData: readIfThere(cacheUrl),
      });
      loaded.set(id, { exports: {}, script, cacheUrl });
      script.runInThisContext()(loaded.get(id).exports, require, commandUrl);
    }
    return loaded.get(id).exports;
  }
  return { require, loaded };
}
