import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { findBrowser } from "./browser.ts";

/** Nothing is served outside it, so an absolute address in the page fails the tests. */
const SUB_PATH = "/courses/logic/";

/** Finds the browser and serves the built site on a free port. Returns what stops the server. */
export default async function setUp(): Promise<() => void> {
  const built = fileURLToPath(new URL("../../../dist/site", import.meta.url));
  const site = resolve(process.env.BACKJUMP_SITE || built);
  if (!existsSync(join(site, "index.html"))) throw new Error(`${site} has no page. Run “npm run build”.`);
  process.env.BACKJUMP_BROWSER = await findBrowser();

  const serve = sirv(site, { etag: true, maxAge: 600 });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    return serve(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  process.env.BACKJUMP_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`;
  return () => {
    server.close().closeAllConnections();
  };
}
