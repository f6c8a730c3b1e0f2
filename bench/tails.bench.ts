/** The scenes that researchers use, each over a Regge-Wheeler potential cut at r = 10, cold and in the same window. */
import type { BackgroundOf, BackgroundSpec, Layer, Scene } from "../src/scene/types.ts";
import { Solver } from "../src/spectrum/solve.ts";
import { timeTogether, type Figure } from "./support.ts";

const AXIAL: BackgroundOf<"regge-wheeler"> = { kind: "regge-wheeler", rh: 1, l: 2, s: 2 };
const WINDOW: Scene["window"] = { re: [0.05, 2], im: [-1.2, -0.01] };

function cold(background: BackgroundSpec, layers: Layer[] = [], window: Scene["window"] = WINDOW): void {
  new Solver().solve({ version: 1, background, layers, window });
}

/** No value comes twice, so that nothing built for one solve serves the next. */
let calls = 0;
const fresh = (value: number): number => value * (1 + 1e-7 * ++calls);

export const TASKS: Record<string, () => void> = {
  cut: () => cold(AXIAL, [{ kind: "outer-cut", at: { r: 10 } }]),
  uncut: () => cold(AXIAL),
  metric: () =>
    cold({
      kind: "metric",
      f: "1 - 2M/r + Q^2/r^2",
      V: "f*(l(l+1)/r^2 + df/r)",
      params: { M: 0.5, Q: fresh(0.25), l: 2 },
    }),
  shell: () =>
    cold({
      kind: "spacetime",
      regions: [{ A: "1 - 2M/r", to: "a" }, { A: "1 - 2(M + m)/r" }],
      field: { kind: "axial", l: 2 },
      params: { M: 0.5, m: 0.025, a: fresh(5) },
    }),
};

export default function tailsBenchmark(): Figure[] {
  const [cut, uncut, metric, shell] = timeTogether(Object.values(TASKS));
  const multipole = (l: number) => (): void =>
    void new Solver().solve({ version: 1, background: { ...AXIAL, l }, layers: [] });
  const [hundred, thousand] = timeTogether([multipole(100), multipole(1000)], 3);
  return [
    { name: "the cut at r = 10", value: cut, unit: "ms" },
    { name: "an uncut tail, over that cut", value: uncut / cut, atMost: 3 },
    { name: "a typed metric with a new parameter, over that cut", value: metric / cut, atMost: 5 },
    { name: "a massive shell at a new radius, over that cut", value: shell / cut },
    { name: "l = 100 in the default window", value: hundred, unit: "ms" },
    { name: "l = 1,000, over l = 100", value: thousand / hundred, atMost: 10 },
  ];
}
