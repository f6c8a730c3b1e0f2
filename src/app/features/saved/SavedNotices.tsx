import { type ReactNode, useEffect } from "react";
import { DEFAULT_PRESET, presetScene } from "../../../scene/presets.ts";
import { Notice } from "../../ui/Notice.tsx";
import { openDialog } from "../../state/dialogs.ts";
import { useLab } from "../../state/store.ts";
import { dismissFailure, dismissResumed, dismissUnreadable, useSavedNotices } from "../../state/saved/notices.ts";

/** In ms. On a phone the notice lies over a plot. */
const RESUMED_SHOWN = 8000;

function Resumed(): ReactNode {
  useEffect(() => {
    const timer = setTimeout(dismissResumed, RESUMED_SHOWN);
    return (): void => clearTimeout(timer);
  }, []);
  const afresh = (): void => useLab.getState().load(presetScene(DEFAULT_PRESET));
  return (
    <Notice calm action={{ title: "Start afresh", choose: afresh }} dismiss={dismissResumed}>
      Your saved work is back.
    </Notice>
  );
}

export function SavedNotices(): ReactNode {
  const { failure, unreadable, resumed } = useSavedNotices();
  const one = unreadable.length === 1;
  return (
    <>
      {resumed && <Resumed />}
      {unreadable.length > 0 && (
        <Notice action={{ title: "Show", choose: () => openDialog("saved") }} dismiss={dismissUnreadable}>
          <strong>{one ? "A saved scene" : `${unreadable.length} saved scenes`} cannot be read.</strong>{" "}
          {one ? "It is" : "They are"} damaged or from a newer version, and kept in My scenes.
        </Notice>
      )}
      {failure !== undefined && (
        <Notice dismiss={dismissFailure}>
          <strong>Your work is not being saved.</strong> {failure}
        </Notice>
      )}
    </>
  );
}
