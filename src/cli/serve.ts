import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { addressOf, DEFAULT_PORT, HOST } from "./address.ts";
import { causeOf, EXIT, Failure } from "./failure.ts";
import { printLines } from "./terminal.ts";

/** A browser keeps its storage by port, so the same few are tried before 0, which is any free one. */
const USUAL_PORTS = [...Array.from({ length: 10 }, (_, i) => DEFAULT_PORT + i), 0];

export async function serveCommand({ port }: { port?: number }): Promise<number> {
  const site = fileURLToPath(new URL("../site", import.meta.url));
  if (!existsSync(join(site, "index.html"))) {
    throw new Failure(`backjump: the page is missing from ${site}. “npm run build” writes it.`);
  }
  const server = createServer(answerFrom(site));
  await listen(server, port === undefined ? USUAL_PORTS : [port]);
  const address = addressOf((server.address() as AddressInfo).port);
  await printLines([`Backjump is at ${address}`, "Press Ctrl+C to stop."]);
  return EXIT.ok;
}

/** sirv throws on some other ranges and misreads the rest. HTTP lets a server send the whole file instead. */
function isPlainRange(range: string): boolean {
  const [, first, last] = /^bytes=(\d{1,15})-([1-9]\d{0,14})?$/.exec(range) ?? [];
  return first !== undefined && (last === undefined || Number(first) <= Number(last));
}

/** Whatever goes wrong ends one response, and never the server. */
function answerFrom(site: string): RequestListener {
  // `dev` looks at the disk for each request, so the server outlives a new build.
  const answer = sirv(site, { dev: true, etag: true });
  return (request, response) => {
    if (!isPlainRange(request.headers.range ?? "")) delete request.headers.range;
    response.on("pipe", (file: Readable) => {
      file.on("error", () => response.destroy());
      response.on("close", () => file.destroy());
    });
    try {
      answer(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(400).end();
    }
  };
}

async function listen(server: Server, [port, ...others]: readonly number[]): Promise<void> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    throw new Failure(`backjump: cannot serve on port ${port}: ${causeOf(error)}. Choose another --port.`);
  }
}
