/** Puts a table's curve into the scene. */
import { buildPotential } from "../../../potential/build.ts";
import { shorten } from "../../../scene/errors.ts";
import { checkEdit } from "../../../scene/restore.ts";
import { type Join, curveScene } from "../../../scene/table/table.ts";
import type { BackgroundSpec, Layer } from "../../../scene/types.ts";
import { appendLayer } from "../../state/edits.ts";
import { loadAsWork } from "../../state/saved/autosave.ts";
import { useLab } from "../../state/store.ts";
import { withView } from "../../state/view.ts";
import type { Use } from "../../state/import.ts";
import type { Imported } from "./reading.ts";

interface Placing {
  join: Join;
  use: Use;
  fileName: string | undefined;
}

/** The same black hole with V = 0, which keeps its radii, its mass and so the units of ω. */
function withoutPotential(spec: BackgroundSpec): BackgroundSpec {
  if (spec.kind === "metric") return { ...spec, V: "0" };
  if (spec.kind === "spacetime") {
    const [{ A, B = A }, ...others] = spec.regions;
    // Only such a spacetime is also a metric.
    if (B === A && others.length === 0 && !spec.definitions)
      return { kind: "metric", f: A, V: "0", params: spec.params };
  }
  return "rh" in spec ? { kind: "metric", f: "1 - rh/r", V: "0", params: { rh: spec.rh } } : { kind: "flat" };
}

function addCurve(curve: Layer): void {
  const { scene, edit, setSelectedLayer, setTool } = useLab.getState();
  const next = appendLayer(scene, curve);
  // These throw, so that the dialog shows a refusal and not the page behind it.
  checkEdit(next, scene);
  buildPotential(next);
  edit(next);
  setSelectedLayer(scene.layers.length);
  setTool("move");
}

/** One undo step. Throws `InputError`, changing nothing. */
export function applyTable({ points, onHole }: Imported, { join, use, fileName }: Placing): void {
  const alone = curveScene(points, join);
  if (use === "added") return addCurve(alone.layers[0]);
  const { scene, view } = useLab.getState();
  const background = onHole ? withoutPotential(scene.background) : alone.background;
  const whole = { ...alone, background, title: shorten(fileName ?? "Imported table") };
  // A sweep and the room for a handle were the old scene's.
  loadAsWork(withView(whole, { ...view, axis: onHole ? view.axis : "x", sweep: undefined, room: undefined }));
}
