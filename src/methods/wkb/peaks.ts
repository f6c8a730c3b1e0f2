/** Where V has its peaks, in double precision. */
import { sortedDistinct } from "../../math/search.ts";
import type { Potential } from "../../potential/types.ts";

/** Samples over the background's shape, over the whole scene, and on the shortest of pieces. */
const SAMPLES = { shape: 300, scene: 600, piece: 4, bump: 48 };
/** A bump is sampled to this many widths from its centre. */
const BUMP_WIDTHS = 6;
/** Beyond the scene each sample lies this much further out than the last, up to FURTHEST times the scene's length. */
const WIDENING = 1.1;
const FURTHEST = 1e4;
/** A rise or fall of less than this fraction of V may be rounding. */
const RIPPLE = 1e-9;
/** Nor does one count that is below this fraction of the greatest |V|: far out, a typed formula may be all rounding. */
const FLOOR = 1e-14;
/** A piece is sampled to within this fraction of its ends. */
const INSET = 1e-7;
/** Within this many scales of a 0/0, V in doubles may have no digits. */
const BLURRED = 1e-3;
/** Golden sections that shrink a bracket to where rounding hides the top. */
const SECTIONS = 44;

export interface Summit {
  x: number;
  height: number;
}

export interface Relief {
  /** The maxima that lie within a smooth piece, from left to right. */
  peaks: Summit[];
  /** The highest of the values beside a junction or a finite end. */
  ledge: Summit | undefined;
  /** Where V or a derivative jumps. */
  breaks: number[];
}

/** A smooth throat is no break, nor is a 0/0 at which V does not jump, unless a layer has an edge there too. */
function breaksOf(
  { junctions, background: { seam, scale }, terms, shells, value }: Potential,
  singular: number[],
): number[] {
  const isLevel = (x: number): boolean => {
    const [far, near] = [2, 1].map((k) => value(x + k * BLURRED * scale) - value(x - k * BLURRED * scale));
    return Math.abs(2 * near - far) <= BLURRED ** 2 * Math.abs(value(x + BLURRED * scale));
  };
  const isSmooth = (x: number): boolean =>
    (x === seam || (singular.includes(x) && isLevel(x))) &&
    terms.filter(({ from, to }) => from === x || to === x).length === 2 &&
    !shells.some((shell) => shell.x === x);
  return junctions.filter((x) => !isSmooth(x));
}

const spread = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);

function placesOf({ background, extent: [from, to], terms }: Potential): number[] {
  const places = [...spread(...background.extent, SAMPLES.shape), ...spread(from, to, SAMPLES.scene)];
  for (let gap = background.scale / SAMPLES.shape; gap < FURTHEST * (to - from); gap *= WIDENING)
    places.push(from - gap, to + gap, background.extent[0] - gap, background.extent[1] + gap);
  for (const { landmarks = [], decay } of terms) {
    const reach = BUMP_WIDTHS * (decay?.width ?? 0);
    if (decay) places.push(...spread(decay.centre - reach, decay.centre + reach, SAMPLES.bump));
    for (const x of landmarks) places.push(x);
  }
  return sortedDistinct(places);
}

function climb(value: (x: number) => number, from: number, to: number): Summit {
  const ratio = (Math.sqrt(5) - 1) / 2;
  for (let count = 0; count < SECTIONS; count++) {
    const [left, right] = [to - ratio * (to - from), from + ratio * (to - from)];
    if (value(left) < value(right)) from = left;
    else to = right;
  }
  const x = (from + to) / 2;
  return { x, height: value(x) };
}

/** The samples that V rises to and then falls from, by more than rounding. */
function crests(values: number[], floor: number): number[] {
  const found: number[] = [];
  let [mark, isRising] = [0, false];
  for (const [k, value] of values.entries()) {
    const gain = (value - values[mark]) * (isRising ? 1 : -1);
    if (gain > 0) mark = k;
    else if (-gain > floor + RIPPLE * Math.abs(values[mark])) {
      if (isRising) found.push(mark);
      [mark, isRising] = [k, !isRising];
    }
  }
  return found;
}

export function reliefOf(potential: Potential): Relief {
  const { value, range, background } = potential;
  const singular = sortedDistinct(potential.terms.flatMap((term) => term.singular ?? []));
  const breaks = breaksOf(potential, singular);
  const blurs = singular.filter((x) => x > range[0] && x < range[1] && !breaks.includes(x));
  const blurAt = (x: number): number | undefined =>
    blurs.find((each) => Math.abs(x - each) < BLURRED * background.scale);
  const edges = [range[0], ...breaks.filter((x) => x > range[0] && x < range[1]), range[1]];
  const places = placesOf(potential);
  let [next, greatest] = [0, 0];
  let ledge: Summit | undefined;
  const pieces = edges.slice(1).map((end, k) => {
    const inset = INSET * Math.min(end - edges[k], background.scale);
    const [from, to] = [edges[k] + inset, end - inset];
    const own = Number.isFinite(to - from) ? spread(from, to, SAMPLES.piece) : [from, to];
    for (; places[next] < to; next++) if (places[next] > from) own.push(places[next]);
    // Of two samples that all but coincide, rounding would choose the higher, and the bracket could miss the top.
    const samples = sortedDistinct(own)
      .filter((x, i, all) => (i === 0 || x - all[i - 1] > inset) && blurAt(x) === undefined)
      .map((x) => ({ x, height: value(x) }))
      .filter(({ height }) => Number.isFinite(height));
    for (const { x, height } of samples) {
      // V may be endless at a centre or a boundary, and that is no measure of its rounding elsewhere.
      if (Math.min(x - range[0], range[1] - x) > 2 * inset) greatest = Math.max(greatest, Math.abs(height));
      if (Math.min(x - from, to - x) < inset && !(ledge && ledge.height >= height))
        ledge = { x: x - from < inset ? edges[k] : end, height };
    }
    return samples;
  });
  const peaks = pieces.flatMap((samples) =>
    crests(
      samples.map(({ height }) => height),
      FLOOR * greatest,
    ).map((k): Summit => {
      const top = climb(value, samples[k - 1].x, samples[k + 1].x);
      const x = blurAt(top.x);
      return x === undefined ? top : { x, height: samples[k].height };
    }),
  );
  return { peaks, ledge, breaks };
}
