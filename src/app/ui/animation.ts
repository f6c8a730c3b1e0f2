/** In ms: the most that one slow frame may skip. */
export const LONGEST_FRAME = 150;

/** Calls `frame` with the ms since its last call, until `signal` aborts, or it returns false and `ended` is called. */
export function everyFrame(signal: AbortSignal, ended: () => void, frame: (elapsed: number) => boolean): void {
  const next = (now: number, last: number = now): void => {
    if (signal.aborted) return;
    if (frame(Math.min(LONGEST_FRAME, now - last))) requestAnimationFrame((then) => next(then, now));
    else ended();
  };
  requestAnimationFrame((now) => next(now));
}

/** Any use of the page but that of its own `button` stops an animated gesture first, so that two never overlap. */
export function stopOnInput(button: string, stop: () => void, signal: AbortSignal): void {
  const interrupt = (event: Event): void => {
    const onButton = event.target instanceof Element && event.target.closest(button);
    if (!onButton || (event instanceof KeyboardEvent && !["Enter", " "].includes(event.key))) stop();
  };
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, interrupt, { capture: true, signal });
}
