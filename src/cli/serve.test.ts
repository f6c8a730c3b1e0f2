/** The built command's server, on this machine's loopback address. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs, { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { serveFiles } from "./files.ts";

beforeAll(() => void execFileSync(process.execPath, ["scripts/run.mjs", "prepare"]));

async function start(...args: string[]) {
  const server = spawn(process.execPath, ["dist/package/cli.js", "serve", ...args]);
  onTestFinished(() => void server.kill());
  const printed = String(await once(server.stdout, "data"));
  return { printed, url: new URL(/http:\S+/.exec(printed)![0]) };
}

it("sends a plain range, and the whole file for any other", async () => {
  const { url, printed } = await start("--port", "0");
  expect(printed).not.toContain("saved work");
  const page = readFileSync("dist/app/index.html", "utf8");
  const get = async (range: string) => {
    const response = await fetch(url, { headers: { range } });
    return [response.status, await response.text()];
  };
  const odd = ["5-2", "1-0", "0-0", "-5", "-", "", "a-b", "5--2", "0-1,4-5", "1.5-3", `0-${"9".repeat(400)}`];
  for (const range of [...odd.map((text) => `bytes=${text}`), "lines=5-2"]) {
    expect(await get(range), range).toEqual([200, page]);
  }
  expect(await get("bytes=2-5")).toEqual([206, page.slice(2, 6)]);
  expect(await get("bytes=2-")).toEqual([206, page.slice(2)]);
  expect(await get("bytes=2-999999999")).toEqual([206, page.slice(2)]);
  expect(await get("bytes=999999999-")).toEqual([416, ""]);
});

it("answers malformed requests, and goes on", async () => {
  const { url } = await start("--port", "0");
  const paths = ["/%", "/%00", "/%ff%fe", "//", "*", "/index.html/x", "/assets", `/${"a".repeat(5000)}`, "/a b"];
  for (const line of [...paths.map((path) => `GET ${path}`), "NONSENSE /", "HEAD /none"]) {
    const socket = connect(Number(url.port), url.hostname);
    socket.write(`${line} HTTP/1.1\r\nHost: ${url.host}\r\n\r\n`);
    expect(String(await once(socket, "data")), line).toMatch(/^HTTP\/1.1 (200|400|404)/);
    socket.resetAndDestroy();
  }
  expect((await fetch(url)).status).toBe(200);
});

it("outlives a file that goes while it is being served", async () => {
  const folder = fs.mkdtempSync(join(tmpdir(), "qnm-served-"));
  const answer = serveFiles(folder);
  const server = createServer((request, response) => {
    fs.writeFileSync(`${folder}/page.txt`, "text");
    answer(request, response);
    // The file was found, and is opened a moment later.
    if (request.url!.endsWith("?going")) fs.rmSync(`${folder}/page.txt`);
  });
  onTestFinished(() => {
    server.close();
    fs.rmSync(folder, { recursive: true });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/page.txt`;
  await expect(fetch(`${url}?going`)).rejects.toThrow();
  expect(await (await fetch(url)).text()).toBe("text");
});

it("says that saved work is kept by port, when it takes another", async () => {
  // The first takes the usual port, unless that is busy already.
  await start();
  const { printed, url } = await start();
  expect(url.port).not.toBe("4927");
  expect(printed).toContain("saved work by port");
  expect(printed).toContain(`--port ${url.port}`);
});
