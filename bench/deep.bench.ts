/** Windows too deep for doubles, over a cold solve of the cut at r = 10; and twenty overtones beside the `qnm` package. */
import { spawnSync } from "node:child_process";
import { solveDeeply } from "../src/deep/solve.ts";
import type { Scene } from "../src/scene/types.ts";
import { Solver } from "../src/spectrum/solve.ts";
import { referenceCase, referenceCases } from "../test/support/reference.ts";
import { timeTogether, type Figure } from "./support.ts";

const OVERTONES = 20;

/**
 * The package is given each overtone to three digits, as its own search loses the row past the special frequency. Its
 * second pass is timed, when numba has compiled.
 */
const PYTHON = `
import json, sys, time
from qnm.nearby import NearbyRootFinder
for _ in range(2):
    start = time.perf_counter()
    for n, (re, im) in enumerate(json.loads(sys.argv[1])):
        guess = complex(round(re, 3), round(im, 3))
        finder = NearbyRootFinder(a=0, s=-2, m=0, A_closest_to=4, l_max=20, omega_guess=guess, n_inv=n + (n >= 8), Nr_max=100000)
        assert abs(finder.do_solve() - complex(re, im)) < 1e-6
print(1000 * (time.perf_counter() - start))`;

/** In ms. Such a solve is long enough to be timed once. */
function timed(scene: Scene, expected?: number): number {
  const start = performance.now();
  const { complete, modes } = solveDeeply(scene);
  if (!complete || modes.length !== (expected ?? modes.length)) throw new Error("A deep window is not complete.");
  return performance.now() - start;
}

/** QNM_PYTHON names a Python that has the package. */
function besideQnm(): Figure[] {
  const { background } = referenceCase("../deep/schwarzschild").scene;
  const start = performance.now();
  // One of the twenty is the special frequency, which lies on the branch cut.
  const { modes } = solveDeeply({ version: 1, background, layers: [], window: { re: [0.01, 0.8], im: [-9.9, 0] } });
  const ours = performance.now() - start;
  if (modes.length !== OVERTONES - 1) throw new Error(`${modes.length} overtones were found.`);
  const inMasses = JSON.stringify(modes.map(({ re, im }) => [re / 2, im / 2]));
  const theirs = spawnSync(process.env.QNM_PYTHON ?? "python3", ["-c", PYTHON, inMasses], { encoding: "utf8" });
  const own = { name: `Schwarzschild's first ${OVERTONES} overtones`, value: ours / 1000, unit: "s" };
  return theirs.status === 0 ? [own, { name: "  over the qnm package", value: ours / Number(theirs.stdout) }] : [own];
}

export default function deepBenchmark(): Figure[] {
  const { scene: shallow } = referenceCase("outer-cut-10");
  const cold = (): number => timeTogether([(): void => void new Solver().solve(shallow)])[0];
  const cases = referenceCases("../deep/").flatMap(({ name, scene, modes }): Figure[] => {
    const time = timed(scene, modes.length);
    return [
      { name: name.replace("../deep/", ""), value: time / 1000, unit: "s" },
      { name: "  over a cold solve of the cut at r = 10", value: time / cold(), atMost: 3000 },
    ];
  });
  const { scene } = referenceCase("../deep/outer-cut-2");
  const [half, whole, twice] = [0.5, 1, 2].map((factor) =>
    timed({ ...scene, window: { re: [0.3, 30 * factor], im: [-45 * factor, 0.1] } }),
  );
  const start = performance.now();
  solveDeeply({ ...scene, window: { re: [0.3, 30], im: [-900, 0.1] } });
  const refusal = (performance.now() - start) / 1000;
  return [
    ...cases,
    { name: "the cut at r = 2 down to 45, over down to 22.5", value: whole / half, atMost: 16 },
    { name: "  down to 90, over down to 45", value: twice / whole, atMost: 16 },
    { name: "  past the limit on digits", value: refusal, unit: "s", atMost: 1 },
    { name: "the most memory so far", value: process.resourceUsage().maxRSS / 1024, unit: "MB", atMost: 512 },
    ...besideQnm(),
  ];
}
