import type { CSSProperties, ReactNode } from "react";
import { brief } from "../migration/range.ts";
import { type Lab, useLab } from "../store/store.ts";
import { modeColourVariable } from "../theme/theme.ts";
import { type Voice, changeSettings, settingsOf } from "./state.ts";

function leaveOut(ranks: number[]): void {
  changeSettings({ without: ranks.length > 0 ? ranks : undefined });
}

/** A switch for each mode of the sum, in the mode's colour. */
export function Voices({ voices }: { voices: Voice[] }): ReactNode {
  const saved = useLab((lab: Lab) => settingsOf(lab).without);
  const without = saved?.filter((rank: number): boolean => rank in voices) ?? [];
  const { setHoveredMode } = useLab.getState();
  return (
    <div className="ringdown-voices" role="group" aria-label="Modes in the sum">
      {voices.map(({ id, mode }: Voice, rank: number) => {
        const name = mode.overtone === null ? `The ${mode.kind} mode` : `Mode n = ${mode.overtone}`;
        const omega = `ω = ${brief(mode.re, 3)} ${mode.im < 0 ? "−" : "+"} ${brief(Math.abs(mode.im), 3)}i`;
        const summed = !without.includes(rank);
        return (
          <button
            key={id}
            type="button"
            aria-label={`${name}, ${omega}`}
            title={`${name}, ${omega}`}
            aria-pressed={summed}
            style={{ "--mode": modeColourVariable(id) } as CSSProperties}
            onClick={() => leaveOut(summed ? [...without, rank] : without.filter((other: number) => other !== rank))}
            onPointerEnter={() => setHoveredMode(id)}
            onPointerLeave={() => setHoveredMode(undefined)}
          >
            {mode.overtone ?? (mode.kind === "growing" ? "↑" : "↓")}
          </button>
        );
      })}
      <button
        type="button"
        className="ringdown-all"
        onClick={() => leaveOut(without.length > 0 ? [] : [...voices.keys()])}
      >
        {without.length > 0 ? "all" : "none"}
      </button>
    </div>
  );
}
