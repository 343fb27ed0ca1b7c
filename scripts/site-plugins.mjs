import { createHash } from "node:crypto";

/** No source names another host, so the browser itself keeps the page from contacting one. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self' data: blob:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

/** Adds the content security policy, with the hash of each inline script, and gives the page its name. */
export const finishPage = (name) => ({
  name: "backjump:finish-page",
  enforce: "post",
  generateBundle: {
    order: "post",
    handler(_, bundle) {
      const html = String(bundle["index.html"].source);
      const hashes = [...html.matchAll(/<script(?![^>]*\bsrc=)[^>]*>(.*?)<\/script>/gs)].map(
        // The HTML parser changes these two characters before the browser takes the hash.
        ([, script]) =>
          `'sha256-${createHash("sha256").update(script.replace(/\r\n?/g, "\n").replaceAll("\0", "\ufffd")).digest("base64")}'`,
      );
      const policy = [...POLICY, ["script-src 'self'", ...hashes].join(" ")].join("; ");
      const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}" />`;
      const source = html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${meta}`);
      if (name === "index.html") bundle[name].source = source;
      else {
        delete bundle["index.html"];
        this.emitFile({ type: "asset", fileName: name, source });
      }
    },
  },
});

/** A sandboxed frame has no origin and may load no module, so it goes over to the single file. */
export const handOverInSandbox = () => ({
  name: "backjump:hand-over-in-sandbox",
  apply: "build",
  transformIndexHtml: () => [
    {
      tag: "script",
      injectTo: "head",
      children: `if (origin === "null" || location.protocol === "file:") location.replace("backjump.html" + location.search + location.hash);`,
    },
  ],
});

const WORKER = /new Worker\(\s*new URL\(("[^"]+)", import\.meta\.url\),\s*\{ type: "module" \},?\s*\)/g;

/** For the single file: a worker is made from a string, since file:// may load none by address. */
export const inlineWorkers = () => ({
  name: "backjump:inline-workers",
  enforce: "pre",
  transform(code, id) {
    if (/node_modules|\?worker/.test(id) || !code.includes("new Worker(")) return undefined;
    const imports = [];
    const body = code.replace(WORKER, (_, path) => `new InlineWorker${imports.push(path)}()`);
    if (body.includes("new Worker(")) this.error("this worker is made in a way that cannot be inlined");
    return (
      imports.map((path, i) => `import InlineWorker${i + 1} from ${path}?worker&inline";`).join("") + body
    );
  },
});
