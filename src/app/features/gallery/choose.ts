import { presetScene } from "../../../scene/presets.ts";
import { useLab } from "../../state/store.ts";

/** The unit and the mass are how the reader wants any scene shown, and so they stay. */
export function choosePreset(id: string): void {
  const { view, load } = useLab.getState();
  const preset = presetScene(id);
  load({ ...preset, view: { unit: view.unit, mass: view.mass, ...preset.view } });
}
