/**
 * The wave that leaves through an end, normalised exactly: e^(iωs) u with u → 1, where s = ±x grows outwards.
 * The solver's closures give it only up to a factor, which no mode feels, but an amplitude or a phase does.
 */
import { Complex } from "complex.js";
import { chebyshevCoefficients, chebyshevGrid, chebyshevSum } from "../../math/chebyshev.ts";
import { type Split, factorComplex, split, substituteComplex } from "../../math/linear.ts";
import {
  type DistantTail,
  type End,
  type ExponentialTail,
  OUTWARDS,
  type PowerTail,
  type Side,
} from "../../potential/ends.ts";
import { sumAt } from "../../potential/terms.ts";
import { InputError } from "../../scene/errors.ts";
import { type Setting, valueAtHandover } from "../../spectrum/ends/closure.ts";
import { lineCourse } from "../../spectrum/ends/distant.ts";
import { closureOf } from "../../spectrum/ends/index.ts";
import { type RayPath, type Segment, relativeTail } from "../../spectrum/ends/ray-path.ts";
import { SECTOR_EDGE, areaBeyond, pathFor, sectorCourse } from "../../spectrum/ends/ray.ts";
import { CELL_POINTS } from "./cells.ts";

type Means = Pick<Setting, "scheme" | "cache">;

/** ln u, and its derivative in s. */
interface Envelope {
  log: Complex;
  rate: Complex;
}

/** The path is followed out until the terms of third order in 1/ω, which its start leaves out, are below this. */
const THIRD_ORDER = 1e-10;
/** A segment is halved, at most so often, until the series of u on it has a tail below this. */
const RESOLVED = 1e-11;
const MAX_HALVINGS = 8;
/** At this z a horizon's series is its first term. */
const AT_HORIZON = 1e-40;
/** V must fall faster than ρ to this power between these e-folds of ρ, or its integral is not told from an infinite one. */
const SLOWEST = { power: -1.2, folds: 12 };

function isLongRanged({ continuation, start }: PowerTail): boolean {
  const [follow, point] = [continuation(), new Float64Array(5)];
  const [near, far] = [0, 1].map((more) => {
    follow(start * Math.exp(SLOWEST.folds + more), 0, point);
    return Math.abs(point[2] / point[0]);
  });
  return far > near * Math.exp(SLOWEST.power);
}

/** Why no plane wave leaves through this end, if none does. */
export function whyNoPlaneWave(end: End): string | undefined {
  if (end.kind === "wall" || end.kind === "regular") return "the line ends at a finite x, and no wave leaves there";
  if (end.kind !== "power") return undefined;
  if (end.mass) return "far out a massive field is not the plane wave e^(iωx)";
  return isLongRanged(end) ? "V falls so slowly that the wave's phase never settles to that of e^(iωx)" : undefined;
}

/** The closure has multiplied out the series' poles, by a factor that does not depend on x. */
function atHorizon(tail: ExponentialTail, side: Side, x: number, omega: Complex, means: Means): Complex {
  const reach = omega.abs();
  const setting = { ...means, reach, depth: Math.max(0, -omega.im) };
  const [here, far] = [x, tail.place(AT_HORIZON)].map((place) => {
    const solution = closureOf(tail, side).solution(place, setting);
    const { psiRe, psiIm, exponent } = valueAtHandover(solution, omega.re / reach, omega.im / reach, false);
    return new Complex(psiRe, psiIm).log().add(exponent);
  });
  return here.sub(far);
}

type Samples = Pick<Segment, "stretch" | "potential">;

/** The inner half for 0, and the outer for 1. */
function halfOf({ stretch, potential }: Samples, half: number): Samples {
  const grid = chebyshevGrid(stretch.re.length);
  const part = (values: Float64Array, factor: number): Float64Array => {
    const series = chebyshevCoefficients(grid, values);
    return grid.nodes.map((t) => factor * chebyshevSum(series, (half + t) / 2));
  };
  const both = ({ re, im }: Split, factor: number): Split => ({ re: part(re, factor), im: part(im, factor) });
  return { stretch: both(stretch, 0.5), potential: both(potential, 1) };
}

/**
 * From a segment's outer end to its inner one. With u = e^(gs) U and D = U′,
 *   D′ = q U − 2 (g + iω) D,   q = V − g (g + 2iω),
 * which is collocated: far out a segment spans thousands of wavelengths, and an implicit rule need not follow them.
 */
function cross(samples: Samples, height: number, omega: Complex, outer: Envelope, halvings = 0): Envelope {
  const { stretch, potential } = samples;
  const grid = chebyshevGrid(stretch.re.length);
  const { size: n, once } = grid;
  // The present rate keeps U nearly constant, but beside a node of u it says nothing of what follows.
  const g = outer.rate.abs() ** 2 <= 4 * height ? outer.rate : Complex.ZERO;
  const first = outer.rate.sub(g);
  const drag = g.add(omega.mul(0, 1)).mul(2);
  const shift = g.mul(g.add(omega.mul(0, 2)));
  // S integrates in s from the outer end, to each node in turn and last to the inner end.
  const [S, q] = [split((n + 1) * n), split(n)];
  for (let j = 0; j < n; j++) {
    const node = n - 1 - j;
    [q.re[j], q.im[j]] = [potential.re[node] - shift.re, potential.im[node] - shift.im];
    for (let i = 0; i <= n; i++) {
      S.re[i * n + j] = -once[i * n + j] * stretch.re[node];
      S.im[i * n + j] = -once[i * n + j] * stretch.im[node];
    }
  }
  // (1 + drag S − S q S) D = first + S q. The last row gives D at the inner end.
  const [matrix, D] = [split((n + 1) * n), split(n + 1)];
  for (let i = 0; i <= n; i++) {
    [D.re[i], D.im[i]] = [first.re, first.im];
    if (i < n) matrix.re[i * n + i] = 1;
    for (let k = 0; k < n; k++) {
      const at = i * n + k;
      const re = S.re[at] * q.re[k] - S.im[at] * q.im[k];
      const im = S.re[at] * q.im[k] + S.im[at] * q.re[k];
      D.re[i] += re;
      D.im[i] += im;
      matrix.re[at] += drag.re * S.re[at] - drag.im * S.im[at];
      matrix.im[at] += drag.re * S.im[at] + drag.im * S.re[at];
      for (let j = 0; j < n; j++) {
        matrix.re[i * n + j] -= re * S.re[k * n + j] - im * S.im[k * n + j];
        matrix.im[i * n + j] -= re * S.im[k * n + j] + im * S.re[k * n + j];
      }
    }
  }
  const pivots = new Int32Array(n);
  factorComplex(matrix, n, pivots);
  substituteComplex(matrix, n, pivots, D);
  let [U, slope, width] = [Complex.ONE, new Complex(D.re[n], D.im[n]), Complex.ZERO];
  for (let j = 0; j < n; j++) {
    const [here, at] = [new Complex(D.re[j], D.im[j]), n * n + j];
    U = U.add(here.mul(S.re[at], S.im[at]));
    slope = slope.sub(here.mul(matrix.re[at], matrix.im[at]));
    width = width.add(S.re[at], S.im[at]);
  }
  const atNodes = { re: D.re.subarray(0, n), im: D.im.subarray(0, n) };
  const tail = relativeTail(grid, atNodes, U.abs() * Math.max(1 / width.abs(), drag.abs()));
  if (tail > RESOLVED && halvings < MAX_HALVINGS)
    return [1, 0].reduce((last, half) => cross(halfOf(samples, half), height, omega, last, halvings + 1), outer);
  return { log: outer.log.add(g.mul(width)).add(U.log()), rate: g.add(slope.div(U)) };
}

/** Far out, ln u = i ∫ V ds / 2ω + V / 4ω², with the integral from there on. `area` is that of the whole path. */
function alongPath(path: RayPath, area: number, omega: Complex): Complex {
  const segments: Segment[] = [];
  for (let segment = path.at(0); segment; segment = path.at(segments.length)) {
    segments.push(segment);
    const { slope, height, span } = segment;
    if (slope + height * height * span.abs() < THIRD_ORDER * omega.abs() ** 3 && omega.mul(span).im > 1) break;
  }
  const { V, area: passed } = segments[segments.length - 1];
  const rest = new Complex(area).sub(passed).mul(0, 0.5).div(omega);
  const far = { log: rest.add(V.div(omega.mul(omega).mul(4))), rate: V.div(omega.mul(0, 2)) };
  return segments.reduceRight((outer, segment) => cross(segment, segment.height, omega, outer), far).log;
}

/** ∫ V ds from x to a distant horizon. The tail's own `area` is only as good as the solver needs it. */
function areaToHorizon({ detour, rate, terms = [] }: DistantTail & End, side: Side, x: number): number {
  const { size, nodes, once } = chebyshevGrid(CELL_POINTS);
  let [total, bulk, last] = [0, 0, Infinity];
  for (let done = 0; done < 1 / rate || last > Number.EPSILON * bulk;) {
    const width = Math.min((detour.scale + done) / 4, 2 / rate);
    last = 0;
    for (let i = 0; i < size; i++) {
      const part = width * once[size * size + i] * sumAt(terms, x + OUTWARDS[side] * (done + width * nodes[i]));
      total += part;
      last += Math.abs(part);
    }
    bulk += last;
    done += width;
  }
  return total;
}

function envelopeAt(end: End, side: Side, x: number, omega: Complex, means: Means): Complex {
  const setting = { ...means, reach: omega.abs(), depth: 0 };
  switch (end.kind) {
    case "free":
      return Complex.ZERO;
    case "exponential":
      return atHorizon(end, side, x, omega, means);
    case "distant": {
      const { detour, angle } = end;
      const path = pathFor(detour, detour.variable(x), String(angle), () => lineCourse(end), setting);
      const area = means.cache.get(`area|${detour.key}|${x}`, () => areaToHorizon(end, side, x));
      return alongPath(path, area, omega);
    }
    case "power": {
      const start = end.variable(x);
      const growing = omega.im > omega.re * Math.tan(SECTOR_EDGE);
      const path = pathFor(end, start, String(growing), () => sectorCourse(end, start, growing, means.scheme), setting);
      const area = means.cache.get(`area|${end.key}|${start}`, () => areaBeyond(end, start));
      return alongPath(path, area, omega);
    }
    case "wall":
    case "regular":
      throw new InputError("", `${whyNoPlaneWave(end)}`);
  }
}

/** The logarithm of the wave at x, where the blocks end. For Re ω ≥ 0, and an end that `whyNoPlaneWave` passes. */
export function logOfOutgoing(end: End, side: Side, x: number, omega: Complex, means: Means): Complex {
  return envelopeAt(end, side, x, omega, means).add(omega.mul(0, OUTWARDS[side] * x));
}
