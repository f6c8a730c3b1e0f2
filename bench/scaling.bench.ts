/** How the cost of a solve grows with the scene and the window, and what a drag saves. */
import { setNumber } from "../src/scene/paths.ts";
import type { Scene } from "../src/scene/types.ts";
import { Solver, solve } from "../src/spectrum/solve.ts";
import { Tracker } from "../src/spectrum/tracking/tracker.ts";
import { referenceCase } from "../test/support/reference.ts";
import { timeTogether, type Figure } from "./support.ts";

/** About two pixels of the plot, in r. */
const DRAG_STEP = 0.1;
const DRAG_STEPS = 20;

function curve(count: number): Scene {
  const points = Array.from({ length: count }, (_: unknown, i: number): [number, number] => {
    const x = -4 + (8 * i) / (count - 1);
    return [x, (2 + Math.sin(3 * x)) / Math.cosh(x / 2)];
  });
  return {
    version: 1,
    background: { kind: "flat" },
    layers: [{ kind: "curve", join: "linear", points }],
    window: { re: [-0.3, 8], im: [-1.5, 0.3] },
  };
}

function barrier(highest: number): Scene {
  return {
    version: 1,
    background: { kind: "flat" },
    layers: [{ kind: "box", from: { x: 0 }, to: { x: 7 }, height: 1 }],
    window: { re: [0, highest], im: [-2, 0.1] },
  };
}

/** A task that moves the cut one step further each time, back and forth. */
function dragging(scene: Scene, solveNext: (moved: Scene) => unknown): () => void {
  let step = 0;
  return (): void => {
    const offset = Math.abs((++step % (2 * DRAG_STEPS)) - DRAG_STEPS) - DRAG_STEPS / 2;
    solveNext(setNumber(scene, "layers.0.at.r", 50 + DRAG_STEP * offset));
  };
}

function cold(scene: Scene): () => void {
  return (): void => void solve(scene);
}

export default function scalingBenchmark(): Figure[] {
  const [few, many] = timeTogether([cold(curve(200)), cold(curve(2000))]);
  const [narrow, wide] = timeTogether([cold(barrier(9)), cold(barrier(90))]);
  const { scene } = referenceCase("outer-cut-50");
  const solver = new Solver();
  const tracker = new Tracker();
  const [fresh, warm, tracked] = timeTogether([
    dragging(scene, solve),
    dragging(scene, (moved: Scene): unknown => solver.solve(moved)),
    dragging(scene, (moved: Scene): unknown => tracker.solve(moved, true)),
  ]);
  return [
    { name: "curve of 200 points", value: few, unit: "ms" },
    { name: "curve of 2,000 points", value: many, unit: "ms" },
    { name: "ten times the points", value: many / few, unit: "×", atMost: 12 },
    { name: "barrier, Re ω up to 9", value: narrow, unit: "ms" },
    { name: "barrier, Re ω up to 90", value: wide, unit: "ms" },
    { name: "ten times the window", value: wide / narrow, unit: "×", atMost: 30 },
    { name: "outer-cut-50, cold", value: fresh, unit: "ms" },
    { name: "outer-cut-50, warm during a drag", value: warm, unit: "ms" },
    { name: "outer-cut-50, warm and tracked", value: tracked, unit: "ms" },
    { name: "warm over cold", value: warm / fresh, atMost: 0.5 },
    { name: "warm and tracked over cold", value: tracked / fresh, atMost: 0.5 },
  ];
}
