import { readFileSync, readdirSync } from "node:fs";
import { restoreScene } from "../../src/scene/restore.ts";
import type { Scene } from "../../src/scene/types.ts";
import type { Point } from "../../src/spectrum/types.ts";

export interface ReferenceCase {
  name: string;
  scene: Scene;
  /** Every mode in the scene's window. */
  modes: Point[];
  /** The same, to 18 or more digits. */
  text: [string, string][];
}

const folder = new URL("../reference/", import.meta.url);

/** `name` may lead to a neighbouring folder, as in `../clusters/three-wells`. */
export function referenceCase(name: string): ReferenceCase {
  const { scene, modes } = JSON.parse(readFileSync(new URL(`${name}.json`, folder), "utf8")) as {
    scene: unknown;
    modes: [string, string][];
  };
  return {
    name,
    scene: restoreScene(scene),
    modes: modes.map(([re, im]) => ({ re: Number(re), im: Number(im) })),
    text: modes,
  };
}

/** `within` may name a neighbouring folder, as in `../deep/`. */
export function referenceCases(within: string = ""): ReferenceCase[] {
  return readdirSync(new URL(within || ".", folder))
    .filter((file) => file.endsWith(".json"))
    .map((file) => referenceCase(within + file.slice(0, -".json".length)));
}
