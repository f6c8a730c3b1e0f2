import { type CSSProperties, type ReactNode, useMemo } from "react";
import type { Resonance } from "../../../observables/transmission/curve.ts";
import { isClosed } from "../../../observables/transmission/scatterer.ts";
import type { Reading } from "../../../worker/transmission.worker.ts";
import { WithTerm } from "../../ui/Term.tsx";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import type { FrequencyUnit } from "../../state/frequency.ts";
import { modeLabel } from "../../plots/mode-name.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { modeColourVariable } from "../../ui/theme.ts";
import { Icon } from "../../ui/Icon.tsx";
import { Maths } from "../../ui/Maths.tsx";
import { Menu, type MenuItem } from "../../ui/Menu.tsx";
import { FrequencyField } from "./Controls.tsx";
import { unlisted } from "./chart.ts";
import { aroundPeak } from "./range.ts";
import { type Marked, type Run, changeSettings } from "./state.ts";
import { placeOf, probability, storyOf, widthOf } from "./words.ts";

interface Props {
  run: Run;
  unit: FrequencyUnit;
}

function Values({ run, reading }: { run: Run; reading: Reading }): ReactNode {
  const closed = isClosed(run.potential);
  const rows = [
    { key: "own", name: "scene", value: reading.own },
    { key: "bare", name: "no layers", value: reading.bare },
  ];
  return (
    <table className="transmission-values" aria-label="Readout">
      <thead>
        <tr>
          <td />
          <th scope="col">{closed ? "intensity, as a multiple of that sent in" : <Maths>T</Maths>}</th>
          {!closed && (
            <th scope="col">
              <Maths>R</Maths>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map(
          ({ key, name, value }) =>
            value && (
              <tr key={key} className="line-keys" data-key={key}>
                <th scope="row">{name}</th>
                <td>{probability(value, "transmission")}</td>
                {!closed && <td data-key="reflection">{probability(value, "reflection")}</td>}
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

/** At the mode under the pointer; or else at the probe, the selected mode, the least damped one or the middle. */
function Readout({ run, unit: { length, symbol } }: Props): ReactNode {
  const rankOf = (id: number | undefined): number => run.marked.findIndex((each: Marked): boolean => each.id === id);
  const hovered = useLab((lab: Lab) => rankOf(lab.hoveredMode));
  const selected = useLab((lab: Lab) => rankOf(lab.selectedMode));
  const rank = hovered >= 0 ? hovered : run.atProbe ? undefined : Math.max(selected, 0);
  const marked = rank === undefined ? undefined : run.marked.at(rank);
  const reading = (rank === undefined ? run.atProbe : run.atModes.at(rank)) ?? run.atMiddle;
  return (
    <>
      <div className="transmission-probe">
        At <Maths>{`${symbol} =`}</Maths>
        <FrequencyField id="probe" name="Readout frequency" value={reading.omega} range={run.range} length={length} />
        {marked && (
          <span
            className="transmission-mode plot-key"
            title={`Its width, 2 |Im ω|, is ${widthOf(marked.mode, length)}`}
            style={{ "--mode": modeColourVariable(marked.id) } as CSSProperties}
          >
            {modeLabel(marked.mode)}
          </span>
        )}
      </div>
      <FieldProblem field="transmission.probe" />
      <Values run={run} reading={reading} />
    </>
  );
}

function PeakMenu({ run, unit: { length } }: Props): ReactNode {
  const items = run.sharp.peaks.map(({ mode, top }: Resonance): MenuItem => ({
    title: placeOf(mode, length),
    description: `width ${widthOf(mode, length)}, height ${probability(top, "transmission")}`,
    choose: (): void => changeSettings({ range: aroundPeak(mode), probe: undefined }),
  }));
  if (items.length === 0) return null;
  return (
    <Menu items={items}>
      <button type="button" className="button">
        <span>Zoom to a peak</span>
        <Icon name="down" />
      </button>
    </Menu>
  );
}

export function Report({ run, unit }: Props): ReactNode {
  const hasUnlisted = useMemo((): boolean => unlisted(run).length > 0, [run]);
  const warnings = new Set([...run.own.warnings, ...(run.bare?.warnings ?? [])]);
  return (
    <div className="transmission-report" role="group" aria-label="What the curves show">
      {[...warnings].map((warning: string) => (
        <p key={warning} className="transmission-warning caution">
          {warning}
        </p>
      ))}
      <p className="transmission-story">
        <WithTerm id="greybody" word="greybody factor">
          {storyOf(run, unit)}
        </WithTerm>
      </p>
      <Readout run={run} unit={unit} />
      <div className="transmission-peaks">
        <PeakMenu run={run} unit={unit} />
        {hasUnlisted && <span>Grey dots are modes outside the window.</span>}
      </div>
    </div>
  );
}
