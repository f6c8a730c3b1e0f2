/** ω against any numbers of a scene and the overtone number. */
import { buildPotential } from "../../potential/build.ts";
import { restoreScene } from "../../scene/restore.ts";
import type { Scene } from "../../scene/types.ts";
import { LowestModes } from "./lowest.ts";
import { checkValues, planTable, tableOf } from "./plan.ts";
import { solveRow } from "./row.ts";
import type { ModeTable, ModeTableOptions } from "./types.ts";

/** Throws `InputError`. */
export function table(scene: Scene, options: ModeTableOptions): ModeTable {
  const { vary = [], onProgress } = options;
  const planned = planTable(scene, options);
  if (vary.length === 0) buildPotential(scene);
  checkValues(planned, vary, (row) => buildPotential(restoreScene(row)));
  const finder = new LowestModes();
  const rows = planned.map(({ values, scene: own }, index) => {
    const row = { values, ...solveRow(finder, own, options) };
    onProgress?.((index + 1) / planned.length);
    return row;
  });
  return tableOf(
    vary.map(({ param }) => param),
    rows,
  );
}
