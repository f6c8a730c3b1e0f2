/** The range of x as a bracket on the potential plot. Each end is a slider. */
import type { Interval } from "../../../potential/types.ts";
import { type Frame, clamp } from "../../plots/base/frame.ts";
import { LABEL_SIZE, label, path } from "../../plots/base/marks.ts";
import type { PotentialLayer, PotentialState } from "../../plots/potential/layers.ts";
import { type Overlay, addOverlay } from "../../plots/potential/overlays.ts";
import { mountSlider } from "../../plots/potential/slider.ts";
import { useLab } from "../../state/store.ts";
import { POWER, quantity, roundedIn, toShown, unitOf } from "../../state/units.ts";
import { changeSettings, rangeOf, settingsOf } from "./settings.ts";

export const END_NAMES = ["Range start", "Range end"];
const WORDS = "range of δV";
const WORDS_WIDTH = 0.52 * LABEL_SIZE * WORDS.length;

/** In pixels: the bracket's height above the axis, the length of its arms, and the least gap between them. */
const [RAISED, ARM, NARROWEST] = [7, 13, 6];

function pixelsOf(frame: Frame, { lab, abscissa }: PotentialState): number[] {
  return rangeOf(lab).map((x) => frame.px(abscissa.fromX(x)));
}

const bracketLayer: PotentialLayer = {
  plane: "above",
  inputs: ({ lab, abscissa }) => [...rangeOf(lab), lab.potential.background, abscissa.name],
  *draw(frame, state) {
    const { area, right, bottom } = frame;
    const [from, to] = pixelsOf(frame, state).map((px) => clamp(px, area.left - ARM, right + ARM));
    const [y, colour] = [bottom - RAISED, state.theme.accent];
    yield path([from, area.top, to, area.top, to, bottom, from, bottom], { fill: colour, opacity: 0.05 });
    const [first, last] = [Math.max(area.left, from), Math.min(right, to)];
    const middle = (first + last) / 2;
    const gap = last - first > WORDS_WIDTH + 2 * ARM && !state.printed ? WORDS_WIDTH / 2 : 0;
    const floor = gap > 0 ? [middle - gap, y, NaN, NaN, middle + gap, y] : [];
    yield path([from, y - ARM, from, y, ...floor, to, y, to, y - ARM], { stroke: colour, width: 2, key: WORDS });
    if (gap > 0) yield label(WORDS, { x: middle, y: y - 1 }, { fill: colour, align: "center", size: LABEL_SIZE - 1 });
  },
};

function remember(): () => void {
  const { range } = settingsOf(useLab.getState());
  return () => changeSettings({ range });
}

function mountEnd(host: HTMLElement, end: 0 | 1, signal: AbortSignal): (frame: Frame, state: PotentialState) => void {
  let shown: { frame: Frame; state: PotentialState; key: string } | undefined;
  const pixel = (): number => {
    if (!shown) return 0;
    const { frame, state } = shown;
    return clamp(pixelsOf(frame, { ...state, lab: useLab.getState() })[end], frame.area.left, frame.right);
  };

  function moveTo(px: number): void {
    if (!shown) return;
    const [{ frame, state }, lab] = [shown, useLab.getState()];
    const at = (place: number): number => state.abscissa.toX(frame.x(place));
    const other = pixelsOf(frame, { ...state, lab })[1 - end];
    const inside = clamp(px, frame.area.left, frame.right);
    const allowed = end === 0 ? Math.min(inside, other - NARROWEST) : Math.max(inside, other + NARROWEST);
    const x = roundedIn(at(allowed), at(allowed + 1) - at(allowed), POWER.length, unitOf(lab));
    const range = rangeOf(lab).with(end, clamp(x, ...lab.potential.range)) as Interval;
    if (range[0] < range[1]) changeSettings({ range });
  }

  const spec = { name: END_NAMES[end], className: "stability-end", frame: () => shown?.frame, pixel, moveTo, remember };
  const element = mountSlider(host, spec, signal);

  return (frame, state): void => {
    const [x, unit, px] = [rangeOf(state.lab)[end], unitOf(state.lab), pixelsOf(frame, state)[end]];
    const key = `${x} ${px} ${unit.length}`;
    const isPlaced = shown?.frame === frame && shown.key === key;
    shown = { frame, state, key };
    if (isPlaced) return;
    element.style.transform = `translate(${pixel()}px,${frame.bottom - RAISED - ARM}px)`;
    element.classList.toggle("stability-end-away", px !== pixel());
    const spoken = (place: number): string => String(toShown(place, POWER.length, unit));
    element.ariaValueNow = spoken(x);
    element.ariaValueText = `x = ${quantity(x, POWER.length, unit)}`;
    element.ariaValueMin = spoken(Math.min(x, state.abscissa.toX(frame.box.x[0])));
    element.ariaValueMax = spoken(Math.max(x, state.abscissa.toX(frame.box.x[1])));
  };
}

const BRACKET: Overlay = {
  layers: [bracketLayer],
  mount: (host, signal) => {
    const placers = [mountEnd(host, 0, signal), mountEnd(host, 1, signal)];
    return (frame, state): void => {
      for (const place of placers) place(frame, state);
    };
  },
};

/** The map and the tab share it. */
let users = 0;

/** Returns the function that takes it away. */
export function showBracket(): () => void {
  const remove = addOverlay(BRACKET);
  users++;
  return (): void => {
    if (--users === 0) remove();
  };
}
