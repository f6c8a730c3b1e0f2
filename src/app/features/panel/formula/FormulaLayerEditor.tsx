import { type ReactNode, useRef } from "react";
import { OUTWARDS, SIDES, type Side } from "../../../../potential/ends.ts";
import type { Potential } from "../../../../potential/types.ts";
import type { LayerOf, Position } from "../../../../scene/types.ts";
import { anchorAt, replaceLayer, untitled } from "../../../state/edits.ts";
import { useLab } from "../../../state/store.ts";
import { FormulaEditor } from "./FormulaEditor.tsx";

const KEYS = { left: "from", right: "to" } as const;
/** Of the extent: how far past it a new edge goes, and how far it keeps from a centre or a boundary. */
const BEYOND = 0.05;

/** A new edge cuts off only what has died away, and lies on the line. */
function edgeOn(side: Side, { extent, background }: Potential): Position {
  const k = SIDES.indexOf(side);
  const margin = BEYOND * (extent[1] - extent[0]);
  const room = OUTWARDS[side] * ((background.range?.[k] ?? OUTWARDS[side] * Infinity) - extent[k]);
  return anchorAt(extent[k] + OUTWARDS[side] * Math.min(margin, room - margin), margin, background);
}

/** The formula, and whether it stops at an edge on each side or runs on to that end of the line. */
export function FormulaLayerEditor({ layer, index }: { layer: LayerOf<"formula">; index: number }): ReactNode {
  const dropped = useRef<Partial<Record<Side, Position>>>({});
  function toggle(side: Side): void {
    const { scene, potential, edit } = useLab.getState();
    const { [KEYS[side]]: edge, ...rest } = layer;
    const put = (next: object): boolean =>
      edit(replaceLayer(untitled(scene), index, next as typeof layer), `layers.${index}`);
    const former = dropped.current[side];
    dropped.current[side] = edge;
    if (edge) put(rest);
    else if (!former || !put({ ...rest, [KEYS[side]]: former }))
      put({ ...rest, [KEYS[side]]: edgeOn(side, potential) });
  }
  return (
    <>
      <FormulaEditor place={index} />
      <p className="formula-edges" title="Without an edge the formula runs on to that end, where it must decay.">
        {SIDES.map((side) => (
          <label key={side}>
            <input
              type="checkbox"
              aria-label={`Layer ${index + 1} has a ${side} edge`}
              checked={layer[KEYS[side]] !== undefined}
              onChange={() => toggle(side)}
            />
            {side} edge
          </label>
        ))}
      </p>
    </>
  );
}
