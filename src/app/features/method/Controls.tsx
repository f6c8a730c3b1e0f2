import type { ReactNode } from "react";
import { GRIDS, type Grid, POINTS } from "../../../methods/options.ts";
import { Slider } from "../../ui/Slider.tsx";
import { type Lab, useLab } from "../../state/store.ts";

export const GRID_TITLES: Record<Grid, string> = { uniform: "Uniform", chebyshev: "Chebyshev" };

const { setView } = useLab.getState();

export function GridControls(): ReactNode {
  const { grid, points } = useLab((lab: Lab) => lab.view);
  return (
    <>
      <div className="method-choice" role="radiogroup" aria-label="Grid">
        {GRIDS.map((each: Grid) => (
          <label key={each}>
            <input type="radio" name="grid" checked={each === grid} onChange={() => setView({ grid: each })} />
            {GRID_TITLES[each]}
          </label>
        ))}
      </div>
      <label>
        Points
        <Slider
          aria-label="Points in a block"
          min={POINTS.least}
          max={POINTS.most}
          value={points}
          slideTo={(next: number) => setView({ points: next })}
        />
        <span className="method-points">{points}</span>
      </label>
    </>
  );
}

export function PrecisionControl(): ReactNode {
  const extended = useLab((lab: Lab) => lab.view.extended);
  return (
    <label title="30 digits, in place of the 16 of double precision">
      <input type="checkbox" checked={extended} onChange={() => setView({ extended: !extended })} />
      Extended precision
    </label>
  );
}
