import { type ReactNode, memo } from "react";
import { Overtone } from "../../plots/ModeName.tsx";
import { modeName } from "../../plots/mode-name.ts";
import { useLab } from "../../state/store.ts";
import { POWER, factorOf, unitOf } from "../../state/units.ts";
import { Maths } from "../../ui/Maths.tsx";
import { Term } from "../../ui/Term.tsx";
import { brief } from "../../ui/numbers.ts";
import { modeColourVariable } from "../../ui/theme.ts";
import { type Conditions, MOST_LISTED, targetId } from "./conditions.ts";

function written(number: number): string {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? "not known" : "∞";
  return number >= 1e4 ? number.toExponential(2).replace("+", "") : brief(number, 3);
}

export const ConditionTable = memo(function ConditionTable({ run }: { run: Conditions }): ReactNode {
  const [unit, target] = [useLab(unitOf), useLab(targetId)];
  const { setSelectedMode, setHoveredMode } = useLab.getState();
  const { spectrum, ids } = run.result;
  const [frequency, length] = [POWER.frequency, POWER.length].map((power) => factorOf(power, unit));
  // The bars are logarithmic, and the shortest stands for one decade.
  const logs = run.numbers.map(Math.log10).filter(Number.isFinite);
  const [least, most] = [Math.min(...logs) - 1, Math.max(...logs)];
  return (
    <div className="stability-scroller">
      <table className="stability-table" aria-label="Condition numbers">
        <thead>
          <tr>
            <th scope="col">
              <Maths>n</Maths>
            </th>
            <th scope="col">
              <Maths>{unit.symbol}</Maths>
            </th>
            <th scope="col" colSpan={2}>
              <Term id="condition">condition number</Term>
            </th>
          </tr>
        </thead>
        <tbody onPointerLeave={() => setHoveredMode(undefined)}>
          {run.numbers.map((number, k) => {
            const [mode, id] = [spectrum.modes[k], ids[k]];
            const share = Math.min(1, (Math.log10(number) - least) / (most - least)) || 0;
            const colour = modeColourVariable(id);
            return (
              <tr
                key={id}
                data-selected={id === target}
                onPointerEnter={() => setHoveredMode(id)}
                onClick={() => setSelectedMode(id)}
              >
                <td>
                  <button type="button" aria-label={`Select ${modeName(mode)}`} aria-pressed={id === target}>
                    <i style={{ background: colour }} />
                    <Overtone mode={mode} />
                  </button>
                </td>
                <td>
                  {brief(mode.re * frequency, 3)} {mode.im < 0 ? "−" : "+"} {brief(Math.abs(mode.im) * frequency, 3)}i
                </td>
                <td>{written(number * length)}</td>
                <td>
                  <span className="stability-bar" style={{ width: `${100 * share}%`, background: colour }} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {spectrum.modes.length === 0 && <p className="aside">The window holds no modes.</p>}
      {spectrum.modes.length > MOST_LISTED && <p className="aside">Only the {MOST_LISTED} least damped are listed.</p>}
    </div>
  );
});
