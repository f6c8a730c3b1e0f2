import { crc32 } from "node:zlib";
import { expect, it } from "vitest";
import { annotatedPng } from "./png-chunks.ts";
import { wrap } from "./wrap.ts";
import { element, escapeXml } from "./xml.ts";

it("text is written as text, without what XML cannot hold", () => {
  expect(element("text", { id: '"' }, escapeXml("<b>&\0\uD800🙂"))).toBe('<text id="&quot;">&lt;b&gt;&amp;  🙂</text>');
});

it("text wraps at spaces, breaks a long word, and ends in an ellipsis", () => {
  const fits = (line) => line.length <= 5;
  expect(wrap("ab cd efghijk", fits, 3)).toEqual(["ab cd", "efghi", "jk"]);
  expect(wrap("a".repeat(1e6), fits, 2)).toEqual(["aaaaa", "aaaa…"]);
});

it("a PNG gets one density and its texts, with sound checksums", async () => {
  const dot = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
  const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer());
  const once = await bytesOf(annotatedPng(Buffer.from(dot, "base64"), 72, {}));
  const png = await bytesOf(annotatedPng(once, 254, { Title: "ω", Source: undefined }));
  const chunks = [];
  for (let at = 8; at < png.length; at += png.readUInt32BE(at) + 12) {
    const end = at + 8 + png.readUInt32BE(at);
    expect(png.readUInt32BE(end)).toBe(crc32(png.subarray(at + 4, end)));
    chunks.push([png.toString("latin1", at + 4, at + 8), png.subarray(at + 8, end)]);
  }
  expect(chunks.map(([type]) => type)).toEqual(["IHDR", "pHYs", "iTXt", "IDAT", "IEND"]);
  expect(chunks[1][1].readUInt32BE(0)).toBe(10_000);
  expect(chunks[2][1].toString()).toBe("Title\0\0\0\0\0ω");
});
