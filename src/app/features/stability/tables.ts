/** The pseudospectrum, the condition numbers and the cloud as data, in the page's unit. */
import { evenly } from "../../../math/search.ts";
import type { Interval } from "../../../potential/types.ts";
import type { Unready } from "../../state/current.ts";
import type { JobStatus } from "../../state/job.ts";
import { useLab } from "../../state/store.ts";
import type { NumberTable, TableOffer } from "../../state/tables.ts";
import { POWER, factorOf, quantity, unitOf } from "../../state/units.ts";
import { cloudWarnings, describeNoise, useCloud } from "./cloud.ts";
import { MOST_LISTED, useConditions } from "./conditions.ts";
import { useEpsilonMap } from "./map.ts";

const shown = (value: number, power: number): number => value * factorOf(power, unitOf(useLab.getState()));
const frequencies = (...values: number[]): number[] => values.map((value) => shown(value, POWER.frequency));

function unready({ problem }: JobStatus): Unready {
  return { unready: problem ?? "This is still being worked out. Close this, and try again in a moment." };
}

function unitsFact(): NumberTable["facts"][number] {
  const { id, length } = unitOf(useLab.getState());
  return [
    "units",
    id === "plain" ? "The scene's own, with c = 1." : `G = c = ${id} = 1; ${id} = ${length} in the scene.`,
  ];
}

function between(range: Interval): string {
  const [from, to] = range.map((x) => quantity(x, POWER.length, unitOf(useLab.getState())));
  return `between x = ${from} and ${to}`;
}

export const MAP_TABLE: TableOffer = {
  id: "pseudospectrum",
  label: "Pseudospectrum",
  table: () => {
    const { map, ...job } = useEpsilonMap.getState();
    if (!map || job.status !== "done") return unready(job);
    const [re, im] = [evenly(map.window.re, map.columns - 1), evenly(map.window.im, map.rows - 1)];
    const rows = Array.from(map.logs, (log, cell) => [
      ...frequencies(re[cell % map.columns], im[Math.floor(cell / map.columns)]),
      log < Infinity ? Number(shown(10 ** log, POWER.potential).toPrecision(5)) : null,
    ]);
    const meaning = `No change in V ${between(map.range)} with a norm below epsilon can make omega a mode.`;
    const hasGaps = rows.some((row) => row[2] === null);
    return {
      columns: ["re", "im", "epsilon"],
      rows,
      facts: [["epsilon", `${meaning} Good to four digits.`], unitsFact()],
      warnings: hasGaps ? ["epsilon is left out on a branch cut, and where it cannot be trusted."] : [],
    };
  },
};

export const CONDITION_TABLE: TableOffer = {
  id: "condition-numbers",
  label: "Condition numbers",
  table: () => {
    const { run, ...job } = useConditions.getState();
    if (!run || job.status !== "done") return unready(job);
    const { modes, complete } = run.result.spectrum;
    const rows = run.numbers.map((number, k) => [
      ...frequencies(modes[k].re, modes[k].im, modes[k].error),
      modes[k].n,
      Number.isFinite(number) ? Number(shown(number, POWER.length).toPrecision(5)) : null,
    ]);
    const meaning = `The integral of |d omega / d V(x)| ${between(run.range)}. Left out where it is infinite or not known.`;
    return {
      columns: ["re", "im", "error", "n", "condition"],
      rows,
      facts: [["condition", meaning], unitsFact()],
      warnings: [
        ...(complete ? [] : ["The list of modes is not known to be complete."]),
        ...(modes.length > MOST_LISTED ? [`Only the ${MOST_LISTED} least damped modes are listed.`] : []),
      ],
    };
  },
};

export const CLOUD_TABLE: TableOffer = {
  id: "cloud",
  label: "Cloud",
  table: () => {
    const { shaken, ...job } = useCloud.getState();
    if (job.status !== "done") return unready(job);
    return {
      columns: ["seed", "re", "im", "error"],
      rows: shaken.flatMap(({ seed, modes }) =>
        modes.map(({ re, im, error }) => [seed, ...frequencies(re, im, error)]),
      ),
      facts: [["seed", `Each gives the modes of the scene under ${describeNoise(useLab.getState())}.`], unitsFact()],
      warnings: cloudWarnings(shaken),
    };
  },
};
