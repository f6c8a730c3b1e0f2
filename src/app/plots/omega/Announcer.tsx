import { type ReactNode, useEffect, useRef } from "react";
import { isStale } from "../../state/result.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { frequencyUnit } from "../../state/frequency.ts";
import { speechOf, speechOfMode } from "./speech.ts";

/** In ms: longer than the gap between two presses of an arrow key. */
const SETTLING = 600;

/** What has changed since the region last spoke. A selection must not silence a summary that is still due. */
interface Due {
  summary: boolean;
  selection: boolean;
}

function newsOf(lab: Lab, due: Due): string | undefined {
  const { result } = lab;
  if (lab.gesturing) return undefined;
  if (!result || isStale(lab)) return lab.problem ? "No spectrum: the solver refused this scene." : undefined;
  const unit = frequencyUnit(result.scene.background, lab.view.unit);
  const mode = result.spectrum.modes.find((_: unknown, k: number): boolean => result.ids[k] === lab.selectedMode);
  const selection = due.selection && mode ? speechOfMode(mode, unit) : "";
  return due.summary || !selection ? `${speechOf(result.spectrum, unit)} ${selection}`.trim() : selection;
}

function causesOf({ scene, result, problem, gesturing, view }: Lab): unknown[] {
  return [scene, result, problem, gesturing, view.unit];
}

/** The spectrum's one live region. It speaks once the scene is at rest and solved, and so never during a drag. */
export function Announcer(): ReactNode {
  const region = useRef<HTMLParagraphElement>(null);
  useEffect((): (() => void) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const due: Due = { summary: false, selection: false };
    const schedule = (change: keyof Due): void => {
      due[change] = true;
      clearTimeout(timer);
      timer = setTimeout((): void => {
        const news = newsOf(useLab.getState(), due);
        if (!news) return;
        due.summary = due.selection = false;
        if (region.current && region.current.textContent !== news) region.current.textContent = news;
      }, SETTLING);
    };
    schedule("summary");
    const stop = useLab.subscribe((now: Lab, before: Lab): void => {
      const old = causesOf(before);
      if (causesOf(now).some((cause: unknown, k: number): boolean => cause !== old[k])) schedule("summary");
      if (now.selectedMode !== before.selectedMode) schedule("selection");
    });
    return (): void => {
      stop();
      clearTimeout(timer);
    };
  }, []);
  return <p ref={region} className="unseen" role="status" aria-live="polite" />;
}
