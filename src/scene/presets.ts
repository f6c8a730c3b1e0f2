import { InputError, quoted } from "./errors.ts";
import type { Scene } from "./types.ts";

export interface Preset {
  /** As in `#preset=outer-cut`. Links rely on it, and on the scene it stands for. */
  id: string;
  title: string;
  /** A sentence on what to look for. */
  description: string;
  scene: Scene;
}

export const DEFAULT_PRESET = "outer-cut";

export const PRESETS: Preset[] = [
  {
    id: "outer-cut",
    title: "Outer cut",
    description: "A black hole's potential with its tail removed. Move the cut outward and the modes crowd into a row.",
    scene: {
      version: 1,
      title: "Regge-Wheeler, outer cut",
      background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
      layers: [{ kind: "outer-cut", at: { r: 2 } }],
      window: { re: [-0.1, 3], im: [-3.2, 0.1] },
    },
  },
  {
    id: "inner-cut",
    title: "Inner cut",
    description: "Only the tail is kept. Move the cut outward and the modes sink towards ω = 0.",
    scene: {
      version: 1,
      title: "Regge-Wheeler, inner cut",
      background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
      layers: [{ kind: "inner-cut", at: { r: 3 } }],
      window: { re: [0.01, 2], im: [-1.5, -0.01] },
    },
  },
  {
    id: "square-barrier",
    title: "Square barrier",
    description: "The simplest potential with jumps. Waves bounce between its edges, so its width spaces the modes.",
    scene: {
      version: 1,
      title: "Square barrier",
      background: { kind: "flat" },
      layers: [{ kind: "box", from: { x: 0 }, to: { x: 1 }, height: 1 }],
      window: { re: [-0.5, 29], im: [-9, 0.3] },
    },
  },
];

/** A copy of the preset's scene. Throws `InputError` for an unknown id. */
export function presetScene(id: string): Scene {
  const preset = PRESETS.find((each: Preset): boolean => each.id === id);
  if (preset === undefined) {
    const known = PRESETS.map((each: Preset): string => each.id).join(", ");
    throw new InputError("preset", `there is no preset ${quoted(id)}; the presets are ${known}`);
  }
  return structuredClone(preset.scene);
}
