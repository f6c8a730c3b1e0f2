import "../../ui/term.css";
import { type ReactNode, Suspense, lazy, useEffect } from "react";
import { openDialog } from "../../state/dialogs.ts";
import { type Lab, useLab } from "../../state/store.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { HELP_KEY, isTyping } from "../../ui/keys.ts";
import { Button } from "../../ui/Button.tsx";
import { closeTip, useTip, watchTerms } from "./tips.ts";

const TermTip = lazy(async () => ({ default: (await import("./TermTip.tsx")).TermTip }));

function onKeyDown(event: KeyboardEvent): void {
  // Some layouts type a question mark with AltGr, which Windows reports as Ctrl and Alt.
  const chord = event.metaKey || (event.ctrlKey && !event.altKey);
  if (event.key !== HELP_KEY || chord || isTyping(event) || useLab.getState().gesturing) return;
  event.preventDefault();
  openDialog("help");
}

function skipToPlot(): void {
  const find = (selector: string): HTMLElement | null => document.querySelector(`.cell-potential ${selector}`);
  (find(".handle") ?? find(".plot-area"))?.focus();
}

/** Help that belongs to no one panel: the first stop of the Tab key, the help key, and the terms' tips. */
export function Guide(): ReactNode {
  const tip = useTip();
  const skips = useLab((lab: Lab) => lab.hasScene && !lab.flags.embed);
  useEffect(() => watchTerms(), []);
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return (): void => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <>
      {skips && (
        <Button className="primary skip" onClick={skipToPlot}>
          Skip to the plot
        </Button>
      )}
      {tip && (
        <ErrorBoundary name="The explanation" dismiss={closeTip}>
          <Suspense>
            <TermTip key={tip.id} tip={tip} />
          </Suspense>
        </ErrorBoundary>
      )}
    </>
  );
}
