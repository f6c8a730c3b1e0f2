/** What a link keeps of the table, and what is offered at first. */
import * as v from "valibot";
import { MAX_DIGITS } from "../../../methods/options.ts";
import { MAX_WKB_ORDER } from "../../../methods/wkb/options.ts";
import type { Variation } from "../../../observables/table/types.ts";
import { LIMITS } from "../../../scene/limits.ts";
import { findNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import { viewSettings } from "../../state/settings.ts";
import { type Parameter, parametersOf, suggestSweep } from "../../state/sweep/parameters.ts";

/** How many values are offered of a continuous number, and of a whole one. */
const OFFERED = { continuous: 6, whole: 3 };

const whole = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

const schema = v.object({
  open: v.fallback(v.boolean(), false),
  /** In the scene's own units. Undefined until the table is first opened. */
  vary: v.fallback(v.optional(v.array(v.object({ param: v.string(), values: v.array(v.number()) }))), undefined),
  overtones: v.fallback(whole(1, LIMITS.tableOvertones), 4),
  /** 0 is all that the bound supports. */
  digits: v.fallback(whole(0, MAX_DIGITS), 6),
  wkb: v.fallback(v.optional(whole(1, MAX_WKB_ORDER)), undefined),
  pade: v.fallback(v.boolean(), false),
  /** The plot's horizontal axis and what its lines differ in, as a path or `n`; and the place in each other list. */
  against: v.fallback(v.optional(v.string()), undefined),
  lines: v.fallback(v.optional(v.string()), undefined),
  at: v.fallback(v.optional(v.record(v.string(), v.number())), undefined),
});

export type Settings = v.InferOutput<typeof schema>;

export const { settingsOf, changeSettings } = viewSettings("table", schema);

/** Short decimals from the present value, in the direction and within the range that a sweep would take. */
export function suggestValues(scene: Scene, param: string): Variation {
  const { from, to, steps, scale } = suggestSweep(scene, param);
  const isWhole = parametersOf(scene).some(({ path, whole }) => path === param && whole);
  const count = isWhole ? Math.min(OFFERED.whole, steps + 1) : OFFERED.continuous;
  const span = Math.abs(to - from) / (count - 1);
  const decade = 10 ** Math.floor(Math.log10(span) + 1e-9);
  const step = Math.sign(to - from) * (isWhole ? 1 : Math.floor(span / decade + 1e-9) * decade);
  const valueAt = (k: number): number =>
    scale === "log" && k > 0
      ? Number((from * (to / from) ** (k / (count - 1))).toPrecision(2))
      : Number((from + k * step).toPrecision(12));
  const values = span > 0 ? Array.from({ length: count }, (_, k) => valueAt(k)) : [from];
  return { param, values: values.toSorted((a, b) => a - b) };
}

const isMultipolePath = ({ path, whole }: Parameter): boolean => whole === true && /\.(?:l|ell|ℓ)$/.test(path);
/** These only set the unit. */
const isScale = ({ path }: Parameter): boolean => /^background\.(?:rh|params\.M)$/.test(path);

/** The numbers not yet varied, the likeliest first. */
export function candidates(scene: Scene, vary: Variation[]): Parameter[] {
  const free = parametersOf(scene).filter(({ path }) => !vary.some(({ param }) => param === path));
  const rank = (each: Parameter): number =>
    isScale(each) ? 3 : isMultipolePath(each) ? (vary.length > 0 ? 0 : 2) : each.whole ? 2.5 : 1;
  return free.toSorted((a, b) => rank(a) - rank(b));
}

/** What was varied before, as far as this scene still has it; or else its own parameter and the multipole. */
export function variationsFor(scene: Scene, saved: Variation[] | undefined): Variation[] {
  const kept = saved?.filter(({ param }) => findNumber(scene, param) !== undefined);
  if (kept && kept.length === saved?.length) return saved;
  const vary = kept ?? [];
  const first = candidates(scene, []).find(({ path }) => !vary.some(({ param }) => param === path));
  if (first && !isScale(first) && (!first.whole || vary.length === 0)) vary.unshift(suggestValues(scene, first.path));
  const multipole = saved ? undefined : candidates(scene, vary).find(isMultipolePath);
  return multipole ? [...vary, suggestValues(scene, multipole.path)] : vary;
}
