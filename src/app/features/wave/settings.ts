/** What is drawn for the selected mode. Links carry it in `view.wave`. */
import * as v from "valibot";
import { viewSettings } from "../../state/settings.ts";

const settingsSchema = v.object({
  show: v.fallback(v.picklist(["wave", "sensitivity", "off"]), "wave"),
  re: v.fallback(v.boolean(), true),
  im: v.fallback(v.boolean(), true),
  modulus: v.fallback(v.boolean(), true),
  /** The outward growth is divided out. */
  level: v.fallback(v.boolean(), false),
});

export type Settings = v.InferOutput<typeof settingsSchema>;

export const { settingsOf, changeSettings } = viewSettings("wave", settingsSchema);
