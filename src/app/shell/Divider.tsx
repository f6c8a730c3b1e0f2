import type { KeyboardEvent, PointerEvent, ReactNode } from "react";

/** In per cent of the workspace's height. */
const [LOWEST, HIGHEST] = [25, 70];
const KEY_STEPS: Record<string, number | undefined> = { ArrowUp: 3, ArrowDown: -3, Home: -100, End: 100 };

interface Props {
  share: number;
  /** Undefined asks for the usual height. */
  resize: (share: number | undefined) => void;
}

/** The edge between the plots and the tabs. */
export function Divider({ share, resize }: Props): ReactNode {
  const set = (wanted: number): void => resize(Math.min(HIGHEST, Math.max(LOWEST, wanted)));

  function drag({ currentTarget, pointerId, clientY }: PointerEvent): void {
    const room = currentTarget.parentElement?.getBoundingClientRect();
    if (room && currentTarget.hasPointerCapture(pointerId)) set((100 * (room.bottom - clientY)) / room.height);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    set(share + step);
  }

  return (
    <div
      className="divider"
      role="separator"
      tabIndex={0}
      aria-label="Height of the lower pane"
      aria-valuemin={LOWEST}
      aria-valuemax={HIGHEST}
      aria-valuenow={Math.round(share)}
      onPointerDown={(event: PointerEvent) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onDoubleClick={() => resize(undefined)}
      onKeyDown={onKeyDown}
    />
  );
}
