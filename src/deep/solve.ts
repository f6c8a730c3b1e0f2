/** The main solver at any depth: doubles first, then more digits for just the parts that need them. */
import type { Scene } from "../scene/types.ts";
import { solve } from "../spectrum/solve.ts";
import type { Spectrum } from "../spectrum/types.ts";
import { Deepener } from "./deepener.ts";
import { merged } from "./merge.ts";
import { withNumbers } from "./survey.ts";
import { fractionsOf, wantsDeepening, type Harvest } from "./wanted.ts";

type OnProgress = (fraction: number) => void;

/** The spectrum from doubles, with whatever more digits add to it. Its new modes have no `n` yet. */
export function deepened(deepener: Deepener, spectrum: Spectrum, onProgress?: OnProgress): Spectrum {
  const plan = deepener.plan(spectrum);
  const fractionAt = fractionsOf(plan);
  const harvests: (Harvest | undefined)[] = [];
  for (const [index, tile] of plan.tiles.entries()) {
    harvests.push(deepener.scan(tile, (fraction) => onProgress?.(fractionAt(index, fraction))));
    if (tile.kind === "band" && !harvests[index]) break;
  }
  return merged(spectrum, plan, harvests);
}

/** Throws `InputError` for a scene that is not physical or is past a limit. */
export function solveDeeply(scene: Scene, onProgress?: OnProgress): Spectrum {
  const shallow = solve(scene, onProgress);
  if (!wantsDeepening(shallow)) return shallow;
  const deepener = new Deepener(scene);
  return withNumbers(deepener, deepened(deepener, shallow, onProgress), shallow);
}
