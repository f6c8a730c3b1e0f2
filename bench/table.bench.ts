/** Hayward's table of 72 modes, in cold solves of one of its scenes. */
import { solve, table } from "../src/index.ts";
import { hayward, haywardOptions } from "../test/support/hayward.ts";
import { type Figure, timeTogether } from "./support.ts";

export default function tableBenchmark(): Figure[] {
  const scene = hayward(0.6, 2);
  // For comparison, a window that someone has already fitted to the four modes of this row.
  const window = { re: [0.3, 0.55], im: [-0.8, 0] };
  const [whole, cold, snug] = timeTogether(
    [() => void table(scene, haywardOptions()), () => void solve(scene), () => void solve({ ...scene, window })],
    4,
  );
  return [
    { name: "Hayward, 6 × 3 × 4", value: whole, unit: "ms" },
    { name: "  in cold solves without a window", value: whole / cold, atMost: 30 },
    { name: "  in cold solves of a row's four modes", value: whole / snug },
  ];
}
