/** A Pöschl–Teller bump on Regge–Wheeler, after Cheung et al., arXiv:2111.05415: a preset and a lesson share it. */
import type { Scene, Window } from "./types.ts";

const window: Window = { re: [0.03, 1.1], im: [-0.3, 0.02] };
const param = "layers.0.at.x";

export const SPIRAL_VIEW: Scene["view"] = {
  tab: "migration",
  room: [0, 36],
  track: 0,
  shift: "bare",
  sweep: { param, from: 10, to: 32, steps: 88, window },
};

export const PHASE_VIEW: Scene["view"] = {
  tab: "migration",
  room: [0, 44],
  plane: {
    axes: {
      x: { param, from: 4, to: 40, steps: 36 },
      y: { param: "layers.0.height", from: 1e-7, to: 0.1, steps: 24, scale: "log" },
      window,
    },
  },
};

export function bumpScene(x: number, height: number, view: Scene["view"]): Scene {
  return {
    version: 1,
    title: "A bump’s phase diagram",
    background: { kind: "regge-wheeler", rh: 1, l: 2, s: 2 },
    layers: [{ kind: "bump", shape: "poschl-teller", at: { x }, width: 1, height }],
    window,
    view,
  };
}
