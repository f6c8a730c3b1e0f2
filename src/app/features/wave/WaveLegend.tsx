import "./wave.css";
import { type CSSProperties, type ReactNode, useEffect } from "react";
import { scrubTo, type RingdownState, useRingdown } from "../../state/ringdown.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { modeColourVariable } from "../../ui/theme.ts";
import { PlayButton } from "../../ui/PlayButton.tsx";
import { Select, optionsOf } from "../../ui/Select.tsx";
import { refusalOf } from "./curves.ts";
import { showMode, runClock } from "./overlay.ts";
import { Readout } from "./Readout.tsx";
import { type Settings, changeSettings, settingsOf } from "./settings.ts";
import { type WaveState, useWave, isOwed } from "./state.ts";

type Switch = Exclude<keyof Settings, "show">;

const SHOWN = optionsOf({ wave: "Wave Ψ", sensitivity: "Sensitivity", off: "Hidden" });
const SWITCHES: { key: Switch; text: string; hint: string }[] = [
  { key: "re", text: "Re", hint: "the real part of Ψ" },
  { key: "im", text: "Im", hint: "the imaginary part of Ψ" },
  { key: "modulus", text: "|Ψ|", hint: "the modulus" },
  { key: "level", text: "÷ growth", hint: "divide out the outward growth" },
];

function Switches({ settings }: { settings: Settings }): ReactNode {
  const playing = useWave((state: WaveState): boolean => state.playing);
  const runs = useWave((state) => state.visible) && playing;
  useEffect(() => (runs ? runClock() : undefined), [runs]);
  useEffect(() => (): void => useWave.setState({ playing: false, cycle: 0 }), []);
  return (
    <>
      {SWITCHES.map(({ key, text, hint }: (typeof SWITCHES)[number]) => (
        <button
          key={key}
          type="button"
          className={`wave-${key}`}
          aria-label={`${text}: ${hint}`}
          title={hint[0].toUpperCase() + hint.slice(1)}
          aria-pressed={settings[key]}
          onClick={() => changeSettings({ [key]: !settings[key] })}
        >
          {text}
        </button>
      ))}
      <PlayButton
        playing={playing}
        className="wave-play"
        aria-label="Animate in time"
        title="Animate in time. The decay of a ringing mode is left out."
        aria-pressed={playing}
        onClick={() => useWave.setState({ playing: !playing })}
      />
    </>
  );
}

function Sensitivity({ id }: { id: number }): ReactNode {
  const wave = useWave((state: WaveState) => state.wave);
  return wave?.id === id && !refusalOf(wave, "sensitivity") && <Readout wave={wave} />;
}

function Problem({ show }: Pick<Settings, "show">): ReactNode {
  const problem = useWave(({ wave, problem: thrown }: WaveState) => (wave ? refusalOf(wave, show) : thrown));
  return (
    problem && (
      <p className="wave-problem caution" role="status">
        {problem}
      </p>
    )
  );
}

/** Draws the selected mode on the potential for as long as it is mounted, and is the legend of what it draws. */
export function WaveLegend({ id, hidden }: { id: number; hidden: boolean }): ReactNode {
  const settings = useLab((lab: Lab): Settings => settingsOf(lab));
  const { show } = settings;
  // Two waves on one axis could not be told apart.
  const yields = useRingdown(({ time, playing }: RingdownState): boolean => playing || time > 0);
  const shown = show !== "off" && !yields;
  const busy = useLab((lab: Lab) => shown && isOwed(lab));
  useEffect(() => (shown ? showMode() : undefined), [shown]);
  return (
    <div
      className="wave-legend"
      role="group"
      aria-label="Wave function"
      aria-busy={busy}
      hidden={hidden}
      style={{ "--mode": modeColourVariable(id) } as CSSProperties}
    >
      <Select
        aria-label="Drawn on the potential"
        options={SHOWN}
        value={show}
        choose={(to) => changeSettings({ show: to })}
      />
      {shown && (show === "wave" ? <Switches settings={settings} /> : <Sensitivity id={id} />)}
      {shown && <Problem show={show} />}
      {show !== "off" && yields && (
        <button type="button" className="wave-rewind" onClick={() => scrubTo(0)}>
          Rewind the pulse to see the mode
        </button>
      )}
    </div>
  );
}
