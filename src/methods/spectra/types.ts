import type { Mode, Spectrum } from "../../spectrum/types.ts";

export interface MethodMode extends Mode {
  /** With `digits`: the confirmed digits. For `literal` they are those of the finite matrix's root. */
  text?: { re: string; im: string };
  /** Bounds the distance from `text` to the true mode, where that is known more finely than a double can be. */
  textError?: number;
  /** For `literal`: how far this root lies from the nearest true mode. */
  distance?: number;
  /** For `literal`: how far rounding may have left this from the finite matrix's exact root. */
  rootError?: number;
  /** For `literal`: whether this root stands for no true mode. */
  spurious?: boolean;
}

export interface MethodSpectrum extends Spectrum {
  modes: MethodMode[];
}
