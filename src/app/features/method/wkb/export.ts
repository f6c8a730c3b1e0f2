/** Every order for every overtone on show, for the Export dialog. */
import { type Fact, unitsText } from "../../../../report/facts.ts";
import type { Eikonal } from "../../../../methods/wkb/eikonal.ts";
import type { Unready } from "../../../state/current.ts";
import { useLab } from "../../../state/store.ts";
import { type NumberTable, offerTable } from "../../../state/tables.ts";
import { type Unit, unitOf } from "../../../state/units.ts";
import { isSettled, relativeError, rowsOf } from "./rows.ts";
import { useWkb } from "./state.ts";

const COLUMNS = [
  "n",
  "order",
  "re",
  "im",
  "relative_error",
  "pade_re",
  "pade_im",
  "pade_relative_error",
  "true_re",
  "true_im",
  "true_error",
];

function limitText(eikonal: Eikonal, { length }: Unit): string {
  if (eikonal.declined !== undefined) return eikonal.declined;
  const rings = eikonal.rings.map(
    ({ r, frequency, lyapunov }) =>
      `Light ring at r = ${r / length}, with frequency ${frequency * length} and Lyapunov exponent ${lyapunov * length}.`,
  );
  const shadow = eikonal.shadow === undefined ? [] : [`Shadow of radius ${eikonal.shadow / length}.`];
  return [...rings, ...shadow, "In the same units."].join(" ");
}

function wkbTable(): NumberTable | Unready {
  const lab = useLab.getState();
  const { run, problem } = useWkb.getState();
  if (!run || !isSettled(run, lab)) return { unready: problem ?? "Solving…" };
  const { values, eikonal } = run;
  if (values.declined !== undefined) return { unready: values.declined };
  const unit = unitOf(lab);
  const { length } = unit;
  const rows = rowsOf(run, lab).flatMap(({ n, plain, pade, truth }) =>
    plain.orders.map((_, k) => [
      n,
      k + 1,
      ...[plain.orders[k], pade.orders[k]].flatMap((value) => [
        value.re * length,
        value.im * length,
        truth ? relativeError(value, truth) : null,
      ]),
      ...(["re", "im", "error"] as const).map((key) => (truth ? truth[key] * length : null)),
    ]),
  );
  const facts: Fact[] = [
    ["units", unitsText(unit.id, length)],
    [
      "errors",
      "A relative error is |WKB - true| / |true|, or the true mode's own bound if that is more. It is empty where that mode is not listed.",
    ],
    ["eikonal", limitText(eikonal, unit)],
  ];
  return {
    columns: COLUMNS,
    rows,
    facts,
    warnings: values.blind ? [`${values.blind} Places are in the scene's own units.`] : [],
  };
}

export const offerWkbTable = (): (() => void) => offerTable({ id: "wkb", label: "WKB", table: wkbTable });
