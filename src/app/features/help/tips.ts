/** Decides which term is being asked about: by a resting pointer, the Tab key, or a tap. */
import type { TermId } from "../../ui/glossary.ts";
import { part } from "../../state/part.ts";

export interface Tip {
  id: TermId;
  anchor: Element;
  /** A pointer may move onto the tip that it opened. Any other tip lets presses through. */
  hovered: boolean;
}

export const TIP_ID = "term-tip";

export const useTip = part<Tip | undefined>("tip", undefined);

/** In ms: a pointer that is only passing opens nothing, and has time to cross from a term to its tip. */
const REST = 400;
const GRACE = 150;

/** Plotly writes the axes' titles, which therefore cannot be marked. */
const AXIS_TITLES: Record<string, TermId> = {
  ".cell-potential .xtitle": "tortoise",
  ".cell-potential .ytitle": "potential",
  ".cell-omega .xtitle": "re",
  ".cell-omega .ytitle": "im",
};

let timer: ReturnType<typeof setTimeout> | undefined;

function termAt(target: EventTarget | null, hovered: boolean): Tip | undefined {
  if (!(target instanceof Element)) return undefined;
  const marked = target.closest<HTMLElement>("[data-term]");
  if (marked) return { id: marked.dataset.term as TermId, anchor: marked, hovered };
  for (const [selector, id] of Object.entries(AXIS_TITLES)) {
    const anchor = target.closest(selector);
    if (anchor) return { id, anchor, hovered };
  }
  return undefined;
}

function show(tip: Tip | undefined): void {
  clearTimeout(timer);
  useTip.replace(tip);
}

export function closeTip(): void {
  show(undefined);
}

function isInTip({ target }: Event): boolean {
  return target instanceof Element && target.closest(`#${TIP_ID}`) !== null;
}

function hover(event: PointerEvent): void {
  if (event.pointerType === "touch") return;
  clearTimeout(timer);
  const open = useTip.getState();
  // A slider is pointed at to be dragged; its symbol explains it.
  const idle = event.buttons === 0 && !(event.target instanceof HTMLInputElement);
  const tip = idle ? termAt(event.target, true) : undefined;
  if (isInTip(event) || tip?.anchor === open?.anchor) return;
  if (tip || open?.hovered) timer = setTimeout((): void => show(tip), open ? GRACE : REST);
}

/** The pointer has left the page. */
function leave(event: PointerEvent): void {
  if (event.relatedTarget === null && event.pointerType !== "touch") closeTip();
}

/** Returns the function that stops listening. */
export function watchTerms(): () => void {
  const life = new AbortController();
  const options = { signal: life.signal, capture: true };
  let tabbing = false;
  let pressed: { touch: boolean; open: Element | undefined } | undefined;

  function press(event: PointerEvent): void {
    tabbing = false;
    pressed = { touch: event.pointerType === "touch", open: useTip.getState()?.anchor };
    if (!isInTip(event)) closeTip();
  }

  /** A click on a control is meant for the control; but a finger has no other way to ask about a button. */
  function click(event: MouseEvent): void {
    const tip = termAt(event.target, !pressed?.touch);
    if (!tip || tip.anchor.matches(pressed?.touch ? "input, select, summary" : "input, select, summary, button"))
      return;
    if (!pressed?.touch || pressed.open !== tip.anchor) show(tip);
  }

  function key(event: KeyboardEvent): void {
    tabbing = event.key === "Tab";
    pressed = undefined;
    // An open tip takes Escape for itself.
    if (event.key !== "Escape" && event.key !== "Shift") closeTip();
  }

  document.addEventListener("pointerover", hover, options);
  document.addEventListener("pointerdown", press, options);
  document.addEventListener("click", click, options);
  document.addEventListener("keydown", key, options);
  document.addEventListener("focusin", (event: FocusEvent) => tabbing && show(termAt(event.target, false)), options);
  document.addEventListener("pointerout", leave, options);
  return (): void => {
    life.abort();
    closeTip();
  };
}
