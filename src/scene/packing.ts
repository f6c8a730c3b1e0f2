/** The `z=` form of a link: base64url(deflate(text)). */
import { Gunzip, Inflate, Unzlib, deflateSync, gzipSync, zlibSync } from "fflate";
import { InputError } from "./errors.ts";
import { LIMITS } from "./limits.ts";

/** Deflate expands at most 1,032-fold, so unpacking overshoots the limit by no more than about 1 MB. */
const SLICE_BYTES = 1024;

export function linkTooLarge(): InputError {
  return new InputError("link", `the scene is past the limit of ${LIMITS.linkBytes / 1e6} MB for a link; use a file`);
}

function damaged(cause: string): InputError {
  return new InputError("link", `the link is damaged: ${cause}. Copy the whole link again`);
}

export function pack(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const binary = Array.from(bytes, (byte: number): string => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64(text: string): Uint8Array {
  if (!/^[\w+/-]*={0,2}$/.test(text)) throw damaged("its packed scene holds characters that do not belong there");
  let binary: string;
  try {
    binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  } catch {
    throw damaged("its packed scene is cut short");
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Tools disagree on what "deflate" means, so the bare stream and both of its wrappers are read. */
function unpackerFor([first, second]: Uint8Array): Gunzip | Inflate | Unzlib {
  if (first === 0x1f && second === 0x8b) return new Gunzip();
  // RFC 1950: method 8, and a header that is a multiple of 31. No encoder starts a bare stream so.
  const isZlib = (first & 0x0f) === 8 && first >> 4 <= 7 && (first * 256 + second) % 31 === 0;
  return isZlib ? new Unzlib() : new Inflate();
}

/** fflate does not check a wrapper's closing checksum, but it writes one: wrap the content again and compare. */
function hasRightEnding(unpacker: Gunzip | Inflate | Unzlib, bytes: Uint8Array, content: Uint8Array): boolean {
  if (unpacker instanceof Inflate) return true;
  const ending =
    unpacker instanceof Gunzip
      ? gzipSync(content, { level: 0 }).subarray(-8)
      : zlibSync(content, { level: 0 }).subarray(-4);
  return ending.join() === bytes.subarray(-ending.length).join();
}

export function unpack(packed: string): string {
  const bytes = fromBase64(packed);
  const unpacker = unpackerFor(bytes);
  const room = new Uint8Array(LIMITS.linkBytes);
  let size = 0;
  unpacker.ondata = (chunk: Uint8Array): void => {
    if (size + chunk.length > room.length) throw linkTooLarge();
    room.set(chunk, size);
    size += chunk.length;
  };
  try {
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      unpacker.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
    }
    const content = room.subarray(0, size);
    if (hasRightEnding(unpacker, bytes, content)) return new TextDecoder("utf-8", { fatal: true }).decode(content);
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw damaged("its packed scene is cut short or altered");
}
