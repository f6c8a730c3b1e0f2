/** What was found in a typed metric, in words: its two ends, and the matter in its shells. */
import type { Mass, Side } from "../potential/ends.ts";
import type { Edge, EdgeKind, Geometry, Junction } from "../potential/spacetime/types.ts";
import type { Potential } from "../potential/types.ts";

type Sheet = Mass["sheet"];

const EDGES: Record<EdgeKind, [name: string, condition: string]> = {
  horizon: ["Horizon", "Waves leave."],
  extremal: ["Extremal horizon", "Waves leave."],
  centre: ["Regular centre", "The wave is regular."],
  throat: ["Throat", "Beyond it lies the mirror image."],
  junction: ["Pasted throat", "Beyond it lies the mirror image."],
  flat: ["Infinity", "Waves leave."],
  boundary: ["Anti-de Sitter boundary", "Waves are reflected."],
};

/** Undefined unless V tends to a mass, for only then has the scene's sheet any effect. */
export function sheetOf({ ends }: Potential): Sheet | undefined {
  return [ends.left, ends.right].flatMap((end) => ("mass" in end && end.mass ? [end.mass.sheet] : [])).at(0);
}

/** "= 1.6" or "≈ 4.463e-5". */
export function equalTo(value: number, digits: number = 6): string {
  const rounded = Number(value.toPrecision(digits));
  const text = rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
  return `${Math.abs(rounded - value) <= 1e-12 * Math.abs(value) ? "=" : "≈"} ${text}`;
}

/** `place` is a statement about r, and `condition` a sentence. */
export function edgeWords(
  { kind, r }: Edge,
  side: Side,
  sheet?: Sheet,
): { name: string; place: string; condition: string } {
  const [name, condition] = EDGES[kind];
  return {
    name: kind === "horizon" && side === "right" ? "Cosmological horizon" : name,
    place: Number.isFinite(r) ? `r ${equalTo(r)}` : `r → ${r < 0 ? "−" : ""}∞`,
    condition: kind === "flat" && sheet === "bound" ? "The wave dies away." : condition,
  };
}

/** Israel's density and pressure, with what is only rounding set to 0. Undefined where there is no shell. */
export function matterOf({ density, pressure, doubt }: Junction): { density: number; pressure: number } | undefined {
  const [sigma, p] = [density, pressure].map((value) => (Math.abs(value) > doubt ? value : 0));
  return sigma === 0 && p === 0 ? undefined : { density: sigma, pressure: p };
}

/** For a surface with density σ and pressure p. An equality, to within rounding, holds. */
export function energyConditions({ density, pressure, doubt }: Junction): Record<string, boolean> {
  const holds = (...sums: number[]): boolean => sums.every((sum) => sum >= -doubt);
  return {
    null: holds(density + pressure),
    weak: holds(density + pressure, density),
    strong: holds(density + pressure, density + 2 * pressure),
    dominant: holds(density + pressure, density - pressure),
  };
}

export function describeConditions(junction: Junction): string {
  const conditions = Object.entries(energyConditions(junction));
  const [kept, broken] = [true, false].map((wanted) =>
    conditions.filter(([, holds]) => holds === wanted).map(([name]) => name),
  );
  if (broken.length === 0) return "The null, weak, strong and dominant energy conditions hold.";
  if (kept.length === 0) return "The null, weak, strong and dominant energy conditions all fail.";
  return `Energy conditions that hold: ${kept.join(", ")}. That fail: ${broken.join(", ")}.`;
}

/** A sentence or two for each end and junction, from the inside out, in the scene's own units. */
export function describeGeometry({ edges, junctions }: Geometry, sheet?: Sheet): string[] {
  const end = (side: Side): string => {
    const { name, place, condition } = edgeWords(edges[side], side, sheet);
    return `${name} at ${place}. ${condition}`;
  };
  const shells = junctions.map((junction): string => {
    const matter = matterOf(junction);
    if (!matter) return `Junction at r ${equalTo(junction.r)}, with no shell.`;
    const amounts = `surface density ${equalTo(matter.density)}, pressure ${equalTo(matter.pressure)}`;
    return `Shell at r ${equalTo(junction.r)}: ${amounts}. ${describeConditions(junction)}`;
  });
  return [end("left"), ...shells, end("right")];
}
