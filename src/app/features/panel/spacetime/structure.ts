/** Changes to a spacetime's regions and field. None is validated. */
import { LOWEST_L } from "../../../../scene/backgrounds.ts";
import type { Chart } from "../../../../scene/chart.ts";
import { short } from "../../../../scene/fields.ts";
import type { Spacetime } from "../../../../scene/spacetime.ts";

/** A new junction lies this many of the chart's lengths beyond the last, where there is room. */
const STEP = 4;

function unusedName({ params = {}, definitions = {} }: Spacetime): string {
  for (let k = 0; ; k++) {
    const name = ["a", "b", "c"].at(k) ?? `a${k + 1}`;
    if (!Object.hasOwn(params, name) && !Object.hasOwn(definitions, name)) return name;
  }
}

/** The new outermost region repeats the last, so that nothing changes until it is edited. `last` is the last junction's r. */
export function withRegion(spec: Spacetime, { inner, outer, scale }: Chart, last: number = inner): Spacetime {
  const from = Number.isFinite(last) ? last : 0;
  const exact = Math.min(from + STEP * scale, (from + outer) / 2);
  const radius = short(exact) > from && short(exact) < outer ? short(exact) : exact;
  const name = unusedName(spec);
  const outermost = spec.regions[spec.regions.length - 1];
  return {
    ...spec,
    regions: [...spec.regions.slice(0, -1), { ...outermost, to: name }, outermost],
    params: { ...spec.params, [name]: radius },
  };
}

/** Its outer neighbour takes its place; for the outermost, the inner one. */
export function withoutRegion(spec: Spacetime, index: number): Spacetime {
  const regions = spec.regions.toSpliced(index, 1);
  const { to: _to, ...outermost } = regions[regions.length - 1];
  return { ...spec, regions: regions.with(-1, outermost) };
}

export function fieldOfKind({ l }: Spacetime["field"], kind: Spacetime["field"]["kind"]): Spacetime["field"] {
  return { kind, l: Math.max(l, LOWEST_L[kind]) };
}
