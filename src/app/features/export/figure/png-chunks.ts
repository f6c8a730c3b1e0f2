/** What a canvas leaves out of a PNG: its size on paper, and where it came from. See the PNG specification, §11.3. */

/** The signature, and the header chunk that must follow it. */
const HEAD_BYTES = 33;
const INCHES_PER_METRE = 1 / 0.0254;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function chunk(type: string, data: Uint8Array): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(data.length + 12);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, data.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  view.setUint32(data.length + 8, crc32(bytes.subarray(4, -4)));
  return bytes;
}

function density(dotsPerInch: number): Uint8Array<ArrayBuffer> {
  const data = new DataView(new ArrayBuffer(9));
  for (const offset of [0, 4]) data.setUint32(offset, Math.round(dotsPerInch * INCHES_PER_METRE));
  data.setUint8(8, 1);
  return chunk("pHYs", new Uint8Array(data.buffer));
}

/** Some browsers write a density of their own, and a file may have only one. */
function withoutDensity(png: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer>[] {
  const view = new DataView(png.buffer, png.byteOffset);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let at = HEAD_BYTES; at < png.length; at += view.getUint32(at) + 12)
    if (String.fromCharCode(...png.subarray(at + 4, at + 8)) !== "pHYs")
      chunks.push(png.subarray(at, at + view.getUint32(at) + 12));
  return chunks;
}

export function annotatedPng(
  png: Uint8Array<ArrayBuffer>,
  dotsPerInch: number,
  texts: Record<string, string | undefined>,
): Blob {
  const notes = Object.entries(texts).flatMap(([keyword, text]: [string, string | undefined]) =>
    // Uncompressed UTF-8, in no named language.
    text ? [chunk("iTXt", new TextEncoder().encode(`${keyword}\0\0\0\0\0${text}`))] : [],
  );
  const parts = [png.subarray(0, HEAD_BYTES), density(dotsPerInch), ...notes, ...withoutDensity(png)];
  return new Blob(parts, { type: "image/png" });
}
