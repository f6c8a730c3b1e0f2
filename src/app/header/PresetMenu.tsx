import { type ReactNode, useEffect } from "react";
import { PRESETS, type Preset } from "../../scene/presets.ts";
import { Gallery } from "../gallery/Gallery.tsx";
import { type Lab, useLab } from "../store/store.ts";
import { Icon } from "../ui/Icon.tsx";

export function PresetMenu(): ReactNode {
  const title = useLab((lab: Lab) => (lab.hasScene ? lab.scene.title || "Custom scene" : "Presets"));
  const preset = PRESETS.find((each: Preset): boolean => each.scene.title === title);
  const name = preset?.title ?? title;

  useEffect((): void => {
    document.title = `${name} · QNM Lab`;
  }, [name]);

  return (
    <>
      <Gallery current={preset}>
        <button type="button" className="button preset-button" aria-label={`Preset: ${name}`}>
          <span>{name}</span>
          <Icon name="down" />
        </button>
      </Gallery>
      <p className="preset-description" title={preset?.description}>
        {preset?.description}
      </p>
    </>
  );
}
