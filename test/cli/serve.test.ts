import { once } from "node:events";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { bundledCommand } from "./command.ts";

const { run, start, write } = bundledCommand();

async function serve(...args) {
  const child = start(args);
  onTestFinished(() => void child.kill());
  const [output] = await once(child.stdout, "data");
  return new URL(/http:\S+/.exec(String(output))[0]);
}

test("the page is served on 127.0.0.1, and only a port that was asked for is insisted on", async () => {
  expect(await run([])).toMatchObject({ stderr: expect.stringContaining("npm run build"), status: 2 });

  write("site/index.html", "<h1>The page</h1>");
  const first = await serve();
  expect(first.hostname).toBe("127.0.0.1");
  expect(await (await fetch(first)).text()).toBe("<h1>The page</h1>");
  expect((await fetch(new URL("missing.js", first))).status).toBe(404);

  const second = await serve();
  expect(second.port).not.toBe(first.port);
  expect((await fetch(second)).status).toBe(200);

  const { stderr, status } = await run(["--port", first.port]);
  expect(stderr).toContain(`port ${first.port}: it is already in use`);
  expect(status).toBe(2);
});

test("no malformed request ends the server", async () => {
  const page = "0123456789".repeat(10);
  write("site/index.html", page);
  const address = await serve();
  for (const range of ["50-10", "-5", "0-0", "a-b", `1-${"9".repeat(30)}`, "1-2,5-6", "5--1"]) {
    const response = await fetch(address, { headers: { range: `bytes=${range}` } });
    expect([response.status, await response.text()]).toEqual([200, page]);
  }
  for (const target of ["/%", "/%00", "//", "*", "/../..", "/index.html/x", `/${"a".repeat(5000)}`, "/ /"]) {
    const socket = connect(Number(address.port), address.hostname);
    socket.write(`GET ${target} HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n`);
    expect(String((await once(socket, "data"))[0])).toMatch(/^HTTP\/1.1 [24]0/);
    socket.destroy();
  }
  expect(await (await fetch(address, { headers: { range: "bytes=2-4" } })).text()).toBe("234");
});
