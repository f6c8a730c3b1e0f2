/** The fitted waves beside the true modes, and the modes' amplitudes. */
import "./analysis.css";
import type { CSSProperties, ReactNode } from "react";
import type { FittedWave, Mismatch, Swing } from "../../../observables/ringdown/fit.ts";
import { modeSwing } from "../../../observables/wave/amplitudes.ts";
import type { Interval } from "../../../potential/types.ts";
import { trustedDigits } from "../../../scene/digits.ts";
import type { Mode, Point } from "../../../spectrum/types.ts";
import { modeLabel } from "../../plots/mode-name.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { NumberInput } from "../../state/controls/NumberInput.tsx";
import { type Run, useRingdown } from "../../state/ringdown.ts";
import { useLab } from "../../state/store.ts";
import { POWER, quantity, unitOf } from "../../state/units.ts";
import { Maths } from "../../ui/Maths.tsx";
import { brief } from "../../ui/numbers.ts";
import { modeColourVariable } from "../../ui/theme.ts";
import { changeSettings } from "./settings.ts";

interface Props {
  run: Run;
  span: Interval;
  /** What the last sound was. */
  heard?: string;
}

/** Of a complex number's modulus: the most that a cell has room for. */
const DIGITS = 6;
/** A fitted value stands above its spread, and so may show digits that are this many times finer. */
const FINER = 100;
/** A mode farther from a fitted wave than this fraction of |ω| is not its match. */
const NEAR = 0.1;
const MOST_OF_IT = 0.5;
const SWING = "A e^(Im ω (t − t₀)) cos(Re ω (t − t₀) + φ)";

function complexText({ re, im }: Point, error: number, factor: number = 1): string {
  const bound = Math.max(error * factor, 4 * 10 ** (Math.floor(Math.log10(Math.hypot(re, im) * factor)) - DIGITS));
  const [a, b] = [re, Math.abs(im)].map((part) => trustedDigits(part * factor, bound).replaceAll("-", "−"));
  return `${a} ${im < 0 ? "−" : "+"}\u00a0${b}i`;
}

function small(value: number, digits: number): string {
  return value > 0 && value < 1e-3 ? value.toExponential(digits - 1).replace("-", "−") : brief(value, digits);
}

function SwingCells({ amplitude, phase }: Swing): ReactNode {
  return (
    <>
      <td>{small(amplitude, 3)}</td>
      <td>{phase.toFixed(2).replace("-", "−")}</td>
    </>
  );
}

function SwingHeads(): ReactNode {
  return (
    <>
      <th scope="col" title={`A in ${SWING}, where t₀ is the start of the span`}>
        Amplitude
      </th>
      <th scope="col" title={`φ in ${SWING}, in radians`}>
        Phase
      </th>
    </>
  );
}

function SpanFields({ run, span, lead }: Props & { lead: string }): ReactNode {
  const unit = useLab(unitOf);
  const { until, pulseWidth } = run.setup;
  const field = (end: number, name: string): ReactNode => {
    const path = `ringdown.span${end}`;
    const enter = (time: number): boolean => {
      const next: Interval = end === 0 ? [time, time < span[1] ? span[1] : until] : [span[0], time];
      const fits = next[0] >= 0 && next[0] < next[1] && next[1] <= until;
      const reason = `The span must run forwards, between 0 and ${quantity(until, POWER.time, unit)}`;
      useLab.getState().setFieldProblem(fits ? undefined : { field: path, reason });
      if (fits) changeSettings({ span: next });
      return fits;
    };
    const nudge = (direction: number): void => void enter(Number((span[end] + direction * pulseWidth).toPrecision(12)));
    return (
      <NumberInput path={path} name={name} value={span[end]} power={POWER.time} computed enter={enter} nudge={nudge} />
    );
  };
  return (
    <>
      <div className="ringdown-span-fields">
        {lead} <Maths>t_0 =</Maths> {field(0, "Start of the span")}
        {lead === "From" && <>to {field(1, "End of the span")}</>}
      </div>
      <FieldProblem field="ringdown.span0" />
      <FieldProblem field="ringdown.span1" />
    </>
  );
}

function Match({ wave, modes }: { wave: FittedWave; modes: Mode[] }): ReactNode {
  const { length } = useLab(unitOf);
  const apart = ({ re, im }: Mode): number =>
    Math.hypot(Math.abs(re) - wave.re, im - wave.im) / Math.hypot(wave.re, wave.im);
  const mode = modes.toSorted((a, b) => apart(a) - apart(b)).at(0);
  if (!mode || apart(mode) > NEAR) return <td className="aside">none within {100 * NEAR}%</td>;
  return (
    <td>
      {complexText({ re: Math.abs(mode.re), im: mode.im }, mode.error, length)}
      <small>
        {modeLabel(mode)}, off by {apart(mode) < 1e-3 ? small(apart(mode), 1) : `${brief(100 * apart(mode), 2)}%`}
      </small>
    </td>
  );
}

function mismatchText(mismatch: Mismatch | undefined): string {
  if (!mismatch) return "unknown";
  const { value, error } = mismatch;
  return value > 10 * error ? small(value, 2) : `below ${small(Math.max(2 * (value + error), Number.EPSILON ** 2), 1)}`;
}

export function FitPanel({ run, span, heard }: Props): ReactNode {
  const fitting = useRingdown((state) => state.fitting);
  const voices = useRingdown((state) => state.voices);
  const { length, symbol } = useLab(unitOf);
  const { fit, refusal, within, overall } = fitting ?? {};
  const known = [...voices.map(({ mode }) => mode), ...run.modes];
  const isOwed = fitting?.span.join() !== span.join();
  return (
    <div className="ringdown-analysis" role="group" aria-label="Fit" aria-busy={isOwed} tabIndex={0}>
      {heard && <p role="status">{heard}</p>}
      <div className="ringdown-lead">
        <SpanFields run={run} span={span} lead="From" />
        {fitting && run.bare && (
          <p title="1 − ⟨a, b⟩ / √(⟨a, a⟩⟨b, b⟩) against the signal without the layers, with no shift in time">
            Mismatch <b>{mismatchText(within)}</b> here, <b>{mismatchText(overall)}</b> overall
          </p>
        )}
      </div>
      {run.warnings.map((warning) => (
        <p key={warning} className="caution">
          {warning}
        </p>
      ))}
      {refusal && <p role="status">No fit: {refusal}.</p>}
      {fit?.waves.length === 0 && (
        <p role="status">No damped wave keeps its frequency here. Drag the span to where the signal rings.</p>
      )}
      {fit && fit.waves.length > 0 && (
        <>
          <table aria-label="Fitted frequencies">
            <thead>
              <tr>
                <th scope="col">
                  Fitted <Maths>{symbol}</Maths>
                </th>
                <th scope="col">True mode</th>
                {run.bareModes.length > 0 && <th scope="col">Without layers</th>}
                <SwingHeads />
              </tr>
            </thead>
            <tbody>
              {fit.waves.map((wave) => (
                <tr key={`${wave.re} ${wave.im}`}>
                  <th scope="row">
                    {complexText(wave, wave.spread / FINER, length)}
                    <small title="How far it moves when either end of the span is cut short">
                      ± {small(wave.spread * length, 1)}
                    </small>
                  </th>
                  <Match wave={wave} modes={known} />
                  {run.bareModes.length > 0 && <Match wave={wave} modes={run.bareModes} />}
                  <SwingCells {...wave} />
                </tr>
              ))}
            </tbody>
          </table>
          <p className="aside">
            By the matrix pencil, from the signal alone.{" "}
            {fit.residual < MOST_OF_IT
              ? `These leave ${small(100 * fit.residual, 1)}% of it unexplained.`
              : "Much of it lies in other waves, which the fit cannot tell apart."}
          </p>
        </>
      )}
    </div>
  );
}

export function AmplitudePanel({ run, span, heard }: Props): ReactNode {
  const voices = useRingdown((state) => state.voices);
  const factors = useRingdown((state) => state.factors);
  const sumNote = useRingdown((state) => state.sumNote);
  const unit = useLab(unitOf);
  const { setHoveredMode } = useLab.getState();
  const reasons = new Set(factors?.flatMap(({ excitationReason }) => excitationReason ?? []));
  return (
    <div className="ringdown-analysis" role="group" aria-label="Amplitudes" tabIndex={0}>
      {heard && <p role="status">{heard}</p>}
      <div className="ringdown-lead">
        <SpanFields run={run} span={span} lead="At" />
        {span[0] < run.sumFrom && voices.length > 0 && (
          <p className="aside">
            The modes add up to the signal only from {quantity(run.sumFrom, POWER.time, unit, 2)}.
          </p>
        )}
      </div>
      {voices.length > 0 && (
        <table aria-label="Amplitudes of the modes" aria-busy={!factors}>
          <thead>
            <tr>
              <th scope="col">Mode</th>
              <th scope="col">
                <Maths>{unit.symbol}</Maths>
              </th>
              <SwingHeads />
              <th scope="col" title="Leaver's A_out / (2ω dA_in/dω). It belongs to the mode, whatever the pulse.">
                Excitation factor
              </th>
            </tr>
          </thead>
          <tbody>
            {voices.map(({ id, mode, amplitude }, k) => {
              const { excitation, excitationError = 0 } = factors?.[k] ?? {};
              return (
                <tr key={id} onPointerEnter={() => setHoveredMode(id)} onPointerLeave={() => setHoveredMode(undefined)}>
                  <th
                    scope="row"
                    className="ringdown-mode"
                    style={{ "--mode": modeColourVariable(id) } as CSSProperties}
                  >
                    {modeLabel(mode)}
                  </th>
                  <td>{complexText(mode, mode.error, unit.length)}</td>
                  <SwingCells {...modeSwing(mode, amplitude, span[0])} />
                  <td>{excitation ? complexText(excitation, excitationError) : factors ? "–" : "…"}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      {[...reasons].map((reason) => (
        <p key={reason} className="aside">
          No excitation factor where marked: {reason}.
        </p>
      ))}
      {sumNote && <p className="aside">{sumNote}</p>}
    </div>
  );
}
