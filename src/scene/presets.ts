import { InputError, quoted } from "./errors.ts";
import { PHASE_VIEW, bumpScene } from "./phase-diagram.ts";
import { SPACETIME_PRESETS } from "./spacetime-presets.ts";
import type { BackgroundSpec, Scene } from "./types.ts";

export interface Preset {
  /** As in `#preset=outer-cut`. Links rely on it, and on the scene it stands for. */
  id: string;
  title: string;
  group:
    | "The paper"
    | "Black holes"
    | "Small change, large effect"
    | "Simple shapes"
    | "Matter and stars"
    | "Wormholes"
    | "More black holes"
    | "Other ends";
  /** A sentence on what to look for. */
  description: string;
  /** Where the example comes from. */
  credit?: string;
  scene: Scene;
}

export const DEFAULT_PRESET = "outer-cut";

const PAPER = "Shen et al., arXiv:2203.14320";
const SCHWARZSCHILD: BackgroundSpec = { kind: "regge-wheeler", rh: 1, l: 2, s: 2 };
/** A massless scalar field on any static spherical metric. */
const SCALAR = "f*(l(l+1)/r^2 + df/r)";

export const PRESETS: Preset[] = [
  {
    id: "outer-cut",
    title: "Outer cut",
    group: "The paper",
    credit: PAPER,
    description: "A black hole's potential with its tail removed. Move the cut outward and the modes crowd into a row.",
    scene: {
      version: 1,
      title: "Regge-Wheeler, outer cut",
      background: SCHWARZSCHILD,
      layers: [{ kind: "outer-cut", at: { r: 2 } }],
      window: { re: [-0.1, 3], im: [-3.2, 0.1] },
    },
  },
  {
    id: "inner-cut",
    title: "Inner cut",
    group: "The paper",
    credit: PAPER,
    description: "Only the tail is kept. Move the cut outward and the modes sink towards ω = 0.",
    scene: {
      version: 1,
      title: "Regge-Wheeler, inner cut",
      background: SCHWARZSCHILD,
      layers: [{ kind: "inner-cut", at: { r: 3 } }],
      window: { re: [0.01, 2], im: [-1.5, -0.01] },
    },
  },
  {
    id: "square-barrier",
    title: "Square barrier",
    group: "The paper",
    credit: PAPER,
    description: "The simplest potential with jumps. Waves bounce between its edges, so its width spaces the modes.",
    scene: {
      version: 1,
      title: "Square barrier",
      background: { kind: "flat" },
      layers: [{ kind: "box", from: { x: 0 }, to: { x: 1 }, height: 1 }],
      window: { re: [-0.5, 29], im: [-9, 0.3] },
    },
  },
  {
    id: "schwarzschild",
    title: "Schwarzschild",
    group: "Black holes",
    description:
      "The black hole left alone. Its modes form one ladder, each overtone lower in pitch and quicker to fade.",
    scene: {
      version: 1,
      title: "Schwarzschild",
      background: SCHWARZSCHILD,
      layers: [],
      window: { re: [0.05, 1.5], im: [-3.2, 0.1] },
    },
  },
  {
    id: "reissner-nordstrom",
    title: "Reissner-Nordström",
    group: "Black holes",
    description: "A scalar field round a charged black hole. Raise the charge Q and it rings at a higher pitch.",
    scene: {
      version: 1,
      title: "Reissner-Nordström",
      background: { kind: "metric", f: "1 - 2M/r + Q^2/r^2", V: SCALAR, params: { M: 1, Q: 0.8, l: 2 } },
      layers: [],
      window: { re: [0.05, 1], im: [-0.8, 0.03] },
    },
  },
  {
    id: "de-sitter",
    title: "Schwarzschild-de Sitter",
    group: "Black holes",
    description: "Light between two horizons. Raise Λ and they close in: the pitch falls and the ringing lasts longer.",
    scene: {
      version: 1,
      title: "Schwarzschild-de Sitter",
      background: {
        kind: "metric",
        f: "1 - 2M/r - Lambda*r^2/3",
        V: "f*l(l+1)/r^2",
        params: { M: 1, Lambda: 0.02, l: 1 },
      },
      layers: [],
      window: { re: [0.02, 0.5], im: [-0.6, 0.02] },
    },
  },
  {
    id: "bardeen",
    title: "Bardeen",
    group: "Black holes",
    description:
      "A scalar field round a black hole with no singularity. Widen its core g and it rings higher and longer.",
    scene: {
      version: 1,
      title: "Bardeen",
      background: { kind: "metric", f: "1 - 2M*r^2/(r^2 + g^2)^(3/2)", V: SCALAR, params: { M: 1, g: 0.5, l: 2 } },
      layers: [],
      window: { re: [0.05, 1], im: [-0.85, 0.03] },
    },
  },
  {
    id: "thin-shell",
    title: "Thin shell",
    group: "Small change, large effect",
    description:
      "A faint shell round a black hole. The fundamental mode splits in two, and a row of new modes appears.",
    scene: {
      version: 1,
      title: "Thin shell",
      background: SCHWARZSCHILD,
      layers: [{ kind: "shell", at: { r: 10 }, strength: 0.01 }],
      window: { re: [0.05, 2], im: [-0.8, 0.03] },
    },
  },
  {
    id: "distant-bump",
    title: "Tiny distant bump",
    group: "Small change, large effect",
    credit: "Cheung et al., arXiv:2111.05415",
    description: "A bump 6,000 times lower than the peak, and the least damped mode is far from the black hole's own.",
    scene: {
      version: 1,
      title: "Tiny distant bump",
      background: SCHWARZSCHILD,
      layers: [{ kind: "bump", shape: "gaussian", at: { x: 30 }, width: 1, height: 1e-4 }],
      window: { re: [0.01, 1.57], im: [-0.6, 0.02] },
    },
  },
  {
    id: "phase-diagram",
    title: "A bump’s phase diagram",
    group: "Small change, large effect",
    credit: "Cheung et al., arXiv:2111.05415",
    description: "Height against distance: the farther a bump, the lower it may be and still unseat the fundamental.",
    scene: bumpScene(23, 1e-4, PHASE_VIEW),
  },
  {
    id: "staircase",
    title: "Nollert's staircase",
    group: "Small change, large effect",
    credit: "Nollert, arXiv:gr-qc/9602032",
    description: "Steps that follow the curve closely have quite other modes: a row along the real axis, not a ladder.",
    scene: {
      version: 1,
      title: "Nollert's staircase",
      background: SCHWARZSCHILD,
      layers: [
        { kind: "staircase", from: { x: -8 }, to: { x: 16 }, steps: 32, join: "step" },
        { kind: "inner-cut", at: { x: -8 } },
        { kind: "outer-cut", at: { x: 16 } },
      ],
      window: { re: [0.05, 3], im: [-1.1, 0.04] },
    },
  },
  {
    id: "echoes",
    title: "Wall with echoes",
    group: "Small change, large effect",
    description:
      "A mirror in place of the horizon. Waves echo between it and the peak, in evenly spaced modes that barely fade.",
    scene: {
      version: 1,
      title: "Wall with echoes",
      background: SCHWARZSCHILD,
      layers: [{ kind: "wall", at: { x: -20 }, reflectivity: -1 }],
      window: { re: [0.03, 1.55], im: [-0.25, 0.03] },
    },
  },
  {
    id: "boltzmann",
    title: "Boltzmann surface",
    group: "Small change, large effect",
    description:
      "A surface at Hawking's temperature reflects only long waves. The higher the pitch, the sooner a mode fades.",
    scene: {
      version: 1,
      title: "Boltzmann surface",
      background: SCHWARZSCHILD,
      layers: [{ kind: "wall", at: { x: -20 }, reflectivity: "exp(-omega/(2 T))", params: { T: 0.08 } }],
      window: { re: [0.03, 1.2], im: [-0.25, 0.03] },
    },
  },
  {
    id: "phase-wall",
    title: "Phase-shifting wall",
    group: "Small change, large effect",
    description:
      "A mirror that turns the wave's phase by φ. Raise φ, and the whole row of trapped modes slides down in pitch.",
    scene: {
      version: 1,
      title: "Phase-shifting wall",
      background: SCHWARZSCHILD,
      layers: [{ kind: "wall", at: { x: -20 }, reflectivity: "-exp(i phi)", params: { phi: 1.5 } }],
      window: { re: [0.03, 1.2], im: [-0.25, 0.03] },
    },
  },
  {
    id: "poschl-teller",
    title: "Pöschl-Teller",
    group: "Simple shapes",
    description: "A smooth peak that is solved exactly. All its modes share one pitch, at even steps of damping.",
    scene: {
      version: 1,
      title: "Pöschl-Teller",
      background: { kind: "poschl-teller", height: 1, width: 1 },
      layers: [],
      window: { re: [-0.1, 2], im: [-4.2, 0.1] },
    },
  },
  {
    id: "double-barrier",
    title: "Double barrier",
    group: "Simple shapes",
    description:
      "Two modes are trapped between the barriers. They leak only by tunnelling, and lie almost on the real axis.",
    scene: {
      version: 1,
      title: "Double barrier",
      background: { kind: "flat" },
      layers: [
        { kind: "box", from: { x: -3 }, to: { x: -1 }, height: 10 },
        { kind: "box", from: { x: 1 }, to: { x: 3 }, height: 10 },
      ],
      window: { re: [-0.3, 7], im: [-0.6, 0.08] },
    },
  },
  {
    id: "square-well",
    title: "Square well",
    group: "Simple shapes",
    description: "Each bound state of a well is a mode that grows: an instability. Deepen the well and more appear.",
    scene: {
      version: 1,
      title: "Square well",
      background: { kind: "flat" },
      layers: [{ kind: "box", from: { x: -1 }, to: { x: 1 }, height: -5 }],
      window: { re: [-1, 13], im: [-3.5, 3.5] },
    },
  },
  {
    id: "blank",
    title: "Blank sheet",
    group: "Simple shapes",
    description: "No potential, and so nothing rings. Draw a shape or add a layer, and its modes appear.",
    scene: {
      version: 1,
      title: "Blank sheet",
      background: { kind: "flat" },
      layers: [],
    },
  },
  ...SPACETIME_PRESETS,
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
