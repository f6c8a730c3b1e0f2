/** Frame rate and freshness while a real pointer makes a gesture. */
import { setTimeout as pause } from "node:timers/promises";
import type { Page } from "@playwright/test";

export interface Frames {
  perSecond: number;
  /** The share of frames on which the ω plane painted a new spectrum. */
  fresh: number;
}

/** Where the pointer is, in page pixels, this many seconds into the gesture. */
export type Stroke = (seconds: number) => { x: number; y: number };

/** In ms: an ordinary mouse reports at 125 Hz, whether or not the page keeps up. */
const POINTER_INTERVAL = 8;
/** In seconds. The lead-in lets the compiler warm up, and is not counted. */
const LEAD_IN = 1;
const DURATION = 2;

export function countFrames(page: Page): Promise<Frames> {
  return page.evaluate(async (duration: number): Promise<Frames> => {
    const plot = document.querySelector<HTMLElement>("[data-spectra]");
    if (!plot) throw new Error("The ω plane has painted no spectrum.");
    const start = await new Promise<number>(requestAnimationFrame);
    const first = Number(plot.dataset.spectra);
    let frames = 0;
    let elapsed = 0;
    for (; elapsed < duration; frames++) elapsed = ((await new Promise<number>(requestAnimationFrame)) - start) / 1000;
    return { perSecond: frames / elapsed, fresh: (Number(plot.dataset.spectra) - first) / frames };
  }, DURATION);
}

export async function countFramesDuring(page: Page, stroke: Stroke): Promise<Frames> {
  await page.mouse.move(stroke(0).x, stroke(0).y);
  await page.mouse.down();
  const session = await page.context().newCDPSession(page);
  const start = performance.now();
  const moves: Promise<unknown>[] = [];
  const timer = setInterval((): void => {
    const { x, y } = stroke((performance.now() - start) / 1000);
    moves.push(session.send("Input.dispatchMouseEvent", { type: "mouseMoved", x, y, button: "left", buttons: 1 }));
  }, POINTER_INTERVAL);
  try {
    await pause(LEAD_IN * 1000);
    return await countFrames(page);
  } finally {
    clearInterval(timer);
    await Promise.all(moves);
    await page.mouse.up();
  }
}

/** From a handle, on the potential plot unless `within` says, to `reach` pixels right of it and back, once a second. */
export async function toAndFro(
  page: Page,
  handle: string | RegExp,
  reach: number,
  within: string = ".cell-potential",
): Promise<Stroke> {
  const box = await page.locator(within).getByRole("slider", { name: handle }).first().boundingBox();
  if (!box) throw new Error(`The handle "${String(handle)}" is not on screen.`);
  return (seconds: number) => ({
    x: box.x + box.width / 2 + reach * (1 - Math.abs(1 - 2 * (seconds % 1))),
    y: box.y + box.height / 2,
  });
}
