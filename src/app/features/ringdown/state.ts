/** What the Ringdown tab knows while it is open. Only the settings, kept in `view`, outlive it. */
import { type Lab, useLab } from "../../state/store.ts";
import { type Settings, restoreSettings } from "./settings.ts";

let restored: { saved: unknown; settings: Settings } | undefined;

/** The same object for as long as they are unchanged. */
export function settingsOf({ view: { ringdown: saved } }: Lab): Settings {
  if (!restored || restored.saved !== saved) restored = { saved, settings: restoreSettings(saved) };
  return restored.settings;
}

/** An undefined value goes back to its default. */
export function changeSettings(patch: Settings): void {
  const lab = useLab.getState();
  const kept = Object.entries({ ...settingsOf(lab), ...patch }).filter(
    ([, value]: [string, unknown]): boolean => value !== undefined,
  );
  // It was a refusal under the old settings.
  if (lab.fieldProblem?.field.startsWith("ringdown.")) lab.setFieldProblem(undefined);
  lab.setView({ ringdown: kept.length > 0 ? Object.fromEntries(kept) : undefined });
}
