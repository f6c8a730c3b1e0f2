import "./panel.css";
import { type FocusEvent, type ReactNode, useState } from "react";
import { useBackCloses } from "../../ui/back.ts";
import { ErrorBoundary } from "../../ui/ErrorBoundary.tsx";
import { Icon } from "../../ui/Icon.tsx";
import { BackgroundSection } from "./BackgroundSection.tsx";
import { LayersSection, type Editors } from "./LayersSection.tsx";
import { WindowSection } from "./WindowSection.tsx";

/** A column beside the plots; on a narrow screen, a sheet that opens from the bottom edge. */
export function ScenePanel(editors: Editors): ReactNode {
  const [open, setOpen] = useState(false);
  useBackCloses(open, () => setOpen(false));
  // The open sheet would hide the keyboard's place among the tabs.
  const uncover = ({ relatedTarget }: FocusEvent): void => {
    if (relatedTarget?.matches(".cell-tabs *")) setOpen(false);
  };
  return (
    <section className="scene-panel" aria-label="Scene" data-open={open} onBlur={uncover}>
      <h2>Scene</h2>
      <button type="button" className="sheet-bar" aria-expanded={open} onClick={() => setOpen(!open)}>
        Scene
        <Icon name={open ? "down" : "up"} />
      </button>
      <div className="scene-panel-body">
        <ErrorBoundary name="The scene panel">
          <BackgroundSection />
          <LayersSection {...editors} />
          <WindowSection />
        </ErrorBoundary>
      </div>
    </section>
  );
}
