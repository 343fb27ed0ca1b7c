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

/** Vite's helper goes on to an import whose files did not arrive, and tries no stylesheet twice. Ours replaces it. */
export const retryImports = () => ({
  name: "backjump:retry-imports",
  apply: "build",
  enforce: "pre",
  config: () => ({
    // Vite leaves a chunk out of its own list of files if it needs no other.
    build: {
      modulePreload: {
        polyfill: false,
        resolveDependencies: (chunk, files, { hostType }) =>
          hostType === "js" && files.length === 0 ? [chunk] : files,
      },
    },
  }),
  transform: (_, id) =>
    id === "\0vite/preload-helper.js"
      ? { code: `export { preload as __vitePreload } from "/src/ui/loading/preload.ts";`, map: null }
      : undefined,
});

/** A link needs the readers and the theories. They are fetched beside the main script, and not after it. */
export const preloadForLinks = () => ({
  name: "backjump:preload-for-links",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler(html, { bundle, chunk: main }) {
      const opening = Object.values(bundle).find(({ moduleIds }) =>
        moduleIds?.some((id) => id.endsWith("/ui/session/opening.ts")),
      );
      const files = new Set([opening.fileName]);
      for (const file of files) for (const next of bundle[file].imports) files.add(next);
      for (const file of [main.fileName, ...main.imports]) files.delete(file);
      const link = `Object.assign(document.createElement("link"), { rel: "modulepreload", href })`;
      const children = `if (location.hash || history.state) for (const href of ${JSON.stringify([...files])}) document.head.append(${link});`;
      // Before the stylesheet, which a script would wait for.
      return html.replace("</title>", (title) => `${title}\n    <script>${children}</script>`);
    },
  },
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
