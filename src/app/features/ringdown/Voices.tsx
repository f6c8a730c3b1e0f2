import type { CSSProperties, ReactNode } from "react";
import { modeName, modeTag } from "../../plots/mode-name.ts";
import { POWER, factorOf, unitOf } from "../../state/units.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { modeColourVariable } from "../../ui/theme.ts";
import { brief } from "../../ui/numbers.ts";
import type { Voice } from "../../state/ringdown.ts";
import { changeSettings, settingsOf } from "./settings.ts";

function leaveOut(ranks: number[]): void {
  changeSettings({ without: ranks.length > 0 ? ranks : undefined });
}

/** A switch for each mode of the sum, in the mode's colour. */
export function Voices({ voices }: { voices: Voice[] }): ReactNode {
  const saved = useLab((lab: Lab) => settingsOf(lab).without);
  const unit = useLab(unitOf);
  const without = saved?.filter((rank: number): boolean => rank in voices) ?? [];
  const { setHoveredMode } = useLab.getState();
  return (
    <div className="ringdown-voices" role="group" aria-label="Modes in the sum">
      {voices.map(({ id, mode }: Voice, rank: number) => {
        const name = modeName(mode).replace(/^./, (first) => first.toUpperCase());
        const [re, im] = [mode.re, Math.abs(mode.im)].map((part) => brief(part * factorOf(POWER.frequency, unit), 3));
        const omega = `${unit.symbol.replace("_", "")} = ${re} ${mode.im < 0 ? "−" : "+"} ${im}i`;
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
            {modeTag(mode) || (mode.kind === "growing" ? "↑" : "↓")}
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
