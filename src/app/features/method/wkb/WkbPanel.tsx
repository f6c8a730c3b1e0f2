/** WKB's values beside the true modes, their error against the order, and the eikonal limit. */
import "./wkb.css";
import { type ReactNode, useEffect, useMemo } from "react";
import type { Eikonal } from "../../../../methods/wkb/eikonal.ts";
import { MAX_WKB_ORDER } from "../../../../methods/wkb/options.ts";
import { trustedDigits } from "../../../../scene/digits.ts";
import type { Mode, Point } from "../../../../spectrum/types.ts";
import { bareName } from "../../../plots/comparison.ts";
import { inUnit } from "../../../state/frequency.ts";
import { type Lab, useLab } from "../../../state/store.ts";
import { POWER, type Unit, factorOf, symbolIn, unitOf } from "../../../state/units.ts";
import { Maths } from "../../../ui/Maths.tsx";
import { brief } from "../../../ui/numbers.ts";
import { Slider } from "../../../ui/Slider.tsx";
import { modeColourVariable } from "../../../ui/theme.ts";
import { ErrorChart } from "./ErrorChart.tsx";
import { offerWkbTable } from "./export.ts";
import { type Row, isSettled, nameOf, relativeError, rowsOf, sentenceIn } from "./rows.ts";
import { type Settings, changeSettings, settingsOf, useWkb } from "./state.ts";

/** Significant digits of the larger part, as papers print them. Export has all. */
const DIGITS = 6;

export function WkbControls(): ReactNode {
  const { order, pade, marks } = useLab(settingsOf);
  return (
    <>
      <label>
        Order
        <Slider
          aria-label="Order of WKB"
          min={1}
          max={MAX_WKB_ORDER}
          value={order}
          slideTo={(next) => changeSettings({ order: next })}
        />
        <span className="method-points">{order}</span>
      </label>
      <label title="Sum the series as a ratio of two polynomials, which often converges where it does not">
        <input type="checkbox" checked={pade} onChange={() => changeSettings({ pade: !pade })} />
        Padé
      </label>
      <label>
        <input type="checkbox" checked={marks} onChange={() => changeSettings({ marks: !marks })} />
        <span>
          Mark in the <i>ω</i> plane
        </span>
      </label>
    </>
  );
}

/** A true mode has fewer digits if its bound allows no more. */
function written(value: Point & { error?: number }, unit: Unit): string {
  const { re, im, error } = inUnit({ error: 0, ...value }, unit);
  const lastPlace = 10 ** (Math.floor(Math.log10(Math.max(re, Math.abs(im)))) + 1 - DIGITS);
  const [real, imaginary] = [re, Math.abs(im)].map((part) => trustedDigits(part, Math.max(error, lastPlace / 4)));
  return `${real} ${im < 0 ? "−" : "+"} ${imaginary}i`;
}

function errorText(value: Point, truth: Mode | undefined): string {
  if (!truth) return "–";
  const error = relativeError(value, truth);
  const isUnresolved = error * Math.hypot(truth.re, truth.im) <= 2 * truth.error;
  return isUnresolved ? `< ${(3 * error).toExponential(0)}` : error.toExponential(1).replace("e+0", "");
}

interface TableProps {
  rows: Row[];
  shown: Row;
  settings: Settings;
  unit: Unit;
}

function Values({ rows, shown, settings: { order, pade }, unit }: TableProps): ReactNode {
  const { setSelectedMode } = useLab.getState();
  return (
    <table aria-label={nameOf(order, pade)}>
      <thead>
        <tr>
          <th scope="col">
            <Maths>n</Maths>
          </th>
          <th scope="col">
            <Maths>{unit.symbol}</Maths> by WKB
          </th>
          <th scope="col">True</th>
          <th scope="col" title="|WKB − true| / |true|">
            Rel. error
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const { n, id, truth } = row;
          const value = (pade ? row.pade : row.plain).orders[order - 1];
          return (
            <tr key={n} data-shown={row === shown}>
              <td>
                {id === undefined ? (
                  <span className="wkb-n">{n}</span>
                ) : (
                  <button
                    className="wkb-n"
                    aria-label={`Chart the error for n = ${n}`}
                    aria-pressed={row === shown}
                    style={{ borderColor: modeColourVariable(id) }}
                    onClick={() => setSelectedMode(id)}
                  >
                    {n}
                  </button>
                )}
              </td>
              <td>{written(value, unit)}</td>
              <td>{truth ? written(truth, unit) : <span className="muted">not listed</span>}</td>
              <td>{errorText(value, truth)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Limit({ eikonal, unit }: { eikonal: Eikonal; unit: Unit }): ReactNode {
  const fact = (name: string, symbol: string, value: number, power: number): ReactNode => (
    <div key={name}>
      <dt>{name}</dt>
      <dd>
        <Maths>{symbolIn(symbol, power, unit)}</Maths> = {brief(value * factorOf(power, unit), DIGITS)}
      </dd>
    </div>
  );
  return (
    <section className="wkb-limit" aria-label="Eikonal limit" tabIndex={0}>
      <strong>Eikonal limit</strong>
      {eikonal.declined !== undefined ? (
        <p>{eikonal.declined}</p>
      ) : (
        <>
          {eikonal.rings.map(({ r, frequency, lyapunov }, k) => (
            <dl key={k}>
              {fact("Light ring", "r", r, POWER.length)}
              {fact("Frequency", "Ω", frequency, POWER.frequency)}
              {fact("Lyapunov exponent", "λ", lyapunov, POWER.frequency)}
            </dl>
          ))}
          {eikonal.shadow !== undefined && <dl>{fact("Shadow’s radius", "b", eikonal.shadow, POWER.length)}</dl>}
          <p>
            For large <Maths>l</Maths>, <Maths>ω ≈ (l + ½) Ω − i (n + ½) λ</Maths>.
          </p>
        </>
      )}
    </section>
  );
}

export function WkbPanel(): ReactNode {
  const { run, lags, problem } = useWkb();
  const [result, uncut] = [useLab((lab) => lab.result), useLab((lab: Lab) => lab.uncut)];
  const [settings, unit, bare] = [useLab(settingsOf), useLab(unitOf), useLab(bareName)];
  const selected = useLab((lab: Lab) => lab.selectedMode);
  const settled = useLab((lab: Lab) => isSettled(run, lab));
  const rows = useMemo(() => (run ? rowsOf(run, { result, uncut }) : []), [run, result, uncut]);
  useEffect(offerWkbTable, []);
  if (!run)
    return (
      <p className="method-why" role={problem && "alert"}>
        {problem ?? "Solving…"}
      </p>
    );
  const { values, eikonal } = run;
  const shown =
    rows.find(({ id }) => id !== undefined && id === selected) ?? rows.find(({ truth }) => truth) ?? rows[0];
  return (
    <div className="wkb" data-stale={lags} aria-busy={!settled}>
      {values.declined !== undefined ? (
        <p className="method-why" role="status">
          <strong>No values for this scene.</strong> {sentenceIn(values.declined, unit)}
        </p>
      ) : (
        <>
          <div className="method-list" tabIndex={0}>
            {values.blind && <p className="caution">{sentenceIn(values.blind, unit)}</p>}
            <Values {...{ rows, shown, settings, unit }} />
          </div>
          <ErrorChart row={shown} bareName={bare} {...{ settings, settled }} />
        </>
      )}
      <Limit eikonal={eikonal} unit={unit} />
    </div>
  );
}
