/** Where V = 0 beyond the blocks, the plain outgoing wave. */
import type { Closure } from "./closure.ts";

export const FREE: Closure = {
  label: "a plain outgoing wave",
  length: 0,
  rate: Infinity,
  reflection: 0,
  branchCut: false,
  handover: (edge) => edge,
  // A fresh `EndValue` holds it already.
  solution: () => ({ normalisation: "", write: () => {} }),
  admittance: () => (omega) => ({ slope: 0, flux: omega, noise: 0 }),
};
