/**
 * The free choices of a discretisation. The modes must not depend on them, so every mode is found
 * with one scheme and confirmed with the other. The values are empirical.
 */
export interface Scheme {
  name: string;
  /** Chebyshev points in a full-sized block. */
  points: number;
  /** Block edges lie on multiples of this fraction of the widest block. */
  cellFraction: number;
  /** Where an exponential tail's series hands over to the blocks. Later costs overtones up to 7 digits. */
  handover: number;
  /** A bump is dropped where its effect has fallen by this many e-folds. */
  folds: number;
  /** Direction of the complex ray for damped modes, and for growing ones, in radians. */
  rayAngles: readonly [number, number];
  /** Grid steps by which the ray's start is moved out. */
  rayDelay: number;
}

const DEGREE = Math.PI / 180;

export const MAIN: Scheme = {
  name: "main",
  points: 20,
  cellFraction: 1,
  handover: 0.3,
  folds: 37,
  rayAngles: [135 * DEGREE, 45 * DEGREE],
  rayDelay: 0,
};

export const CHECK: Scheme = {
  name: "check",
  points: 22,
  cellFraction: 15 / 16,
  handover: 0.26,
  folds: 40,
  rayAngles: [130 * DEGREE, 50 * DEGREE],
  rayDelay: 0.5,
};
