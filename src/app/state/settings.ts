import * as v from "valibot";
import { type Lab, useLab } from "./store.ts";

interface ViewSettings<Settings> {
  /** The same object for as long as they are unchanged. */
  settingsOf: (lab: Pick<Lab, "view">) => Settings;
  /** Links leave out whatever has its default value. */
  changeSettings: (patch: Partial<Settings>) => void;
}

/** A feature's settings, which links carry in `view[key]`. Every field of the schema must have a fallback. */
export function viewSettings<Settings extends Record<string, unknown>>(
  key: string,
  schema: v.GenericSchema<unknown, Settings>,
): ViewSettings<Settings> {
  const defaults = v.parse(schema, {});
  let restored: { saved: unknown; settings: Settings } = { saved: undefined, settings: defaults };

  function settingsOf({ view: { [key]: saved } }: Pick<Lab, "view">): Settings {
    if (restored.saved !== saved) restored = { saved, settings: v.parse(v.fallback(schema, defaults), saved) };
    return restored.settings;
  }

  function changeSettings(patch: Partial<Settings>): void {
    const lab = useLab.getState();
    const changed = Object.entries({ ...settingsOf(lab), ...patch }).filter(
      ([name, value]) => value !== defaults[name],
    );
    // It was a refusal under the old settings.
    if (lab.fieldProblem?.field.startsWith(`${key}.`)) lab.setFieldProblem(undefined);
    lab.setView({ [key]: changed.length > 0 ? Object.fromEntries(changed) : undefined });
  }

  return { settingsOf, changeSettings };
}
