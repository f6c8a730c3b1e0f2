import { useEffect } from "react";
import { PRESETS, type Preset } from "../../scene/presets.ts";
import { type Lab, useLab } from "./store.ts";

/** What the scene is called, and the preset that it came from. Names the browser's tab too. */
export function useSceneName(): { name: string; preset: Preset | undefined } {
  const title = useLab((lab: Lab) => (lab.hasScene ? lab.scene.title || "Custom scene" : "Presets"));
  const preset = PRESETS.find((each: Preset): boolean => each.scene.title === title);
  const name = preset?.title ?? title;

  useEffect((): void => {
    document.title = `${name} · QNM Lab`;
  }, [name]);

  return { name, preset };
}
