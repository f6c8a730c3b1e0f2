import { useEffect, type ReactNode } from "react";
import { wantsDeepening } from "../../deep/wanted.ts";
import { cancelDeepening, resumeDeepening, shallowOf, useDeep } from "../jobs/deep.ts";
import { useLab } from "../state/store.ts";

/** At the foot of the ω plane, while more digits are at work or have been stopped. */
export function DeepProgress(): ReactNode {
  const { working, stopped, guess, notice } = useDeep();
  const shallow = useLab(shallowOf);
  useEffect(() => useDeep.setState({ notice: undefined }), [shallow]);
  if (!shallow) return null;
  if (working) {
    return (
      <div className="deep-progress deep-progress-working">
        <label>
          {guess?.on === shallow ? "Finding the nearest mode…" : "Going deeper…"}
          <progress value={working.fraction} />
        </label>
        <button type="button" className="button" onClick={cancelDeepening}>
          Cancel
        </button>
      </div>
    );
  }
  const isStopped = stopped === shallow && wantsDeepening(shallow.spectrum);
  if (!isStopped && !notice) return null;
  return (
    <div className="deep-progress">
      <span role="note">{notice ?? "Stopped. Click the hatching for one mode."}</span>
      <button type="button" className="button" onClick={resumeDeepening}>
        {isStopped ? "Go on" : "Close"}
      </button>
    </div>
  );
}
