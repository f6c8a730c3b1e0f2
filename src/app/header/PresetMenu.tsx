import { type ReactNode, useEffect } from "react";
import { PRESETS, type Preset, presetScene } from "../../scene/presets.ts";
import { type Lab, useLab } from "../store/store.ts";
import { Icon } from "../ui/Icon.tsx";
import { Menu, type MenuItem } from "../ui/Menu.tsx";

const ITEMS: MenuItem[] = PRESETS.map(({ id, title, description }: Preset): MenuItem => ({
  title,
  description,
  choose: (): void => useLab.getState().load(presetScene(id)),
}));

export function PresetMenu(): ReactNode {
  const title = useLab((lab: Lab) => (lab.hasScene ? lab.scene.title || "Custom scene" : "Presets"));
  const preset = PRESETS.find((each: Preset): boolean => each.scene.title === title);
  const name = preset?.title ?? title;

  useEffect((): void => {
    document.title = `${name} · QNM Lab`;
  }, [name]);

  return (
    <>
      <Menu items={ITEMS}>
        <button type="button" className="button preset-button" aria-label={`Preset: ${name}`}>
          <span>{name}</span>
          <Icon name="down" />
        </button>
      </Menu>
      <p className="preset-description">{preset?.description}</p>
    </>
  );
}
