import "./ringdown.css";
import { type ReactNode, useEffect, useMemo, useState } from "react";
import { NO_EVOLUTION } from "../../../observables/evolve/ends.ts";
import { wallLaw } from "../../../potential/ends.ts";
import { WithTerm } from "../../ui/Term.tsx";
import type { Frame } from "../../plots/base/frame.ts";
import { Chart } from "../../plots/chart/Chart.tsx";
import { bareName } from "../../plots/comparison.ts";
import { POWER, lengthsIn, quantity, suffixOf, toShown, unitOf } from "../../state/units.ts";
import { useLab } from "../../state/store.ts";
import { Inapplicable, Waiting } from "../../ui/Waiting.tsx";
import { brief } from "../../ui/numbers.ts";
import { type RingdownState, type Run, useRingdown } from "../../state/ringdown.ts";
import { Button } from "../../ui/Button.tsx";
import { offerCurves } from "../../state/curves.ts";
import { AmplitudePanel, FitPanel } from "./Analysis.tsx";
import { SpanHandles } from "./SpanHandles.tsx";
import { PANEL_CURVES } from "./data.ts";
import { settingsOf } from "./settings.ts";
import { spanOf } from "./span.ts";
import { PanelChoice, SetupFields, SetupProblems, Transport } from "./Controls.tsx";
import { Voices } from "./Voices.tsx";
import { signalChart } from "./charts.ts";
import { showWave } from "./overlay.ts";
import { followRingdown } from "./runner.ts";
import { playSound, soundOf } from "./sound.ts";
import { storyOf } from "./story.ts";

const LINEAR = signalChart("linear");
const LOGARITHMIC = signalChart("log");

function Story({ run }: { run: Run }): ReactNode {
  const unstable = useRingdown((state: RingdownState) => state.spectrum?.unstable ?? false);
  const unit = useLab(unitOf);
  return (
    <p className="ringdown-story">
      <WithTerm id="echo" word="echo">
        {storyOf(run, unstable, unit)}
      </WithTerm>
    </p>
  );
}

function Report({ run, heard }: { run: Run; heard: string | undefined }): ReactNode {
  const voices = useRingdown((state: RingdownState) => state.voices);
  const sumNote = useRingdown((state: RingdownState) => state.sumNote);
  const unit = useLab(unitOf);
  const flat = run.potential.background.terms.length === 0;
  const name = useLab(bareName);
  const background = flat ? "no potential" : name;
  return (
    <div className="ringdown-report" role="group" aria-label="What the signal shows" tabIndex={0}>
      {heard && <p role="status">{heard}</p>}
      {run.warnings.map((warning: string) => (
        <p key={warning} className="caution">
          {warning}
        </p>
      ))}
      <Story run={run} />
      <ul className="ringdown-keys line-keys">
        <li data-key="scene">this scene</li>
        {run.bare && <li data-key="bare">{background}</li>}
        {run.bare && <li data-key="difference">their difference</li>}
        {voices.length > 0 && (
          <li data-key="sum" title="Of the modes in the window. Their amplitudes are residues: nothing is fitted.">
            sum of modes, from <var>t</var> = {quantity(run.sumFrom, POWER.time, unit, 2)}
          </li>
        )}
      </ul>
      {voices.length > 0 && <Voices voices={voices} />}
      {sumNote && <p>{sumNote}</p>}
    </div>
  );
}

function Progress(): ReactNode {
  const progress = useRingdown((state: RingdownState) => state.progress);
  return progress === undefined ? null : <progress aria-label="Evolving the wave" value={progress} />;
}

function Results({ run, heard }: { run: Run; heard: string | undefined }): ReactNode {
  const { panel, span: chosen } = useLab(settingsOf);
  const [frame, setFrame] = useState<Frame>();
  const [logarithmic] = useState(() => ({ ...LOGARITHMIC, drawn: setFrame }));
  useEffect(() => offerCurves(...PANEL_CURVES[panel ?? "signal"]), [panel]);
  const span = useMemo(() => spanOf(run, chosen), [run, chosen]);
  return (
    <div className="ringdown-results" data-panel={panel}>
      <PanelChoice />
      {!panel && <Chart label="The observer's signal against time" source={LINEAR} />}
      <div className="ringdown-log">
        <Chart label="The size of the observer's signal against time, on a logarithmic axis" source={logarithmic} />
        {panel === "fit" && frame && <SpanHandles frame={frame} span={span} until={run.setup.until} />}
      </div>
      {panel === "fit" && <FitPanel run={run} span={span} heard={heard} />}
      {panel === "amplitudes" && <AmplitudePanel run={run} span={span} heard={heard} />}
      {!panel && <Report run={run} heard={heard} />}
    </div>
  );
}

function Signals(): ReactNode {
  useEffect(followRingdown, []);
  useEffect(showWave, []);
  const run = useRingdown((state: RingdownState) => state.run);
  const stale = useRingdown((state: RingdownState) => state.stale);
  const problem = useRingdown((state: RingdownState) => state.problem);
  const unit = useLab(unitOf);
  const crashed = useRingdown((state: RingdownState) => state.crashed);
  const [heard, setHeard] = useState<{ run: Run; text: string }>();
  const [sounding, setSounding] = useState(false);

  async function listen(to: Run): Promise<void> {
    const sound = soundOf(to.psi, to.setup.until);
    if (!sound) return setHeard({ run: to, text: "The observer hears nothing." });
    const { speed, omega, pitch } = sound;
    const length = suffixOf(POWER.time, unit).replace("_", "") || "units of time";
    const pace = `${toShown(speed, POWER.time, unit).toLocaleString("en", { maximumSignificantDigits: 3 })} ${length}`;
    const text = `Sped up to ${pace} a second, so that ω\u00a0=\u00a0${quantity(omega, POWER.frequency, unit, 2)} sounds at ${brief(pitch, 2)}\u00a0Hz.`;
    setHeard({ run: to, text });
    setSounding(true);
    await playSound(sound).catch((): void => setHeard({ run: to, text: "This browser could not play the sound." }));
    setSounding(false);
  }

  return (
    <div className="ringdown tab-body" aria-busy={stale}>
      <div className="ringdown-controls tab-controls">
        <Transport />
        <Button disabled={!run || stale} aria-pressed={sounding} onClick={() => run && !sounding && void listen(run)}>
          Listen
        </Button>
        <SetupFields />
        <SetupProblems />
        <Progress />
      </div>
      {run ? (
        <Results run={run} heard={heard?.run === run ? heard.text : undefined} />
      ) : (
        <Waiting problem={problem && lengthsIn(problem, unit)} crashed={crashed}>
          Evolving the wave…
        </Waiting>
      )}
    </div>
  );
}

export function RingdownTab(): ReactNode {
  const hasLaw = useLab((lab) => wallLaw(lab.potential) !== undefined);
  return hasLaw ? <Inapplicable reason={NO_EVOLUTION} /> : <Signals />;
}
