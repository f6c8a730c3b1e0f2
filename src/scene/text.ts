/** A file's bytes as text, however it was saved. */
import { InputError } from "./errors.ts";
import { LIMITS } from "./limits.ts";

/** Enough of a file to tell its encoding from. */
const SAMPLE_BYTES = 512;
/** How .xlsx, .ods and .zip begin, and how .xls does. */
const WORKBOOK_MARKS = [
  [0x50, 0x4b, 3, 4],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** Call with a file's size before reading it. Throws `InputError` past the limit. */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError("", `the file is past the limit of ${LIMITS.fileBytes / 1e6} MB`);
}

/** By the byte-order mark; without one, by the zero byte that UTF-16 gives every ASCII character. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.max(...zeros) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** By what Windows-1252 would get wrong: the lead byte of its minus, or a backslash as a character's second byte. */
function isShiftJis(bytes: Uint8Array): boolean {
  return bytes.some(
    (byte: number, at: number) => byte === 0x81 || (byte > 0x81 && byte < 0xa0 && bytes[at + 1] === 0x5c),
  );
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Encoding(bytes);
  if (utf16 !== undefined) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // A legacy code page. All agree on digits and punctuation, so a wrong guess can spoil only a title.
    return new TextDecoder(isShiftJis(bytes) ? "shift_jis" : "windows-1252").decode(bytes);
  }
}

/** Reads UTF-8, UTF-16 and legacy code pages, and drops a byte-order mark. Throws `InputError`. */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  if (WORKBOOK_MARKS.some((mark: number[]): boolean => mark.every((byte: number, at: number) => bytes[at] === byte))) {
    throw new InputError("", "this is a workbook or an archive, not a text file; save the table as CSV");
  }
  const text = decode(bytes);
  if (text.includes("\0")) throw new InputError("", "this is not a text file in UTF-8 or UTF-16; save it as UTF-8");
  return text;
}
