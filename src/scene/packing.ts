/** The `z=` form of a link: base64url(deflate(text)). */
import { Gunzip, Inflate, Unzlib, deflateSync } from "fflate";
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

export function unpack(packed: string): string {
  const bytes = fromBase64(packed);
  const unpacker = unpackerFor(bytes);
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  unpacker.ondata = (chunk: Uint8Array): void => {
    size += chunk.length;
    if (size > LIMITS.linkBytes) throw linkTooLarge();
    text += decoder.decode(chunk, { stream: true });
  };
  try {
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      unpacker.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
    }
    return text + decoder.decode();
  } catch (error) {
    throw error instanceof InputError ? error : damaged("its packed scene is cut short or altered");
  }
}
