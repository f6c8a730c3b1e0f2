import { encode } from "uqr";

/** In bytes: what the largest QR code holds, at the lowest level of error correction. */
export const QR_CAPACITY = 2953;
/** In modules: the blank margin that a scanner needs. */
const QUIET_ZONE = 4;

export interface Qr {
  /** Modules along a side, with the margin. */
  size: number;
  /** The dark modules as an SVG path, a unit to a module. */
  path: string;
}

/** Undefined if no QR code can hold the link. A screen has no smudges, so the code is as coarse as it can be. */
export function qrOf(link: string): Qr | undefined {
  if (new TextEncoder().encode(link).length > QR_CAPACITY) return undefined;
  const { size, data } = encode(link, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
  const modules = data.flatMap((row: boolean[], y: number): string[] =>
    row.map((dark: boolean, x: number): string => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return { size, path: modules.join("") };
}
