/** Scene and settings → the pool of workers → rows, as they come. */
import { useMemo } from "react";
import { type PlannedRow, planTable } from "../../../observables/table/plan.ts";
import type { RowModes, RowOptions, Variation } from "../../../observables/table/types.ts";
import { InputError } from "../../../scene/errors.ts";
import { setNumber } from "../../../scene/paths.ts";
import type { Scene } from "../../../scene/types.ts";
import { spareCores } from "../../../worker/pool.ts";
import type { TableApi } from "../../../worker/table.worker.ts";
import type { Crew, Work } from "../../jobs/job.ts";
import { type Run, useJob } from "../../jobs/useJob.ts";
import type { Settings } from "./settings.ts";

/** Up to this many digits are rounded from doubles on the page, so that a change of them solves nothing. */
const ROUNDED_HERE = 10;

const CREW: Crew = {
  spawn: () => new Worker(new URL("../../../worker/table.worker.ts", import.meta.url), { type: "module" }),
  workers: spareCores(),
};

/** The rows of the last table, by their values. They outlive the dialog, a cancelling and an edit of the lists. */
let known: { subject: string; rows: Map<string, RowModes> } | undefined;

function knownRows(scene: Scene, vary: Variation[], options: RowOptions): Map<string, RowModes> {
  const rest = vary.reduce((each, { param }) => setNumber(each, param, 0), scene);
  const subject = JSON.stringify([rest.background, rest.layers, rest.sheet, vary.map(({ param }) => param), options]);
  if (known?.subject !== subject) known = { subject, rows: new Map() };
  return known.rows;
}

export interface Rows {
  /** Empty if the table is refused. */
  planned: PlannedRow[];
  refusal: InputError | undefined;
  /** Undefined for a row still to come. */
  found: (RowModes | undefined)[];
  run: Run<unknown>;
}

export function useRows(scene: Scene, vary: Variation[], { overtones, wkb, ...settings }: Settings): Rows {
  const digits = settings.digits > ROUNDED_HERE ? settings.digits : undefined;
  const pade = wkb !== undefined && settings.pade;
  const { planned, refusal, rows, work } = useMemo(() => {
    const options = { overtones, digits, wkb, pade };
    try {
      const planned = planTable(scene, { ...options, vary });
      const rows = knownRows(scene, vary, options);
      const work: Work<TableApi, number> = async ({ each, show }) => {
        const due = planned.filter(({ values }) => !rows.has(String(values)));
        let done = 0;
        for await (const row of each(
          due.map(
            ({ scene: own }) =>
              (api) =>
                api.row(own, options),
          ),
        )) {
          rows.set(String(due[done].values), row);
          show(++done);
        }
      };
      return { planned, rows, work };
    } catch (error) {
      if (error instanceof InputError) return { planned: [], refusal: error };
      throw error;
    }
  }, [scene, vary, overtones, digits, wkb, pade]);
  const run = useJob(CREW, work);
  const size = rows?.size;
  const found = useMemo(
    () => planned.map(({ values }) => (size ? rows?.get(String(values)) : undefined)),
    [planned, rows, size],
  );
  return { planned, refusal, found, run };
}
