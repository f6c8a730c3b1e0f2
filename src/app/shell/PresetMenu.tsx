import type { ReactNode } from "react";
import { Gallery } from "../features/gallery/Gallery.tsx";
import { Icon } from "../ui/Icon.tsx";
import { useSceneName } from "../state/name.ts";

export function PresetMenu(): ReactNode {
  const { name, preset } = useSceneName();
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
