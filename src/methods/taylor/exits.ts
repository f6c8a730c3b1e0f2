/** How each end of the line is left for one ω: along the real axis, or by which complex path. */
import { Complex } from "complex.js";
import { OUTWARDS, type ExponentialTail, type Mass, type PowerTail, type Side } from "../../potential/ends.ts";
import type { Potential } from "../../potential/types.ts";
import type { Point } from "../../spectrum/types.ts";
import { isClearWedge } from "../main-solver.ts";
import { OutOfReach } from "./series.ts";
import { outermost, type Metric, type Spacetime } from "./spacetime.ts";
import { transientsOf } from "./transients.ts";

const DEGREE = Math.PI / 180;
/** Angles at which a path may leave a sech² bump behind. The bump's poles lie at 90°. */
const SLANTS = [0, 1, 2, 3].map((k: number): number => (k * Math.PI) / 8);
/** A transient that is still felt at this many times the ray's safe start will always be. */
const FURTHEST = 1e4;
/** About where a horizon's series takes over, in its radius of convergence. */
const HANDOVER = 0.1;
/** The real axis is left if the way to a horizon would cost more e-folds of echo than this, or more phase. */
const DISTANT = { folds: 40, phase: 200 };
/** Slopes of the line to a distant horizon, the shortest path first; and its starts, in scales beyond the nearest. */
const LINES = { angles: [75, 55, 35, 83, 87, 89].map((degrees) => degrees * DEGREE), delays: [0, 1, 4] };
/** A line serves if it is this much steeper than ω is deep, as a fraction of the angle from ω to the imaginary axis. */
const STEEPER = 0.3;

export interface RayPlan {
  /** As written, with its transients held at the radius `held`. */
  metric: () => Metric;
  held: number;
  scale: number;
  /** The limit of V, and log₂ of the greatest |k|, with k² = ω² − level. */
  level: number;
  reach: number;
  /** First it goes at `slant` in x until the sech² bumps have died, then on at `angle`: above the axis if `turn` is 1. */
  slant: number;
  slantLength: number;
  angle: number;
  turn: number;
  /** If given, `angle` is not in x but in ρ = scale · u^power, with u = sign · (r − origin)/scale. */
  far?: { origin: number; sign: number; power: number };
  /** If given, the steps shed bits down to `least`: `rate` times Im(k · distance), for what has died is not needed. */
  relief?: { k: Point; rate: number; least: number };
}

export interface Hump {
  centre: number;
  width: number;
}

/** Distances are outwards: x on the right, and −x on the left. */
export interface Request {
  omega: Point;
  /** Of the frequencies to be served, the nearest in direction to the negative imaginary axis. */
  steepest: Point;
  folds: number;
  stagger: number;
  /** The last layer on this side, and the other end of the line. */
  nearest: number;
  opposite: number;
}

export interface Departure {
  distance: number;
  ray: RayPlan;
  k: Point;
  /** The e-folds by which an echo grows along the slant. */
  growth: number;
}

export interface Exit {
  /** Outwards: about where the real axis ends if it is not left. */
  mark: number | undefined;
  /** Whether the negative imaginary axis is a branch cut. */
  hasCut: boolean;
  leave: (request: Request) => Departure | undefined;
}

const roundUp = (value: number, ratio: number): number =>
  value > 0 ? ratio ** Math.ceil(Math.log(value) / Math.log(ratio)) : 0;

/** The cheapest way from x past the sech² bumps, no steeper than `steepest`. */
function slantPast(
  bumps: Hump[],
  x: number,
  k: Point,
  folds: number,
  steepest: number = Math.PI / 2,
): { slant: number; slantLength: number; growth: number } {
  let best = { slant: 0, slantLength: 0, growth: Infinity, cost: Infinity };
  for (const slant of SLANTS.filter((each) => each <= steepest)) {
    const rate = Math.max(0, -2 * (Math.abs(k.re) * Math.sin(slant) + k.im * Math.cos(slant)));
    const lengths = bumps.map(({ centre, width }: Hump): number => {
      const net = (2 * Math.cos(slant)) / width - rate;
      return net > 0 ? (folds - (2 / width + 2 * Math.min(0, k.im)) * (x - centre)) / net : Infinity;
    });
    const slantLength = roundUp(Math.max(0, ...lengths), 1.25);
    const cost = slantLength * (folds + rate * slantLength) ** 3;
    if (cost < best.cost) best = { slant, slantLength, growth: rate * slantLength, cost };
  }
  return best;
}

/** k = ω √(1 − μ²/ω²) on the ringing sheet, and i √(μ² − ω²) on the bound one. */
export function wavenumber(omega: Point, mass: Mass | undefined): Point {
  if (!mass) return omega;
  const mu = Math.sqrt(mass.level);
  const root = new Complex(omega).sub(mu).mul(new Complex(omega).add(mu)).sqrt();
  const isTurned = mass.sheet === "bound" || omega.im >= 0 ? root.im < 0 : root.im > 0;
  return isTurned ? root.neg() : root;
}

const reachOf = ({ re, im }: Point, scale: number): number =>
  Math.ceil(Math.log2(Math.max(Math.hypot(re, im), Number.EPSILON / scale)));

function byRay(spacetime: Spacetime, side: Side, tail: PowerTail, bumps: Hump[]): Exit {
  const { scale, start, mass } = tail;
  const { edge, metric } = outermost(spacetime, side);
  const { r: end, order } = spacetime.edges[edge];
  const distanceAt = (rho: number): number => OUTWARDS[side] * tail.place(rho);
  const radiusAt = (rho: number): number => spacetime.chart.radius(tail.place(rho));
  const isFinite = Number.isFinite(end);
  const [sign, power] = isFinite ? [-OUTWARDS[edge], 1 - order] : [OUTWARDS[edge], order - 1];
  const origin = isFinite ? end : radiusAt(start) - sign * scale * (start / scale) ** (1 / power);
  const transients = isFinite ? undefined : transientsOf(metric, sign * scale);
  const leave = ({ omega, steepest, folds, stagger, nearest, opposite }: Request): Departure => {
    const k = wavenumber(omega, mass);
    const depth = Math.max(0, -k.im);
    let rho = start * (1.2 + 0.15 * stagger);
    while ((transients?.folds(radiusAt(rho)) ?? Infinity) < folds + 2 * depth * (distanceAt(rho) - opposite)) {
      if ((rho *= 1.1) > FURTHEST * start) throw new OutOfReach("The metric's exponential tail outweighs the rest.");
    }
    const [distance, held] = [Math.max(nearest, distanceAt(rho)), radiusAt(rho)];
    const steep = wavenumber(steepest, mass);
    const { slant, slantLength, growth } = slantPast(bumps, distance, steep, folds);
    const argument = Math.atan2(steep.im, Math.abs(steep.re));
    // Inside its turning point a bound state oscillates, and only on the real axis does neither wave outgrow the other.
    const eighths = mass && argument > Math.PI / 4 ? 0 : argument > Math.PI / 8 ? 1 : argument > -Math.PI / 6 ? 2 : 3;
    const ray: RayPlan = {
      metric: () => transients?.heldAt(held) ?? metric,
      held,
      scale,
      level: mass?.level ?? 0,
      reach: reachOf(k, scale),
      slant,
      slantLength,
      angle: (eighths * Math.PI) / 4,
      turn: k.re < 0 && mass ? -1 : 1,
      far: { origin, sign, power },
    };
    return { distance, ray, k, growth };
  };
  return { mark: distanceAt(start), hasCut: mass?.sheet !== "bound", leave };
}

/**
 * If V has no singularity in the wedge between the real axis and a straight line in x, the wave that leaves through the
 * horizon is the one that dies along that line, for every ω that is less deep than the line is steep.
 */
function byHorizon(spacetime: Spacetime, side: Side, tail: ExponentialTail, bumps: Hump[]): Exit {
  const outwards = OUTWARDS[side];
  const mark = outwards * tail.place(HANDOVER);
  const starts = new Map<number, number | undefined>();
  const leave = ({ omega, steepest, folds, stagger, nearest }: Request): Departure | undefined => {
    const { detour } = tail;
    if (!detour) return undefined;
    const { scale } = detour;
    const way = mark - Math.max(nearest, outwards * detour.start);
    if (-2 * omega.im * way < DISTANT.folds && Math.hypot(omega.re, omega.im) * way < DISTANT.phase) return undefined;
    const deep = Math.atan2(-steepest.im, steepest.re);
    for (const angle of LINES.angles.filter((each) => each - deep > STEEPER * (Math.PI / 2 - deep) && each > deep)) {
      if (!starts.has(angle)) {
        const places = LINES.delays.map((delay) => outwards * detour.start + delay * scale);
        const isClear = (from: number): boolean =>
          from < mark && isClearWedge(detour, outwards * from, mark - from, angle);
        starts.set(angle, places.find(isClear));
      }
      const start = starts.get(angle);
      if (start === undefined) continue;
      const distance = Math.max(nearest, start + (0.2 + 0.15 * stagger) * scale);
      const { slant, slantLength, growth } = slantPast(bumps, distance, steepest, folds, angle);
      const { metric } = outermost(spacetime, side);
      const reach = reachOf(omega, scale);
      const ray = { metric: () => metric, held: 0, scale, level: 0, reach, slant, slantLength, angle, turn: 1 };
      return { distance, ray, k: omega, growth };
    }
    return undefined;
  };
  return { mark, hasCut: false, leave };
}

/** `sechs` are the sech² bumps, with their centres in x. */
export function exitOf({ ends, range }: Potential, spacetime: Spacetime | undefined, side: Side, sechs: Hump[]): Exit {
  const [end, outwards] = [ends[side], OUTWARDS[side]];
  const bumps = sechs.map(({ centre, width }) => ({ centre: outwards * centre, width }));
  if (spacetime && end.kind === "power") return byRay(spacetime, side, end, bumps);
  if (spacetime && end.kind === "exponential" && !end.terms?.[0].decay) return byHorizon(spacetime, side, end, bumps);
  const stop = outwards * range[side === "left" ? 0 : 1];
  return { mark: stop < Infinity ? stop : undefined, hasCut: false, leave: () => undefined };
}
