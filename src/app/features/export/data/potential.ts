/** V over the stretch that its plot shows. */
import { sortedDistinct } from "../../../../math/search.ts";
import { heightsAt } from "../../../../observables/wave/sampled.ts";
import { formulaWarnings } from "../../../../potential/readings.ts";
import { hasComparison } from "../../../../scene/layers.ts";
import { plotsOnPage } from "../../../plots/base/print.ts";
import { abscissaOf } from "../../../plots/potential/abscissa.ts";
import type { CurveOffer, Curves } from "../../../state/curves.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import { POWER, factorOf, unitOf } from "../../../state/units.ts";
import { readTheme } from "../../../ui/theme.ts";

const STEPS = 1000;
/** A narrow bump gets samples of its own, so many to a width and so many widths to either side. */
const BUMP = { density: 4, reach: 5 };
/** Relative: a step to the left of a junction that no rounding undoes, and the least change there that is a jump. */
const BESIDE = 1e-13;
const JUMP = 1e-9;

function potentialCurves(lab: Lab): Curves {
  const { potential, scene } = lab;
  const { value, background, junctions, shells, terms, range } = potential;
  const { toX } = abscissaOf(potential, lab.view.axis);
  const box = plotsOnPage()
    .find(({ name }) => name === "potential")
    ?.figure(readTheme()).axes?.box.x;
  const [from, to] = box ?? potential.extent;
  const even = Array.from({ length: STEPS + 1 }, (_, k) => (from * (STEPS - k) + to * k) / STEPS).map((place) =>
    box ? toX(place) : place,
  );
  const count = BUMP.density * BUMP.reach;
  const bumps = terms.flatMap(({ decay }) =>
    decay && decay.width < (BUMP.density * (even[STEPS] - even[0])) / STEPS
      ? Array.from({ length: 2 * count + 1 }, (_, k) => decay.centre + (decay.width * (k - count)) / BUMP.density)
      : [],
  );
  const edges = new Set(junctions);
  // Each row's x, and where V is read for it. A jump has two rows, as in an imported table.
  const rows = sortedDistinct([...even, ...bumps, ...junctions])
    .filter((x) => x >= Math.max(even[0], range[0]) && x <= Math.min(even[STEPS], range[1]))
    .flatMap((x) => {
      const left = x - BESIDE * (Math.abs(x) + background.scale);
      const jumps = edges.has(x) && left > range[0] && Math.abs(value(left) - value(x)) > JUMP * Math.abs(value(x));
      return (jumps ? [left, x] : [x]).map((at) => ({ x, at }));
    });
  const unit = unitOf(lab);
  const column = (of: (x: number) => number, key: "x" | "at", power: number): (number | null)[] =>
    heightsAt(
      (x) => of(x) * factorOf(power, unit),
      range,
      rows.map((row) => row[key]),
    );
  const listed = shells.map(
    ({ x, strength }) => `${strength * factorOf(POWER.strength, unit)} at x = ${x * factorOf(POWER.length, unit)}`,
  );
  const facts: Curves["facts"] = [["columns", "x is the tortoise coordinate. A repeated x is a jump."]];
  if (listed.length > 0) facts.push(["shells", `V leaves out delta functions of strength ${listed.join(", ")}.`]);
  return {
    columns: {
      x: column((x) => x, "x", POWER.length),
      V: column(value, "at", POWER.potential),
      r: background.chart && column(background.chart.radius, "x", POWER.length),
      V_unperturbed: hasComparison(scene) ? column(background.value, "at", POWER.potential) : undefined,
    },
    facts,
    warnings: formulaWarnings(scene),
  };
}

export const POTENTIAL: CurveOffer = {
  name: "potential",
  label: "Potential",
  inputs: () => [useLab.getState().potential],
  read: () => potentialCurves(useLab.getState()),
};
