/** The error function and its complement, for real and complex arguments, to a few roundings. */

type Pair = [re: number, im: number];

/** The trapezoidal rule's spacing. Its error is e^(−π²/h²) = 7e-18, and the weights are below that after 13 nodes. */
const SPACING = 0.5;
const NODES = 14;
/** Inside this radius erf is summed as a series, since 1 − erfc would cancel. */
const SERIES_RADIUS = 1;
const SERIES_TERMS = 20;

/** Nodes t ≥ 0 with the weight e^(−t²) of ±t together: at whole multiples of the spacing, and midway between. */
const RULES = [0, 0.5].map((offset) =>
  Array.from({ length: NODES }, (_, k) => {
    const square = ((k + offset) * SPACING) ** 2;
    return { square, weight: (square === 0 ? 1 : 2) * Math.exp(-square) };
  }),
);

const times = ([a, b]: Pair, [c, d]: Pair): Pair => [a * c - b * d, a * d + b * c];
const exp = (re: number, im: number): Pair => [Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im)];

/**
 * erfc z = (z/π) e^(−z²) ∫ e^(−t²)/(z² + t²) dt for Re z ≥ 0, by the trapezoidal rule with the residue of its poles
 * (Matta and Reichel, Math. Comp. 25, 339; Hunter and Regan, Math. Comp. 26, 539).
 */
export function complexErfc(x: number, y: number): Pair {
  if (x < 0) {
    const [re, im] = complexErfc(-x, -y);
    return [2 - re, -im];
  }
  const [squareRe, squareIm] = [(x - y) * (x + y), 2 * x * y];
  if (Math.exp(-squareRe) === 0) return [0, 0];
  // Of the two rules, the one whose nodes keep away from the pole at t = Im z.
  const midway = Math.abs(((Math.abs(y) / SPACING) % 1) - 0.5) > 0.25;
  const sum: Pair = [0, 0];
  for (const { square, weight } of RULES[Number(midway)]) {
    const share = (SPACING * weight) / (Math.PI * ((squareRe + square) ** 2 + squareIm ** 2));
    sum[0] += share * (squareRe + square);
    sum[1] -= share * squareIm;
  }
  const [re, im] = times(times(sum, [x, y]), exp(-squareRe, -squareIm));
  if (x >= Math.PI / SPACING) return [re, im];
  const [waveRe, waveIm] = exp((2 * Math.PI * x) / SPACING, (2 * Math.PI * y) / SPACING);
  const [u, v] = midway ? [1 + waveRe, waveIm] : [1 - waveRe, -waveIm];
  return [re + (2 * u) / (u * u + v * v), im - (2 * v) / (u * u + v * v)];
}

export function complexErf(x: number, y: number): Pair {
  if (!(Math.hypot(x, y) < SERIES_RADIUS)) {
    const sign = x < 0 ? -1 : 1;
    const [re, im] = complexErfc(sign * x, sign * y);
    return [sign * (1 - re), -sign * im];
  }
  // (2z/√π) Σ (−z²)ⁿ / (n! (2n + 1)), from the last term back.
  const square = times([x, y], [-x, -y]);
  let sum: Pair = [0, 0];
  for (let n = SERIES_TERMS; n >= 0; n--) {
    const [re, im] = times(sum, square);
    sum = [1 / (2 * n + 1) + re / (n + 1), im / (n + 1)];
  }
  return times(sum, [(2 * x) / Math.sqrt(Math.PI), (2 * y) / Math.sqrt(Math.PI)]);
}

export const erf = (x: number): number => complexErf(x, 0)[0];
export const erfc = (x: number): number => complexErfc(x, 0)[0];
