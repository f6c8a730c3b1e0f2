/** Scene → methods worker → WKB's values, for the tab and for the marks in the ω plane. */
import { useEffect } from "react";
import type { MethodsApi } from "../../../../worker/methods.worker.ts";
import { follow } from "../../../jobs/follow.ts";
import { METHODS_CREW } from "../../../jobs/methods.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import { unitOf } from "../../../state/units.ts";
import { NO_MARKS, type WkbMarks, useWkbMarks } from "../../../state/wkb.ts";
import { nameOf, overtonesWanted, sentenceIn } from "./rows.ts";
import { CLOSED, type WkbState, settingsOf, useWkb } from "./state.ts";

/** During a drag it rests for this many times as long as it worked, which leaves the processor to the modes. */
const REST = 3;

function marksOf(lab: Lab, { run, stale, lags, problem }: WkbState): WkbMarks {
  const { order, pade, marks } = settingsOf(lab);
  if (!marks) return NO_MARKS;
  const name = nameOf(order, pade);
  const unready = stale ? "Finding the WKB values…" : undefined;
  if (!run) return { points: [], caption: { unready, notes: problem ? [`No WKB values: ${problem}`] : [] } };
  const { values } = run;
  const said = values.declined ?? values.blind;
  const caption = { unready, notes: said ? [sentenceIn(said, unitOf(lab))] : [] };
  if (values.declined !== undefined) return { points: [], name: "WKB does not apply", caption };
  return { points: values[pade ? "pade" : "plain"].map(({ orders }) => orders[order - 1]), name, lags, caption };
}

function followWkb(): () => void {
  const stop = follow<MethodsApi, Pick<WkbState, "run">>({
    ...METHODS_CREW,
    inputs: ({ scene }) => [scene],
    framing: (lab) => [overtonesWanted(lab)],
    ready: () => true,
    rest: (taken) => REST * taken,
    work: async (lab, { call, show }) => {
      const { scene } = lab;
      show({ run: { ...(await call((api) => api.surveyWkb(scene, overtonesWanted(lab)))), scene } });
    },
    show: useWkb.setState,
    report: useWkb.setState,
    blank: { run: undefined },
  });
  return (): void => {
    stop();
    useWkb.replace(CLOSED);
    useWkbMarks.replace(NO_MARKS);
  };
}

/** Draws nothing itself: the values follow the scene for as long as it is mounted. */
export function WkbRunner(): null {
  useEffect(followWkb, []);
  const [state, settings, unit] = [useWkb(), useLab(settingsOf), useLab(unitOf)];
  useEffect(() => useWkbMarks.replace(marksOf(useLab.getState(), state)), [state, settings, unit]);
  return null;
}
