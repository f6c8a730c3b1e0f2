/**
 * Searches the plane of two numbers for exceptional points, on tiles of its own, so that a coarse map finds as many as a
 * fine one. At a tile's centre every mode and its two velocities are found. Each close pair points to where it would
 * merge, and a tile is halved while some pair moves too much across it for that forecast to hold.
 */
import { areMirrors, folded, inRightHalf, mirrorOf } from "../../../potential/symmetry.ts";
import type { Window } from "../../../scene/types.ts";
import { minus, modulus, plus, scaled, times } from "../../scan/arithmetic.ts";
import { distance } from "../../scan/contour.ts";
import { Solver } from "../../solve.ts";
import type { Point } from "../../types.ts";
import { Neighbours } from "../neighbours.ts";
import { unlessRefused } from "../range.ts";
import { type Merger, MergerFinder, NUDGE, type Pair, type Spot, type Tangent } from "./merger.ts";
import { forecast, pairOf, stepToZero } from "./merger.ts";
import { type MapPlan, sceneAt } from "./plan.ts";

export interface Search {
  mergers: Merger[];
  /** False if some tile was left while it could still hide a point. */
  thorough: boolean;
}

/** The search begins with this many tiles along each axis, and is shared out by their rows. */
export const BANDS = 5;
/** Tiles solved in one band: so many at least, and more in proportion to a large map's cells. */
const BUDGET = { least: 60, perCell: 0.016 };
/** A tile is halved if a pair's separation changes across it by more than this fraction of itself. */
const MAX_CHANGE = 0.5;
/** A tile left with more than this is reported. */
const HIDING = 2;
/** A forecast is pursued if it falls within this many of the tile's sizes from its centre. */
const PURSUED = 1;
/** The search looks this fraction beyond the window, where one of two merging modes may still be. */
const OVERHANG = 0.08;
const NEIGHBOURS = 3;
/** As a fraction of the ranges, and of |ω|. */
const SAME = 1e-5;

interface Tile {
  centre: Spot;
  size: Spot;
  /** The greatest relative change of a pair's separation along each side. */
  change: Spot;
}

export function isSameMerger(a: Merger, b: Merger): boolean {
  return a.spot.every((at, k) => Math.abs(at - b.spot[k]) < SAME) && distance(a, b) < 100 * SAME * modulus(a);
}

function widened(window: Window): Window {
  const { re, im } = folded(window);
  const [across, down] = [OVERHANG * (re[1] - re[0]), OVERHANG * (im[1] - im[0])];
  return { re: [Math.max(re[0] / 2, re[0] - across), re[1] + across], im: [im[0] - down, im[1]] };
}

class Band implements Search {
  readonly mergers: Merger[] = [];
  thorough: boolean = true;
  private readonly solver: Solver = new Solver();
  private readonly finder: MergerFinder;
  private readonly plan: MapPlan;

  constructor(plan: MapPlan) {
    this.plan = plan;
    this.finder = new MergerFinder(plan);
  }

  /** Finds what the tile's centre points to. */
  examine(centre: Spot, size: Spot): Tile {
    const change: Spot = [0, 0];
    const tangents = unlessRefused(() => this.tangentsAt(centre));
    for (const tangent of tangents ?? []) {
      if (this.leadsToMerger(tangent, size)) continue;
      for (const k of [0, 1])
        change[k] = Math.max(change[k], (size[k] * modulus(tangent.slopes[k].square)) / (2 * modulus(tangent.square)));
    }
    // Beside scenes that are refused there may be some that are not.
    return { centre, size, change: tangents ? change : [size[0] * BANDS * HIDING, size[1] * BANDS * HIDING] };
  }

  private leadsToMerger(tangent: Tangent, size: Spot): boolean {
    const { spot, square, slopes } = tangent;
    const isForetold = (merger: Merger): boolean => {
      const there = forecast(tangent, merger.spot);
      const gap = Math.sqrt(modulus(square));
      return modulus(there.square) < 0.25 * gap * gap && distance(there.mean, merger) < 0.25 * gap;
    };
    if (this.mergers.some(isForetold)) return true;
    const step = stepToZero(square, slopes);
    if (!step || step.some((length, k) => Math.abs(length) > PURSUED * size[k])) return false;
    const found = this.finder.locate(tangent, size);
    if (found === "unconfirmed") this.thorough = false;
    if (typeof found !== "object") return false;
    if (!this.mergers.some((known) => isSameMerger(known, found))) this.mergers.push(found);
    return isForetold(found) && found.spot.every((at, k) => Math.abs(at - spot[k]) <= size[k]);
  }

  /** Each mode off the axis with each of its nearest neighbours. */
  private tangentsAt(spot: Spot): Tangent[] {
    const { plan, solver } = this;
    const sceneOn = ([u, v]: Spot): MapPlan["scene"] => sceneAt(plan, [u * plan.x.steps, v * plan.y.steps]);
    let window = widened(plan.scene.window);
    let spectrum = unlessRefused(() => solver.solve({ ...sceneOn(spot), window }));
    if (!spectrum?.complete) [spectrum, window] = [solver.solve(sceneOn(spot)), plan.scene.window];
    this.thorough &&= spectrum.complete;
    const { modes } = spectrum;
    const kept = [...modes.keys()].filter((k) => modes[k].re !== 0 && !areMirrors(modes[k - 1], modes[k]));
    // A double mode has no velocities. The tile's centre then lies on the point, and its neighbours point to it.
    if (kept.length < 2) return [];
    const bottom = spectrum.excluded.find(({ reason }) => reason === "untrusted")?.im[1] ?? window.im[0];
    const searched: Window = { re: window.re, im: [bottom, window.im[1]] };
    const shifts = [0, 1].map(
      (k) => solver.drift(sceneOn(spot.with(k, spot[k] + NUDGE) as Spot), searched, modes).shifts,
    );
    const velocity = (mode: number, k: number): Point => {
      const shift = shifts[k].at(mode) ?? { re: 0, im: 0 };
      const isClear = modes[mode].multiplicity === 1 && modulus(shift) > modes[mode].error;
      return scaled(modes[mode].re < 0 ? mirrorOf(shift) : shift, isClear ? 1 / NUDGE : 0);
    };
    const points = kept.map((mode): Point => inRightHalf(modes[mode]));
    const index = new Neighbours(points);
    const near = points.map((point, i) => index.nearest(point, NEIGHBOURS, i));
    return points.flatMap((point, i) =>
      near[i].flatMap((j): Tangent[] => {
        const { parity } = modes[kept[i]];
        // Modes of opposite parity pass through each other.
        if ((j < i && near[j].includes(i)) || parity !== modes[kept[j]].parity) return [];
        const slope = (k: number): Pair => {
          const [a, b] = [velocity(kept[i], k), velocity(kept[j], k)];
          return { mean: scaled(plus(a, b), 0.5), square: scaled(times(minus(point, points[j]), minus(a, b)), 2) };
        };
        return [{ ...pairOf(point, points[j]), spot, slopes: [slope(0), slope(1)], parity }];
      }),
    );
  }
}

/** One row of the first tiles. Its points may lie in a neighbouring row, and be found from there too. */
export function searchBand(plan: MapPlan, row: number): Search {
  if (!plan.continuous.every(Boolean)) return { mergers: [], thorough: true };
  const band = new Band(plan);
  const tiles = Array.from({ length: BANDS }, (_, column) =>
    band.examine([(column + 0.5) / BANDS, (row + 0.5) / BANDS], [1 / BANDS, 1 / BANDS]),
  );
  const budget = Math.max(BUDGET.least, BUDGET.perCell * (plan.x.steps + 1) * (plan.y.steps + 1));
  const changeOf = ({ change }: Tile): number => Math.max(...change);
  // By area as well, or the budget would go on one spot where the modes are singular.
  const urgency = (tile: Tile): number =>
    changeOf(tile) > MAX_CHANGE ? Math.min(changeOf(tile), 2 * HIDING) * tile.size[0] * tile.size[1] : 0;
  for (let solved = BANDS; solved < budget; solved += 2) {
    const tile = tiles.reduce((worst, each) => (urgency(each) > urgency(worst) ? each : worst));
    if (urgency(tile) === 0) break;
    const k = tile.change[0] >= tile.change[1] ? 0 : 1;
    const size = tile.size.with(k, tile.size[k] / 2) as Spot;
    const halves = [-1, 1].map((side) =>
      band.examine(tile.centre.with(k, tile.centre[k] + (side * size[k]) / 2) as Spot, size),
    );
    tiles.splice(tiles.indexOf(tile), 1, ...halves);
  }
  return { mergers: band.mergers, thorough: band.thorough && tiles.every((tile) => changeOf(tile) <= HIDING) };
}
