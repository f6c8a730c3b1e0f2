import "./stability.css";
import { type ReactNode, useEffect, useMemo } from "react";
import { addOmegaLayer } from "../../plots/omega/overlays.ts";
import { useLab } from "../../state/store.ts";
import { offerTable } from "../../state/tables.ts";
import { unitOf } from "../../state/units.ts";
import { Term } from "../../ui/Term.tsx";
import { showBracket } from "./bracket.ts";
import { levelsOf, scaleOf, shadesOf } from "./levels.ts";
import { epsilonLayer } from "./map-layer.ts";
import { followMap, useEpsilonMap } from "./map.ts";
import { MAP_TABLE } from "./tables.ts";

const gradient = (dark: boolean): string => `linear-gradient(to right, ${shadesOf(dark).join()})`;
const GRADIENTS: Record<string, string> = { "--light": gradient(false), "--dark": gradient(true) };

function ColourBar(): ReactNode {
  const map = useEpsilonMap((state) => state.map);
  const unit = useLab(unitOf);
  const levels = useMemo(() => map && levelsOf(map, unit), [map, unit]);
  const scale = levels && scaleOf(levels, unit, false);
  return (
    <span className="epsilon-bar">
      <Term id="pseudospectrum">{scale?.name ?? "log₁₀ ε"}</Term>
      <span>
        {scale?.ends[0]}
        <i style={GRADIENTS} />
        {scale?.ends[1]}
      </span>
    </span>
  );
}

/** Draws the map and its bracket for as long as it is mounted, and is their key. */
export function Pseudospectrum(): ReactNode {
  useEffect(followMap, []);
  useEffect(showBracket, []);
  useEffect(() => addOmegaLayer(epsilonLayer), []);
  useEffect(() => offerTable(MAP_TABLE), []);
  const busy = useEpsilonMap(({ status }) => status === "running");
  const problem = useEpsilonMap((state) => state.problem);
  const hasGaps = useEpsilonMap(({ map }) => map?.logs.includes(NaN) ?? false);
  return (
    <div className="epsilon-key" aria-busy={busy}>
      <ColourBar />
      {problem ? (
        <p className="epsilon-problem" role="alert">
          {problem}
        </p>
      ) : (
        <p>
          No change in <i>V</i> smaller than <i>ε</i>, inside the bracket, can put a mode there.
          {hasGaps && <span className="epsilon-problem"> Crosses: not trusted.</span>}
        </p>
      )}
    </div>
  );
}
