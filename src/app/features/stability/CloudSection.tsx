import { type ReactNode, useEffect } from "react";
import { addOmegaLayer } from "../../plots/omega/overlays.ts";
import { FieldProblem } from "../../state/controls/FieldProblem.tsx";
import { useLab } from "../../state/store.ts";
import { offerTable } from "../../state/tables.ts";
import { Maths } from "../../ui/Maths.tsx";
import { Select } from "../../ui/Select.tsx";
import { PositiveField } from "./Controls.tsx";
import { cloudLayer, cloudWarnings, followCloud, useCloud } from "./cloud.ts";
import { SEED_COUNTS, changeSettings, settingsOf } from "./settings.ts";
import { CLOUD_TABLE } from "./tables.ts";

const OPTIONS = SEED_COUNTS.map((count) => [count, count === 0 ? "No cloud" : `${count} seeds`] as const);

/** Draws the cloud for as long as it is mounted. */
function Progress({ seeds }: { seeds: number }): ReactNode {
  useEffect(followCloud, []);
  useEffect(() => addOmegaLayer(cloudLayer), []);
  useEffect(() => offerTable(CLOUD_TABLE), []);
  const { shaken, status, stale, problem } = useCloud();
  if (problem)
    return (
      <p className="field-problem" role="alert">
        {problem}
      </p>
    );
  return (
    <p className="stability-progress" aria-busy={status === "running"}>
      {stale ? 0 : shaken.length} of {seeds} solved.{" "}
      <span className="stability-doubt">{!stale && cloudWarnings(shaken)}</span>
    </p>
  );
}

function choose(seeds: (typeof SEED_COUNTS)[number]): void {
  const lab = useLab.getState();
  if (settingsOf(lab).seeds === 0) lab.setView({ map: "pseudo" });
  changeSettings({ seeds });
}

export function CloudSection(): ReactNode {
  const seeds = useLab((lab) => settingsOf(lab).seeds);
  return (
    <section>
      <h3 className="eyebrow">Random changes</h3>
      <p>
        Noise of height <Maths>ε</Maths> scatters the modes, but never past the map’s bold contour.
      </p>
      <div className="stability-fields">
        <Select className="input" aria-label="Cloud of modes" options={OPTIONS} value={seeds} choose={choose} />
        length <PositiveField id="length" />
      </div>
      <FieldProblem field="stability.length" />
      {seeds > 0 && <Progress seeds={seeds} />}
    </section>
  );
}
