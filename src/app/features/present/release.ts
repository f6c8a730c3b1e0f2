/**
 * Pointer capture brings a frame the release of a drag that has left it. Should a browser lose that release, the mouse
 * comes back with no button down; whatever was pressed is then told that it was let go where it was last seen.
 */
export function releaseLostDrags(): void {
  let last: PointerEvent | undefined;
  const listen = (type: "pointerdown" | "pointermove" | "pointerup", listener: (event: PointerEvent) => void): void =>
    addEventListener(
      type,
      (event: PointerEvent): void => {
        if (event.pointerType === "mouse") listener(event);
      },
      { capture: true },
    );
  listen("pointerdown", (event: PointerEvent): void => void (last = event));
  listen("pointerup", (): void => (last = undefined));
  listen("pointermove", (event: PointerEvent): void => {
    if (!last) return;
    const { target, pointerId, pointerType, clientX, clientY } = last;
    if (event.buttons !== 0) last = event;
    else
      target?.dispatchEvent(new PointerEvent("pointerup", { bubbles: true, pointerId, pointerType, clientX, clientY }));
  });
}
