import { crc32 } from "node:zlib";
import { describe, expect, it } from "vitest";
import { annotatedPng } from "./png-chunks.ts";
import { SvgPainter } from "./svg-painter.ts";
import { wrap } from "./wrap.ts";

function painted(draw) {
  const press = { ink: (hex) => ({ hex, alpha: 0.5 }), imageUrl: () => "" };
  const painter = new SvgPainter(press, { left: 0, top: 0, width: 100, height: 100 });
  draw(painter);
  return painter.markup();
}

describe("the SVG painter", () => {
  it("lifts the pen at NaN, and joins a colour's alpha to the style's", () => {
    const points = [0, 0, 1.234, 1, NaN, NaN, 2, 2, 3, 3, 4, 4];
    expect(painted((painter) => painter.path(points, { stroke: "#112233", opacity: 0.5 }))).toBe(
      '<path d="M0 0L1.23 1M2 2L3 3L4 4" fill="none" stroke="#112233" stroke-opacity="0.25" stroke-width="1"/>',
    );
  });

  it("leaves out a line's parts outside the area, but not one that crosses it, nor a filled shape's", () => {
    const points = [-90, 0, -50, 50, 150, 50, Infinity, 60];
    expect(painted((painter) => painter.path(points, { stroke: "#000000" }))).toContain('d="M-50 50L150 50"');
    expect(painted((painter) => painter.path(points, { fill: "#000000" }))).toContain(
      'd="M-90 0L-50 50L150 50L1000000 60"',
    );
    expect(painted((painter) => painter.circle({ x: NaN, y: 1 }, 1, { fill: "#000000" }))).toBe("");
  });

  it("writes text as text, without what XML cannot hold", () => {
    const markup = painted((painter) => painter.text("<b>&\0\uD800🙂", { x: 0, y: 0 }, { fill: "#000000", size: 10 }));
    expect(markup).toContain(">&lt;b&gt;&amp;  🙂</text>");
  });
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
