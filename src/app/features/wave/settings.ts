/** What is drawn for the selected mode. Links carry it in `view.wave`. */
import * as v from "valibot";
import { type Lab, useLab } from "../../state/store.ts";

const settingsSchema = v.object({
  show: v.fallback(v.picklist(["wave", "sensitivity", "off"]), "wave"),
  re: v.fallback(v.boolean(), true),
  im: v.fallback(v.boolean(), true),
  modulus: v.fallback(v.boolean(), true),
  /** The outward growth is divided out. */
  level: v.fallback(v.boolean(), false),
});

export type Settings = v.InferOutput<typeof settingsSchema>;

const DEFAULTS: Settings = v.parse(settingsSchema, {});

let restored: { saved: unknown; settings: Settings } = { saved: undefined, settings: DEFAULTS };

/** The same object for as long as they are unchanged. */
export function settingsOf({ view: { wave: saved } }: Pick<Lab, "view">): Settings {
  if (restored.saved !== saved) restored = { saved, settings: v.parse(v.fallback(settingsSchema, DEFAULTS), saved) };
  return restored.settings;
}

export function changeSettings(patch: Partial<Settings>): void {
  const lab = useLab.getState();
  const changed = Object.entries({ ...settingsOf(lab), ...patch }).filter(
    ([key, value]: [string, unknown]): boolean => value !== DEFAULTS[key as keyof Settings],
  );
  lab.setView({ wave: changed.length > 0 ? Object.fromEntries(changed) : undefined });
}
