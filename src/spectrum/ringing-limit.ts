/**
 * How far to the right a mode of a given damping can lie.
 *
 * Well above the barrier a mode is a wave that bounces between two reflectors. With amplitudes ρ₁ and ρ₂ a distance d
 * apart, it needs ρ₁ ρ₂ e^(2 |Im ω| d) = 1. A jump in the m-th derivative of V reflects jump / (2ω)^(m+2), by
 * the Born approximation, and smooth V reflects next to nothing above its own wavenumbers. The amplitudes are added
 * without their phases, so that a row of steps that reflects in unison is not missed.
 */
import { chebyshevCoefficients, chebyshevGrid, chebyshevSum } from "../math/chebyshev.ts";
import { termsBeyond } from "../potential/ends.ts";
import { degreeOf, sumAt } from "../potential/terms.ts";
import type { Potential, Term } from "../potential/types.ts";
import { withDetours } from "./detours.ts";
import { closuresOf, layOut, type Layout } from "./layout.ts";
import { piecesOf, type Piece } from "./pieces.ts";
import { scalesOf } from "./scales.ts";
import { MAIN } from "./scheme.ts";
import type { Point } from "./types.ts";

/** The sum over pairs must fall below this. The rest is the margin for what first order leaves out. */
const FAINT_ECHO = 0.25;
/** First order holds above this many times √|V|. */
const ABOVE_BARRIER = 1.5;
/** A window reaches this many times as far right as its last mode, and two spacings of a row further. */
const CLEAR = 1.3;
const STEP = 2 ** 0.25;
/** Jumps are taken in V and in this many derivatives. */
const DERIVATIVES = 3;
const POINTS = 24;
/** Chebyshev coefficients below this fraction of V are the rounding of a formula. */
const ROUNDING = 1e-13;
const MAX_HALVINGS = 14;

interface Reflector {
  x: number;
  /** The amplitude is Σ terms[k] / (2ω)ᵏ. */
  terms: number[];
}

function expand(terms: Term[], from: number, to: number, points: number): Float64Array {
  const grid = chebyshevGrid(points);
  return chebyshevCoefficients(
    grid,
    grid.nodes.map((t) => sumAt(terms, from + t * (to - from))),
  );
}

/** V and its first derivatives at x, from the side on which x + step lies. */
function derivatives(terms: Term[], x: number, step: number): number[] {
  const series = expand(terms, x, x + step, Math.min(degreeOf(terms) + 1, 8));
  const result = [chebyshevSum(series, 0)];
  for (let m = 1; m <= DERIVATIVES; m++) {
    let total = 0;
    for (let k = m; k < series.length; k++) {
      // The m-th derivative of T_k at −1.
      let factor = (-1) ** (k + m);
      for (let j = 0; j < m; j++) factor *= (k * k - j * j) / (2 * j + 1);
      total += factor * series[k];
    }
    result.push(total * (2 / step) ** m);
  }
  return result;
}

function reflectorsOf(layout: Layout, pieces: Piece[], potential: Potential): Reflector[] {
  const { scale } = potential.background;
  const sharp = new Set(potential.junctions);
  const strengths = new Map(layout.shells.map(({ x, strength }) => [x, Math.abs(strength)]));
  const beyond = (terms: Term[], x: number): Piece => ({ from: x - scale, to: x + scale, terms });
  const row = [
    beyond(termsBeyond(layout.ends.left), layout.from),
    ...pieces,
    beyond(termsBeyond(layout.ends.right), layout.to),
  ];
  const stepIn = ({ from, to, terms }: Piece): number =>
    degreeOf(terms) < Infinity ? to - from : Math.min(to - from, scale) / 8;
  const reflectors: Reflector[] = [];
  for (let i = 1; i < row.length; i++) {
    const x = i < row.length - 1 ? row[i].from : layout.to;
    if (!sharp.has(x)) continue;
    const before = derivatives(row[i - 1].terms, x, -stepIn(row[i - 1]));
    const jumps = derivatives(row[i].terms, x, stepIn(row[i])).map((after, m) => Math.abs(after - before[m]));
    reflectors.push({ x, terms: [0, strengths.get(x) ?? 0, ...jumps] });
  }
  const [left, right] = closuresOf(layout);
  return [
    { x: layout.from, terms: [left.reflection] },
    ...reflectors,
    { x: layout.to, terms: [right.reflection] },
  ].filter(({ terms }) => terms.some((term) => term > 0));
}

/** ln Σ ρᵢ ρⱼ e^(2 depth (xⱼ − xᵢ)) over i < j. */
function logEcho(reflectors: Reflector[], omega: number, depth: number): number {
  const first = reflectors.at(0)?.x ?? 0;
  const span = (reflectors.at(-1)?.x ?? 0) - first;
  let behind = 0;
  let total = 0;
  for (const { x, terms } of reflectors) {
    const amplitude = terms.reduceRight((inner, term) => inner / (2 * omega) + term, 0);
    total += behind * amplitude * Math.exp(2 * depth * (x - first - span));
    behind += amplitude * Math.exp(-2 * depth * (x - first));
  }
  return Math.log(total) + 2 * depth * span;
}

/** The ω above which smooth V reflects less than `faint`: a polynomial of degree n across h holds wavenumbers up to 2n/h. */
function band(terms: Term[], from: number, to: number, faint: number, least: number, halvings: number = 0): number {
  const width = to - from;
  const series = expand(terms, from, to, POINTS).map(Math.abs);
  const floor = Math.max((2 * least * faint) / width, ROUNDING * Math.max(...series));
  const degree = series.findLastIndex((coefficient) => coefficient > floor);
  const hidesFeature = terms.some(
    ({ decay, landmarks = [] }) =>
      landmarks.some((x) => x > from && x < to) &&
      width > (decay && !decay.envelope ? 8 * decay.width : POINTS / least),
  );
  if ((degree < POINTS - 3 && !hidesFeature) || halvings === MAX_HALVINGS)
    return Math.max(0, degree - DERIVATIVES) / width;
  const middle = from + width / 2;
  return Math.max(
    band(terms, from, middle, faint, least, halvings + 1),
    band(terms, middle, to, faint, least, halvings + 1),
  );
}

/** For a depth, the Re ω beyond which no mode lies above Im ω = −depth. The search for it stops past `most`. */
export function ringingLimit(potential: Potential, most: number): (depth: number) => number {
  const { wavenumber, length } = scalesOf(potential);
  const layout = layOut(withDetours(potential), 0, MAIN);
  const pieces = piecesOf(layout);
  const reflectors = reflectorsOf(layout, pieces, potential);
  const smooth = pieces.flatMap((piece) => {
    const terms = piece.terms.filter(({ degree }) => degree === Infinity);
    return terms.length > 0 ? [{ ...piece, terms }] : [];
  });
  return (depth) => {
    let omega = Math.max(ABOVE_BARRIER * wavenumber, 1 / length);
    while (omega <= most && !(logEcho(reflectors, omega, depth) < Math.log(FAINT_ECHO))) omega *= STEP;
    const least = omega;
    for (const { terms, from, to } of smooth) {
      if (omega > most) break;
      // Its partner may reflect everything, from the far end.
      const faint = FAINT_ECHO * Math.exp(-2 * depth * Math.max(to - layout.from, layout.to - from));
      // What a short piece cannot resolve, the jumps at its edges stand for.
      if ((to - from) * omega > DERIVATIVES) omega = Math.max(omega, band(terms, from, to, faint, least));
    }
    return omega;
  };
}

/**
 * The Re ω that a window must reach, for its modes to show that none lies beyond. `ringingLimit` knows the echoes
 * between sharp reflectors. But one of them also echoes against a smooth tail, as a cut or an anti-de Sitter boundary
 * does against a horizon, and that row of modes runs to the right as it falls: it must be seen to leave by the bottom.
 */
export function clearance(potential: Potential, length: number): (ringing: Point[]) => number {
  const closures = closuresOf(withDetours(potential));
  const reflects = potential.junctions.length > 0 || closures.some(({ reflection }) => reflection > 0);
  const gap = reflects ? (2 * Math.PI) / length : 0;
  return (ringing) => CLEAR * Math.max(0, ...ringing.map(({ re }) => re)) + gap;
}
