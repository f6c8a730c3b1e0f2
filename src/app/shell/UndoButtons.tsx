import { type ReactNode, useEffect } from "react";
import type { TemporalState } from "zundo";
import { useStore } from "zustand";
import type { Snapshot } from "../state/scene.ts";
import { type Lab, undoHistory, useLab } from "../state/store.ts";
import { MODIFIER } from "../ui/keys.ts";
import { IconButton } from "../ui/Button.tsx";

/** Text that is being typed has the browser's own undo. A field marks itself settled once its text is the scene's. */
const TYPING = "textarea, input[type=text]:not([data-settled])";

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (event.target instanceof Element && event.target.matches(TYPING)) return;
  const key = event.key.toLowerCase();
  if (key !== "z" && !(key === "y" && event.ctrlKey)) return;
  event.preventDefault();
  const { undo, redo } = useLab.getState();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

export function UndoButtons(): ReactNode {
  const canUndo = useStore(undoHistory(), (steps: TemporalState<Snapshot>) => steps.pastStates.length > 0);
  const canRedo = useStore(undoHistory(), (steps: TemporalState<Snapshot>) => steps.futureStates.length > 0);
  const undo = useLab((lab: Lab) => lab.undo);
  const redo = useLab((lab: Lab) => lab.redo);

  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return (): void => removeEventListener("keydown", onKeyDown);
  }, []);

  return (
    <>
      <IconButton icon="undo" label="Undo" title={`Undo (${MODIFIER}Z)`} disabled={!canUndo} onClick={undo} />
      <IconButton icon="redo" label="Redo" title={`Redo (${MODIFIER}Shift+Z)`} disabled={!canRedo} onClick={redo} />
    </>
  );
}
