import type { Potential } from "../../potential/types.ts";
import type { Layer, Scene } from "../../scene/types.ts";

/** What the background without its layers is called, beside the scene. It is "uncut" only if they are all cuts. */
export function bareName({ scene, potential }: { scene: Scene; potential: Potential }): string {
  const subject = potential.background.chart?.horizon ? "black hole" : "background";
  const cutsOnly = scene.layers.every(
    ({ hidden, kind }: Layer): boolean => !!hidden || kind === "outer-cut" || kind === "inner-cut",
  );
  return cutsOnly ? `uncut ${subject}` : `${subject} alone`;
}
