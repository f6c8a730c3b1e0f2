/** A line element and a field → V(x) on the whole line. */
import { lastAtMost } from "../../math/search.ts";
import type { Chart } from "../../scene/chart.ts";
import { movedTail, type Side, type Tail } from "../ends.ts";
import { dividedTerms } from "../formulas.ts";
import { rowValue } from "../terms.ts";
import type { Background, Interval, Shell, Term } from "../types.ts";
import { THROAT_PATH, faceOf, placedRegions, waistOf, type Face, type Placed } from "./gluing.ts";
import { buildRegion, type Region, type RegionSpec } from "./region.ts";
import { tailOf } from "./tails.ts";
import type { EdgeKind, Geometry, Junction, LineElement } from "./types.ts";

const EPSILON = Number.EPSILON;

/** Of the inner end; the outer one can be at a finite r only as a horizon, or in unusual coordinates. */
const EDGE_NAMES: Record<EdgeKind, string> = {
  junction: "throat",
  throat: "throat",
  horizon: "horizon",
  extremal: "horizon",
  centre: "centre",
  flat: "far end",
  boundary: "boundary",
};

/** Around a centre there is no radius to go by: the first junction's, or that at which the metric departs from flat. */
function scaleOf(placed: Placed): number {
  const { shape, edges } = placed;
  if (edges.left.kind !== "centre") return waistOf(placed).R;
  const width = edges.right.r - edges.left.r;
  if (edges.right.kind === "junction") return width;
  const radii = Array.from({ length: 340 }, (_, i) => 1e-24 * 1.4 ** i).filter((r) => r < width / 2);
  const centre = shape.at(edges.left.r + radii[0])[0];
  const departures = radii.map(
    (r) =>
      Math.abs(Math.log(shape.at(edges.left.r + r)[0] / centre)) + Math.abs(Math.log(shape.at(edges.left.r + r)[1])) ||
      0,
  );
  const first = departures.findIndex((each, i) => each > 1 || (each > 1e-6 && departures[i + 1] < 1.05 * each));
  return radii[first] ?? (width < Infinity ? width / 2 : 1);
}

function termsOf(region: Region): Term[] {
  const { from, to, key, found, peak, blur, value, tortoise, kinks, edges } = region;
  const tails: Partial<Record<Side, Tail>> = {};
  const whole: Term = {
    from,
    to,
    key: () => key,
    degree: Infinity,
    landmarks: [peak.r, ...found.landmarks].map(tortoise),
    singular: found.singular.map(tortoise),
    blur,
    value,
    tail: (side) => (tails[side] ??= tailOf(region, side)),
  };
  // A stretch on which V is switched off needs no end condition of its own.
  const radii = [edges.left.r, ...kinks, edges.right.r];
  const places = [from, ...kinks.map(tortoise)];
  return dividedTerms(whole, places.slice(1)).filter((term) => {
    const index = places.lastIndexOf(term.from);
    return region.isOn(radii[index], radii[index + 1]);
  });
}

function mirrored({ from, to, key, landmarks, singular, value, tail, ...rest }: Term): Term {
  const [left, right] = [0 - to, 0 - from];
  let image: Tail | undefined;
  return {
    ...rest,
    from: left,
    to: right,
    key: () => `mirror${key()}`,
    landmarks: landmarks?.map((x) => -x),
    singular: singular?.map((x) => -x),
    value: (x) => value(-x),
    tail: tail && (() => (image ??= movedTail(tail("right"), -1, 0))),
  };
}

/** Israel's conditions: the jumps in the extrinsic curvature. `lapse` is the rescaled A there. */
function junctionOf(inside: Face, outside: Face, lapse: number, sign: number): Omit<Junction, "path" | "r" | "x"> {
  const spread = outside.spread - inside.spread;
  const sizes = [inside, outside].map(
    (face) => (face.blur + 4 * EPSILON) * (Math.abs(face.spread) + Math.abs(face.gravity)),
  );
  return {
    R: outside.R,
    density: 0 - spread / (4 * Math.PI),
    pressure: (spread + outside.gravity - inside.gravity) / (8 * Math.PI),
    strength: sign * Math.sqrt(lapse) * spread + 0,
    doubt: sizes[0] + sizes[1],
  };
}

function extentOf(regions: Region[], scale: number): Interval {
  const [first, last] = [regions[0], regions[regions.length - 1]];
  const { left } = first.edges;
  const { right } = last.edges;
  const from =
    first.from > -Infinity
      ? first.from
      : Math.min(first.to - scale, left.kind === "horizon" ? first.position(-5) : first.position(-2));
  if (last.to < Infinity) return [from, last.to];
  const span = Math.log((right.r - last.edges.left.r) / last.scale);
  const outermost = last.position(
    right.kind === "horizon" && span < 2.5 ? 3 + Math.max(0, span) : right.kind === "horizon" ? 2.5 : 2,
  );
  return [from, regions.length > 1 ? Math.min(outermost, Math.max(2 * last.from, last.from + 6 * scale)) : outermost];
}

/** Throws `InputError` for a spacetime that cannot be solved. */
export function geometryOf(element: LineElement): Omit<Background, "written"> & { geometry: Geometry } {
  const placed = placedRegions(element);
  const inner = placed[0].edges.left;
  const scale = scaleOf(placed[0]);
  const faces = placed
    .slice(1)
    .map(({ formulas, edges }, k) => [faceOf(placed[k].formulas, edges.left.r), faceOf(formulas, edges.left.r)]);
  const lapses = [{ value: 1, blur: 0 }];
  for (const [inside, outside] of faces.toReversed())
    lapses.unshift({
      value: (lapses[0].value * outside.A) / inside.A,
      blur: Math.hypot(lapses[0].blur, inside.blur, outside.blur),
    });

  const regions: Region[] = [];
  const specs = placed.map((each, k): RegionSpec => {
    const waist = waistOf(each);
    const own = k === 0 ? scale : waist.R;
    const spec = {
      ...each,
      key: `${element.key}#${k}`,
      lapse: lapses[k],
      scale: own,
      waist,
      start: regions.at(-1)?.to ?? 0,
    };
    regions.push(buildRegion(spec));
    return spec;
  });
  const junctions = faces.map(([inside, outside], k): Junction => {
    const { edges, from, lapse } = regions[k + 1];
    return {
      path: placed[k].formulas.pathOf("to"),
      r: edges.left.r,
      x: from,
      ...junctionOf(inside, outside, lapse.value * outside.A, element.shellSign),
    };
  });
  const shellOf = ({ x, strength, doubt }: Junction): Shell => ({
    x,
    strength,
    doubt: doubt * Math.abs(element.shellSign),
  });
  let terms = regions.flatMap(termsOf);
  let shells = junctions.map(shellOf);
  let range: Interval = [regions[0].from, regions[regions.length - 1].to];
  let extent = extentOf(regions, scale);

  const hasThroat = inner.kind === "throat" || inner.kind === "junction";
  const isEven = element.regions.every(({ farSideV }) => !farSideV);
  if (hasThroat) {
    const farSide = isEven
      ? terms
      : specs.flatMap((spec) => termsOf(buildRegion({ ...spec, key: `${spec.key}far` }, spec.formulas.farSideV)));
    terms = [...farSide.map(mirrored).toReversed(), ...terms];
    shells = [...shells.map((shell) => ({ ...shell, x: -shell.x })), ...shells];
    [range, extent] = [
      [-range[1], range[1]],
      [-extent[1], extent[1]],
    ];
  }
  if (inner.kind === "junction") {
    const face = faceOf(placed[0].formulas, inner.r);
    const behind = { ...face, spread: -face.spread, gravity: -face.gravity };
    junctions.unshift({
      path: THROAT_PATH,
      r: inner.r,
      x: 0,
      ...junctionOf(behind, face, lapses[0].value * face.A, element.shellSign),
    });
    shells.push(shellOf(junctions[0]));
  }

  const regionAt = (edge: (region: Region) => number, place: number): Region =>
    regions[
      Math.max(
        0,
        lastAtMost(regions.length, (i) => edge(regions[i]), place),
      )
    ];
  const outer = placed[placed.length - 1].edges.right;
  const chart: Chart = {
    key: element.key,
    inner: inner.r,
    outer: outer.r,
    scale,
    horizon: inner.kind === "horizon" || inner.kind === "extremal" ? scale : undefined,
    names: [EDGE_NAMES[inner.kind], outer.kind === "horizon" ? "cosmological horizon" : EDGE_NAMES[outer.kind]],
    tortoise: (r) => {
      const region = regionAt(({ edges }) => edges.left.r, r);
      return r === region.edges.left.r && region.from > -Infinity ? region.from : region.tortoise(r);
    },
    radius: (x) => {
      const place = hasThroat ? Math.abs(x) : x;
      return regionAt(({ from }) => from, place).radius(place);
    },
  };
  return {
    terms,
    shells: shells.filter(({ strength }) => strength !== 0),
    value: (x) => rowValue(terms, x),
    chart,
    range,
    isEven: hasThroat && isEven,
    seam: inner.kind === "throat" ? 0 : undefined,
    geometry: { edges: { left: inner, right: outer }, junctions },
    scale,
    extent,
  };
}
