/** A map's cost by the cell, with its lines and its search for exceptional points, against solves from nothing. */
import { presetScene } from "../src/scene/presets.ts";
import type { Layer, Scene } from "../src/scene/types.ts";
import { solve } from "../src/spectrum/solve.ts";
import { placesOf } from "../src/spectrum/tracking/map/cells.ts";
import { parameterMap } from "../src/spectrum/tracking/map/map.ts";
import { type MapOptions, planMap, sceneAt } from "../src/spectrum/tracking/map/plan.ts";
import { type Figure, timeTogether } from "./support.ts";

const shell = (x: number, strength: number): Layer => ({ kind: "shell", at: { x }, strength });
const SHELLS: Scene = {
  version: 1,
  background: { kind: "flat" },
  layers: [shell(0, 20), shell(1, 10), shell(1.9, 4)],
  window: { re: [2, 3.6], im: [-0.8, 0.1] },
};
const CASES: [name: string, scene: Scene, x: string, y: string][] = [
  ["three shells", SHELLS, "layers.1.strength=4:24", "layers.2.at.x=1.7:2.1"],
  ["outer cut", presetScene("outer-cut"), "layers.0.at.r=2:6", "background.rh=0.8:1.2"],
];
/** The cold solves are of every so many cells: a prime, so that they spread over the whole map. */
const SAMPLED = 37;

export default function maps(): Figure[] {
  return CASES.flatMap(([name, scene, x, y]): Figure[] => {
    const axes = (side: number): MapOptions => ({ x: `${x}:${side - 1}`, y: `${y}:${side - 1}` });
    const plan = planMap(scene, axes(60));
    const scenes = placesOf(plan).flatMap((place, k) => (k % SAMPLED === 0 ? [sceneAt(plan, place)] : []));
    const mapping = (side: number) => (): void => void parameterMap(scene, axes(side));
    const [small, large, cold] = timeTogether(
      [mapping(19), mapping(60), () => scenes.forEach((each) => solve(each))],
      1,
    );
    return [
      { name: `${name}: a 60 × 60 map`, value: large, unit: "ms" },
      { name: "  a cell over a cold solve", value: large / 60 ** 2 / (cold / scenes.length), atMost: 0.5 },
      { name: "  ten times the cells", value: large / small, atMost: 12 },
    ];
  });
}
