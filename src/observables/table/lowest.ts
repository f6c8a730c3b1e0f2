/**
 * A scene's least damped ringing modes, wherever they are.
 *
 * The window is the box that numbers overtones: from the imaginary axis to the Re ω beyond which no mode of that
 * damping lies. So one contour both finds the modes and proves their n. It is deepened until it holds enough of them.
 */
import { solveDeeply } from "../../deep/solve.ts";
import { isPoor } from "../../deep/wanted.ts";
import { buildPotential } from "../../potential/build.ts";
import type { EdgeKind } from "../../potential/spacetime/types.ts";
import type { Potential } from "../../potential/types.ts";
import type { Scene } from "../../scene/types.ts";
import { cutsOf } from "../../spectrum/cuts.ts";
import { SPARE_MODES, isNumberable } from "../../spectrum/overtones.ts";
import { withDetours } from "../../spectrum/detours.ts";
import { closuresOf } from "../../spectrum/layout.ts";
import { clearance, ringingLimit } from "../../spectrum/ringing-limit.ts";
import { scalesOf } from "../../spectrum/scales.ts";
import { Solver, isFree } from "../../spectrum/solve.ts";
import type { Mode, Spectrum } from "../../spectrum/types.ts";

/** A window reaches this far past the depth at which its last mode is expected. */
const ROOM = 1.12;
/** The least and the greatest factor by which it is deepened. */
const GROWTH = { least: 1.15, most: 2 };
/** It widens exponentially with depth, so each step may have room for only this many more modes than are wanted. */
const SPARE = 12;
/** No more modes are looked for this many times deeper than the last one, or than where the first should be. */
const FRUITLESS = 4;
const MAX_STEPS = 40;
const BISECTIONS = 12;
/** Earlier scenes that are remembered as neighbours. */
const REMEMBERED = 32;

const PROBLEMS = {
  gain: "n is not known: the wall may give energy, or its formula is singular, so less damped modes cannot be ruled out.",
  levels: "n is not known: infinitely many quasi-bound states, each less damped than the last, pile up at ω = μ.",
  crowd: "n is not known: too many modes further along the real axis may be less damped.",
  tie: "n is not known: two modes are equally damped, to within their error bounds.",
  free: "V = 0 has no modes.",
  unsure: "n is not known: the modes down to this one could not all be counted.",
  none: (depth: number): string => `There are no more ringing modes above Im ω = ${Number((-depth).toPrecision(3))}.`,
};

export interface Lowest {
  /** By n. A multiple root stands at each of its numbers. */
  modes: (Mode | undefined)[];
  /** The last search. */
  spectrum?: Spectrum;
  /** What lies at the two ends of a typed metric. */
  ends?: [EdgeKind, EdgeKind];
  /** Why the missing ones are. */
  problem: string;
}

const ringingIn = ({ modes }: Spectrum): Mode[] => modes.filter(({ kind, re }) => kind === "ringing" && re > 0);

function byNumber(spectrum: Spectrum, count: number): Lowest["modes"] {
  const ringing = ringingIn(spectrum);
  return Array.from({ length: count }, (_, wanted) =>
    ringing.find(({ n, multiplicity }) => n !== null && n <= wanted && wanted < n + multiplicity),
  );
}

function whyUnnumberable(potential: Potential, length: number): string | undefined {
  if (isFree(potential) && potential.range[1] === Infinity) return PROBLEMS.free;
  if (!isNumberable(potential, length)) return PROBLEMS.gain;
  const thresholds = cutsOf(closuresOf(withDetours(potential)))?.thresholds;
  return thresholds?.some(({ sheet, coulomb }) => sheet === "bound" && coulomb < 0) ? PROBLEMS.levels : undefined;
}

function hasTie(ringing: Mode[]): boolean {
  return ringing.some((mode, k) => k > 0 && ringing[k - 1].im - mode.im <= ringing[k - 1].error + mode.error);
}

/** The greatest depth between these whose window is no wider than `right`. */
function deepestWithin(limitAt: (depth: number) => number, right: number, shallow: number, deep: number): number {
  if (limitAt(deep) <= right) return deep;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (shallow + deep) / 2;
    if (limitAt(middle) <= right) shallow = middle;
    else deep = middle;
  }
  return shallow;
}

interface Start {
  count: number;
  length: number;
  /** The depth by which the scene's own scales say that a mode should have come. */
  awaited: number;
  /** The depth to try first. */
  first: number;
  seeds: Mode[] | undefined;
}

/** Starts each scene from the most alike of those before it, which changes the speed and not the modes. */
export class LowestModes {
  private readonly solver: Solver = new Solver();
  private neighbours: { wavenumber: number; length: number; modes: Mode[] }[] = [];

  /** Throws `InputError` for a scene that is not physical or is past a limit. */
  find(scene: Scene, count: number): Lowest {
    const potential = buildPotential(scene);
    const scales = scalesOf(potential);
    const { wavenumber, spacing } = scales;
    const length = scales.length || 1 / wavenumber || potential.background.scale;
    const unnumberable = whyUnnumberable(potential, length);
    if (unnumberable) return { modes: Array.from({ length: count }), problem: unnumberable };

    const unlikeness = (other: { wavenumber: number; length: number }): number =>
      Math.abs(other.wavenumber - wavenumber) * length + Math.abs(Math.log(other.length / length));
    const seeds = this.neighbours.toSorted((a, b) => unlikeness(a) - unlikeness(b)).at(0)?.modes;
    // A smooth barrier has Im ω ≈ −(n + ½) spacing, and its higher overtones lie a little further apart.
    const natural = spacing > 0 ? count * spacing : Math.min(count, FRUITLESS) / length;
    const expected = seeds?.at(count - 1)?.im;
    const first = expected === undefined ? natural : Math.min(2 * natural, Math.max(natural / 8, -ROOM * expected));
    // Two junctions echo without end, however faintly, so a row of modes is still to come.
    const awaited =
      potential.junctions.length > 1 ? Infinity : Math.max(natural, spacing > 0 ? 2 * spacing : FRUITLESS / length);
    const found = this.search(scene, potential, { count, length, awaited, first, seeds });
    if (found.spectrum)
      this.neighbours = [{ wavenumber, length, modes: ringingIn(found.spectrum) }, ...this.neighbours];
    this.neighbours.splice(REMEMBERED);
    const edges = potential.background.geometry?.edges;
    return { ...found, ends: edges && [edges.left.kind, edges.right.kind] };
  }

  private search(scene: Scene, potential: Potential, { count, length, awaited, first, seeds }: Start): Lowest {
    const widest = (SPARE_MODES.patient * Math.PI) / length;
    const limitAt = ringingLimit(potential, widest);
    const stride = ((count + SPARE) * Math.PI) / length;
    const clearOf = clearance(potential, length);
    let found: Lowest = { modes: Array.from({ length: count }), problem: PROBLEMS.crowd };
    let [depth, wanted, least] = [0, first, clearOf([])];
    for (let step = 0; step < MAX_STEPS; step++) {
      const reached = deepestWithin(limitAt, Math.min(widest, 1.5 * limitAt(depth) + stride), depth, wanted);
      // The limit on Re ω goes up in steps, and one of them may be longer than a stride.
      depth = Math.max(reached, depth + (wanted - depth) / 2 ** (BISECTIONS / 2));
      const right = Math.max(limitAt(depth), least);
      if (right > widest) break;
      const windowed: Scene = { ...scene, window: { re: [0, right], im: [-depth, 0.5 / length] } };
      let spectrum = this.solver.solve(windowed, step === 0 ? seeds : undefined, potential);
      const isCramped = (): boolean => clearOf(ringingIn(spectrum)) > right;
      const deepest = Math.max(awaited, -(ringingIn(spectrum).at(-1)?.im ?? 0));
      const trusted = -(spectrum.excluded.find(({ reason }) => reason === "untrusted")?.im[1] ?? -depth);
      const hasEnough = ringingIn(spectrum).length >= count;
      // More digits are slow, so they are not spent on plane below where the modes have given out.
      const isExhausted = !hasEnough && trusted >= FRUITLESS * deepest;
      if (!isCramped()) {
        const modes = byNumber(this.solver.numbered(spectrum, "patient"), count);
        const isSharp = modes.every((mode) => mode !== undefined && !isPoor(mode, spectrum));
        if (!isSharp && (hasEnough || !spectrum.complete) && !isExhausted) spectrum = solveDeeply(windowed);
      }
      const [modes, ringing] = [byNumber(spectrum, count), ringingIn(spectrum)];
      if (isCramped()) {
        [wanted, least] = [depth, GROWTH.least * clearOf(ringing)];
        continue;
      }

      // A deeper search that fails takes nothing from a shallower one.
      found = { modes: modes.map((mode, n) => mode ?? found.modes[n]), spectrum, problem: PROBLEMS.unsure };
      if (isExhausted && ringing.every(({ n }) => n !== null)) return { ...found, problem: PROBLEMS.none(trusted) };
      if (!found.modes.includes(undefined)) return found;
      if (isExhausted || !spectrum.complete || ringing.length >= count)
        return spectrum.complete && hasTie(ringing) ? { ...found, problem: PROBLEMS.tie } : found;
      const growth = Math.min(GROWTH.most, Math.max(GROWTH.least, (count + 0.5) / (ringing.length + 0.5)));
      wanted = depth * growth;
      least = Math.min(widest, Math.max(least, Math.sqrt(growth) * clearOf(ringing)));
    }
    return { ...found, problem: PROBLEMS.crowd };
  }
}
